import type { Kind } from '../../domain/units/kinds.js';
import { declareField, type FieldType, type ListSpec, type ShapeClass } from './shape.js';

interface Options {
  readonly nullable?: boolean;
  readonly list?: true | Pick<ListSpec, 'nullableItems'>;
}

export const NULLABLE = { nullable: true };

function field(type: FieldType, description: string, { nullable, list }: Options): PropertyDecorator {
  const presence = nullable ? 'nullable' : 'required';
  return (prototype, name) =>
    declareField(prototype, {
      name: String(name),
      description,
      type,
      list: list === true ? {} : (list ?? null),
      presence,
    });
}

function plain(of: 'text' | 'number' | 'integer' | 'boolean' | 'time' | 'json' | 'pair' | 'message') {
  return (description: string, options: Options = {}): PropertyDecorator =>
    field({ of } as FieldType, description, options);
}

/** Declares a field of a result once, for presenting, OpenAPI and GraphQL. */
export const Out = {
  text: plain('text'),
  /** A number with no unit. */
  number: plain('number'),
  integer: plain('integer'),
  boolean: plain('boolean'),
  /** Holds a `Date`. */
  time: plain('time'),
  json: plain('json'),
  pair: plain('pair'),
  /** Holds a `Message`. */
  message: plain('message'),
  choice: (values: readonly string[], description: string, options: Options = {}) =>
    field({ of: 'choice', values }, description, options),
  /** Holds SI. The kind drives conversion, grading and reports. */
  measure: (kind: Kind, description: string, options: Options = {}) =>
    field({ of: 'measure', kind }, description, options),
  /** The class may be one of `In` fields, to give back what was stored. */
  shape: (shape: () => ShapeClass, description: string, options: Options = {}) =>
    field({ of: 'shape', shape }, description, options),
  /** Holds nothing: presenting fills it in. */
  units: () => field({ of: 'units' }, 'The unit of each kind of number in this response.', {}),
};
