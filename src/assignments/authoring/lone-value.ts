import { LOCALES, type Locale } from '../../domain/units/kinds.js';
import { readNumber } from '../../domain/units/number.js';
import { atField } from '../../platform/errors/api-error.js';
import { declareRules } from '../../platform/shapes/rules.js';
import { declareField, type FieldType, type ShapeClass } from '../../platform/shapes/shape.js';
import { validate } from '../../platform/shapes/validate.js';

/** One for each type of field that the calculations declare, so there are few. */
const holders = new Map<string, ShapeClass<{ value?: unknown }>>();

function holderOf(type: FieldType): ShapeClass<{ value?: unknown }> {
  const name = JSON.stringify(type, (_, part: unknown) => (part instanceof RegExp ? String(part) : part));
  const known = holders.get(name);
  if (known) return known;
  class Holder {}
  const field = { name: 'value', description: '', type, list: null, presence: 'required' } as const;
  declareField(Holder.prototype, field);
  declareRules(Holder.prototype, field);
  holders.set(name, Holder);
  return Holder;
}

/** Reads free JSON as a field of this type would be read. Throws a 400 at `path`. */
export function readAs(type: FieldType, value: unknown, locale: Locale, path: string): unknown {
  return atField(path, () => validate(holderOf(type), { value }, locale).value);
}

/** A quantity that has been read in `locale`, written so that every locale reads the same: not as `1,500 m`. */
export function portable(written: unknown, locale: Locale): unknown {
  if (typeof written !== 'string') return written;
  const number = readNumber(written, locale);
  const isPlain = LOCALES.every((each) => readNumber(written, each)?.ifGrouped === null);
  return number && !isPlain ? { value: number.value, unit: number.rest } : written;
}
