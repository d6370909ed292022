import { expect, it } from '@jest/globals';
import { dealer, sizeOf, valueIn } from './draw.js';
import { filledIn, placeholdersIn } from './placeholders.js';

const valuesOf = (from, to, step) =>
  Array.from({ length: sizeOf({ from, to, step }) }, (_, index) => valueIn({ from, to, step }, index));

it('gives the tidy values of a range, both ends included', () => {
  expect(valuesOf(-0.3, 0.3, 0.1)).toEqual([-0.3, -0.2, -0.1, 0, 0.1, 0.2, 0.3]);
  expect(valuesOf(1.05, 1.4, 0.1)).toEqual([1.05, 1.15, 1.25, 1.35]);
  expect(valuesOf(1e-7, 3e-7, 1e-7)).toEqual([1e-7, 2e-7, 3e-7]);
  expect(valuesOf(2000, 2100, 50)).toEqual([2000, 2050, 2100]);
  expect(valuesOf(5, 5, 1)).toEqual([5]);
});

it('deals every place, and the same series for the same seed', () => {
  const series = (seed) => Array(200).fill(5).map(dealer(seed));
  const seed = [0x243f6a88, -0x7a5cf72d, 0x13198a2e, 0x03707344];
  expect(series(seed)).toEqual(series(seed));
  expect(series(seed)).not.toEqual(series(seed.toReversed()));
  expect(new Set(series(seed))).toEqual(new Set([0, 1, 2, 3, 4]));
});

it('fills placeholders once, and leaves other braces', () => {
  const text = '{a}, {{b}}, {1 + 1} and {c}';
  expect(placeholdersIn(text)).toEqual(['a', 'c']);
  expect(filledIn(text, (name) => (name === 'a' ? '{c} $&' : 'C'))).toBe('{c} $&, {b}, {1 + 1} and C');
});
