import type { Kind } from '../domain/units/kinds.js';
import { fromSi } from '../domain/units/units.js';
import type { Message, Words } from '../platform/wording/words.js';

const SUPERSCRIPTS = '⁰¹²³⁴⁵⁶⁷⁸⁹';

export function superscript(power: number): string {
  return String(power).replace(/./g, (sign) => SUPERSCRIPTS[Number(sign)] ?? '⁻');
}

/** As `words.number`, which writes out up to 21 digits, but with an exponent where they are mostly padding. */
export function digitsOf(value: number, words: Words, figures: number): string {
  if (Math.abs(value) < 1e12) return words.number(value, figures);
  return Number(value.toPrecision(figures)).toExponential().replace('.', words.pick('.', ','));
}

/** A number for people to read: `−0,25` or `1.003×10⁻⁶`. */
export function numeral(value: number, words: Words, figures = 4): string {
  return digitsOf(value, words, figures)
    .replace(/e([+-]\d+)/, (_, power: string) => `×10${superscript(Number(power))}`)
    .replace('-', '−');
}

/** An SI value as a numeral with the request's unit. */
export function amount(kind: Kind, si: number): Message {
  return (words) => `${numeral(fromSi(si, words.units[kind]), words)} ${words.units[kind].label}`.trimEnd();
}
