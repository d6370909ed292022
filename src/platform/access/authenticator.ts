import { isMainThread } from 'node:worker_threads';
import { Inject, Injectable, type OnModuleInit } from '@nestjs/common';
import type { FastifyRequest } from 'fastify';
import { Database } from '../database/database.js';
import { refusal } from '../errors/api-error.js';
import { Changes } from '../memory/changes.js';
import { SETTINGS, type Settings } from '../settings.js';
import { text, worded, type Message } from '../wording/words.js';
import { ANONYMOUS, DEFAULT_WORKSPACE, HOLDERS, holds, type Caller, type Permission, type Role } from './caller.js';
import { keyChange, KeyHolders } from './key-holders.js';
import { hashOf, newKey } from './keys.js';

const SERVICE: Caller = { role: 'service', workspaceId: DEFAULT_WORKSPACE };

const say = {
  noKey: text(
    'This needs an API key. Send "Authorization: Bearer <key>".',
    'Isto exige uma chave de API. Envie "Authorization: Bearer <chave>".',
  ),
  badKey: text(
    'The key is unknown or revoked. Send a valid one as "Authorization: Bearer <key>".',
    'A chave é desconhecida ou foi revogada. Envie uma válida como "Authorization: Bearer <chave>".',
  ),
  wrongRole: (role: Role, permission: Permission): Message =>
    worded((words) => {
      const roles = words.either(HOLDERS[permission].map((each) => (each === 'service' ? 'VOLUTA_ADMIN_KEY' : each)));
      return [
        `A key with the role ${role} may not do this. Use ${roles}.`,
        `Uma chave com o papel ${role} não pode fazer isto. Use ${roles}.`,
      ];
    }),
};

function hashIn(authorization: string | undefined): string | null {
  const key = /^bearer +(\S+) *$/i.exec(authorization ?? '')?.[1];
  return key === undefined ? null : hashOf(key);
}

/** Finds who is calling, and whether they may. */
@Injectable()
export class Authenticator implements OnModuleInit {
  private readonly adminHash: string | null;
  private readonly proven = new Set<string>();

  constructor(
    @Inject(SETTINGS) private readonly settings: Settings,
    private readonly database: Database,
    private readonly holders: KeyHolders,
    private readonly changes: Changes,
  ) {
    this.adminHash = settings.adminKey === null ? null : hashOf(settings.adminKey);
  }

  async onModuleInit(): Promise<void> {
    if (!isMainThread) return;
    await this.database.prisma.workspace.createMany({
      data: [{ id: DEFAULT_WORKSPACE, name: 'Default' }],
      skipDuplicates: true,
    });
  }

  /** Makes the service's admin key, unless one is set or was made before. Only its hash is kept. */
  async makeFirstAdminKey(): Promise<string | null> {
    if (this.adminHash !== null) return null;
    const key = newKey();
    const row = { id: 'service', workspaceId: DEFAULT_WORKSPACE, name: 'Service', role: 'service', hash: hashOf(key) };
    const { count } = await this.changes.making([keyChange(row.hash)], () =>
      this.database.prisma.apiKey.createMany({ data: [row], skipDuplicates: true }),
    );
    return count > 0 ? key : null;
  }

  /** The caller, if they hold the permission. Throws a 401 or a 403. */
  async admit(authorization: string | undefined, permission: Permission): Promise<Caller> {
    if (permission === 'open') return ANONYMOUS;
    if (!authorization) {
      if (permission === 'public' && this.settings.isPublic) return ANONYMOUS;
      throw refusal('unauthenticated', say.noKey);
    }
    const caller = await this.holderOf(hashIn(authorization));
    if (!caller) throw refusal('unauthenticated', say.badKey);
    if (!holds(caller, permission)) throw refusal('forbidden', say.wrongRole(caller.role, permission));
    return caller;
  }

  /** Whom a request counts against: a key that has been seen to work, or else its address. So made-up keys gain nothing. */
  senderOf(request: FastifyRequest): string {
    const hash = hashIn(request.headers.authorization);
    return hash !== null && this.proven.has(hash) ? hash : request.ip;
  }

  private async holderOf(hash: string | null): Promise<Caller | null> {
    if (hash === null) return null;
    const caller = hash === this.adminHash ? SERVICE : await this.storedHolder(hash);
    if (caller) this.proven.add(hash);
    else this.proven.delete(hash);
    return caller;
  }

  private async storedHolder(hash: string): Promise<Caller | null> {
    const holder = await this.holders.of(hash);
    // Setting VOLUTA_ADMIN_KEY retires the key made at the first start.
    return holder?.role === 'service' && this.adminHash !== null ? null : holder;
  }
}
