import 'reflect-metadata';
import { expect, it } from '@jest/globals';
import { calculate } from '../../src/calculations/calculation.js';
import { associationCalculation } from '../../src/calculations/hydraulics/association.js';
import { BUILT_IN_CATALOG } from '../../src/catalog/built-in.js';
import { validate } from '../../src/platform/shapes/validate.js';
import { keepThisThreadFree, NeedsWorker } from '../../src/platform/work/light.js';
import { LIFT, PIPE, table } from '../support/builders.js';

keepThisThreadFree();

/** Six pumps at fifty flows: small enough, by its size alone, for the serving thread. */
function solveWith(ripple) {
  const parallel = Array.from({ length: 6 }, (_, index) => ({
    head: table(Array.from({ length: 20 }, (_, x) => [4 * x, 40 + index - x / 2 + ripple * Math.sin(2 * x)])),
    discharge: [PIPE],
  }));
  const body = { ...LIFT, pumps: { parallel }, range: { to: '200 m3/h', steps: ripple ? 50 : 2 } };
  const input = validate(associationCalculation.input, body);
  return calculate(associationCalculation, input, BUILT_IN_CATALOG, input.words('en')).result;
}

it('hands over a small request that proves long to solve', () => {
  expect(() => solveWith(2)).toThrow(NeedsWorker);
});

it('keeps any number of quick ones', async () => {
  for (let request = 0; request < 200; request++) {
    await null;
    expect(solveWith(0).points).toHaveLength(3);
  }
});
