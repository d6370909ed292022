import { Injectable } from '@nestjs/common';
import type { Item } from '../generated/prisma/client.js';
import { Database } from '../platform/database/database.js';
import { validate } from '../platform/shapes/validate.js';
import { revisionsAt, slicesOf, type RevisionText } from '../platform/storage/revisions.js';
import { BUILT_IN_CATALOG } from './built-in.js';
import { Catalog, ENTRY_KINDS, ENTRY_SHAPES, type ContentOf, type Entry, type EntryKind } from './catalog.js';

export const WORKSPACES_KEPT = 50;
const PAGE = 200;

interface Loaded {
  /** The workspace's sequence as of which it is whole. */
  readonly sequence: number;
  readonly histories: ReadonlyMap<string, readonly Entry[]>;
  readonly catalog: Catalog;
}

/** Its content is read only when a calculation first uses it. */
function entryOf(kind: EntryKind, { id, revision, json }: RevisionText, deleted: boolean): Entry {
  let read: ContentOf<EntryKind> | undefined;
  return {
    kind,
    id,
    revision,
    deleted,
    builtIn: false,
    get content() {
      return (read ??= validate<ContentOf<EntryKind>>(ENTRY_SHAPES[kind], JSON.parse(json)));
    },
  };
}

/**
 * Holds the catalogues of the workspaces lately in use. Each use first reads the workspace's sequence, so a change
 * made through any replica is seen at once, and only what changed is loaded.
 */
@Injectable()
export class WorkspaceCatalogs {
  /** Requests that come while a catalogue is loading wait for that one load. */
  private readonly latest = new Map<string, { sequence: number; loaded: Promise<Loaded> }>();

  constructor(private readonly database: Database) {}

  async of(workspaceId: string): Promise<Catalog> {
    const { sequence } = await this.database.prisma.workspace.findUniqueOrThrow({
      where: { id: workspaceId },
      select: { sequence: true },
    });
    const known = this.latest.get(workspaceId);
    const current =
      known?.sequence === sequence ? known : { sequence, loaded: this.load(workspaceId, sequence, known?.loaded) };

    this.latest.delete(workspaceId);
    this.latest.set(workspaceId, current);
    const [oldest] = this.latest.keys();
    if (oldest !== undefined && this.latest.size > WORKSPACES_KEPT) this.latest.delete(oldest);
    try {
      return (await current.loaded).catalog;
    } catch (error) {
      if (this.latest.get(workspaceId) === current) this.latest.delete(workspaceId);
      throw error;
    }
  }

  /** As it was last loaded, without asking whether it has changed. */
  async lastOf(workspaceId: string): Promise<Catalog> {
    return (await this.latest.get(workspaceId)?.loaded)?.catalog ?? this.of(workspaceId);
  }

  /** In pages, so that a large catalogue never holds up the thread for long. */
  private async load(workspaceId: string, sequence: number, earlier?: Promise<Loaded>): Promise<Loaded> {
    const before = await earlier?.catch(() => undefined);
    // A sequence that went back means that the database was restored from a backup.
    const known = before && before.sequence < sequence ? before : undefined;
    const histories = new Map(known?.histories);
    for (const kind of ENTRY_KINDS) {
      for (let after: string | undefined = ''; after !== undefined;) {
        const where = { workspaceId, kind, id: { gt: after }, sequence: { gt: known?.sequence ?? 0 } };
        const items: Item[] = await this.database.prisma.item.findMany({ where, orderBy: { id: 'asc' }, take: PAGE });
        const rows = await this.revisionsOf(items);
        for (const { id, deleted } of items) {
          histories.set(
            `${kind}/${id}`,
            rows.filter((row) => row.id === id).map((row) => entryOf(kind, row, deleted)),
          );
        }
        after = items[PAGE - 1]?.id;
      }
    }
    return { sequence, histories, catalog: new Catalog([...histories.values()].flat(), BUILT_IN_CATALOG) };
  }

  /** Every revision of each item, oldest first. */
  private async revisionsOf(items: readonly Item[]): Promise<RevisionText[]> {
    if (items.length === 0) return [];
    const { prisma } = this.database;
    const keys = items.flatMap(({ workspaceId, kind, id, revision }) =>
      Array.from({ length: revision }, (_, index) => ({ workspaceId, kind, id, revision: index + 1 })),
    );
    const slices: RevisionText[][] = [];
    for (const slice of await slicesOf(prisma, keys)) slices.push(await revisionsAt(prisma, slice));
    return slices.flat();
  }
}
