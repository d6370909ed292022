import { CalculationResult } from '../calculations/results/base.js';
import type { FieldType, ShapeClass } from '../platform/shapes/shape.js';
import { typeAt } from '../platform/shapes/type-at.js';

const ASKABLE = ['measure', 'number', 'integer', 'boolean', 'choice', 'text', 'message'] as const;

/** What a result class declares at a path. Throws a 400, at `path`, where no question can ask it. */
export function declaredAt(result: ShapeClass, path: string): FieldType {
  return typeAt(result, path, { hidden: CalculationResult, ends: ASKABLE });
}
