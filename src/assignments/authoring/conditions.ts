import { sameName } from '../../domain/grading/choices.js';
import { agree } from '../../domain/grading/values.js';
import type { Locale } from '../../domain/units/kinds.js';
import { Quantity } from '../../domain/units/quantity.js';
import { declaredAt } from '../../grading/declared.js';
import { readAs } from '../../grading/read-as.js';
import { invalid } from '../../platform/errors/api-error.js';
import { notWith } from '../../platform/shapes/choose.js';
import { say as shapeSay } from '../../platform/shapes/messages.js';
import type { FieldType, ShapeClass } from '../../platform/shapes/shape.js';
import { Words, type Message } from '../../platform/wording/words.js';
import { MOST_VALUES, type ConditionInput } from './inputs.js';
import { say } from './messages.js';

export interface Condition {
  readonly path: string;
  /** Whether its bounds are written with units. */
  readonly isQuantity: boolean;
  /** Of the result's value, in SI. */
  holds(value: unknown): boolean;
}

/** How a request writes what a result holds. */
function writtenAs(type: FieldType): FieldType {
  if (type.of === 'measure') return { of: 'quantity', kinds: [type.kind] };
  if (type.of === 'integer') return { of: 'number' };
  return type.of === 'message' ? { of: 'text' } : type;
}

function isSame(value: unknown, wanted: unknown, locale: Locale): boolean {
  const plain = typeof value === 'function' ? (value as Message)(new Words(locale)) : value;
  return typeof plain === 'string' && typeof wanted === 'string' ? sameName(plain, wanted) : agree(plain, wanted);
}

export function resolveCondition(input: ConditionInput, result: ShapeClass, locale: Locale): Condition {
  const type = writtenAs(declaredAt(result, input.path));
  const common = { path: input.path, isQuantity: type.of === 'quantity' };
  const read = (written: unknown, path: string): unknown => {
    const value = readAs(type, written, locale, path);
    return value instanceof Quantity ? value.si : value;
  };

  if (input.equals !== undefined) {
    notWith(input, 'equals', ['min', 'max'], '');
    const list: unknown[] = [input.equals].flat();
    if (list.length === 0) throw invalid('equals', 'too-few', shapeSay.listTooShort(1));
    if (list.length > MOST_VALUES) throw invalid('equals', 'limit-exceeded', shapeSay.listTooLong(MOST_VALUES));
    const wanted = list.map((each) => read(each, 'equals'));
    return {
      ...common,
      holds: (value) => wanted.some((each) => isSame(value, each, 'en') || isSame(value, each, 'pt-BR')),
    };
  }

  if ((input.min ?? input.max) === undefined) throw invalid('', 'required', say.emptyCondition);
  if (type.of !== 'quantity' && type.of !== 'number') throw invalid('path', 'conflicting-fields', say.notANumber);
  const min = input.min === undefined ? -Infinity : (read(input.min, 'min') as number);
  const max = input.max === undefined ? Infinity : (read(input.max, 'max') as number);
  if (max < min) throw invalid('max', 'out-of-range', say.backwards('min'));
  return {
    ...common,
    holds: (value) => typeof value === 'number' && agree(value, Math.min(max, Math.max(min, value))),
  };
}
