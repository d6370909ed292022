// The time that a small calculation takes while the heaviest requests run.
import { readFileSync } from 'node:fs';
import { utils, write } from '@e965/xlsx';
import { archiveOf } from '../test/support/builders.js';
import { ADMIN_KEY } from '../test/support/service-process.js';
import { newKey, post, startServer } from './support/load.js';
import { probe, probeDuring, type Prober } from './support/probe.js';
import { madeUpPump, skid, station } from './support/requests.js';

const service = await startServer();
const key = await newKey(service);
await post(`${service.url}/v1/pumps`, { id: 'own', ...madeUpPump(0) }, key);
const probers: Prober[] = [
  { name: 'no key' },
  { name: 'a key', key },
  { name: 'own pump', key, pumps: { model: 'own' } },
];
const many = <T>(length: number, make: (index: number) => T): T[] => Array.from({ length }, (_, index) => make(index));

function during(what: string, route: string, content?: object, expected = 200): Promise<void> {
  const [method = '', path] = route.split(' ');
  const body = !content || content instanceof Uint8Array ? content : Buffer.from(JSON.stringify(content));
  return probeDuring(what, { method, url: service.url + path, body, key: ADMIN_KEY }, expected, probers);
}

async function calculations(): Promise<void> {
  const table = { ...station(64), range: { to: '4000 m3/h', steps: 999 } };
  await during('64 pumps at 1,000 flows', 'POST /v1/association', table);
  const fields = 'association(input: $input) { points { head pumps { flow head npsh { available } } } }';
  await during('the same under 5 GraphQL aliases', 'POST /graphql', {
    query: `query ($input: AssociationInput!) { ${many(5, (index) => `a${index}: ${fields}`).join(' ')} }`,
    variables: { input: table },
  });
  await during('their report', 'POST /v1/association/report', table);
  const wavy = many(6, (index) => ({
    head: { flowUnit: 'm3/h', unit: 'm', points: many(20, (x) => [4 * x, 40 + index - x / 2 + 2 * Math.sin(2 * x)]) },
  }));
  await during('the marking of 6 wavy curves, sent in 3 kB', 'POST /v1/grade', {
    problem: { association: { ...station(6), pumps: { parallel: wavy }, range: { to: '200 m3/h', steps: 50 } } },
    questions: [{ id: 'H', path: 'points[20].head' }],
    answers: [{ id: 'H', value: 1.234 }],
  });
  await during('a batch of 10,000', 'POST /v1/batch', { items: many(10_000, () => ({ operatingPoint: skid() })) });
  await during('a sweep of 10,000 with 8 pumps', 'POST /v1/sweep', {
    problem: { operatingPoint: station(8) },
    parameters: [{ path: 'system.staticHead', range: { from: 1, to: 20, steps: 9999, unit: 'm' } }],
  });
}

async function files(): Promise<void> {
  const text = Buffer.from(`Q (m3/h);H (m)\n${`1,5;${'2'.repeat(500)}\n`.repeat(19_999)}`);
  await during('a file of 10 MB, which is refused', 'POST /v1/curves/parse', text, 413);
  const rows = [many(20, (index) => `c${index}`), ...many(19_999, (row) => many(20, (column) => row + column))];
  const book = utils.book_new(utils.aoa_to_sheet(rows));
  const workbook = write(book, { type: 'buffer', bookType: 'xlsx', compression: true }) as Buffer;
  await during('a workbook of 400,000 cells, which is refused', 'POST /v1/curves/parse', workbook, 413);
}

function numbered(prefix: string, pumps: readonly object[]): object {
  return archiveOf(Object.fromEntries(pumps.map((content, index) => [`${prefix}-${index}`, content])));
}

async function catalogue(): Promise<void> {
  await during('an import of 5,000 pumps', 'POST /v1/workspace/import', numbered('pump', many(5000, madeUpPump)));
  const duty = { flow: '118 m3/h', head: '79 m', maxPumps: 12, limit: 100 };
  await during('a selection among them', 'POST /v1/pump-selection', duty);
  const dense = (index: number): object => ({
    head: { flowUnit: 'm3/h', unit: 'm', points: many(2000, (x) => [x / 7, 90 + index - x ** 2 / 70_001]) },
  });
  await during('an import of 10 MB of curves', 'POST /v1/workspace/import', numbered('dense', many(120, dense)));
  await during('a page that lists them', 'GET /v1/pumps?limit=500');
  await during('the first calculation with one', 'POST /v1/operating-point', {
    ...skid(),
    pumps: { model: 'dense-0' },
  });
}

async function course(): Promise<void> {
  const at = '/v1/assignments/general-service';
  const students = many(10_000, (index) => `s${index}`);
  await post(`${service.url}/v1/assignments`, readFileSync('examples/assignments/general-service.json'), ADMIN_KEY);
  await during('the drawing of 10,000 variants', `POST ${at}/variants`, { students });
  await during('their marking', `POST ${at}/submissions/batch`, {
    submissions: students.map((studentId) => ({ studentId, answers: [{ id: 'Q', value: 55 }] })),
  });
  await during('their regrade', `POST ${at}/regrades`, {});
  await during('a page of 500 marks', `GET ${at}/marks?limit=500`);
  await during('the sheet of all marks', `GET ${at}/marks/export`);
  await during('the export of the whole workspace', 'GET /v1/workspace/export');
}

for (let warming = 0; warming < 100; warming++) for (const prober of probers) await probe(service.url, prober);
for (const part of [calculations, files, catalogue, course]) await part();
await service.stop();
