import { once } from 'node:events';
import { connect, createServer } from 'node:net';
import { afterAll, beforeAll, expect, it } from '@jest/globals';
import { pump } from '../support/builders.js';
import { client } from '../support/client.js';
import { ADMIN_KEY, createStorage, startService } from '../support/service-process.js';
import { expectUnavailable } from './watching.js';

let storage;
let relay;
let service;
let isSilent = false;

/** Stands between the service and the test's PostgreSQL. While silent it drops what it gets, as a dead host does. */
function relayTo({ hostname, port }) {
  return createServer((near) => {
    const far = connect(Number(port), hostname);
    for (const [from, to] of [
      [near, far],
      [far, near],
    ]) {
      from.on('data', (bytes) => isSilent || to.write(bytes));
      from.on('error', () => undefined).on('close', () => to.destroy());
    }
  });
}

beforeAll(async () => {
  storage = await createStorage({ embedded: false });
  const url = new URL(storage.env.DATABASE_URL);
  relay = relayTo(url).listen(0, '127.0.0.1');
  await once(relay, 'listening');
  url.port = relay.address().port;
  service = await startService({ ...storage.env, DATABASE_URL: url.href });
});
afterAll(async () => {
  await service?.stop();
  relay.close();
  await storage.remove();
});

it('a database that falls silent gives 503, and the service recovers by itself', async () => {
  const admin = client(ADMIN_KEY, service.url);
  const read = () => admin.get('/v1/pumps');
  const write = () => admin.post('/v1/pumps', { id: 'p', ...pump(50) });
  // These leave connections open, on which nothing will then come back.
  await Promise.all([read(), read(), read(), read()]);

  isSilent = true;
  (await Promise.all([read(), write()])).forEach(expectUnavailable);
  isSilent = false;
  expect([(await read()).status, (await write()).status]).toEqual([200, 201]);
});
