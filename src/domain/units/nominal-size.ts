import type { Locale } from './kinds.js';
import { readQuantity, type Quantity, type QuantityFault, type Written } from './quantity.js';

/** Below 4", each trade size in inches, its DN, and the older metric name that some tables use (mm). From 4", DN is 25 times the inches. */
export const SMALL_SIZES: readonly { inches: number; dn: number; older?: number }[] = [
  { inches: 0.125, dn: 6 },
  { inches: 0.25, dn: 8 },
  { inches: 0.375, dn: 10 },
  { inches: 0.5, dn: 15, older: 13 },
  { inches: 0.75, dn: 20, older: 19 },
  { inches: 1, dn: 25 },
  { inches: 1.25, dn: 32 },
  { inches: 1.5, dn: 40, older: 38 },
  { inches: 2, dn: 50 },
  { inches: 2.5, dn: 65, older: 63 },
  { inches: 3, dn: 80, older: 75 },
  { inches: 3.5, dn: 90 },
];

/** Reads a trade size: `3"`, `DN 80` or `80 mm`. */
export function readNominalSize(written: Written, locale: Locale): Quantity | QuantityFault {
  if (typeof written === 'object' && /^\s*dn\s*$/i.test(written.unit)) {
    return readQuantity({ value: written.value, unit: 'mm' }, ['diameter'], locale);
  }
  const dn = typeof written === 'string' ? /^\s*dn[\s-]?\s*(\d{1,4})\s*(?:mm\s*)?$/i.exec(written) : null;
  return readQuantity(dn ? { value: Number(dn[1]), unit: 'mm' } : written, ['diameter'], locale);
}

/** The metric name of a trade size, in m. A size in inches is a name, not a length: 3 in is DN 80, not 76.2 mm. */
export function nominalDiameterOf(size: Quantity): number {
  if (size.unit.symbol !== 'in') return millimetres(size.si) / 1000;
  return (SMALL_SIZES.find(({ inches }) => inches === size.value)?.dn ?? 25 * size.value) / 1000;
}

/** One value, m, for every name of a trade size: its DN. So 3" (0.0762), 75 mm and 80 mm all give 0.08. */
export function tradeSize(diameter: number): number {
  const mm = millimetres(diameter);
  const inches = millimetres(diameter / 25.4);
  const small = SMALL_SIZES.find((size) => size.older === mm || size.inches === inches);
  return (small?.dn ?? (inches >= 4 && Number.isInteger(inches) ? 25 * inches : mm)) / 1000;
}

/** Rounded to a picometre, so that sizes compare equal whatever unit they came through. */
export function millimetres(metres: number): number {
  return Math.round(metres * 1e12) / 1e9;
}
