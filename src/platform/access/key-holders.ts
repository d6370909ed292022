import { Injectable, type OnApplicationBootstrap } from '@nestjs/common';
import { Database } from '../database/database.js';
import { Changes, type Change } from '../memory/changes.js';
import { Memo } from '../memory/memo.js';
import type { Caller, Role } from './caller.js';

const TOPIC = 'key';

export const keyChange = (hash: string): Change => ({ topic: TOPIC, id: hash });

/** Who holds each stored key. */
@Injectable()
export class KeyHolders implements OnApplicationBootstrap {
  private readonly memo: Memo<Caller>;

  constructor(
    private readonly database: Database,
    private readonly changes: Changes,
  ) {
    this.memo = new Memo((hash) => this.read(hash), changes.rareTerms);
    changes.on(TOPIC, (hash) => this.memo.refresh(hash));
  }

  /** So that not even a key's first use waits for the embedded database. */
  async onApplicationBootstrap(): Promise<void> {
    if (!this.changes.isTold) return;
    const keys = await this.database.prisma.apiKey.findMany({ where: { revokedAt: null }, select: { hash: true } });
    await Promise.all(keys.map(({ hash }) => this.of(hash)));
  }

  /** Null for a key that is unknown or revoked. */
  of(hash: string): Promise<Caller | null> {
    return this.memo.of(hash);
  }

  private async read(hash: string): Promise<Caller | null> {
    const key = await this.database.prisma.apiKey.findUnique({ where: { hash } });
    return key && !key.revokedAt ? { role: key.role as Role, workspaceId: key.workspaceId } : null;
  }
}
