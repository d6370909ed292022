import { beforeAll, expect, it, jest } from '@jest/globals';
import { LinkProperty, Project, Workspace } from 'epanet-js';
import { epanetCalculation } from '../../src/calculations/design/epanet.js';
import { calculate } from '../../src/calculations/calculation.js';
import { calculationNamed } from '../../src/calculations/registry.js';
import { validate } from '../../src/platform/shapes/validate.js';
import { Context } from '../../src/calculations/context.js';
import { BUILT_IN_CATALOG } from '../../src/catalog/built-in.js';
import { Words } from '../../src/platform/wording/words.js';
import { casesIn } from '../support/cases.js';
import { solved } from '../support/domain-builders.js';
import { RandomInstallations } from '../support/random-installations.js';
import { near } from '../support/values.js';
import { equation, PLANT, PUMP, table } from '../api/design/plant.js';

const workspace = new Workspace();

beforeAll(async () => {
  // EPANET prints a warning for each blocked pump.
  jest.spyOn(console, 'warn').mockImplementation(() => undefined);
  await workspace.loadModule();
});

/** A calculation's result, in SI. */
function solve(name, body) {
  const calculation = calculationNamed(name);
  return calculate(calculation, validate(calculation.input, body, body.locale), BUILT_IN_CATALOG, new Words('en'))
    .result;
}

/** Flows in m³/s, and powers in kW. */
function inEpanet(inp, ids, property = LinkProperty.Flow) {
  workspace.writeFile('export.inp', inp);
  const project = new Project(workspace);
  project.open('export.inp', 'export.rpt', '');
  project.solveH();
  const values = ids.map((id) => project.getLinkValue(project.getLinkIndex(id), property));
  project.close();
  return values.map((value) => (property === LinkProperty.Flow ? value / 1000 : value));
}

const worked = ['skid', 'starch-plant', 'raw-water-main', 'association', 'general-service']
  .flatMap(casesIn)
  .filter(({ route }) => route === '/v1/operating-point');

// Swamee-Jain is within about 1 % of Colebrook, and flow goes with the root of that.
it.each(worked)('EPANET finds the flow of: $title', ({ request }) => {
  const [flow] = inEpanet(solve('epanet', request).inp, ['L1']);
  expect(flow).toEqual(near(solve('operating-point', request).flow, 5e-3));
});

const pipe = (wall) => ({ length: '200 m', diameter: '125 mm', ...wall });
const through = (...discharge) => ({ system: { staticHead: '20 m', discharge } });

it.each([
  ['a known loss', {}, ['loss-as-valve']],
  ['a constant loss', through({ loss: '10 m' }), ['loss-as-valve']],
  ['a loss curve', through({ curve: table('m', [0, 0], [60, 4], [120, 15]) }), ['loss-as-valve']],
  ['no piping', through(), []],
  ['Hazen-Williams', through(pipe({ hazenWilliamsC: 130 })), []],
  [
    'its own constants',
    { ...through(pipe({ hazenWilliamsC: 130 })), hazenWilliams: { flowExponent: 1.85 } },
    ['loss-as-valve'],
  ],
  [
    'mixed laws',
    { ...through(pipe({ hazenWilliamsC: 130 }), pipe({ roughness: 0 })), friction: 'swameeJain' },
    ['loss-as-valve'],
  ],
  ['a fixed factor', through(pipe({ frictionFactor: 0.02 })), ['fixed-friction']],
  ['a closed tank', { system: { destination: { level: '10 m', pressure: '2 bar' } } }, ['tank-pressure']],
  ['a trim and a speed', { ...through(), pumps: { ...PUMP, impeller: '190 mm', speed: '3300 rpm' } }, ['scaled-curve']],
  ['a flat curve', { pumps: { head: table('m', [0, 30], [200, 30], [300, 10]) } }, ['flat-curve', 'loss-as-valve']],
  ['a drooping curve', { ...through(), pumps: { head: equation('m', 40, 0.2, -0.002) } }, ['drooping-curve']],
  ['a label that spans lines', through(pipe({ hazenWilliamsC: 130, name: 'Sucção\n[END]' })), []],
])('EPANET agrees on %s', (_, change, codes) => {
  const request = { ...PLANT, ...change };
  const { inp, warnings } = solve('epanet', request);
  expect(inEpanet(inp, ['L1'])).toEqual([near(solve('operating-point', request).flow, 2e-3)]);
  expect(warnings.map(({ code }) => code).filter((code) => code.startsWith('epanet-'))).toEqual(
    codes.map((code) => `epanet-${code}`),
  );
});

it('carries the efficiency, and a line that runs by gravity', () => {
  // 1000 kg/m³ at 100 m³/h and 30 m, with 80 %.
  expect(inEpanet(solve('epanet', PLANT).inp, ['P1'], LinkProperty.Energy)).toEqual([near(10.215, 2e-3)]);
  const { inp } = solve('epanet', { system: { ...PLANT.system, staticHead: '-2.5 m' } });
  expect(inEpanet(inp, ['L1'])).toEqual([near(50 / 3600, 1e-3)]);
});

it("gives every pump's flow within 1e-4 of the total, on seeded trees", () => {
  const random = new RandomInstallations(7);
  let compared = 0;
  for (let i = 0; i < 60; i++) {
    const installation = random.next(1 + (i % 6));
    const ours = solved(installation);
    if (ours.findings.some(({ code }) => code === 'transitional-flow' || code === 'beyond-runout')) continue;
    const { inp } = epanetCalculation.solve({ installation }, new Context(BUILT_IN_CATALOG, new Words('en')));
    const theirs = inEpanet(
      inp,
      ours.pumps.map((_, p) => `P${p + 1}`),
    );
    expect(Math.max(...ours.pumps.map(({ flow }, p) => Math.abs(flow - theirs[p]))) / ours.flow).toBeLessThan(1e-4);
    compared++;
  }
  expect(compared).toBeGreaterThan(45);
});

it('takes the body of an operating point, with its NPSH margin', () => {
  const { inp } = solve('epanet', {
    system: { staticHead: '15 m' },
    pumps: { head: { flowUnit: 'L/s', unit: 'm', coefficients: [40, 0, -1] } },
    npshMargin: '2 m',
  });
  expect(inEpanet(inp, ['L1'])[0]).toBeCloseTo(0.005, 6);
});
