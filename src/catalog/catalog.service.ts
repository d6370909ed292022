import { Injectable, type OnModuleInit } from '@nestjs/common';
import { writeCsv } from '../files/write-csv.js';
import type { Caller } from '../platform/access/caller.js';
import type { Remark } from '../platform/errors/api-error.js';
import { Archive } from '../platform/storage/archive.js';
import { shown, type Keeper } from '../platform/storage/shelf-operations.js';
import type { Shelf } from '../platform/storage/shelf.js';
import { Store } from '../platform/storage/store.js';
import type { Words } from '../platform/wording/words.js';
import { BUILT_IN_CATALOG, BUILT_IN_ENTRIES } from './built-in.js';
import { ENTRY_KINDS, type Catalog, type ContentOf, type EntryKind } from './catalog.js';
import { checkEntry } from './checks/entry.js';
import { exportRows } from './export-rows.js';
import type { EntryInput, PipeSeriesInput } from './inputs/entries.js';
import { RememberedCatalogs } from './remembered-catalogs.js';
import { SHELVES } from './shelves.js';
import { unknownReference } from './unknown-reference.js';
import { WorkspaceCatalogs } from './workspace-catalogs.js';

@Injectable()
export class CatalogService implements Keeper, OnModuleInit {
  constructor(
    readonly store: Store,
    private readonly archive: Archive,
    private readonly workspaces: WorkspaceCatalogs,
    private readonly remembered: RememberedCatalogs,
  ) {}

  async onModuleInit(): Promise<void> {
    for (const kind of ENTRY_KINDS) {
      this.archive.addShelf(SHELVES[kind], (input) => checkEntry(kind, input));
      await this.store.seed(
        SHELVES[kind],
        BUILT_IN_ENTRIES.filter((entry) => entry.kind === kind).map((entry) => entry.content),
      );
    }
  }

  /** What the caller's calculations can refer to. Without a key it takes no database. */
  async catalogFor({ workspaceId }: Caller): Promise<Catalog> {
    return workspaceId === null ? BUILT_IN_CATALOG : this.workspaces.of(workspaceId);
  }

  /** The same for small work that stores nothing, which can mostly do without the database. It may be run twice. */
  async calculate<T>({ workspaceId }: Caller, work: (catalog: Catalog) => T): Promise<T> {
    return workspaceId === null ? work(BUILT_IN_CATALOG) : this.remembered.calculate(workspaceId, work);
  }

  async check(shelf: Shelf, caller: Caller, input: EntryInput): Promise<Remark[]> {
    const { material: id } = input as Partial<PipeSeriesInput>;
    if (id !== undefined) {
      const catalog = await this.catalogFor(caller);
      if (!catalog.find('material', id)) throw unknownReference(catalog, { kind: 'material', id }, 'material');
    }
    return checkEntry(shelf.kind as EntryKind, input);
  }

  async csv(
    caller: Caller,
    kind: EntryKind,
    { id, builtIn }: { id?: string; builtIn?: boolean },
    words: Words,
  ): Promise<string> {
    if (id !== undefined) await this.store.get(SHELVES[kind], caller, id);
    const all = (await this.catalogFor(caller)).all(kind);
    const wanted = all.filter((entry) => (id ?? entry.id) === entry.id && (builtIn ?? entry.builtIn) === entry.builtIn);
    return writeCsv(exportRows(kind, wanted, words), words.locale);
  }

  /** Checks and stores entries, all or none. Each comes back as `storedShape(SHELVES[kind])` holds it. */
  async createMany<K extends EntryKind>(caller: Caller, kind: K, inputs: readonly ContentOf<K>[]): Promise<object[]> {
    const warnings = await Promise.all(inputs.map((input) => this.check(SHELVES[kind], caller, input)));
    return (await this.store.create(SHELVES[kind], caller, inputs)).map((kept, index) => shown(kept, warnings[index]));
  }
}
