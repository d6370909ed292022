import type { Locale } from '../units/kinds.js';
import { nominalDiameterOf, readNominalSize, tradeSize } from '../units/nominal-size.js';
import { readNumber } from '../units/number.js';
import { Quantity, type QuantityFault } from '../units/quantity.js';
import type { Unit } from '../units/table.js';
import { plainText } from '../units/typography.js';
import { findUnit, toSi, unitOf } from '../units/units.js';
import { choicesNamed, readYesOrNo } from './choices.js';
import type { Form, NumberForm, Value } from './question.js';

/** One way to read an answer. */
export interface Reading {
  /** A number is in SI. */
  readonly value: Value;
  /** Of a number: how it was written. */
  readonly typed?: TypedAs;
}

export interface TypedAs {
  readonly number: number;
  readonly unit: Unit;
  /** Half a unit of its last digit, in SI. Zero where it was not text. */
  readonly rounding: number;
}

export type AnswerFault =
  | QuantityFault
  | { readonly fault: 'unit-not-wanted'; readonly unit: string }
  | { readonly fault: 'wrong-figures'; readonly figures: number }
  | { readonly fault: 'not-a-choice' };

export type Answer =
  | { readonly state: 'blank' }
  | { readonly state: 'invalid'; readonly why: AnswerFault }
  /** With two readings, the locale's own comes first. */
  | { readonly state: 'read'; readonly readings: readonly [Reading, ...Reading[]] };

interface Written {
  readonly numbers: readonly number[];
  readonly unit: string;
  readonly digits: string | null;
}

export const LONGEST_ANSWER = 200;
/** Far beyond any answer, and small enough that no conversion overflows. */
const GREATEST_NUMBER = 1e30;
/** `Q =`, `NPSHd ≈` or `~` before the number. */
const LEAD_IN = /^(?:\p{L}[\p{L}\d_ ,.()]{0,24}[=≈≅:]|[=≈≅~])\s*/u;
const UNREADABLE = { fault: 'unreadable-number' } as const;

/** One number for every metric name of a trade size: 75 and 80 are both 80. */
export function dnOf(millimetres: number): number {
  return Number((1000 * tradeSize(millimetres / 1000)).toPrecision(12));
}

/** Reads an answer as a student gave it. The key has no part in this. */
export function readAnswer(given: unknown, form: Form, locale: Locale): Answer {
  if (isBlank(given)) return { state: 'blank' };
  const read = form.type === 'number' ? readQuantityAnswer(given, form, locale) : readName(given, form);
  if ('fault' in read) return { state: 'invalid', why: read };
  const [first, ...others] = read;
  return first ? { state: 'read', readings: [first, ...others] } : { state: 'invalid', why: { fault: 'not-a-choice' } };
}

/** Whether a typed answer is a number with no unit. */
export function isBareNumber(typed: string, locale: Locale): boolean {
  return writtenOf(typed, locale)?.unit === '';
}

/** Gradebooks write a dash for no answer, and a form with a list of units sends its unit even with no number. */
function isBlank(given: unknown): boolean {
  if (typeof given === 'string') return given.length <= LONGEST_ANSWER && /^-?$/.test(plainText(given));
  if (typeof given !== 'object' || given === null) return given === undefined || given === null;
  return 'value' in given && (typeof given.value !== 'object' || given.value === null) && isBlank(given.value);
}

function readName(given: unknown, form: Exclude<Form, NumberForm>): Reading[] {
  const typed = typeof given === 'object' ? '' : String(given).trim();
  if (typed === '' || typed.length > LONGEST_ANSWER) return [];
  if (form.type === 'text') return [{ value: typed }];
  if (form.type === 'choice') return choicesNamed(typed, form.choices).map((value) => ({ value }));
  const value = readYesOrNo(typed);
  return value === null ? [] : [{ value }];
}

