import type { Cell } from '../../files/sheet.js';
import { folded } from '../../platform/wording/folded.js';

/** The first letters of each month, in English and then in Portuguese. */
const MONTHS = [
  ...'jan feb mar apr may jun jul aug sep oct nov dec'.split(' '),
  ...'jan fev mar abr mai jun jul ago set out nov dez'.split(' '),
];
const CLOCK = /(\d{1,2}):(\d\d)(?::(\d\d))? ?([ap]m)?/;
const DAY_MS = 86_400_000;
/** The day that a workbook counts from. */
const WORKBOOK_EPOCH = Date.UTC(1899, 11, 30);

function dayOf(text: string): number[] {
  const iso = /^(\d{4})-(\d\d)-(\d\d)/.exec(text);
  if (iso) return [Number(iso[1]), Number(iso[2]) - 1, Number(iso[3])];
  const month = (text.match(/\b[a-z]{3}/g) ?? []).map((word) => MONTHS.indexOf(word)).find((index) => index >= 0);
  return [Number(/\b\d{4}\b/.exec(text)?.[0]), (month ?? NaN) % 12, Number(/\b\d{1,2}\b/.exec(text)?.[0])];
}

function timeIn(text: string): number {
  const [clock, hours, minutes, seconds = 0, half] = CLOCK.exec(text) ?? [];
  if (!clock) return NaN;
  const [year = NaN, month, day] = dayOf(text.replace(clock, ' '));
  const hour = half ? (Number(hours) % 12) + (half === 'pm' ? 12 : 0) : Number(hours);
  return Date.UTC(year, month, day, hour, Number(minutes), Number(seconds));
}

/** A number that puts attempts in order, from `3 March 2026 2:05 PM`. Null where the order of day and month is a guess. */
export function startOf(cell: Cell | undefined): number | null {
  if (!cell) return null;
  const { number: days, text } = cell;
  const time = days === undefined ? timeIn(folded(text.slice(0, 100))) : WORKBOOK_EPOCH + days * DAY_MS;
  return Number.isFinite(time) ? time : null;
}
