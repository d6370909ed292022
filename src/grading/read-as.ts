import type { Locale } from '../domain/units/kinds.js';
import { atField } from '../platform/errors/api-error.js';
import { declareRules } from '../platform/shapes/rules.js';
import { declareField, type FieldType, type ShapeClass } from '../platform/shapes/shape.js';
import { validate } from '../platform/shapes/validate.js';

/** One for each type of field that the calculations declare, so there are few. */
const holders = new Map<string, ShapeClass<{ value?: unknown }>>();

function holderFor(type: FieldType): ShapeClass<{ value?: unknown }> {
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
  return atField(path, () => validate(holderFor(type), { value }, locale).value);
}
