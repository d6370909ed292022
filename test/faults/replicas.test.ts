import { afterAll, beforeAll, expect, it } from '@jest/globals';
import pg from 'pg';
import { archiveOf, BUILT_IN_PUMP, LIFT, padded, pump } from '../support/builders.js';
import { client, newWorkspace } from '../support/client.js';
import { ADMIN_KEY, createStorage, queryServer, startService } from '../support/service-process.js';
import { near } from '../support/values.js';
import { withoutPostgres } from './postgres.js';
import { expectUnavailable, until } from './watching.js';

let storage;
let replicas = [];
let first;
let second;
beforeAll(async () => {
  storage = await createStorage({ embedded: false });
  replicas = await Promise.all([startService(storage.env), startService(storage.env)]);
  // This key is checked without the database, so a long request gets as far as its worker.
  [first, second] = replicas.map(({ url }) => client(ADMIN_KEY, url));
});
afterAll(async () => {
  await Promise.all(replicas.map((replica) => replica.stop()));
  await storage.remove();
});

const using = (model) => ({ ...LIFT, pumps: { model } });

it('a pump revised or deleted through one replica is seen at once by the other, and by its worker', async () => {
  await first.ok('POST', '/v1/pumps', { id: 'revised', ...pump(50) });
  const bodies = [using('revised'), padded(using('revised'))];
  for (let flow = 41; flow <= 60; flow++) {
    const [writer, reader] = flow % 2 ? [first, second] : [second, first];
    // shutoff − Q²/100 = 18 + Q²/100
    await writer.ok('PUT', '/v1/pumps/revised', pump(18 + flow ** 2 / 50));
    for (const body of bodies) expect((await reader.ok('POST', '/v1/operating-point', body)).flow).toEqual(near(flow));
  }
  await first.ok('DELETE', '/v1/pumps/revised');
  for (const body of bodies) expect((await second.post('/v1/operating-point', body)).status).toBe(422);
});

it('a key revoked through one replica, or a built-in pump hidden, is seen at once by the other', async () => {
  const admin = await newWorkspace(replicas[0].url);
  const { id, key } = await admin.ok('POST', '/v1/keys', { role: 'reader' });
  const solve = () => client(key, replicas[1].url).post('/v1/operating-point', using(BUILT_IN_PUMP));
  expect((await solve()).body.flow).not.toEqual(near(40));
  await admin.ok('POST', '/v1/workspace/import', archiveOf({ [BUILT_IN_PUMP]: pump(50) }));
  expect((await solve()).body.flow).toEqual(near(40));
  await admin.ok('DELETE', `/v1/keys/${id}`);
  expect((await solve()).status).toBe(401);
});

/** Holds up every write of an item, until the connection ends. */
async function blockWrites() {
  const blocker = new pg.Client(storage.env.DATABASE_URL).on('error', () => undefined);
  await blocker.connect();
  await blocker.query('BEGIN; LOCK TABLE "ItemRevision" IN SHARE MODE');
  return blocker;
}

const blocked = async () =>
  (await queryServer(storage.env.DATABASE_URL, 'SELECT FROM pg_locks WHERE NOT granted')).length;

it('a calculation does not wait behind more blocked writes than there are connections', async () => {
  await first.ok('POST', '/v1/pumps', { id: 'unblocked', ...pump(50) });
  const blocker = await blockWrites();
  const writes = Promise.all(Array.from({ length: 30 }, () => first.post('/v1/fittings', { k: 1 })));
  await until(async () => (await blocked()) >= 10);
  expect((await first.ok('POST', '/v1/operating-point', using('unblocked'))).flow).toEqual(near(40));
  await blocker.end();
  expect((await writes).map(({ status }) => status)).toEqual(Array(30).fill(201));
});

it('long work outwaits a lock for longer than a silent server is given', async () => {
  const blocker = await blockWrites();
  const write = second.post('/v1/fittings', padded({ k: 1 }));
  await until(async () => (await blocked()) === 1);
  await blocker.query('SELECT pg_sleep(18)');
  await blocker.end();
  expect((await write).status).toBe(201);
});

it.each(['immediate', 'fast'])(
  'after a stop of PostgreSQL (%s), what needs it gets 503 until it is back',
  async (mode) => {
    await first.ok('POST', '/v1/pumps', { id: mode, ...pump(50) });
    const reader = await first.as('reader');
    const anyone = client(undefined, replicas[0].url);
    const needDatabase = [
      () => anyone.get('/health'),
      () => reader.get('/v1/pumps'),
      () => first.post('/v1/operating-point', using(mode)),
      () => first.post('/v1/operating-point', padded(using(mode))),
      () => first.put(`/v1/pumps/${mode}`, pump(50)),
      () => first.put(`/v1/pumps/${mode}`, padded(pump(50))),
      () => second.get('/v1/workspace/export'),
    ];

    await withoutPostgres(mode, async () => {
      for (const request of needDatabase) expectUnavailable(await request());
      expect((await reader.graphql('{ pumps { items { id } } }')).errors[0].extensions.code).toBe('unavailable');
      await anyone.ok('GET', '/health/live');
      await anyone.ok('POST', '/v1/operating-point', using(BUILT_IN_PUMP));
      for (const body of [LIFT, padded(LIFT)]) {
        expect((await anyone.ok('POST', '/v1/operating-point', body)).flow).toEqual(near(40));
      }
    });
    for (const request of needDatabase) expect((await request()).status).toBe(200);
  },
);

it.each(['immediate', 'fast'])(
  'a stop of PostgreSQL (%s) in mid-transaction gives 503, and stores nothing',
  async (mode) => {
    // Not by a lock: its holder may be stopped first, and a write then slips through.
    const sql = (text) => queryServer(storage.env.DATABASE_URL, text);
    await sql(`
      CREATE FUNCTION linger() RETURNS trigger LANGUAGE plpgsql AS 'BEGIN PERFORM pg_sleep(600); RETURN NULL; END';
      CREATE TRIGGER linger AFTER INSERT ON "ItemRevision" EXECUTE FUNCTION linger()`);
    const writes = [
      () => first.post('/v1/pumps', { id: `light-${mode}`, ...pump(50) }),
      () => second.post('/v1/pumps', padded({ id: `long-${mode}`, ...pump(50) })),
    ];
    // One sleeps, and the other waits for its turn in the workspace.
    const held = `SELECT FROM pg_stat_activity WHERE wait_event IN ('PgSleep', 'transactionid')`;
    const inFlight = Promise.all(writes.map((write) => write()));
    await until(async () => (await sql(held)).length === writes.length);
    await withoutPostgres(mode, async () => (await inFlight).forEach(expectUnavailable));
    await sql('DROP FUNCTION linger CASCADE');
    for (const write of writes) expect((await write()).status).toBe(201);
  },
);
