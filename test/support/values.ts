import { expect } from '@jest/globals';

export { valueAt } from '../../src/domain/paths.js';

/** Matches a number within a relative tolerance. */
export function near(value, tolerance = 1e-5) {
  const width = Math.max(Math.abs(value) * tolerance, 1e-12);
  return expect.closeTo(value, -Math.log10(2 * width));
}
