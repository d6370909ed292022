import { fromSi, toSi } from '../../domain/units/units.js';
import type { Words } from '../../platform/wording/words.js';
import { numeral, superscript } from '../numerals.js';
import type { Axis } from './figure.js';

/** An axis laid out. Places along it run from 0 to 1. */
export interface Scale {
  readonly title: string;
  readonly gridLines: readonly number[];
  readonly labels: ReadonlyMap<number, string>;
  place(si: number): number;
}

const DIGITS = [1, 2, 3, 4, 5, 6, 7, 8, 9];

function roundStep(span: number, cells: number): number {
  const power = 10 ** Math.floor(Math.log10(span / cells));
  return power * ([1, 2, 5].find((digit) => digit * power * cells >= span * (1 - 1e-9)) ?? 10);
}

/** The first round flow at or beyond a given one, so that curves can be drawn to the edge of their axis. */
export function roundFlow(flow: number, { units }: Words): number {
  const shown = fromSi(flow, units.flow);
  const step = roundStep(shown, 12);
  return toSi(Math.ceil(shown / step - 1e-9) * step, units.flow);
}

function extent(values: readonly number[], start: readonly [number, number]): readonly [number, number] {
  return values.reduce(([low, high], value) => [Math.min(low, value), Math.max(high, value)], start);
}

function linear(values: readonly number[], fixed: boolean, cells: number, words: Words): Omit<Scale, 'title'> {
  const [least, greatest] = extent(values, [0, 0]);
  // A trend line that dips a hair below zero is not worth a row of the grid.
  const low = least > -0.005 * greatest ? 0 : least;
  const high = greatest > low ? greatest + (fixed ? 0 : 0.04 * (greatest - low)) : low + 1;
  const step = roundStep(high - low, cells);
  const [first, last] = [Math.floor(low / step + 1e-6), Math.ceil(high / step - 1e-6)];
  const count = last - first;
  const texts = Array.from({ length: count + 1 }, (_, i) => numeral((first + i) * step, words, 6));
  const every = cells > 10 && texts.some((label) => (label.length + 1) * count > 76) ? 2 : 1;
  return {
    gridLines: texts.map((_, i) => i / count),
    labels: new Map(texts.flatMap((label, i) => (i % every === 0 ? [[i / count, label] as const] : []))),
    place: (value) => (value / step - first) / count,
  };
}

function logarithmic(values: readonly number[], words: Words): Omit<Scale, 'title'> {
  const positive = values.filter((value) => value > 0);
  const [least, most] = positive.length > 0 ? extent(positive, [Infinity, 0]) : [1, 10];
  const firstPower = Math.floor(Math.log10(least)) - 1;
  const all = Array.from({ length: Math.ceil(Math.log10(most)) - firstPower + 2 }, (_, i) => firstPower + i).flatMap(
    (power) => DIGITS.map((digit) => ({ digit, power, value: Number(`${digit}e${power}`) })),
  );
  const low = all.findLast(({ value }) => value <= least * (1 + 1e-9))!.value;
  const high = all.find(({ value }) => value >= most * (1 - 1e-9) && value > low)!.value;
  const decades = Math.log10(high / low);
  const place = (value: number): number => Math.log10(value / low) / decades;
  const ticks = all.filter(({ value, digit }) => value >= low && value <= high && (decades < 9 || digit === 1));
  const named = decades <= 1.6 ? [1, 2, 3, 4, 5, 6, 8] : decades <= 4 ? [1, 2, 5] : [1];
  const labelled = ticks.filter(({ digit, power }) => named.includes(digit) && power % Math.ceil(decades / 14) === 0);
  return {
    gridLines: ticks.map(({ value }) => place(value)),
    labels: new Map(
      labelled.map(({ value, power }) => [
        place(value),
        decades > 4 ? `10${superscript(power)}` : numeral(value, words),
      ]),
    ),
    place,
  };
}

/** @param drawn in SI */
export function scaleOf(axis: Axis, drawn: readonly number[], cells: number, words: Words): Scale {
  const unit = axis.kind && words.units[axis.kind];
  const shown = (si: number): number => (unit ? fromSi(si, unit) : si);
  const values = [...(axis.reach ?? []), ...(axis.fixed ? [] : drawn)].map(shown).filter(Number.isFinite);
  const scale = axis.log ? logarithmic(values, words) : linear(values, axis.fixed ?? false, cells, words);
  return {
    ...scale,
    title: axis.label(words) + (unit?.label ? ` (${unit.label})` : ''),
    place: (si) => scale.place(shown(si)),
  };
}
