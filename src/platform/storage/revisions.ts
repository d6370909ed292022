import { Prisma, type ItemRevision } from '../../generated/prisma/client.js';
import type { Transaction } from '../database/database.js';

export type RevisionKey = Pick<ItemRevision, 'workspaceId' | 'kind' | 'id' | 'revision'>;

/** Its content is left as text: parsing a large one is slow, and gives the garbage collector much to do. */
export type RevisionText = Omit<ItemRevision, 'content'> & { readonly json: string };

/** As stored, which is compressed. Reading and sending this much takes some tens of milliseconds. */
const SLICE_BYTES = 2 ** 18;

/** In SQL, since Prisma is slow to compile a list of compound keys, and cannot ask for a size. */
function rowsAt(keys: readonly RevisionKey[]): Prisma.Sql {
  const column = (name: keyof RevisionKey): unknown[] => keys.map((key) => key[name]);
  return Prisma.sql`
    FROM unnest(${column('workspaceId')}::text[], ${column('kind')}::text[], ${column('id')}::text[], ${column('revision')}::int[])
      WITH ORDINALITY AS wanted ("workspaceId", kind, id, revision, place)
    JOIN "ItemRevision" USING ("workspaceId", kind, id, revision)
    ORDER BY place`;
}

/** The revisions that exist, in the order of their keys. */
export function revisionsAt(client: Transaction, keys: readonly RevisionKey[]): Promise<RevisionText[]> {
  return client.$queryRaw`SELECT "workspaceId", kind, id, revision, "createdAt", content::text AS json ${rowsAt(keys)}`;
}

/** Divides keys into runs that are each quick to read. One revision may hold a megabyte, so a count would not do. */
export async function slicesOf(client: Transaction, keys: readonly RevisionKey[]): Promise<RevisionKey[][]> {
  const sizes = await client.$queryRaw<(RevisionKey & { bytes: number })[]>`
    SELECT "workspaceId", kind, id, revision, pg_column_size(content) AS bytes ${rowsAt(keys)}`;
  const slices: RevisionKey[][] = [];
  let room = 0;
  for (const { bytes, ...key } of sizes) {
    if (bytes > room) {
      slices.push([]);
      room = SLICE_BYTES;
    }
    slices.at(-1)?.push(key);
    room -= bytes;
  }
  return slices;
}
