import type { Client } from '../api/client.js';
import type { Api } from '../api/types.js';
import { entryOf, type Catalog } from '../forms/catalog-search.js';
import { draftAt, valueAt, type Draft } from '../forms/draft.js';
import { plain, requestOf } from '../forms/typed.js';
import { itemPaths, pumpPaths } from '../installation/tree.js';
import type { Named } from '../language/words.js';
import { elementPaths } from './offers.js';

const KINDS = { pumps: 'pump', fittings: 'fitting', materials: 'material', 'pipe-series': 'pipeSeries' } as const;
const WALLS = ['roughness', 'material', 'frictionFactor', 'hazenWilliamsC'];
/** In a worked solution's table of lines, the inner diameter follows the name and the length. */
const BORE_COLUMN = 2;

type Entry = Named & Draft;
type Result = Api['OperatingPointResult'];

/** An installation, with all that its result rests on. */
export interface Solved {
  readonly installation: Draft;
  readonly result: Result;
  /** The catalogue entries in use, by the path that names each. A series' own material is at its pipe's `material`. */
  readonly entries: ReadonlyMap<string, Entry>;
  /** The inner diameter, mm, of each pipe that a series sizes, by its path. */
  readonly bores: ReadonlyMap<string, number>;
}

/** Each is read at the revision that the result used, so that a statement and its key cannot differ. */
async function entriesOf(client: Client, installation: Draft, { revisions }: Result): Promise<Solved['entries']> {
  const entries = new Map<string, Entry>();
  async function read(catalog: Catalog, path: string, id = valueAt(installation, path)): Promise<void> {
    if (typeof id !== 'string') return;
    const own = valueAt(installation, path.replace(/[^.]+$/, 'revision')) as number | undefined;
    const used = revisions.filter((each) => each.kind === KINDS[catalog] && each.id === id);
    entries.set(
      path,
      await entryOf<Entry>(client, catalog, id, own ?? (used.length === 1 ? used[0]?.revision : undefined)),
    );
  }
  async function readElement(path: string): Promise<void> {
    const fittings = itemPaths(installation, `${path}.fittings`).map((each) => read('fittings', `${each}.id`));
    await Promise.all([...fittings, read('pipe-series', `${path}.series`)]);
    const hasOwnWall = WALLS.some((field) => field in draftAt(installation, path));
    await read('materials', `${path}.material`, hasOwnWall ? undefined : entries.get(`${path}.series`)?.material);
  }
  const pumps = pumpPaths(installation).map((path) => read('pumps', `${path}.model`));
  await Promise.all([...pumps, ...elementPaths(installation).map(readElement)]);
  return entries;
}

/** A result has no diameters, but its worked solution lists them. */
async function boresOf(client: Client, installation: Draft, signal: AbortSignal): Promise<Solved['bores']> {
  const paths = elementPaths(installation);
  const inSeries = paths.filter((path) => 'series' in draftAt(installation, path));
  if (inSeries.length === 0) return new Map();
  const body = { problem: { operatingPoint: requestOf({ ...installation, units: { diameter: 'mm' } }) } };
  const { sections } = await client.json<Api['WorkedSolution']>('worked-solution', { body, signal });
  const rows = sections.flatMap(({ tables }) => tables).find(({ id }) => id === 'lines')?.rows;
  return new Map(inSeries.map((path) => [path, Number(valueAt(rows, `[${paths.indexOf(path)}][${BORE_COLUMN}]`))]));
}

export async function solve(client: Client, draft: Draft, units: Draft, signal: AbortSignal): Promise<Solved> {
  const installation = plain(draft);
  const result = await client.json<Result>('operating-point', { body: requestOf({ ...installation, units }), signal });
  const [entries, bores] = await Promise.all([
    entriesOf(client, installation, result),
    boresOf(client, installation, signal),
  ]);
  return { installation, result, entries, bores };
}
