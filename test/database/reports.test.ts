import { expect, it } from '@jest/globals';
import { PLANT, PUMP, TWO_IMPELLERS } from '../api/reports/problems.js';
import { ANYONE, newWorkspace, refusalOf } from '../support/client.js';

const { npshr, efficiency, ...bare } = PUMP;

it("draws a workspace's pump with each of its impellers, for that workspace alone", async () => {
  const workspace = await newWorkspace();
  const curveSets = [PUMP, { ...bare, ratedImpeller: '180 mm' }];
  await workspace.ok('POST', '/v1/pumps', { id: 'mine', maker: '<b>Bomba & cia</b>', model: '{a|x}', curveSets });
  const svg = await workspace.ok('GET', '/v1/pumps/mine/chart?locale=pt-BR&units={"flow":"L/s"}');
  for (const label of [
    '&lt;b&gt;Bomba &amp; cia&lt;/b&gt; {a|x}',
    'Ø 180 mm, 3500 rpm',
    'Vazão (L/s)',
    'NPSH requerido (m)',
  ]) {
    expect(svg).toContain(`>${label}<`);
  }
  expect(await workspace.ok('GET', '/v1/pumps/chart')).toContain('>1. &lt;b&gt;Bomba');
  expect(await ANYONE.ok('GET', '/v1/pumps/chart')).not.toContain('Bomba');
  expect((await ANYONE.get('/v1/pumps/mine/chart')).status).toBe(404);
});

it('works a trim out on the curves that were measured nearest to it', async () => {
  const workspace = await newWorkspace();
  await workspace.ok('POST', '/v1/pumps', TWO_IMPELLERS);
  const body = { system: { staticHead: '25 m' }, pumps: { model: 'two' }, flow: '40 m3/h' };
  const { steps } = await workspace.ok('POST', '/v1/duty/report?format=json', body);
  const step = (name) => steps.find((each) => each.section === 'trim' && each.name === name);
  // On the 180 mm curve, d² (38 − 0.2 × 40 / d) = 25.
  const d = (8 + Math.sqrt(64 + 4 * 38 * 25)) / 76;
  expect([step('d').value, step('H_0').value]).toEqual([expect.closeTo(d, 6), expect.closeTo(25 / d ** 2, 4)]);
});

it('draws an old revision of a pump', async () => {
  const workspace = await newWorkspace();
  await workspace.ok('POST', '/v1/pumps', { id: 'mine', model: 'First', ...bare, efficiency });
  await workspace.ok('PUT', '/v1/pumps/mine', { model: 'Second', revision: 1, ...bare, npshr });
  expect(await workspace.ok('GET', '/v1/pumps/mine/chart?revision=1')).toContain('<title>First<');
  expect(await workspace.ok('GET', '/v1/pumps/mine/chart')).toContain('<title>Second<');
});

it('draws the coverage of chosen pumps, with a duty marked', async () => {
  const svg = await ANYONE.ok('GET', '/v1/pumps/chart?ids=schneider-bc-98&flow=3 m3/h&head=10 m');
  expect(svg).toMatch(/>Q = 3 m³\/h<[^]*>1\. Schneider BC-98</);
  expect(svg).not.toContain('KSB');
  expect(refusalOf(await ANYONE.get('/v1/pumps/chart?flow=3 m3/h'))).toEqual([400, 'head required']);
  expect(refusalOf(await ANYONE.get('/v1/pumps/chart?ids=nothing'))).toEqual([422, 'ids[0] unknown-reference']);
});

it("draws a project's scenarios together, though one has no solution", async () => {
  const workspace = await newWorkspace();
  const scenarios = [
    { name: 'Low', system: { destination: { level: '9 m' } } },
    { name: 'High', system: { destination: { level: '99 m' } } },
  ];
  await workspace.ok('POST', '/v1/projects', { id: 'tank', name: 'Tank', installation: PLANT, scenarios });
  const { flow } = (await workspace.ok('POST', '/v1/projects/tank/solve', {})).scenarios[1].result;
  const svg = await workspace.ok('POST', '/v1/projects/tank/chart', {});
  for (const label of [
    'Pumps 1, 2<',
    'System 2<',
    `2. Low: Q = ${Number(flow.toPrecision(4))} m³/h`,
    '3. High: no operating point',
  ]) {
    expect(svg).toContain(`>${label}`);
  }
  for (const option of ['hideAnswer', 'dataOnly']) {
    expect(await workspace.ok('POST', `/v1/projects/tank/chart?${option}`, {})).not.toMatch(/Q = |no operating point/);
  }
});
