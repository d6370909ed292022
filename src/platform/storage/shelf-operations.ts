import type { IncomingHttpHeaders } from 'node:http';
import type { Caller } from '../access/caller.js';
import { invalid, type Remark } from '../errors/api-error.js';
import { operationsOf, type Operation } from '../operations/operation.js';
import { Note } from '../shapes/common.js';
import { In } from '../shapes/in.js';
import { Out } from '../shapes/out.js';
import { descriptionOf, named, Shape, type ShapeClass } from '../shapes/shape.js';
import { validate } from '../shapes/validate.js';
import type { Words } from '../wording/words.js';
import { say } from './messages.js';
import { PageParams, pageShape, SearchParams, type Page } from './paging.js';
import type { Kept, Shelf } from './shelf.js';
import type { Store } from './store.js';
import { ID, type StoredInput } from './stored-input.js';

/** The service behind a shelf's operations. */
export interface Keeper {
  readonly store: Store;
  /** Refuses what cannot be used, and gives warnings about what can. */
  check(shelf: Shelf, caller: Caller, input: StoredInput, words: Words): Promise<readonly Remark[]>;
}

export class IdParams {
  @In.text('Its id.', { required: true })
  id!: string;
}

export class RevisionParams extends IdParams {
  @In.integer('A revision; the latest by default. Old ones can be read even after a delete.', { min: 1 })
  revision?: number;
}

class DeleteParams extends IdParams {
  @In.integer('The revision that you last saw. If a newer one exists, the answer is a conflict.', { min: 1 })
  revision?: number;
}

class HistoryParams extends PageParams {
  @In.text('Its id.', { required: true })
  id!: string;

  @In.text('The `nextCursor` of the page before.', { pattern: /^\d{1,9}$/ })
  override cursor?: string;
}

@Shape('The id of a copy.')
class CopyInput {
  @In.text('The id of the copy.', { ...ID, required: true })
  id!: string;
}

const storedShapes = new Map<Shelf, ShapeClass>();

function capitalized(name: string): string {
  return name.charAt(0).toUpperCase() + name.slice(1);
}

/** The result class of a shelf: what was posted, and its bookkeeping. */
export function storedShape(shelf: Shelf): ShapeClass {
  const known = storedShapes.get(shelf);
  if (known) return known;

  @Shape(descriptionOf(shelf.input))
  class Stored extends (shelf.input as ShapeClass) {
    @Out.text('Its id.')
    id!: string;

    @Out.integer('Starts at 1, and rises with each change.')
    revision!: number;

    @Out.boolean('Whether it comes with the service, and is read-only.')
    builtIn!: boolean;

    @Out.boolean('Whether it has been deleted.')
    deleted!: boolean;

    @Out.time('When this revision was made.')
    updatedAt!: Date;

    @Out.shape(() => Note, 'On saving, where its data disagree. Otherwise empty.', { list: true })
    warnings!: Remark[];
  }
  storedShapes.set(shelf, Stored);
  return named(capitalized(shelf.kind), Stored);
}

/** A stored thing as its result class holds it. */
export function shown({ content, ...bookkeeping }: Kept, warnings: readonly Remark[] = []): object {
  return { ...content, ...bookkeeping, warnings };
}

function shownPage(page: Page<Kept>): Page<object> {
  return { ...page, items: page.items.map((kept) => shown(kept)) };
}

/** The revision that a change was made to: from the request itself, or else from If-Match. */
function editedRevision(given: number | undefined, headers: IncomingHttpHeaders): number | undefined {
  const header = headers['if-match'];
  if (given !== undefined || header === undefined || header === '*') return given;
  const revision = /^(?:W\/)?"?(\d{1,9})"?$/.exec(header)?.[1];
  if (revision === undefined) throw invalid('', 'malformed-request', say.badIfMatch);
  return Number(revision);
}

export interface ShelfDocs {
  readonly tag: string;
  /** Such as `pipe series`. */
  readonly noun: string;
  readonly example: { readonly id: string };
}

