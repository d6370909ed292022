// REST against a bare node:http server that parses the same body and serialises the same reply; GraphQL against REST.
import { newKey, post, startServer, throughput } from './support/load.js';
import { inTurns, report } from './support/measure.js';
import { skid } from './support/requests.js';

const BARE = `
const reply = JSON.parse(process.argv[1]);
const server = require('node:http').createServer((request, response) => {
  const chunks = [];
  request.on('data', (chunk) => chunks.push(chunk)).on('end', () => {
    JSON.parse(Buffer.concat(chunks));
    response.setHeader('content-type', 'application/json').end(JSON.stringify(reply));
  });
});
server.listen(0, '127.0.0.1', () => console.log('listening on http://127.0.0.1:' + server.address().port));`;

/** The selection of every field that a REST reply has. */
function selectionOf(value: unknown): string {
  const sample = Array.isArray(value) ? Object.assign({}, ...value) : value;
  if (typeof sample !== 'object' || sample === null) return '';
  return `{ ${Object.entries(sample)
    .map(([name, inner]) => `${name} ${selectionOf(inner)}`)
    .join(' ')} }`;
}

const service = await startServer();
const key = await newKey(service);
const reply = JSON.parse((await post(`${service.url}/v1/operating-point`, skid())).toString());
const bare = await startServer(['-e', BARE, JSON.stringify(reply)]);

const fields = selectionOf({ ...reply, warnings: reply.assumptions })
  .replace(/operatingRange /, 'operatingRange { share }')
  .replace(/motor /, 'motor { size }');
const query = `query ($input: OperatingPointInput!) { operatingPoint(input: $input) ${fields} }`;
const inline = (): object => ({
  query: `{ operatingPoint(input: ${JSON.stringify(skid()).replace(/"(\w+)":/g, '$1:')}) ${fields} }`,
});
const many = (make: () => object): object[] => Array.from({ length: 4000 }, make);

const rates = await inTurns(9, {
  bare: () => throughput(bare.url, many(skid)),
  rest: () => throughput(`${service.url}/v1/operating-point`, many(skid)),
  keyed: () => throughput(`${service.url}/v1/operating-point`, many(skid), key),
  graphql: () =>
    throughput(
      `${service.url}/graphql`,
      many(() => ({ query, variables: { input: skid() } })),
    ),
  inline: () => throughput(`${service.url}/graphql`, many(inline).slice(0, 500)),
});
await Promise.all([service.stop(), bare.stop()]);

const against = (ours: number, theirs: number): string =>
  `${ours.toFixed(0)} against ${theirs.toFixed(0)} requests a second`;
report(
  "REST, as a share of a bare server's throughput",
  rates.rest / rates.bare,
  { least: 0.2 },
  against(rates.rest, rates.bare),
);
report('The same with a key', rates.keyed / rates.bare, { least: 0.2 }, against(rates.keyed, rates.bare));
report(
  "GraphQL with every field, as a share of REST's",
  rates.graphql / rates.rest,
  { least: 0.6 },
  against(rates.graphql, rates.rest),
);
report(
  'The same, with its input written in the query',
  rates.inline / rates.rest,
  null,
  against(rates.inline, rates.rest),
);
