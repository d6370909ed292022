import { afterAll, beforeAll, describe, expect, it } from '@jest/globals';
import { LIFT, padded, pump } from '../support/builders.js';
import { client } from '../support/client.js';
import { ADMIN_KEY, createStorage, startService } from '../support/service-process.js';
import { openStorage } from '../support/storage.js';
import { near } from '../support/values.js';
import { expectUnavailable, until } from './watching.js';

/** Enough for a worker to start on a busy machine. */
const WORK_SECONDS = 20;
/** What one caller may have waiting. */
const LINE = 400;

/** Ten million points of 64 unequal pumps, which no machine solves in the time. */
const ENDLESS = {
  problem: {
    association: {
      ...LIFT,
      pumps: { parallel: Array.from({ length: 64 }, (_, index) => pump(50 + index)) },
      range: { from: '1 m3/h', to: '2000 m3/h', steps: 999 },
    },
  },
  parameters: [{ path: 'system.staticHead', range: { from: 1, to: 20, steps: 9999, unit: 'm' } }],
  outputs: ['points[0].head'],
};

/** Holds up the first write of the pump, once made. A sequence counts the writes, since it outlives a rollback. */
const SLOW_FIRST_WRITE = [
  'CREATE SEQUENCE writes',
  `CREATE FUNCTION linger() RETURNS trigger LANGUAGE plpgsql AS $$ BEGIN
    IF nextval('writes') = 1 THEN PERFORM pg_sleep(${WORK_SECONDS + 1}); END IF;
    RETURN NULL;
  END $$`,
  `CREATE TRIGGER linger AFTER INSERT ON "Item" FOR EACH ROW WHEN (NEW.id = 'p') EXECUTE FUNCTION linger()`,
];

function expectCutShort({ status, body }) {
  expect([status, body.code, body.detail]).toEqual([413, 'too-large', expect.stringContaining(`${WORK_SECONDS} s`)]);
}

describe.each([
  ['PostgreSQL', false],
  ['the embedded database', true],
])('on %s', (_, embedded) => {
  let storage;
  let service;
  let admin;
  beforeAll(async () => {
    storage = await createStorage({ embedded });
    const database = await openStorage(storage);
    for (const sql of SLOW_FIRST_WRITE) await database.prisma.$executeRawUnsafe(sql);
    await database.close();
    service = await startService({
      ...storage.env,
      VOLUTA_WORKERS: '1',
      VOLUTA_WARM_WORKERS: embedded ? '1' : '0',
      VOLUTA_WORK_SECONDS: `${WORK_SECONDS}`,
    });
    admin = client(ADMIN_KEY, service.url);
  });
  afterAll(async () => {
    await service?.stop();
    await storage.remove();
  });

  it('a request past VOLUTA_WORK_SECONDS gets 413, and its transaction is rolled back', async () => {
    const body = padded({ id: 'p', ...pump(50) });
    expectCutShort(await admin.post('/v1/pumps', body));
    expect((await admin.get('/v1/pumps/p')).status).toBe(404);
    expect(await admin.ok('POST', '/v1/pumps', body)).toMatchObject({ revision: 1 });
  });

  it('a caller with a full line of long work gets 503, while small requests and other callers go on', async () => {
    const anyone = client(undefined, service.url);
    const shows = async (gauge) => (await anyone.ok('GET', '/metrics')).includes(`voluta_long_requests_${gauge}\n`);
    const batch = () => anyone.post('/v1/batch', { items: [{ operatingPoint: LIFT }] });

    // A key counts as a caller of its own only once it has been seen to work.
    await admin.ok('GET', '/v1/me');
    const endless = anyone.post('/v1/sweep', ENDLESS);
    await until(() => shows('running 1'));
    const line = Promise.all(Array.from({ length: LINE }, batch));
    await until(() => shows(`waiting ${LINE}`));
    expectUnavailable(await batch());
    expect((await anyone.ok('POST', '/v1/operating-point', LIFT)).flow).toEqual(near(40));
    const other = admin.post('/v1/batch', { items: [{ operatingPoint: LIFT }] });
    await until(() => shows(`waiting ${LINE + 1}`));

    expectCutShort(await endless);
    // On a slow machine, the end of the line may wait too long.
    for (const response of [await other, ...(await line)]) if (response.status !== 200) expectUnavailable(response);
    expect((await batch()).body.succeeded).toBe(1);
  });
});
