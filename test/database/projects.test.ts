import { beforeAll, expect, it } from '@jest/globals';
import { LIFT, PIPE, pump, ROUND } from '../support/builders.js';
import { ANYONE, codesOf, newWorkspace, refusalOf } from '../support/client.js';
import { near } from '../support/values.js';

let author;
beforeAll(async () => (author = await newWorkspace()));

async function solved(project) {
  const { id } = await author.ok('POST', '/v1/projects', project);
  return (await author.ok('POST', `/v1/projects/${id}/solve`)).scenarios;
}

it.each([
  ['teaching-skid', [3.445362, 3.384027, 3.830511, 5.296234, 3.760046]],
  ['association-exercise', [109.8194, 148.3785, 126.1409]],
  ['starch-plant', [145.9213, near(118, 0.005)]],
  ['general-service', [44.50221, expect.any(Number)]],
  ['raw-water-main', [near(594, 0.005), expect.any(Number), expect.any(Number)]],
])('solves the built-in %s as its worked cases do', async (id, flows) => {
  const { scenarios } = await ANYONE.ok('POST', `/v1/projects/${id}/solve`);
  expect(scenarios.map(({ result }) => result.flow)).toEqual(
    flows.map((flow) => (typeof flow === 'number' ? near(flow) : flow)),
  );
});

it('answers in the language and units asked for', async () => {
  const { name, scenarios } = await ANYONE.ok('POST', '/v1/projects/teaching-skid/solve', {
    locale: 'pt-BR',
    units: { flow: 'L/h' },
  });
  expect([name, scenarios[3].name, scenarios[3].result.flow]).toEqual(['Bancada didática', 'Paralelo', near(5296.234)]);
  expect((await ANYONE.ok('POST', '/v1/operating-point', scenarios[3].installation)).flow).toEqual(near(5.296234));
});

it('compares each scenario with the installation, and lets one fail alone', async () => {
  const scenarios = [
    { id: 'stronger', pumps: pump(68) },
    { id: 'higher', system: { destination: { level: '90 m' } } },
  ];
  expect(codesOf((await author.ok('POST', '/v1/projects', { installation: LIFT, scenarios })).warnings)).toEqual([
    'no-operating-point',
  ]);
  expect(await solved({ installation: LIFT, scenarios })).toMatchObject([
    { id: 'base', result: { flow: near(40) } },
    { id: 'stronger', difference: { flow: near(10), head: near(9), shaftPower: null } },
    { id: 'higher', result: null, errors: [{ code: 'no-operating-point' }] },
  ]);
});

it("changes one field of a tank, and ages every pipe, the pumps' own too", async () => {
  const system = { destination: { level: '5 m', pressure: '1 bar' }, discharge: [PIPE] };
  const installation = { ...ROUND, system, pumps: { series: [pump(50, { suction: [PIPE] })] } };
  const [, higher, aged] = await solved({
    installation,
    scenarios: [{ system: { destination: { level: '9 m' } } }, { walls: { frictionFactor: 0.05 } }],
  });
  expect(higher.installation.system.destination).toEqual({ level: '9 m', pressure: '1 bar' });
  expect(aged.result.pipes.map(({ frictionFactor }) => frictionFactor)).toEqual([0.05, 0.05]);
});

it('warns where a destination with no level replaces the static head', async () => {
  const scenarios = [{ system: { destination: { pressure: '1 bar' } } }, { system: { destination: { level: 0 } } }];
  expect((await author.ok('POST', '/v1/projects', { installation: LIFT, scenarios })).warnings).toMatchObject([
    { path: 'scenarios[0].system.destination', code: 'static-head-replaced' },
  ]);
});

it("reads the installation's numbers in the project's locale, for good", async () => {
  const [{ result }] = await solved({
    locale: 'pt-BR',
    installation: { ...LIFT, system: { ...LIFT.system, staticHead: '18,000 m' } },
  });
  expect(result.flow).toEqual(near(40));
});

it.each([
  [
    { installation: { ...LIFT, pumps: { model: 'x' } }, scenarios: [{ name: 'As is' }] },
    [422, 'installation.pumps.model unknown-reference'],
  ],
  [{ installation: LIFT, scenarios: [{ pumps: { model: 'x' } }] }, [422, 'scenarios[0].pumps.model unknown-reference']],
  [
    { installation: { ...LIFT, system: { discharge: [PIPE] } }, scenarios: [{ walls: { material: 'x' } }] },
    [422, 'scenarios[0].walls.material unknown-reference'],
  ],
  [{ installation: LIFT, scenarios: [{ id: 'a' }, { id: 'a' }] }, [400, 'scenarios[1].id duplicate-id']],
])('points at the place of a fault %#', async (project, refusal) => {
  expect(refusalOf(await author.post('/v1/projects', project))).toEqual(refusal);
});
