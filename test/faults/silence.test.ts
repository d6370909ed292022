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

it('a database that falls silent gives 503, and the service recovers by itself', async () => {
  const admin = client(ADMIN_KEY, service.url);
  const read = () => admin.get('/v1/pumps');
  const write = () => admin.post('/v1/pumps', { id: 'p', ...pump(50) });
  const longWrite = () => admin.post('/v1/pumps', padded(pump(50)));
  // These leave connections open, on which nothing will then come back.
  await longWrite();
  await Promise.all([read(), read(), admin.post('/v1/pumps', pump(50))]);

  relay.silence();
  (await Promise.all([read(), write(), longWrite()])).forEach(expectUnavailable);
  relay.mend();
  expect([(await read()).status, (await write()).status, (await longWrite()).status]).toEqual([200, 201, 201]);
});
