import { HEAD_ROUNDING } from '../../domain/solver/pump-state.js';
import type { Kind } from '../../domain/units/kinds.js';
import { UNITS, type Unit } from '../../domain/units/table.js';
import { fromSi, unitOf } from '../../domain/units/units.js';
import type { Message, Words } from '../../platform/wording/words.js';
import { evaluate, parse, substitute, type Expression, type Values } from './expression.js';
import { texName, texNumber, texUnit, toPlain, toTex } from './notation.js';
import type { Step } from './report.js';

const FIGURES = [5, 6, 7, 8, 10, 12];

export interface StepSpec {
  readonly title: Message;
  /** Such as `v` or `NPSH_a`. */
  readonly name: string;
  /** The solver's, in SI. */
  readonly value: number;
  readonly kind?: Kind;
  /** For a value of no kind, such as `h`. */
  readonly unit?: string;
  /** With none, the value is read from a curve or found by iteration, as `note` says. */
  readonly formula?: string;
  readonly values?: Values;
  /** Whether the formula works in the request's units, as a curve's equation does. Otherwise it is in SI. */
  readonly inUnits?: boolean;
  /** The one unit that its result comes in, where that is neither. */
  readonly worksIn?: string;
  readonly note?: Message;
}

/** With the fewest figures from which a calculator gives the printed result. Differences of near numbers need more. */
function rounded(formula: Expression, values: Values, result: number): Expression {
  const tries = FIGURES.map((figures) => substitute(formula, values, figures));
  const slack = result === 0 ? 1e-6 : 1e-4 * Math.abs(result);
  return tries.find((each) => Math.abs(evaluate(each) - result) <= slack) ?? tries.at(-1)!;
}

/** What is left of a difference of heads that should be nothing is rounding. */
export function withoutNoise(si: number, kind: Kind | undefined): number {
  return kind === 'head' && Math.abs(si) < HEAD_ROUNDING ? 0 : si;
}

function workingUnit(kind: Kind, named: string | undefined): Unit {
  if (named) return unitOf(kind, named);
  const si = UNITS[kind === 'head' ? 'length' : kind].find(({ factor, offset }) => factor === 1 && offset === 0);
  return si && kind !== 'efficiency' ? si : { ...unitOf('efficiency', 'fraction'), symbol: '', label: '' };
}

export function stepOf(spec: StepSpec, section: string, words: Words): Step {
  const { kind, name, unit: other = '' } = spec;
  const si = withoutNoise(spec.value, kind);
  const unit = kind ? words.units[kind] : { symbol: other, label: other };
  const value = kind ? fromSi(si, words.units[kind]) : si;
  const working = kind && spec.formula && !spec.inUnits && workingUnit(kind, spec.worksIn);
  const converts = working && fromSi(si, working) !== value;
  const [first, firstUnit] = converts ? [fromSi(si, working), working] : [value, unit];
  const amount = (number: number, label: string): string => texNumber(number, words, 4) + texUnit(label);

  const formula = spec.formula ? parse(spec.formula) : null;
  const filled = formula && rounded(formula, spec.values ?? {}, first);
  const isPlain = !filled || filled.is === 'number';
  return {
    section,
    title: spec.title(words),
    name,
    symbol: texName(name, words).replace(/^\((.*)\)$/, '$1'),
    formula: formula ? toTex(formula, words, '\\,') : '',
    substitution: isPlain ? '' : toTex(filled, words, '\\cdot'),
    result: (converts ? `${amount(first, firstUnit.label)} = ` : '') + amount(value, unit.label),
    expression: filled ? toPlain(filled) : '',
    expressionValue: first,
    expressionUnit: firstUnit.symbol,
    value,
    unit: unit.symbol,
    note: spec.note?.(words) ?? '',
  };
}
