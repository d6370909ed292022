// Voluta against epanet-js on the same seeded installations of 1 to 3 unequal pumps, in one process.
import { calculate } from '../src/calculations/calculation.js';
import { operatingPointCalculation as calculation } from '../src/calculations/hydraulics/operating-point.js';
import { BUILT_IN_CATALOG } from '../src/catalog/built-in.js';
import { operatingPoint } from '../src/domain/solver/operating-point.js';
import { validate } from '../src/platform/shapes/validate.js';
import { startEpanet } from '../test/support/epanet.js';
import { RandomInstallations } from '../test/support/random-installations.js';
import { answer } from './support/answer.js';
import { inTurns, report, timeEach } from './support/measure.js';
import { requestOf } from './support/requests.js';

// EPANET prints a warning for each blocked pump, which is no part of solving.
console.warn = () => undefined;

const load = await startEpanet();
const random = new RandomInstallations(8);
const plants = Array.from({ length: 300 }, (_, index) => random.next(1 + (index % 3))).filter(
  (plant) => !('failure' in operatingPoint(plant, 1)),
);
const requests = plants.map(requestOf);
const resolved = requests.map((request) => {
  const input = validate(calculation.input, request);
  return calculate(calculation, input, BUILT_IN_CATALOG, input.words('en')).problem.installation;
});
const networks = plants.map(load);
const openNetworks = plants.map(load);

const times = await inTurns(15, {
  solve: () => timeEach(resolved, (plant) => operatingPoint(plant, 1)),
  solveH: () => timeEach(networks, (network) => network.solveInOneCall()),
  runH: () => timeEach(openNetworks, (network) => network.solve()),
  answer: () => timeEach(requests, (request) => answer(calculation, request)),
  loadAndSolve: () =>
    timeEach(plants, (plant) => {
      const network = load(plant);
      network.solveInOneCall();
      network.close();
    }),
});

const against = (ours: number, theirs: number): string => `${ours.toFixed(1)} µs against ${theirs.toFixed(1)} µs`;
report(
  'Solving, times the speed of epanet-js (solveH)',
  times.solveH / times.solve,
  { least: 1 },
  against(times.solve, times.solveH),
);
report('The same, with its matrices kept too (runH)', times.runH / times.solve, null, against(times.solve, times.runH));
report(
  'Request to response, times the speed of its loading and solving',
  times.loadAndSolve / times.answer,
  { least: 2 },
  against(times.answer, times.loadAndSolve),
);
