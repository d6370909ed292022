import type { Catalog } from '../catalog/catalog.js';
import { nameOf } from '../catalog/names.js';
import { dnOf, LONGEST_ANSWER } from '../domain/grading/answer.js';
import { sameName } from '../domain/grading/choices.js';
import type { Value } from '../domain/grading/question.js';
import type { Working } from '../domain/grading/working.js';
import { beside, fieldOf, stepsOf } from '../domain/paths.js';
import { LOCALES, type Kind } from '../domain/units/kinds.js';
import { toSi, unitOf } from '../domain/units/units.js';
import { invalid } from '../platform/errors/api-error.js';
import { say } from '../platform/shapes/messages.js';
import { noSuchItem } from '../platform/shapes/type-at.js';
import { Words, type Message } from '../platform/wording/words.js';
import type { Question } from './questions.js';
import { refuse } from './refusals.js';

/** The right answer to one question, as plain JSON that can be stored. */
export interface KeyEntry {
  readonly id: string;
  readonly path: string;
  /** The kind of unit. Null for a plain number, a name, or yes or no. */
  readonly kind: Kind | null;
  /** A number is in SI. */
  readonly expected: Value;
  /** Other names of the same thing, such as a pump's model for its id, or a motor's rating in cv. */
  readonly aliases?: readonly Value[];
}

const NAMING_FIELDS = ['id', 'model', 'name'];

function inEachLanguage(name: unknown): string[] {
  if (typeof name === 'function') return LOCALES.map((locale) => (name as Message)(new Words(locale)));
  return typeof name === 'string' ? [name] : [];
}

/** A catalogue pump is known by its id, its model, or its maker and model. */
function namesAt(path: string, working: Working, catalog: Catalog): string[] {
  const fields = NAMING_FIELDS.includes(fieldOf(path)) ? NAMING_FIELDS : [];
  const names = [path, ...fields.map((field) => beside(path, field))].flatMap((at) =>
    inEachLanguage(working.value(at)),
  );
  const entries = names.flatMap((name) => catalog.find('pump', name) ?? []);
  const others = entries.flatMap((entry) => [entry.content.model, nameOf(entry)].flatMap(inEachLanguage));
  return [...new Set([...names, ...others])];
}

function missing(path: string, working: Working): Error {
  const steps = stepsOf(path);
  const isNull = steps.some((_, index) => working.value(steps.slice(0, index + 1).join('.')) === null);
  return isNull ? invalid('path', 'no-key', refuse.noKey(path)) : noSuchItem(path);
}

/** What a value of the result comes to as an answer to a question. */
export function asAnswer(value: unknown, { form, yesIf }: Question): unknown {
  if (yesIf && typeof value === 'string') return yesIf.some((yes) => sameName(yes, value));
  return form.type === 'number' && form.tradeSize && typeof value === 'number' ? dnOf(value) : value;
}

/** Throws a 400 where the problem gives no value at the question's path. */
export function keyOf(question: Question, working: Working, catalog: Catalog): KeyEntry {
  const { id, path, form, yesIf } = question;
  const value = working.value(path);
  if (value === null || value === undefined) throw missing(path, working);
  if (typeof value === 'number' && !Number.isFinite(value)) throw invalid('path', 'no-key', say.notFinite);
  const entry = { id, path, kind: form.type === 'number' ? form.kind : null };
  if (typeof value === 'number' || typeof value === 'boolean') {
    // A nameplate's cv is a trade name, up to 3 % from its kW.
    const cv = fieldOf(path) === 'size' ? working.number(beside(path, 'cv')) : null;
    const aliases = cv === null ? {} : { aliases: [toSi(cv, unitOf('power', 'cv'))] };
    return { ...entry, expected: asAnswer(value, question) as Value, ...aliases };
  }

  const [expected = '', ...aliases] = namesAt(path, working, catalog);
  if (expected.length > LONGEST_ANSWER) throw invalid('path', 'no-key', refuse.keyTooLong);
  const isNamed = (name: string): boolean => [expected, ...aliases].some((known) => sameName(known, name));
  if (yesIf) return { ...entry, expected: yesIf.some(isNamed) };
  if (form.type === 'choice' && !form.choices.some(isNamed)) throw invalid('choices', 'no-key', refuse.keyNotOffered);
  return { ...entry, expected, ...(aliases.length > 0 && { aliases }) };
}
