import { expect, it } from '@jest/globals';
import { withValueAt } from './paths.js';

it('sets a value in a copy, and reaches no prototype', () => {
  const root = { list: [{ a: 1 }, { a: 2 }] };
  expect(withValueAt(root, 'list[1].b.c', 3)).toEqual({ list: [{ a: 1 }, { a: 2, b: { c: 3 } }] });
  expect(root).toEqual({ list: [{ a: 1 }, { a: 2 }] });
  expect(withValueAt({}, '__proto__.x', 1).x).toBeUndefined();
});

it('leaves no hole in a list that is too short', () => {
  expect(withValueAt([], '[1]', 5)).toStrictEqual([undefined, 5]);
});
