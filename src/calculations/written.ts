import type { Kind } from '../domain/units/kinds.js';
import { Quantity } from '../domain/units/quantity.js';
import { DEFAULT_CHOICE, fromSi } from '../domain/units/units.js';

/** An SI value as the quantity of a request, in its kind's default unit. */
export function written(kind: Kind, si: number | null): Quantity | undefined {
  const unit = DEFAULT_CHOICE[kind];
  return si === null ? undefined : new Quantity(fromSi(si, unit), unit, kind);
}
