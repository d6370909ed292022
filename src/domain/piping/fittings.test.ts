import { expect, it } from '@jest/globals';
import { equivalentLengthAt } from './fittings.js';

const table = [
  [0.05, 1],
  [0.075, 2],
  [0.1, 4],
] as const;

it.each([
  [{ nominal: 0.08 }, 2, false],
  [{ nominal: 0.0762 }, 2, false],
  [{ inner: 0.08 }, 2.4, false],
  [{ nominal: 0.063 }, 1.52, false],
  [{ nominal: 0.065 }, 1.52, false],
  [{ inner: 0.1 }, 4, false],
  [{ inner: 0.025 }, 0.5, true],
  [{ nominal: 0.15 }, 6, true],
])('reads a table at %j', (size, length, extrapolated) => {
  expect(equivalentLengthAt(table, size)).toEqual({ length: expect.closeTo(length, 12), extrapolated });
});
