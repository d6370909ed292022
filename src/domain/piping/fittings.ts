import { interpolate, last } from '../numerics/arrays.js';
import { millimetres, SMALL_SIZES, tradeSize } from '../units/nominal-size.js';

/** The size at which a table of equivalent lengths is read, in m. */
export type FittingSize = { readonly nominal: number } | { readonly inner: number };

/**
 * A fitting's equivalent length, m: linear between the rows of its table, and beyond them in proportion to the
 * nearest. A nominal size finds its own row under any of its names.
 *
 * @param table one row or more, in m
 */
export function equivalentLengthAt(
  table: readonly (readonly [nominal: number, length: number])[],
  size: FittingSize,
): { length: number; extrapolated: boolean } {
  const rows = table.toSorted(([a], [b]) => a - b);
  const sizes = rows.map(([nominal]) => millimetres(nominal));
  const lengths = rows.map(([, length]) => length);
  const mm = 'inner' in size ? millimetres(size.inner) : nameIn(sizes, size.nominal);
  if (sizes.includes(mm)) return { length: lengths[sizes.indexOf(mm)]!, extrapolated: false };
  if (mm > sizes[0]! && mm < last(sizes)) return { length: interpolate(sizes, lengths, mm), extrapolated: false };
  const nearest = mm < sizes[0]! ? 0 : sizes.length - 1;
  return { length: (lengths[nearest]! * mm) / sizes[nearest]!, extrapolated: true };
}

/** What a table with these sizes (mm) calls a trade size, or would call it if it had the row. */
function nameIn(sizes: readonly number[], nominal: number): number {
  const trade = tradeSize(nominal);
  const row = sizes.find((mm) => mm === millimetres(nominal)) ?? sizes.find((mm) => tradeSize(mm / 1000) === trade);
  if (row !== undefined) return row;
  const dn = millimetres(trade);
  const usesOlderNames = SMALL_SIZES.some(({ older }) => older !== undefined && sizes.includes(older));
  return (usesOlderNames ? SMALL_SIZES.find((size) => size.dn === dn)?.older : undefined) ?? dn;
}