/** List, get, create, change, copy, history and delete, for one shelf. */
export function shelfOperations(shelf: Shelf, { tag, noun, example }: ShelfDocs): Operation<Keeper>[] {
  const operation = operationsOf<Keeper>();
  const result = storedShape(shelf);
  const page = pageShape(result);
  const path = `/v1/${shelf.plural}`;
  const listName = shelf.kind.endsWith('s') ? `${shelf.kind}List` : `${shelf.kind}s`;
  const reads = { tag, method: 'GET', permission: shelf.reading } as const;
  const writes = { tag, permission: 'author' } as const;
  const params = { id: example.id };

  async function create(keeper: Keeper, caller: Caller, input: StoredInput, words: Words): Promise<object> {
    const warnings = await keeper.check(shelf, caller, input, words);
    const [kept] = await keeper.store.create(shelf, caller, [input]);
    return shown(kept as Kept, warnings);
  }

  return [
    operation({
      ...reads,
      name: listName,
      summary: `List or search the ${shelf.plural.replace('-', ' ')}`,
      path,
      params: SearchParams,
      result: page,
      example: { params: { limit: 5 } },
      run: async ({ store }, call) => shownPage(await store.list(shelf, call.caller, call.params)),
    }),
    operation({
      ...writes,
      name: `create${result.name}`,
      summary: `Add a ${noun}`,
      method: 'POST',
      path,
      creates: true,
      body: shelf.input,
      result,
      example: { body: example },
      run: (keeper, { caller, input, words }) => create(keeper, caller, input, words),
    }),
    operation({
      ...reads,
      name: shelf.kind,
      summary: `Read a ${noun}`,
      path: `${path}/:id`,
      params: RevisionParams,
      result,
      example: { params },
      run: async ({ store }, { caller, params: { id, revision } }) =>
        shown(await store.get(shelf, caller, id, revision)),
    }),
    operation({
      ...writes,
      name: `update${result.name}`,
      summary: `Change a ${noun}`,
      description:
        'The body replaces it, as a new revision. Send the `revision` that you edited, to be told of a conflict.',
      method: 'PUT',
      path: `${path}/:id`,
      params: IdParams,
      body: shelf.input,
      result,
      example: { params, body: { ...example, revision: 1 } },
      async run(keeper, { caller, params: { id }, input, words, headers }) {
        if ((input.id ?? id) !== id) throw invalid('id', 'conflicting-fields', say.otherId);
        await keeper.store.get(shelf, caller, id);
        const warnings = await keeper.check(shelf, caller, input, words);
        return shown(
          await keeper.store.update(shelf, caller, id, input, editedRevision(input.revision, headers)),
          warnings,
        );
      },
    }),
    operation({
      ...writes,
      name: `delete${result.name}`,
      summary: `Delete a ${noun}`,
      description: 'It leaves the lists. Its revisions stay readable and usable by number.',
      method: 'DELETE',
      path: `${path}/:id`,
      params: DeleteParams,
      result: null,
      example: { params },
      run: ({ store }, { caller, params: { id, revision }, headers }) =>
        store.delete(shelf, caller, id, editedRevision(revision, headers)),
    }),
    operation({
      ...writes,
      name: `copy${result.name}`,
      summary: `Copy a ${noun}`,
      description: 'The copy belongs to the workspace and can be changed, even where the original is built in.',
      method: 'POST',
      path: `${path}/:id/copy`,
      creates: true,
      params: RevisionParams,
      body: CopyInput,
      result,
      example: { params, body: { id: `${example.id}-copy` } },
      async run(keeper, { caller, params: { id, revision }, input, words }) {
        const { content } = await keeper.store.get(shelf, caller, id, revision);
        return create(keeper, caller, validate(shelf.input, { ...content, id: input.id }), words);
      },
    }),
    operation({
      ...reads,
      name: `${shelf.kind}Revisions`,
      summary: `List the revisions of a ${noun}`,
      path: `${path}/:id/revisions`,
      params: HistoryParams,
      result: page,
      example: { params },
      run: async ({ store }, { caller, params: { id, cursor, limit } }) =>
        shownPage(await store.history(shelf, caller, id, Number(cursor ?? 0), limit)),
    }),
  ];
}
