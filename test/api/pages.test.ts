import { expect, it } from '@jest/globals';
import { getIntrospectionQuery } from 'graphql';
import { LIFT, padded } from '../support/builders.js';
import { ANYONE } from '../support/client.js';

it.each(['/docs', '/graphql'])('serves %s and all that it loads from the service itself', async (path) => {
  const { status, text } = await ANYONE.get(path, { accept: 'text/html' });
  const loaded = [...text.matchAll(/<(?:script|link)[^>]* (?:src|href)=["'](?!data:)([^"']+)/g)].map(
    ([, address]) => new URL(address, `http://service${path}`),
  );
  expect([status, loaded.length > 2]).toEqual([200, true]);
  for (const { host, pathname } of loaded)
    expect([host, pathname, (await ANYONE.get(pathname)).status]).toEqual(['service', pathname, 200]);
});

it('describes every field, in OpenAPI and in GraphQL', async () => {
  const { components } = await ANYONE.ok('GET', '/openapi.json');
  const properties = Object.values(components.schemas).flatMap((schema) => Object.entries(schema.properties ?? {}));
  const { data } = await ANYONE.graphql(getIntrospectionQuery());
  const fields = data.__schema.types
    .filter(({ name }) => !name.startsWith('__'))
    .flatMap((type) => type.fields ?? type.inputFields ?? []);
  expect(Math.min(properties.length, fields.length)).toBeGreaterThan(200);
  expect(properties.filter(([, schema]) => !schema.description)).toEqual([]);
  expect(fields.filter((field) => !field.description)).toEqual([]);
  expect(components.schemas.LineElementInput.properties.diameter['x-kind']).toBe('diameter');
});

it('lets a third-party front end call it, errors included', async () => {
  const origin = { origin: 'https://school.example' };
  const preflight = await ANYONE.send('OPTIONS', '/v1/pumps/x', undefined, {
    ...origin,
    'access-control-request-method': 'PUT',
    'access-control-request-headers': 'authorization',
  });
  expect(Object.fromEntries(preflight.headers)).toMatchObject({
    'access-control-allow-headers': 'authorization',
    'access-control-allow-methods': expect.stringContaining('PUT'),
  });
  expect((await ANYONE.post('/v1/npsh', {}, origin)).headers.get('access-control-allow-origin')).toBe('*');
});

it.each([
  ['a result', 200, () => ANYONE.post('/v1/operating-point', LIFT)],
  ["a worker's result", 200, () => ANYONE.post('/v1/operating-point', padded(LIFT))],
  ['a chart', 200, () => ANYONE.post('/v1/operating-point/chart', LIFT)],
  ['GraphQL', 200, () => ANYONE.post('/graphql', { query: '{ __typename }' })],
  ['the workbench', 200, () => ANYONE.get('/')],
  ['the OpenAPI page', 200, () => ANYONE.get('/docs')],
  ['a refusal', 400, () => ANYONE.post('/v1/npsh', '{')],
  ['a malformed address', 400, () => ANYONE.get('/v1/pumps/%zz')],
  ['an unknown address', 404, () => ANYONE.get('/nowhere')],
  ['a body past the limit', 413, () => ANYONE.post('/v1/npsh', ' '.repeat(2 ** 21))],
])('sends the security headers with %s', async (_, expected, request) => {
  const { status, headers } = await request();
  expect([status, headers.get('x-content-type-options'), headers.get('referrer-policy')]).toEqual([
    expected,
    'nosniff',
    'no-referrer',
  ]);
});

it.each([
  ['the workbench', () => ANYONE.get('/')],
  ['the OpenAPI page', () => ANYONE.get('/docs')],
  ['the GraphQL explorer', () => ANYONE.get('/graphql', { accept: 'text/html' })],
  ['a report', () => ANYONE.post('/v1/operating-point/report', LIFT)],
])('lets %s load nothing from elsewhere', async (_, request) => {
  const { headers } = await request();
  expect(headers.get('content-security-policy')).toMatch(/default-src '(self|none)'(;|$)/);
});
