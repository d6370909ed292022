import { randomUUID } from 'node:crypto';
import { Injectable } from '@nestjs/common';
import { KEY_ROLES, workspaceOf, type Caller } from '../platform/access/caller.js';
import { keyChange } from '../platform/access/key-holders.js';
import { hashOf, newKey } from '../platform/access/keys.js';
import { Database, isUniqueViolation } from '../platform/database/database.js';
import { refusal } from '../platform/errors/api-error.js';
import { Changes } from '../platform/memory/changes.js';
import { Archive } from '../platform/storage/archive.js';
import { hidingChange } from '../platform/storage/hiding.js';
import { say } from '../platform/storage/messages.js';
import { DEFAULT_PAGE_SIZE, pageOf, type Page, type PageParams } from '../platform/storage/paging.js';
import { BUILT_IN } from '../platform/storage/store.js';
import type { Key, KeyInput, KeyListParams, Me, NewKey, NewWorkspace, Workspace, WorkspaceInput } from './shapes.js';

/** The key made at the first start is a row too, but no route shows or revokes it. */
const API_KEYS = { role: { in: [...KEY_ROLES] } };

@Injectable()
export class WorkspacesService {
  constructor(
    private readonly database: Database,
    private readonly changes: Changes,
    readonly archive: Archive,
  ) {}

  async me(caller: Caller): Promise<Me> {
    const workspace = await this.database.prisma.workspace.findUniqueOrThrow({ where: { id: workspaceOf(caller) } });
    return { role: caller.role, workspace };
  }

  async create({ id = randomUUID(), name }: WorkspaceInput): Promise<NewWorkspace> {
    const key = newKey();
    const keys = { create: { name: 'First admin key', role: 'admin', hash: hashOf(key) } };
    try {
      const workspace = await this.changes.making([keyChange(keys.create.hash), hidingChange(id)], () =>
        this.database.prisma.workspace.create({ data: { id, name, keys } }),
      );
      return { ...workspace, key };
    } catch (error) {
      throw isUniqueViolation(error) ? refusal('conflict', say.taken(id), 'id') : error;
    }
  }

  async list({ cursor = '', limit = DEFAULT_PAGE_SIZE }: PageParams): Promise<Page<Workspace>> {
    const where = { id: { gt: cursor, not: BUILT_IN } };
    const rows = await this.database.prisma.workspace.findMany({ where, orderBy: { id: 'asc' }, take: limit + 1 });
    return pageOf(rows, limit, (row) => row.id);
  }

  async createKey(caller: Caller, { role, name = role, workspaceId }: KeyInput): Promise<NewKey> {
    const key = newKey();
    const data = { workspaceId: await this.administered(caller, workspaceId), name, role, hash: hashOf(key) };
    const row = await this.changes.making([keyChange(data.hash)], () => this.database.prisma.apiKey.create({ data }));
    return { ...row, key };
  }

  async listKeys(
    caller: Caller,
    { workspaceId, cursor = '', limit = DEFAULT_PAGE_SIZE }: KeyListParams,
  ): Promise<Page<Key>> {
    const where = { ...API_KEYS, workspaceId: await this.administered(caller, workspaceId), id: { gt: cursor } };
    const rows = await this.database.prisma.apiKey.findMany({ where, orderBy: { id: 'asc' }, take: limit + 1 });
    return pageOf(rows, limit, (row) => row.id);
  }

  async revokeKey(caller: Caller, id: string): Promise<void> {
    const { apiKey } = this.database.prisma;
    const where = { ...API_KEYS, id, ...(caller.role !== 'service' && { workspaceId: workspaceOf(caller) }) };
    const row = await apiKey.findFirst({ where });
    if (!row) throw refusal('not-found', say.notFound(id, 'keys'), 'id');
    await this.changes.makingRare([keyChange(row.hash)], () =>
      apiKey.updateMany({ where: { id, revokedAt: null }, data: { revokedAt: new Date() } }),
    );
  }

  /** The workspace asked for, if the caller administers it. To any other caller it does not exist. */
  private async administered(caller: Caller, id = workspaceOf(caller)): Promise<string> {
    if (id === caller.workspaceId) return id;
    const exists =
      caller.role === 'service' &&
      id !== BUILT_IN &&
      (await this.database.prisma.workspace.count({ where: { id } })) > 0;
    if (!exists) throw refusal('not-found', say.notFound(id, 'workspaces'), 'workspaceId');
    return id;
  }
}
