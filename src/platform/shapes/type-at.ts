import { under, valueAt } from '../../domain/paths.js';
import { invalid, type ApiError } from '../errors/api-error.js';
import { quoted, text, worded, type Message } from '../wording/words.js';
import { fieldsOf, type FieldSpec, type FieldType, type ShapeClass } from './shape.js';

const STEP = /^([A-Za-z]\w*)(\[(?:0|[1-9]\d{0,5})\])?$/;

export interface PathRules {
  /** A class whose fields the root has, but that a path may not name. */
  readonly hidden?: ShapeClass;
  /** The path must end at one value, of one of these types. By default it may end anywhere, even at a whole list. */
  readonly ends?: readonly FieldType['of'][];
  /** The request that the path goes into. Objects on the way may be missing from it, but a list's item must be there. */
  readonly request?: object;
}

const say = {
  unknownField: (step: string, holder: string, names: readonly string[]): Message =>
    worded((words) => [
      `${holder || 'The top level'} has no ${quoted(step)}. Write ${words.either(names)} there.`,
      `${holder || 'O primeiro nível'} não tem ${quoted(step)}. Escreva ali ${words.either(names)}.`,
    ]),
  holdsFields: (holder: string, names: readonly string[]): Message =>
    worded((words) => [
      `${holder} holds several values. After it write ${words.either(names)}.`,
      `${holder} contém vários valores. Depois dele, escreva ${words.either(names)}.`,
    ]),
  holdsNoFields: (holder: string) =>
    text(`${holder} has no fields. End the path there.`, `${holder} não tem campos. Termine o caminho ali.`),
  notOneValue: (holder: string) =>
    text(
      `${holder} is not one number, name, or true or false. Name another field.`,
      `${holder} não é um só número, nome, ou verdadeiro ou falso. Indique outro campo.`,
    ),
  needsIndex: (list: string) =>
    text(
      `${list} is a list. Name one of its items, as in ${list}[0].`,
      `${list} é uma lista. Indique um de seus itens, como em ${list}[0].`,
    ),
  noSuchItem: (path: string) =>
    text(
      `A list in ${path} is shorter than that in this problem. Lists count from 0.`,
      `Uma lista em ${path} é mais curta do que isso neste problema. As listas contam a partir de 0.`,
    ),
};

function unknownPath(message: Message): ApiError {
  return invalid('path', 'unknown-path', message);
}

/** The 400, at `path`, for a path that goes past the end of a list. */
export function noSuchItem(path: string): ApiError {
  return unknownPath(say.noSuchItem(path));
}

/**
 * The type that a class declares at a path such as `system.discharge[0].length`. Only declared fields can be named, so
 * no path reaches a prototype. Throws a 400 at `path`.
 */
export function typeAt(root: ShapeClass, path: string, { hidden, ends, request }: PathRules): FieldType {
  const steps = path.split('.');
  let type: FieldType = { of: 'shape', shape: () => root };
  let holder = '';
  for (const [place, step] of steps.entries()) {
    if (type.of !== 'shape') throw unknownPath(say.holdsNoFields(holder));
    const fields: Map<string, FieldSpec> = new Map(fieldsOf(type.shape()));
    if (hidden && place === 0) for (const name of fieldsOf(hidden).keys()) fields.delete(name);

    const [, name = '', index] = STEP.exec(step) ?? [];
    const field = fields.get(name);
    if (!field || (index && !field.list)) throw unknownPath(say.unknownField(step, holder, [...fields.keys()]));
    holder = under(holder, step);
    const mayBeWhole = !ends && place === steps.length - 1;
    if (field.list && !index && !mayBeWhole) throw unknownPath(say.needsIndex(holder));
    if (request && index && valueAt(request, holder) === undefined) throw noSuchItem(holder);
    type = field.type;
  }
  if (!ends || ends.includes(type.of)) return type;
  throw unknownPath(
    type.of === 'shape' ? say.holdsFields(path, [...fieldsOf(type.shape()).keys()]) : say.notOneValue(path),
  );
}
