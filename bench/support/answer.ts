import { calculate, type Calculation } from '../../src/calculations/calculation.js';
import { BUILT_IN_CATALOG } from '../../src/catalog/built-in.js';
import { present } from '../../src/platform/shapes/present.js';
import { validate } from '../../src/platform/shapes/validate.js';

/** From request object to response object, with no HTTP. */
export function answer(calculation: Calculation, request: object, catalog = BUILT_IN_CATALOG): object {
  const input = validate(calculation.input, request);
  const words = input.words('en');
  return present(calculation.result, calculate(calculation, input, catalog, words).result, words);
}
