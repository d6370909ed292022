import { randomUUID } from 'node:crypto';
import { isMainThread } from 'node:worker_threads';
import { Injectable } from '@nestjs/common';
import type { Item, ItemRevision, Prisma } from '../../generated/prisma/client.js';
import { workspaceOf, type Caller } from '../access/caller.js';
import { Database, type Transaction } from '../database/database.js';
import { invalid, refusal } from '../errors/api-error.js';
import { Changes } from '../memory/changes.js';
import { folded } from '../wording/folded.js';
import { isServingThread, requireLight } from '../work/light.js';
import { say } from './messages.js';
import { DEFAULT_PAGE_SIZE, pageOf, type Page, type SearchParams } from './paging.js';
import { revisionsAt, slicesOf, type RevisionKey } from './revisions.js';
import { contentOf, searchTextOf, slugOf, type Kept, type Shelf } from './shelf.js';
import type { StoredInput } from './stored-input.js';

/** The owner of what is built in. It has no keys, and no id that a user can give has a colon. */
export const BUILT_IN = ':built-in';

/** Words that stand where an id would, in routes such as /v1/pumps/export. */
export const RESERVED_IDS: readonly string[] = ['export', 'import', 'chart', 'preview'];

function keptOf(item: Pick<Item, 'deleted'>, row: ItemRevision): Kept {
  const { id, revision, createdAt, workspaceId } = row;
  const content = row.content as Kept['content'];
  return { id, revision, builtIn: workspaceId === BUILT_IN, deleted: item.deleted, updatedAt: createdAt, content };
}

/** Takes the workspace's turn to write, until the transaction ends, and gives the sequence of this write. */
export async function takeTurn(transaction: Transaction, workspaceId: string): Promise<number> {
  return (await transaction.workspace.update({ where: { id: workspaceId }, data: { sequence: { increment: 1 } } }))
    .sequence;
}

function ownersFor({ workspaceId }: Caller): string[] {
  return workspaceId === null ? [BUILT_IN] : [workspaceId, BUILT_IN];
}

/** See hiding.ts. */
function ownFirst<T extends { workspaceId: string }>(items: readonly T[]): T | undefined {
  return items.find((item) => item.workspaceId !== BUILT_IN) ?? items[0];
}

/** Keeps things with their revisions. Every query is bound to the caller's workspace and what is built in. */
@Injectable()
export class Store {
  constructor(
    private readonly database: Database,
    private readonly changes: Changes,
  ) {}

  async list(
    shelf: Shelf,
    caller: Caller,
    { search = '', builtIn, cursor, limit = DEFAULT_PAGE_SIZE }: SearchParams,
  ): Promise<Page<Kept>> {
    const owners = ownersFor(caller).filter((owner) => builtIn === undefined || builtIn === (owner === BUILT_IN));
    const terms = folded(search).match(/\S+/g) ?? [];
    const found = await this.database.prisma.item.findMany({
      where: {
        workspaceId: { in: owners },
        kind: shelf.kind,
        deleted: false,
        id: { gt: cursor ?? '' },
        AND: terms.map((term) => ({ searchText: { contains: term.replace(/[\\%_]/g, '\\$&') } })),
      },
      orderBy: { id: 'asc' },
      take: limit + 1,
    });
    const page = pageOf(found, limit, (item) => item.id);
    const items = page.items.filter((item) => item === ownFirst(found.filter(({ id }) => id === item.id)));
    const rows = await this.revisions(items);
    return { ...page, items: rows.map((row) => keptOf({ deleted: false }, row)) };
  }

  /** The latest revision, or a given one, which can be read even after a delete. Throws a 404. */
  async get(
    shelf: Shelf,
    caller: Caller,
    id: string,
    revision?: number,
    client: Transaction = this.database.prisma,
  ): Promise<Kept> {
    const item = await this.item(client, shelf, caller, id);
    if (item.deleted && revision === undefined) throw refusal('not-found', say.deleted(id, item.revision), 'id');
    const key = { workspaceId: item.workspaceId, kind: item.kind, id, revision: revision ?? item.revision };
    const row = await client.itemRevision.findUnique({ where: { workspaceId_kind_id_revision: key } });
    if (!row) throw refusal('not-found', say.noRevision(id, item.revision), 'revision');
    return keptOf(item, row);
  }

  /** Oldest first. The cursor is the last revision seen. */
  async history(
    shelf: Shelf,
    caller: Caller,
    id: string,
    after: number,
    limit = DEFAULT_PAGE_SIZE,
  ): Promise<Page<Kept>> {
    const item = await this.item(this.database.prisma, shelf, caller, id);
    const keys = await this.database.prisma.itemRevision.findMany({
      select: { workspaceId: true, kind: true, id: true, revision: true },
      where: { workspaceId: item.workspaceId, kind: item.kind, id, revision: { gt: after } },
      orderBy: { revision: 'asc' },
      take: limit + 1,
    });
    const page = pageOf(keys, limit, (key) => String(key.revision));
    return { ...page, items: (await this.revisions(page.items)).map((row) => keptOf(item, row)) };
  }

