import { declareRules, rulesOf } from './rules.js';
import { declareField, fieldsOf, type ShapeClass } from './shape.js';

/** Declares on `target` the fields of `source` that `keep` accepts, with their rules. */
function borrowFields(target: ShapeClass, source: ShapeClass, keep: (name: string) => boolean): void {
  for (const field of fieldsOf(source).values()) {
    if (!keep(field.name)) continue;
    declareField(target.prototype, field);
    if (rulesOf(source).has(field.name)) declareRules(target.prototype, field);
  }
}

/** A base class with the named fields of `source`, and none of its methods. */
export function only<T extends object, K extends keyof T & string>(
  source: ShapeClass<T>,
  names: readonly K[],
): ShapeClass<Pick<T, K>> {
  class Part {}
  borrowFields(Part, source, (name) => names.includes(name as K));
  return Part as ShapeClass<Pick<T, K>>;
}

/** A base class with all but the named fields of `source`, and none of its methods. */
export function without<T extends object, K extends keyof T & string>(
  source: ShapeClass<T>,
  names: readonly K[],
): ShapeClass<Omit<T, K | 'words'>> {
  class Part {}
  borrowFields(Part, source, (name) => !names.includes(name as K));
  return Part as ShapeClass<Omit<T, K | 'words'>>;
}

/** A base class with the fields and methods of `base`, and the fields of `more` as well. */
export function both<Base extends object, More extends object>(
  base: ShapeClass<Base>,
  more: ShapeClass<More>,
): ShapeClass<Base & More> {
  class Both extends (base as ShapeClass) {}
  borrowFields(Both, more, () => true);
  return Both as ShapeClass<Base & More>;
}
