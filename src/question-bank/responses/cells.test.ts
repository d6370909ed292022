import { expect, it } from '@jest/globals';
import { partsOf } from './parts.js';
import { startOf } from './started.js';

it.each([
  ['part 1: 31,4; part 2: 7', ['31,4', '7']],
  ['parte 1: ; parte 2:', ['', '']],
  ['partie 1\u00a0: 1;5; partie 2\u00a0: -3', ['1;5', '-3']],
  ['部件1: a; 部件2: b', ['a', 'b']],
  ["'-", ['', '']],
  ['part 1: 1', null],
  ['part 1: 1; part 2: 2; part 3: 3', null],
  ['31.4', null],
])('cuts %s into two parts', (cell, parts) => {
  expect(partsOf(cell, 2)).toEqual(parts);
});

it.each([
  ['3 March 2026  2:05 PM', '2026-03-03T14:05Z'],
  ['October 12 2026 12:05 AM', '2026-10-12T00:05Z'],
  ['21 de dezembro de 2026 14:05', '2026-12-21T14:05Z'],
  ['2026-02-01 08:00:30', '2026-02-01T08:00:30Z'],
  ['01/02/2026 08:00', null],
  ['-', null],
])('reads the time %s', (text, time) => {
  expect(startOf({ row: 1, column: 1, text })).toBe(time && Date.parse(time));
});

it.each([
  [46084.5, Date.parse('2026-03-03T12:00Z')],
  [1e308, null],
])("reads a workbook's day count %d", (number, time) => {
  expect(startOf({ row: 1, column: 1, text: String(number), number })).toBe(time);
});