  /** All or none. An id that was deleted goes on from its last revision. */
  async create<Input extends StoredInput>(
    shelf: Shelf<Input>,
    caller: Caller,
    inputs: readonly Input[],
  ): Promise<Kept[]> {
    return this.writing(shelf, caller, async (transaction, sequence) => {
      const created: Kept[] = [];
      for (const input of inputs) {
        const id = input.id ?? slugOf(shelf.names(input).find(Boolean) ?? '') ?? randomUUID();
        if (RESERVED_IDS.includes(id)) throw invalid('id', 'reserved-id', say.reserved(id));
        const items = await this.items(transaction, shelf, caller, id);
        if (items.some((item) => !item.deleted)) throw refusal('conflict', say.taken(id), 'id');
        const item = {
          workspaceId: workspaceOf(caller),
          kind: shelf.kind,
          id,
          revision: (items[0]?.revision ?? 0) + 1,
          sequence,
        };
        created.push(await this.write(transaction, shelf, item, input));
      }
      return created;
    });
  }

  /** `edited` is the revision that the change was made to, where the caller says. */
  async update<Input extends StoredInput>(
    shelf: Shelf<Input>,
    caller: Caller,
    id: string,
    input: Input,
    edited?: number,
  ): Promise<Kept> {
    return this.writing(shelf, caller, async (transaction, sequence) => {
      const { workspaceId, kind, revision } = await this.changeable(transaction, shelf, caller, id, edited);
      return this.write(transaction, shelf, { workspaceId, kind, id, revision: revision + 1, sequence }, input);
    });
  }

  async delete(shelf: Shelf, caller: Caller, id: string, edited?: number): Promise<void> {
    await this.writing(shelf, caller, async (transaction, sequence) => {
      const { workspaceId, kind } = await this.changeable(transaction, shelf, caller, id, edited);
      await transaction.item.update({
        where: { workspaceId_kind_id: { workspaceId, kind, id } },
        data: { deleted: true, sequence },
      });
    });
  }

  /** Adds the built-in revisions that the database lacks. It may run at every start, and on replicas at once. */
  async seed<Input extends StoredInput>(shelf: Shelf<Input>, inputs: readonly Input[]): Promise<void> {
    if (!isMainThread) return;
    await this.database.prisma.workspace.createMany({
      data: [{ id: BUILT_IN, name: 'Built in' }],
      skipDuplicates: true,
    });
    await this.database.prisma.$transaction(async (transaction) => {
      const sequence = await takeTurn(transaction, BUILT_IN);
      const owner = { workspaceId: BUILT_IN, kind: shelf.kind };
      const stored = new Map(
        (await transaction.item.findMany({ where: owner })).map((item) => [item.id, item.revision]),
      );
      for (const input of inputs) {
        const { id = '', revision = 1 } = input;
        if (revision > (stored.get(id) ?? 0))
          await this.write(transaction, shelf, { ...owner, id, revision, sequence }, input);
      }
    });
  }

  /** A page of large items is long work, however small its request. */
  private async revisions(keys: readonly RevisionKey[]): Promise<ItemRevision[]> {
    if (isServingThread()) requireLight((await slicesOf(this.database.prisma, keys)).length <= 1);
    const rows = await revisionsAt(this.database.prisma, keys);
    return rows.map(({ json, ...row }) => ({ ...row, content: JSON.parse(json) as Prisma.JsonValue }));
  }

  private writing<T>(
    { kind }: Shelf,
    caller: Caller,
    work: (transaction: Transaction, sequence: number) => Promise<T>,
  ): Promise<T> {
    const workspaceId = workspaceOf(caller);
    return this.changes.making([{ topic: kind, id: workspaceId }], () =>
      this.database.prisma.$transaction(async (transaction) =>
        work(transaction, await takeTurn(transaction, workspaceId)),
      ),
    );
  }

  private async write<Input extends StoredInput>(
    transaction: Transaction,
    shelf: Shelf<Input>,
    item: Omit<Item, 'deleted' | 'searchText'>,
    input: Input,
  ): Promise<Kept> {
    const { workspaceId, kind, id, revision } = item;
    const data = { ...item, deleted: false, searchText: searchTextOf(shelf, id, input) };
    await transaction.item.upsert({
      where: { workspaceId_kind_id: { workspaceId, kind, id } },
      create: data,
      update: data,
    });
    const content = contentOf(input) as Prisma.InputJsonObject;
    return keptOf(data, await transaction.itemRevision.create({ data: { workspaceId, kind, id, revision, content } }));
  }

  private items(client: Transaction, shelf: Shelf, caller: Caller, id: string): Promise<Item[]> {
    return client.item.findMany({ where: { workspaceId: { in: ownersFor(caller) }, kind: shelf.kind, id } });
  }

  private async item(client: Transaction, shelf: Shelf, caller: Caller, id: string): Promise<Item> {
    const item = ownFirst(await this.items(client, shelf, caller, id));
    if (!item) throw refusal('not-found', say.notFound(id, shelf.plural), 'id');
    return item;
  }

  private async changeable(
    transaction: Transaction,
    shelf: Shelf,
    caller: Caller,
    id: string,
    edited?: number,
  ): Promise<Item> {
    const item = await this.item(transaction, shelf, caller, id);
    if (item.workspaceId === BUILT_IN) throw refusal('forbidden', say.builtIn(id, shelf.plural), 'id');
    if (item.deleted) throw refusal('not-found', say.deleted(id, item.revision), 'id');
    if (edited !== undefined && edited !== item.revision)
      throw refusal('conflict', say.stale(edited, item.revision), 'revision');
    return item;
  }
}
