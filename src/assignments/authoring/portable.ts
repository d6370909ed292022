import { LOCALES, type Locale } from '../../domain/units/kinds.js';
import { readNumber } from '../../domain/units/number.js';

/** A quantity that has been read in `locale`, written so that every locale reads the same: not as `1,500 m`. */
export function portable(written: unknown, locale: Locale): unknown {
  if (typeof written !== 'string') return written;
  const number = readNumber(written, locale);
  const isPlain = LOCALES.every((each) => readNumber(written, each)?.ifGrouped === null);
  return number && !isPlain ? { value: number.value, unit: number.rest } : written;
}
