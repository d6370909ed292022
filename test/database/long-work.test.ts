import { once } from 'node:events';
import { connect } from 'node:net';
import { gzipSync } from 'node:zlib';
import { afterAll, beforeAll, describe, expect, it } from '@jest/globals';
import { answersOf, classroom, FIXED, RIGHT } from '../support/assignments.js';
import { LIFT, padded, pump } from '../support/builders.js';
import { ANYONE, client, newWorkspace, refusalOf } from '../support/client.js';
import { ADMIN_KEY, startService } from '../support/service-process.js';
import { near } from '../support/values.js';

const FLOW = 'query ($input: OperatingPointInput!) { operatingPoint(input: $input) { flow } }';
const LONG_BATCH = { items: Array(10_000).fill({ operatingPoint: LIFT }) };

describe('a request handed to a worker', () => {
  it('gets the answer and the errors that it would get otherwise', async () => {
    for (const [path, body] of [
      ['/v1/operating-point', LIFT],
      ['/v1/npsh', { flow: 3 }],
      ['/graphql', { query: FLOW, variables: { input: LIFT } }],
    ]) {
      const headers = { 'accept-language': 'pt', 'content-type': 'application/json', origin: 'https://school.example' };
      const seen = ({ status, text, headers }) => [
        status,
        text,
        headers.get('content-type'),
        headers.get('access-control-allow-origin'),
      ];
      expect(seen(await ANYONE.post(path, padded(body), headers))).toEqual(
        seen(await ANYONE.post(path, body, headers)),
      );
    }
  });

  it('takes and gives megabytes whole, in both doors', async () => {
    const lifts = Array.from({ length: 4000 }, (_, index) => 10 + index / 1000);
    const items = lifts.map((lift) => ({ operatingPoint: { ...LIFT, system: { staticHead: `${lift} m` } } }));
    const { text, headers, body } = await ANYONE.post('/v1/batch', { items });
    expect(Number(headers.get('content-length'))).toBe(Buffer.byteLength(text));
    expect(text.length).toBeGreaterThan(2 ** 21);
    expect(body.items.map(({ result }) => result.head)).toEqual(lifts.map((lift) => near(lift)));
    const query = 'query ($input: BatchInput!) { batch(input: $input) { items { result } } }';
    const { data } = await ANYONE.graphql(query, { input: { items } });
    expect(data.batch.items.map(({ result }) => result)).toEqual(body.items.map(({ result }) => result));
  });

  it('lists a page of large pumps, and their history, in order', async () => {
    const author = await newWorkspace();
    const dense = (shutoff) => ({
      head: { flowUnit: 'm3/h', unit: 'm', points: Array.from({ length: 2000 }, (_, x) => [x / 7, shutoff - x / 70]) },
    });
    const shutoffs = Array.from({ length: 12 }, (_, index) => 50 + index);
    for (const shutoff of shutoffs) {
      await author.ok('POST', '/v1/pumps', { id: `p${shutoff}`, ...dense(shutoff) });
      if (shutoff > 50) await author.ok('PUT', '/v1/pumps/p50', dense(shutoff));
    }
    const listed = async (path) => (await author.ok('GET', path)).items.map(({ head }) => head.points[0][1]);
    expect(await listed('/v1/pumps?builtIn=false')).toEqual([61, ...shutoffs.slice(1)]);
    expect(await listed('/v1/pumps/p50/revisions')).toEqual(shutoffs);
    // The head is the shutoff less a tenth of the flow.
    const solved = shutoffs.map((_, index) =>
      author.ok('POST', '/v1/operating-point', {
        system: { staticHead: '45 m' },
        pumps: { model: 'p50', revision: index + 1 },
      }),
    );
    expect((await Promise.all(solved)).map(({ flow }) => flow)).toEqual(shutoffs.map((head) => near(10 * (head - 45))));
  });

  it('writes in transactions, and sees changes made elsewhere at once', async () => {
    const author = await newWorkspace();
    const flow = async () =>
      (await author.ok('POST', '/v1/operating-point', padded({ ...LIFT, pumps: { model: 'p' } }))).flow;
    await author.ok('POST', '/v1/pumps', padded({ id: 'p', ...pump(50) }));
    expect((await author.post('/v1/pumps', padded({ id: 'p', ...pump(50) }))).status).toBe(409);
    expect(await flow()).toEqual(near(40));
    await author.ok('PUT', '/v1/pumps/p', pump(68));
    expect(await flow()).toEqual(near(50));
  });

  it('runs each of several mutations once', async () => {
    const author = await newWorkspace();
    const { data } = await author.graphql(
      'mutation { a: createFitting(input: { id: "a", k: 1 }) { revision } b: updateFitting(id: "a", input: { k: 2 }) { revision } }',
    );
    expect(data).toEqual({ a: { revision: 1 }, b: { revision: 2 } });
  });
});

const fragments = (levels, twice) =>
  Array.from(
    { length: levels },
    (_, level) => `fragment f${level} on Query { ${level + 1 < levels ? twice(`...f${level + 1}`) : '__typename'} }`,
  ).join(' ');

it.each([
  ['aliases', `{ ${Array.from({ length: 101 }, (_, index) => `a${index}: __typename`).join(' ')} }`],
  ['fields', `{ ...f0 } ${fragments(40, (spread) => `${spread} ${spread}`)}`],
  ['depth', `{ project(id: "x") { installation { pumps { ${'series { '.repeat(20)} name ${'} '.repeat(20)} } } } }`],
])("names the limit of a GraphQL query's %s", async (limit, query) => {
  const { errors } = await ANYONE.graphql(query);
  expect(errors).toMatchObject([
    { message: expect.stringContaining(`query's ${limit}`), extensions: { code: 'invalid-input' } },
  ]);
});

