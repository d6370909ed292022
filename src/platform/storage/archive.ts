import { Injectable } from '@nestjs/common';
import type { Prisma } from '../../generated/prisma/client.js';
import { chunksOf } from '../database/chunks.js';
import { Database, type Transaction } from '../database/database.js';
import { invalid, refusal, within } from '../errors/api-error.js';
import { Changes } from '../memory/changes.js';
import { LocalizedInput } from '../shapes/common.js';
import { In } from '../shapes/in.js';
import { say as shapeSay } from '../shapes/messages.js';
import { Shape } from '../shapes/shape.js';
import { isPlainObject, validate } from '../shapes/validate.js';
import { quoted, text, type Message } from '../wording/words.js';
import { hidingChange, wouldHideBuiltIn } from './hiding.js';
import { say } from './messages.js';
import { contentOf, searchTextOf, type Shelf } from './shelf.js';
import { RESERVED_IDS, takeTurn } from './store.js';
import { ID, type StoredInput } from './stored-input.js';

const FORMAT = 'voluta-workspace';
const FORMAT_VERSION = 1;
/** The size of the file is the real limit. */
const ANY_LENGTH = { max: 1_000_000 };

@Shape('One revision of an item.')
class ArchivedRevisionInput {
  @In.time('When it was made.', { required: true })
  createdAt!: Date;

  @In.json('As its route takes it.', { required: true })
  content!: unknown;
}

@Shape('A catalogue entry, a project or an assignment, with its history.')
class ArchivedItemInput {
  @In.text('Such as `pump` or `project`.', { required: true })
  kind!: string;

  @In.text('Its id.', { ...ID, required: true })
  id!: string;

  @In.boolean('Whether it had been deleted.')
  deleted?: boolean;

  @In.shape(() => ArchivedRevisionInput, 'Every revision, from the first.', {
    required: true,
    list: { ...ANY_LENGTH, min: 1 },
  })
  revisions!: ArchivedRevisionInput[];
}

@Shape('All that a workspace holds, but for its keys.')
export class WorkspaceArchiveInput extends LocalizedInput {
  @In.choice([FORMAT], 'Marks the file.', { required: true })
  format!: string;

  @In.integer('The version of the format.', { required: true, min: 1, max: FORMAT_VERSION })
  version!: number;

  @In.shape(() => ArchivedItemInput, 'Catalogue entries, projects and assignments.', {
    required: true,
    list: ANY_LENGTH,
  })
  items!: ArchivedItemInput[];

  @In.json("What hangs on the items, such as students' submissions, by the name of each section.")
  records?: unknown;
}

/** A feature's part of a workspace's archive, other than its items. */
export interface ArchiveSection {
  /** Its key in `records`. It is stored, so it never changes. */
  readonly name: string;
  export(transaction: Transaction, workspaceId: string): Promise<unknown>;
  /** Runs after the items are in. It must validate `records`; the paths of its errors start from there. */
  import(transaction: Transaction, workspaceId: string, records: unknown): Promise<void>;
}

interface ArchivedShelf {
  readonly shelf: Shelf;
  /** Refuses content that is well formed but could not be used. */
  readonly check: (input: StoredInput) => unknown;
}

const unknownPart = (name: string): Message =>
  text(
    `This version of Voluta does not know ${quoted(name)}. Upgrade it, or remove that part.`,
    `Esta versão do Voluta não conhece ${quoted(name)}. Atualize-a, ou remova essa parte.`,
  );

/** Writes a workspace to one JSON document, and reads it back whole or not at all. */
@Injectable()
export class Archive {
  private readonly shelves = new Map<string, ArchivedShelf>();
  private readonly sections = new Map<string, ArchiveSection>();

  constructor(
    private readonly database: Database,
    private readonly changes: Changes,
  ) {}

  addShelf<Input extends StoredInput>(shelf: Shelf<Input>, check: (input: Input) => unknown): void {
    this.shelves.set(shelf.kind, { shelf, check: check as ArchivedShelf['check'] });
  }

  addSection(section: ArchiveSection): void {
    this.sections.set(section.name, section);
  }

