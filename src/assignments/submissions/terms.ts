import type { Locale } from '../../domain/units/kinds.js';
import type { Call } from '../../platform/operations/operation.js';
import { validate } from '../../platform/shapes/validate.js';
import { refused } from '../messages.js';
import { IdempotencyInput } from '../requests.js';
import type { Terms } from './attempt.js';
import type { ClassOptions } from './shapes.js';

/** The terms of a request as of its arrival, so that a wait in line never makes it late. */
export function termsOf(
  options: ClassOptions & { locale?: Locale },
  { headers, arrivedAt }: Call<object, object>,
): Terms {
  // The header's draft standard puts the key in quotation marks.
  const header = headers['idempotency-key']?.toString().replace(/^"(.*)"$/, '$1');
  const { idempotencyKey = options.idempotencyKey } = validate(IdempotencyInput, { idempotencyKey: header });
  if (idempotencyKey !== (options.idempotencyKey ?? idempotencyKey)) throw refused.twoKeys();
  const { locale = 'en', acceptLate, preview } = options;
  return { locale, now: new Date(arrivedAt), idempotencyKey, acceptLate, preview };
}