it('refuses a list of GraphQL requests, and a compressed body', async () => {
  expect((await ANYONE.post('/graphql', [{ query: '{ __typename }' }])).status).toBe(400);
  const response = await ANYONE.post('/v1/curves/parse', gzipSync(Buffer.alloc(5e7)), { 'content-encoding': 'gzip' });
  expect(refusalOf(response)).toEqual([400, 'malformed-request']);
});

it('lets only a file or a batch pass 1 MB in GraphQL', async () => {
  const post = (query, variables, size) =>
    ANYONE.post('/graphql', JSON.stringify({ variables, query }).replace('}}', `${' '.repeat(size)}}}`), {
      'content-type': 'application/json',
    });
  const batch = 'query ($input: BatchInput!) { batch(input: $input) { succeeded } }';
  const items = { input: { items: [{ operatingPoint: LIFT }] } };
  expect((await post(batch, items, 9 * 2 ** 20)).body).toEqual({ data: { batch: { succeeded: 1 } } });
  expect(refusalOf(await post(FLOW, { input: LIFT }, 2 ** 20))).toEqual([413, 'too-large']);
  const { body } = await post(`${FLOW} # batch`, { input: LIFT }, 2 ** 20);
  expect(body.errors).toMatchObject([{ extensions: { code: 'too-large' } }]);
});

it('reads a body of no stated length, up to the limit', async () => {
  const send = (text) =>
    fetch(`${process.env.VOLUTA_TEST_URL}/v1/operating-point`, {
      method: 'POST',
      body: new Blob([text]).stream(),
      duplex: 'half',
    });
  const full = JSON.stringify(LIFT).padStart(2 ** 20);
  expect((await (await send(full)).json()).flow).toEqual(near(40));
  expect((await (await send(` ${full}`)).json()).code).toBe('too-large');
});

it('names the limit to a client that sends the whole of a huge body before it reads', async () => {
  const socket = connect(new URL(process.env.VOLUTA_TEST_URL).port, '127.0.0.1');
  const body = Buffer.alloc(30 * 2 ** 20, ' ');
  socket.write(`POST /v1/batch HTTP/1.1\r\nhost: voluta\r\ncontent-length: ${body.length}\r\n\r\n`);
  socket.end(body);
  await once(socket, 'finish');
  expect((await socket.toArray()).join('')).toMatch(/^HTTP\/1.1 413 .*10 MB/s);
});

describe('a service of its own', () => {
  let service;
  beforeAll(async () => (service = await startService({ VOLUTA_WORKERS: '1' })), 300_000);
  afterAll(() => service.stop());

  /** Waits until a gauge of long requests has this value, or else until the request is answered. */
  async function seen(gauge, request) {
    let isAnswered = false;
    void request.finally(() => (isAnswered = true));
    const metrics = () => client(undefined, service.url).ok('GET', '/metrics');
    while (!isAnswered && !(await metrics()).includes(`voluta_long_requests_${gauge}`));
  }

  it('logs each request as JSON with its id, and no key, address or body', async () => {
    const admin = client(ADMIN_KEY, service.url);
    const response = await admin.post('/v1/pumps/secret-id/copy', { id: 'secret-body' }, { 'x-request-id': 'abc-1' });
    expect(response.headers.get('x-request-id')).toBe('abc-1');
    const metrics = await admin.ok('GET', '/metrics');
    expect(metrics).toContain(
      'voluta_request_duration_seconds_count{method="POST",route="/v1/pumps/:id/copy",status="404"} 1',
    );
    while (!service.output().includes('/metrics')) await admin.get('/health/live');

    const line = service
      .output()
      .split('\n')
      .find((each) => each.includes('abc-1'));
    expect(JSON.parse(line)).toMatchObject({ requestId: 'abc-1', route: '/v1/pumps/:id/copy', status: 404 });
    expect(service.output()).not.toMatch(new RegExp(`secret|${ADMIN_KEY}`));
  });

  it('times a submission by its arrival, not by its turn on a worker or by what it claims', async () => {
    const { teacher, at } = await classroom(FIXED, ['ana'], service.url);
    const sentAt = Date.now();
    const busy = teacher.post('/v1/batch', LONG_BATCH);
    await seen('running 1', busy);
    const body = padded({ studentId: 'ana', answers: answersOf(RIGHT) });
    const submitted = teacher.ok('POST', at('submissions'), body, { 'x-voluta-arrived-at': '0' });
    await seen('waiting 1', submitted);
    const seenAt = Date.now();
    const [{ submission }] = await Promise.all([submitted, busy]);
    expect(Date.parse(submission.submittedAt)).toBeGreaterThanOrEqual(sentAt);
    expect(Date.parse(submission.submittedAt)).toBeLessThanOrEqual(seenAt);
  });

  it('finishes a request in flight on SIGTERM, and waits for no silent connection', async () => {
    const anyone = client(undefined, service.url);
    const silent = connect(new URL(service.url).port, '127.0.0.1').on('error', () => undefined);
    await once(silent, 'connect');
    const inFlight = anyone.post('/v1/batch', LONG_BATCH);
    await seen('running 1', inFlight);
    const stopped = service.stop();
    expect((await inFlight).body.succeeded).toBe(10_000);
    expect(await stopped).toEqual({ code: 0, signal: null });
  });
});
