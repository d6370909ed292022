import type { Item } from '../../generated/prisma/client.js';
import type { Transaction } from '../database/database.js';
import type { Change } from '../memory/changes.js';
import { BUILT_IN } from './store.js';

// A workspace's own item hides a built-in one of the same id. Creating one is refused, so it takes a later
// version that builds the id in, or an import.

export const HIDING = 'hiding';

export const hidingChange = (workspaceId: string): Change => ({ topic: HIDING, id: workspaceId });

export async function hidesBuiltIn(client: Transaction, workspaceId: string): Promise<boolean> {
  const rows = await client.$queryRaw<unknown[]>`
    SELECT 1 AS one FROM "Item" own JOIN "Item" built USING (kind, id)
    WHERE own."workspaceId" = ${workspaceId} AND built."workspaceId" = ${BUILT_IN} LIMIT 1`;
  return rows.length > 0;
}

export async function wouldHideBuiltIn(
  client: Transaction,
  items: readonly Pick<Item, 'kind' | 'id'>[],
): Promise<boolean> {
  const built = await client.item.findMany({ where: { workspaceId: BUILT_IN }, select: { kind: true, id: true } });
  const names = new Set(built.map(({ kind, id }) => `${kind}/${id}`));
  return items.some(({ kind, id }) => names.has(`${kind}/${id}`));
}