function writtenOf(given: unknown, locale: Locale): Written | null {
  if (typeof given === 'number') return { numbers: [given], unit: '', digits: null };
  if (typeof given === 'string') {
    if (given.length > LONGEST_ANSWER) return null;
    const number = readNumber(given.trim().replace(LEAD_IN, '').replace(/[.;]$/, ''), locale);
    if (!number) return null;
    const { value, ifGrouped, rest, digits } = number;
    return { numbers: ifGrouped === null ? [value] : [ifGrouped, value], unit: rest, digits };
  }
  const { value, unit = null, ...stray } = given as Record<string, unknown>;
  if (Object.keys(stray).length > 0 || (typeof value !== 'number' && typeof value !== 'string')) return null;
  const written = writtenOf(value, locale);
  if (unit === null || !written) return written;
  return typeof unit === 'string' && written.unit === '' ? { ...written, unit: unit.trim() } : null;
}

function unitFor(number: number, name: string, { kind, unit, requireUnit }: NumberForm): Unit | AnswerFault {
  if (kind === null)
    return name === '' || name.toLowerCase() === unit.label.toLowerCase()
      ? unit
      : { fault: 'unit-not-wanted', unit: name };
  if (name !== '') {
    const found = findUnit(kind, name);
    return 'fault' in found ? { ...found, unit: name } : found;
  }
  if (kind === 'efficiency' && Math.abs(number) <= 1) return unitOf(kind, 'fraction');
  return requireUnit ? { fault: 'unit-required', value: number } : unit;
}

/** The trailing zeros of a whole number may or may not count: 100 has one, two or three figures. */
function canHaveFigures(digits: string, figures: number): boolean {
  const all = digits.replace('.', '').replace(/^0+/, '');
  const least = digits.includes('.') ? all : all.replace(/0+$/, '');
  return all === '' || (least.length <= figures && figures <= all.length);
}

function roundingOf(number: number, digits: string | null): number {
  const whole = Number(digits?.replace('.', ''));
  return whole > 0 ? Math.abs(number) / whole / 2 : 0;
}

/** A bare number is the DN itself. */
function readTradeSize(given: unknown, { unit }: NumberForm, locale: Locale): Reading[] | AnswerFault {
  const written = writtenOf(given, locale);
  const name = typeof given === 'string' ? given : '';
  const size = readNominalSize(written ? { value: written.numbers[0] ?? 0, unit: written.unit || 'mm' } : name, locale);
  if ('fault' in size) return size;
  const number = dnOf(1000 * nominalDiameterOf(size));
  return Math.abs(number) <= GREATEST_NUMBER ? [{ value: number, typed: { number, unit, rounding: 0 } }] : UNREADABLE;
}

function readQuantityAnswer(given: unknown, form: NumberForm, locale: Locale): Reading[] | AnswerFault {
  if (form.tradeSize) return readTradeSize(given, form, locale);
  const named = form.kind === 'diameter' && typeof given === 'string' && /^\s*dn/i.test(given);
  const size = named ? readNominalSize(given, locale) : null;
  const written = writtenOf(size instanceof Quantity ? { value: size.value, unit: 'mm' } : given, locale);
  if (!written?.numbers.every((number) => Math.abs(number) <= GREATEST_NUMBER)) return UNREADABLE;
  const { numbers, digits } = written;

  const readings: Reading[] = [];
  for (const number of numbers) {
    const unit = unitFor(number, written.unit, form);
    if ('fault' in unit) return unit;
    readings.push({
      value: toSi(number, unit),
      typed: { number, unit, rounding: roundingOf(number, digits) * unit.factor },
    });
  }
  const { figures } = form;
  if (figures === null || digits === null) return readings;
  const spellings = numbers.length > 1 ? [digits.replace('.', ''), digits] : [digits];
  const fitting = readings.filter((_, index) => canHaveFigures(spellings[index] ?? '', figures));
  return fitting.length > 0 ? fitting : { fault: 'wrong-figures', figures };
}
