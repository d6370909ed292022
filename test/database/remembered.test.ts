import { setImmediate } from 'node:timers/promises';
import { afterAll, beforeAll, describe, expect, it } from '@jest/globals';
import { CatalogService } from '../../src/catalog/catalog.service.js';
import { RememberedCatalogs } from '../../src/catalog/remembered-catalogs.js';
import { SHELVES } from '../../src/catalog/shelves.js';
import { WorkspaceCatalogs } from '../../src/catalog/workspace-catalogs.js';
import { KeyHolders } from '../../src/platform/access/key-holders.js';
import { hashOf } from '../../src/platform/access/keys.js';
import { Changes } from '../../src/platform/memory/changes.js';
import { validate } from '../../src/platform/shapes/validate.js';
import { Archive } from '../../src/platform/storage/archive.js';
import { Store } from '../../src/platform/storage/store.js';
import { WorkspacesService } from '../../src/workspaces/workspaces.service.js';
import { archiveOf, BUILT_IN_PUMP, LIFT, padded, pump } from '../support/builders.js';
import { client, newWorkspace } from '../support/client.js';
import { createStorage } from '../support/service-process.js';
import { openStorage } from '../support/storage.js';
import { near } from '../support/values.js';

const solve = (caller, model) => caller.post('/v1/operating-point', { ...LIFT, pumps: { model } });
const flowOf = async (caller, model) => (await solve(caller, model)).body.flow;

describe.each([
  ['the serving thread', (body) => body],
  ['a worker', padded],
])('the next small calculation sees what %s writes:', (_, sized) => {
  async function mutate(caller, field) {
    const body = sized({ query: `mutation { ${field} }` });
    const { errors } = await caller.ok('POST', '/graphql', body, { 'content-type': 'application/json' });
    expect(errors).toBeUndefined();
  }

  it('a revoked key', async () => {
    const admin = await newWorkspace();
    const { id, key } = await admin.ok('POST', '/v1/keys', sized({ role: 'reader' }));
    expect((await solve(client(key), BUILT_IN_PUMP)).status).toBe(200);
    await mutate(admin, `revokeKey(id: "${id}")`);
    expect((await solve(client(key), BUILT_IN_PUMP)).status).toBe(401);
  });

  it('a pump that is made, revised, deleted or imported', async () => {
    const author = await newWorkspace();
    expect((await solve(author, 'p')).status).toBe(422);
    await author.ok('POST', '/v1/pumps', sized({ id: 'p', ...pump(50) }));
    expect(await flowOf(author, 'p')).toEqual(near(40));
    await author.ok('PUT', '/v1/pumps/p', sized(pump(68)));
    expect(await flowOf(author, 'p')).toEqual(near(50));
    await mutate(author, 'deletePump(id: "p")');
    expect((await solve(author, 'p')).status).toBe(422);
    await author.ok('POST', '/v1/workspace/import', sized(archiveOf({ q: pump(90) })));
    expect(await flowOf(author, 'q')).toEqual(near(60));
  });
});

it('lets an imported pump hide a built-in one at once, and only in its own workspace', async () => {
  const [admin, other] = [await newWorkspace(), await newWorkspace()];
  const builtIn = await flowOf(admin, BUILT_IN_PUMP);
  await admin.ok('POST', '/v1/workspace/import', archiveOf({ [BUILT_IN_PUMP]: pump(90) }));
  expect([await flowOf(admin, BUILT_IN_PUMP), await flowOf(other, BUILT_IN_PUMP)]).toEqual([near(60), builtIn]);
  expect(builtIn).toBeLessThan(50);
});

// Any other query stalls until a transaction ends, so these fail if they make one.
describe('while a transaction holds the embedded database', () => {
  let storage;
  let database;
  beforeAll(async () => {
    storage = await createStorage({ embedded: true });
    database = await openStorage(storage);
  });
  afterAll(async () => {
    await database.close();
    await storage.remove();
  });

  async function start() {
    const changes = new Changes({ databaseUrl: null });
    const [store, archive] = [new Store(database, changes), new Archive(database, changes)];
    const loaded = new WorkspaceCatalogs(database);
    const remembered = new RememberedCatalogs(database, changes, loaded);
    const catalogs = new CatalogService(store, archive, loaded, remembered);
    const holders = new KeyHolders(database, changes);
    await catalogs.onModuleInit();
    await Promise.all([holders.onApplicationBootstrap(), remembered.onApplicationBootstrap()]);
    const find = async (key, id) =>
      catalogs.calculate(await holders.of(hashOf(key)), (catalog) => catalog.find('pump', id).id);
    return { store, remembered, find, workspaces: new WorkspacesService(database, changes, archive) };
  }

  const holding = (work) => database.prisma.$transaction(work, { timeout: 30_000 });

  it("a key's first use after a start finds its own pump, and a built-in one", async () => {
    const before = await start();
    const { id, key } = await before.workspaces.create({ name: 'Test' });
    const own = validate(SHELVES.pump.input, { id: 'own', ...pump() });
    await before.store.create(SHELVES.pump, { role: 'admin', workspaceId: id }, [own]);
    before.remembered.onModuleDestroy();

    const { find } = await start();
    expect(await holding(() => Promise.all([find(key, 'own'), find(key, BUILT_IN_PUMP)]))).toEqual([
      'own',
      BUILT_IN_PUMP,
    ]);
  });

  it("a new workspace's key finds a built-in pump", async () => {
    const { workspaces, remembered, find } = await start();
    const { key } = await workspaces.create({ name: 'Test' });
    remembered.onModuleDestroy();
    // Its reads have begun by the next turn, and end before any later one.
    await setImmediate();
    await database.prisma.workspace.count();
    expect(await holding(() => find(key, BUILT_IN_PUMP))).toBe(BUILT_IN_PUMP);
  });
});
