import type { Kind } from '../../domain/units/kinds.js';
import type { Kinds } from '../../domain/units/quantity.js';
import { declareRules } from './rules.js';
import { declareField, type Bounds, type FieldType, type ListSpec, type ShapeClass } from './shape.js';

interface Options {
  /** Fields are optional unless they say otherwise. Null counts as left out. */
  readonly required?: boolean;
  readonly list?: ListSpec;
}

export const REQUIRED = { required: true };

const GREATEST_INTEGER = 2 ** 31 - 1;

function field(type: FieldType, description: string, { required, list }: Options): PropertyDecorator {
  return (prototype, name) => {
    const presence = required ? 'required' : 'optional';
    const spec = { name: String(name), description, type, list: list ?? null, presence } as const;
    declareField(prototype, spec);
    declareRules(prototype, spec);
  };
}

function kindsOf(kind: Kind | Kinds): Kinds {
  return typeof kind === 'string' ? [kind] : kind;
}

/** Declares a field of a request once, for validation, OpenAPI and GraphQL. */
export const In = {
  /** At most 200 characters, unless `maxLength` says otherwise. */
  text: (
    description: string,
    { maxLength = 200, pattern, ...options }: Options & { maxLength?: number; pattern?: RegExp } = {},
  ) => field({ of: 'text', maxLength, pattern }, description, options),
  number: (description: string, { min, above, max, ...options }: Options & Bounds = {}) =>
    field({ of: 'number', min, above, max }, description, options),
  integer: (description: string, { min = 0, max = GREATEST_INTEGER, ...options }: Options & Bounds = {}) =>
    field({ of: 'integer', min, max }, description, options),
  boolean: (description: string, options: Options = {}) => field({ of: 'boolean' }, description, options),
  choice: (values: readonly string[], description: string, options: Options = {}) =>
    field({ of: 'choice', values }, description, options),
  /** Read into a `Quantity`. Bounds are in SI. */
  quantity: (kind: Kind | Kinds, description: string, { min, above, max, ...options }: Options & Bounds = {}) =>
    field({ of: 'quantity', kinds: kindsOf(kind), min, above, max }, description, options),
  /** A trade size, read into a `Quantity` for `nominalDiameterOf`. */
  nominalSize: (description: string, options: Options = {}) =>
    field({ of: 'quantity', kinds: ['diameter'], nominal: true, min: 1e-3, max: 20 }, description, options),
  /** Read into the unit's symbol, for `unitOf`. */
  unit: (kind: Kind | Kinds, description: string, options: Options = {}) =>
    field({ of: 'unit', kinds: kindsOf(kind) }, description, options),
  /** Two numbers, such as a curve's point. */
  pair: (description: string, options: Options = {}) => field({ of: 'pair' }, description, options),
  /** A number that is not negative, or the least and the greatest of a range. */
  range: (description: string, options: Options = {}) => field({ of: 'range' }, description, options),
  /** Read into a `Date`. */
  time: (description: string, options: Options = {}) => field({ of: 'time' }, description, options),
  /** Any JSON that a database can store. With `checkedLater`, any at all: the operation validates it, item by item. */
  json: (description: string, { checkedLater, ...options }: Options & { checkedLater?: boolean } = {}) =>
    field({ of: 'json', checkedLater }, description, options),
  shape: (shape: () => ShapeClass, description: string, options: Options = {}) =>
    field({ of: 'shape', shape }, description, options),
};
