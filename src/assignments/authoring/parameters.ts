import { isDeepStrictEqual } from 'node:util';
import { CalculationInput } from '../../calculations/inputs/installation.js';
import type { Locale } from '../../domain/units/kinds.js';
import { Quantity } from '../../domain/units/quantity.js';
import { sizeOf, valueIn } from '../../domain/variants/draw.js';
import type { ChosenProblem } from '../../grading/problem.js';
import { valueName } from '../../grading/feedback.js';
import { readAs } from '../../grading/read-as.js';
import { atField, invalid } from '../../platform/errors/api-error.js';
import { exactlyOne, needed, notWith } from '../../platform/shapes/choose.js';
import type { FieldType } from '../../platform/shapes/shape.js';
import { typeAt } from '../../platform/shapes/type-at.js';
import type { Message } from '../../platform/wording/words.js';
import type { ParameterInput } from './inputs.js';
import { say } from './messages.js';
import { portable } from './portable.js';
import { checkLabel, inEither } from './wording.js';

const SETTABLE = ['quantity', 'number', 'integer', 'text', 'choice', 'boolean'] as const;
const MOST_IN_RANGE = 1_000_000;

/** What a parameter can take. Values are JSON that reads the same in any locale. */
interface Stock {
  readonly size: number;
  at(index: number): unknown;
}

export interface Parameter extends Stock {
  readonly name: string;
  /** In the calculation's request. */
  readonly paths: readonly string[];
  /** Of the first of them. */
  readonly type: FieldType;
  /** As a statement shows it. Throws a 400 for a value that the field cannot take. */
  show(value: unknown): Message;
}

type Check = (value: unknown, path: string) => void;

function rangeOf(input: ParameterInput, check: Check): Stock {
  notWith(input, 'from', ['labels'], '');
  const given = (name: 'from' | 'to' | 'step'): number => needed(input[name], name, 'from');
  const [from, to, step] = [given('from'), given('to'), given('step')];
  if (to < from) throw invalid('to', 'out-of-range', say.backwards('from'));
  const range = { from, to, step };
  const size = sizeOf(range);
  if (size > MOST_IN_RANGE) throw invalid('step', 'limit-exceeded', say.tooFine(MOST_IN_RANGE));
  const at = (index: number): unknown => withUnit(valueIn(range, index), input);
  check(at(0), 'from');
  check(at(size - 1), 'to');
  check(at(Math.min(1, size - 1)), 'step');
  return { size, at };
}

function withUnit(value: unknown, { unit }: ParameterInput): unknown {
  return typeof value === 'number' && unit !== undefined ? { value, unit } : value;
}

function listOf(input: ParameterInput, check: Check, settle: (value: unknown) => unknown): Stock {
  notWith(input, 'values', ['to', 'step'], '');
  const { values = [], labels } = input;
  if (labels && labels.length !== values.length) throw invalid('labels', 'out-of-range', say.labelCount(values.length));
  labels?.forEach((label, index) => checkLabel(label, `labels[${index}]`));
  values.forEach((value, index) => check(withUnit(value, input), `values[${index}]`));
  return { size: values.length, at: (index) => settle(withUnit(values[index], input)) };
}

function shownAs(value: unknown): Message {
  if (value instanceof Quantity) return (words) => `${words.number(value.value, 15)} ${value.unit.label}`.trimEnd();
  if (typeof value === 'number') return (words) => words.number(value, 15);
  return valueName(value as string | boolean);
}

export function resolveParameter(input: ParameterInput, problem: ChosenProblem, locale: Locale): Parameter {
  const several = exactlyOne(input, ['path', 'paths'], '') === 'paths';
  const paths = input.paths ?? [input.path ?? ''];
  const rules = { hidden: CalculationInput, ends: SETTABLE, request: problem.input };
  const types = paths.map((path, index) =>
    atField(several ? `paths[${index}]` : 'path', () => typeAt(problem.calculation.input, path, rules)),
  );
  const type = types[0] as FieldType;
  const isQuantity = type.of === 'quantity';
  if (input.unit !== undefined) {
    if (!isQuantity) throw invalid('unit', 'conflicting-fields', say.unitNotWanted);
    if (!type.nominal) readAs({ of: 'unit', kinds: type.kinds }, input.unit, locale, 'unit');
  }

  const check: Check = (value, path) => new Set(types).forEach((each) => readAs(each, value, locale, path));
  const isRange = exactlyOne(input, ['from', 'values'], '') === 'from';
  if (isRange && isQuantity) needed(input.unit, 'unit', paths[0] ?? '');
  const stock = isRange
    ? rangeOf(input, check)
    : listOf(input, check, (value) => (isQuantity ? portable(value, locale) : value));
  const show = (value: unknown): Message => {
    const label = input.labels?.find((_, index) => isDeepStrictEqual(stock.at(index), value));
    return label ? inEither(label) : shownAs(readAs(type, value, 'en', ''));
  };
  return { ...stock, name: input.name, paths, type, show };
}
