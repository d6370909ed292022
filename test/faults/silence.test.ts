import { afterAll, beforeAll, expect, it } from '@jest/globals';
import { padded, pump } from '../support/builders.js';
import { client } from '../support/client.js';
import { relayTo } from '../support/relay.js';
import { ADMIN_KEY, createStorage, startService } from '../support/service-process.js';
import { expectUnavailable } from './watching.js';

let storage;
let relay;
let service;

beforeAll(async () => {
  storage = await createStorage({ embedded: false });
  relay = await relayTo(storage.env.DATABASE_URL);
  service = await startService({ ...storage.env, DATABASE_URL: relay.url });
});
afterAll(async () => {
  await service?.stop();
  relay.close();
  await storage.remove();
});

const admin = () => client(ADMIN_KEY, service.url);
const read = () => admin().get('/v1/pumps');
const write = () => admin().post('/v1/pumps', pump(50));
const longWrite = () => admin().post('/v1/pumps', padded(pump(50)));

async function expectServing() {
  expect([(await longWrite()).status, (await read()).status, (await write()).status]).toEqual([201, 200, 201]);
}

it('a database that falls silent gives 503, and the service recovers by itself', async () => {
  // This leaves connections open, on which nothing will then come back.
  await expectServing();
  relay.silence();
  (await Promise.all([read(), write(), longWrite()])).forEach(expectUnavailable);
  // And now none can be made.
  (await Promise.all([read(), write(), longWrite()])).forEach(expectUnavailable);
  relay.mend();
  await expectServing();
});

it('connections that are lost while the server takes new ones give 503 once', async () => {
  await expectServing();
  relay.lose();
  (await Promise.all([read(), write(), longWrite()])).forEach(expectUnavailable);
  await expectServing();
});