  export(workspaceId: string): Promise<WorkspaceArchiveInput> {
    const read = async (transaction: Transaction): Promise<WorkspaceArchiveInput> => {
      const items = await transaction.item.findMany({
        where: { workspaceId },
        orderBy: [{ kind: 'asc' }, { id: 'asc' }],
        include: { revisions: { orderBy: { revision: 'asc' } } },
      });
      const records: Record<string, unknown> = {};
      for (const section of this.sections.values())
        records[section.name] = await section.export(transaction, workspaceId);
      return Object.assign(new WorkspaceArchiveInput(), { format: FORMAT, version: FORMAT_VERSION, items, records });
    };
    return this.database.prisma.$transaction(read, { isolationLevel: 'RepeatableRead' });
  }

  /** Ids and revision numbers are kept, so an id that the workspace already has is a conflict. */
  async import(workspaceId: string, archive: WorkspaceArchiveInput): Promise<void> {
    const items = archive.items.map((item, index) => within(`items[${index}]`, () => this.checked(item)));
    const sections = this.sectionsOf(archive.records ?? {});
    const changes = [...new Set(items.map(({ kind }) => kind))].map((topic) => ({ topic, id: workspaceId }));
    const write = (): Promise<void> => this.write(workspaceId, items, sections);
    return (await wouldHideBuiltIn(this.database.prisma, items))
      ? this.changes.makingRare([...changes, hidingChange(workspaceId)], write)
      : this.changes.making(changes, write);
  }

  private async write(workspaceId: string, items: CheckedItem[], sections: [ArchiveSection, unknown][]): Promise<void> {
    await this.database.prisma.$transaction(async (transaction) => {
      const sequence = await takeTurn(transaction, workspaceId);
      const present = await transaction.item.findMany({ where: { workspaceId }, select: { kind: true, id: true } });
      const taken = new Set(present.map(({ kind, id }) => `${kind}/${id}`));
      items.forEach(({ kind, id }, index) => {
        if (taken.has(`${kind}/${id}`)) throw refusal('conflict', say.taken(id), `items[${index}].id`);
        taken.add(`${kind}/${id}`);
      });

      const heads = items.map(({ revisions, ...item }) => ({
        workspaceId,
        sequence,
        revision: revisions.length,
        ...item,
      }));
      for (const data of chunksOf(heads)) await transaction.item.createMany({ data });
      const rows = items.flatMap(({ kind, id, revisions }) =>
        revisions.map((row, index) => ({ workspaceId, kind, id, revision: index + 1, ...row })),
      );
      for (const data of chunksOf(rows)) await transaction.itemRevision.createMany({ data });
      for (const [section, records] of sections) {
        await within(`records.${section.name}`, () => section.import(transaction, workspaceId, records));
      }
    });
  }

  private checked({ kind, id, deleted = false, revisions }: ArchivedItemInput): CheckedItem {
    const known = this.shelves.get(kind);
    if (!known) throw invalid('kind', 'unknown-choice', unknownPart(kind));
    if (RESERVED_IDS.includes(id)) throw invalid('id', 'reserved-id', say.reserved(id));
    let searchText = '';
    const rows = revisions.map(({ createdAt, content }, index) =>
      within(`revisions[${index}].content`, () => {
        const input = validate(known.shelf.input, content);
        known.check(input);
        searchText = searchTextOf(known.shelf, id, input);
        return { createdAt, content: contentOf(input) as Prisma.InputJsonObject };
      }),
    );
    return { kind, id, deleted, searchText, revisions: rows };
  }

  private sectionsOf(records: unknown): [ArchiveSection, unknown][] {
    if (!isPlainObject(records)) throw invalid('records', 'wrong-type', shapeSay.notObject);
    return Object.entries(records).map(([name, content]) => {
      const section = this.sections.get(name);
      if (!section) throw invalid(`records.${name}`, 'unknown-field', unknownPart(name));
      return [section, content];
    });
  }
}

interface CheckedItem {
  readonly kind: string;
  readonly id: string;
  readonly deleted: boolean;
  readonly searchText: string;
  readonly revisions: readonly { createdAt: Date; content: Prisma.InputJsonObject }[];
}
