import { NO_UNIT, type Form, type NumberForm, type Tolerance } from '../domain/grading/question.js';
import { DEFAULT_TOLERANCE } from '../domain/grading/tolerance.js';
import { fieldOf } from '../domain/paths.js';
import type { Kind, Locale } from '../domain/units/kinds.js';
import { Quantity } from '../domain/units/quantity.js';
import type { Unit } from '../domain/units/table.js';
import { findUnit, type UnitChoice } from '../domain/units/units.js';
import { invalid, within } from '../platform/errors/api-error.js';
import { needed } from '../platform/shapes/choose.js';
import { explainQuantity, say } from '../platform/shapes/messages.js';
import type { FieldType, ShapeClass } from '../platform/shapes/shape.js';
import { quoted } from '../platform/wording/words.js';
import { declaredAt } from './declared.js';
import type { QuestionInput, ToleranceInput } from './inputs.js';
import { readAs } from './read-as.js';
import { refuse } from './refusals.js';

/** A question with its defaults applied, in SI. It holds nothing of the key. */
export interface Question {
  readonly id: string;
  readonly path: string;
  readonly form: Form;
  readonly weight: number;
  readonly tolerance: Tolerance;
  readonly bands: readonly { readonly tolerance: Tolerance; readonly credit: number }[];
  readonly carriedCredit: number;
  readonly yesIf: readonly string[] | null;
}

export interface QuestionDefaults {
  /** In which the questions' own numbers are written. */
  readonly locale: Locale;
  readonly units: UnitChoice;
  readonly carriedCredit: number;
}

/** A motor's ratings are plain numbers in a result, but students write their unit. */
const NAMEPLATE_UNITS: ReadonlyMap<string, string> = new Map([
  ['kw', 'kW'],
  ['cv', 'cv'],
]);

/** Refuses the first id that an earlier item has. `list` is the list's path. */
export function requireDistinctIds(items: readonly { id: string }[], list: string): void {
  const ids = items.map(({ id }) => id);
  const index = ids.findIndex((id, place) => ids.indexOf(id) !== place);
  if (index >= 0) throw invalid(`${list}[${index}].id`, 'duplicate-id', refuse.duplicateId(quoted(ids[index] ?? '')));
}

/** A setting that could have no effect is refused, so that none is silently ignored. */
function refuseAny(input: QuestionInput, fields: readonly (keyof QuestionInput)[]): void {
  const stray = fields.find((field) => input[field] !== undefined && input[field] !== false);
  if (stray) throw invalid(stray, 'conflicting-fields', refuse.notForThisValue(input.path));
}

function bareUnit({ path, unit: name }: QuestionInput, kind: Kind | null, units: UnitChoice): Unit {
  if (kind === null) return { ...NO_UNIT, label: NAMEPLATE_UNITS.get(fieldOf(path)) ?? '' };
  if (name === undefined) return units[kind];
  const unit = findUnit(kind, name);
  if ('fault' in unit) throw invalid('unit', unit.fault, explainQuantity({ ...unit, unit: name }, [kind]));
  return unit;
}

function numberForm(input: QuestionInput, kind: Kind | null, units: UnitChoice): NumberForm {
  refuseAny(input, kind === null ? ['yesIf', 'choices', 'unit'] : ['yesIf', 'choices']);
  const figures = input.requireFigures
    ? needed(input.tolerance?.significantFigures, 'tolerance.significantFigures', 'requireFigures')
    : null;
  return {
    type: 'number',
    kind,
    unit: bareUnit(input, kind, units),
    requireUnit: input.requireUnit ?? false,
    figures,
    tradeSize: fieldOf(input.path) === 'dn',
  };
}

function formOf(input: QuestionInput, type: FieldType, units: UnitChoice): Form {
  if (type.of === 'measure') return numberForm(input, type.kind, units);
  if (type.of === 'number' || type.of === 'integer') return numberForm(input, null, units);
  // A tolerance is let pass, since callers give every question the same one.
  refuseAny(input, ['unit', 'bands', 'requireFigures']);
  if (type.of === 'boolean') refuseAny(input, ['yesIf']);
  if (type.of === 'boolean' || type.of === 'choice' || input.yesIf) refuseAny(input, ['choices']);
  if (type.of === 'choice') {
    const stray = input.yesIf?.findIndex((value) => !type.values.includes(value)) ?? -1;
    if (stray >= 0) throw invalid(`yesIf[${stray}]`, 'unknown-choice', say.notAChoice(type.values));
  }
  if (type.of === 'boolean' || input.yesIf) return { type: 'boolean' };
  const choices = type.of === 'choice' ? type.values : input.choices;
  return choices ? { type: 'choice', choices } : { type: 'text' };
}

/** In SI. Its kind is known only from the question's path. As a difference, 2 °C is 2 K. */
function differenceOf(written: unknown, kind: Kind | null, locale: Locale): number {
  const read = readAs(kind ? { of: 'quantity', kinds: [kind] } : { of: 'number' }, written, locale, 'absolute');
  return read instanceof Quantity ? read.value * read.unit.factor : Number(read);
}

function toleranceOf(input: ToleranceInput, { kind }: NumberForm, locale: Locale): Tolerance {
  const { relative, significantFigures } = input;
  const absolute = input.absolute === undefined ? undefined : differenceOf(input.absolute, kind, locale);
  if ((relative ?? absolute ?? significantFigures) === undefined) throw invalid('', 'required', refuse.emptyTolerance);
  if (absolute !== undefined && absolute < 0) throw invalid('absolute', 'out-of-range', refuse.negativeTolerance);
  return { relative, absolute, significantFigures };
}

function resolveQuestion(input: QuestionInput, result: ShapeClass, defaults: QuestionDefaults): Question {
  const form = formOf(input, declaredAt(result, input.path), defaults.units);
  const tolerance = (given: ToleranceInput | undefined, path: string): Tolerance =>
    given && form.type === 'number' ? within(path, () => toleranceOf(given, form, defaults.locale)) : DEFAULT_TOLERANCE;
  return {
    id: input.id,
    path: input.path,
    form,
    weight: input.weight ?? 1,
    tolerance: tolerance(input.tolerance, 'tolerance'),
    bands: (input.bands ?? []).map((band, i) => ({ tolerance: tolerance(band, `bands[${i}]`), credit: band.credit })),
    carriedCredit: input.carriedCredit ?? defaults.carriedCredit,
    yesIf: input.yesIf ?? null,
  };
}

/** Checks questions against what a result class declares. It needs no solution. Errors are at `questions[i]`. */
export function resolveQuestions(
  inputs: readonly QuestionInput[],
  result: ShapeClass,
  defaults: QuestionDefaults,
): Question[] {
  requireDistinctIds(inputs, 'questions');
  if (inputs.every(({ weight }) => weight === 0)) throw invalid('questions', 'out-of-range', refuse.noWeight);
  return inputs.map((input, index) => within(`questions[${index}]`, () => resolveQuestion(input, result, defaults)));
}
