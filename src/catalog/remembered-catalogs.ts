import { Injectable, type OnApplicationBootstrap, type OnModuleDestroy } from '@nestjs/common';
import { Database } from '../platform/database/database.js';
import { Changes } from '../platform/memory/changes.js';
import { Memo } from '../platform/memory/memo.js';
import { HIDING, hidesBuiltIn } from '../platform/storage/hiding.js';
import { BUILT_IN } from '../platform/storage/store.js';
import { BUILT_IN_CATALOG } from './built-in.js';
import { Catalog, ENTRY_KINDS, type Entry, type EntryKind } from './catalog.js';
import { WORKSPACES_KEPT, WorkspaceCatalogs } from './workspace-catalogs.js';

/** Writes that come in a run share one load. */
const LOAD_AFTER_MS = 100;

class NeedsWorkspace extends Error {}

/** Answers only what no workspace's own entries could change, so long as none of them has a built-in id. */
class BuiltInOnly extends Catalog {
  override history<K extends EntryKind>(kind: K, id: string): readonly Entry<K>[] {
    const history = BUILT_IN_CATALOG.history(kind, id);
    if (history.length === 0) throw new NeedsWorkspace();
    return history;
  }

  override all(): never {
    throw new NeedsWorkspace();
  }
}

const BUILT_IN_ONLY = new BuiltInOnly([]);

/** Gives a stateless calculation its catalogue, asking the database as little as `Changes` allows. */
@Injectable()
export class RememberedCatalogs implements OnApplicationBootstrap, OnModuleDestroy {
  private readonly hiding: Memo<boolean>;
  /** The workspaces whose catalogue was last loaded after its last change. */
  private readonly current: Memo<true>;
  private readonly loadsDue = new Map<string, NodeJS.Timeout>();

  constructor(
    private readonly database: Database,
    private readonly changes: Changes,
    private readonly workspaces: WorkspaceCatalogs,
  ) {
    this.hiding = new Memo((id) => hidesBuiltIn(database.prisma, id), changes.rareTerms);
    this.current = new Memo((id) => workspaces.of(id).then(() => true as const), changes.terms);
    changes.on(HIDING, (id) => {
      this.hiding.refresh(id);
      this.outdate(id);
    });
    for (const kind of ENTRY_KINDS) changes.on(kind, (id) => this.outdate(id));
  }

  /** What is loaded ahead need not wait behind a long transaction of the embedded database. */
  async onApplicationBootstrap(): Promise<void> {
    if (!this.changes.isTold) return;
    const where = { id: { not: BUILT_IN } };
    const busiestFirst = await this.database.prisma.workspace.findMany({ where, orderBy: { sequence: 'desc' } });
    for (const { id } of busiestFirst) await this.hiding.of(id);
    for (const { id } of busiestFirst.slice(0, WORKSPACES_KEPT)) await this.current.of(id);
  }

  onModuleDestroy(): void {
    for (const timer of this.loadsDue.values()) clearTimeout(timer);
  }

  /** Tries the work on the built-in entries alone, and starts it again if it names any other. */
  async calculate<T>(workspaceId: string, work: (catalog: Catalog) => T): Promise<T> {
    if (!(await this.hiding.of(workspaceId))) {
      try {
        return work(BUILT_IN_ONLY);
      } catch (error) {
        if (!(error instanceof NeedsWorkspace)) throw error;
      }
    }
    return work(await this.whole(workspaceId));
  }

  private async whole(workspaceId: string): Promise<Catalog> {
    await this.current.of(workspaceId);
    return this.workspaces.lastOf(workspaceId);
  }

  private outdate(workspaceId: string): void {
    this.current.forget(workspaceId);
    if (this.loadsDue.has(workspaceId)) return;
    const load = (): void => {
      this.loadsDue.delete(workspaceId);
      void this.current.of(workspaceId);
    };
    this.loadsDue.set(workspaceId, setTimeout(load, LOAD_AFTER_MS));
  }
}
