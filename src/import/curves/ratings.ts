import { readNumber } from '../../domain/units/number.js';
import { plainText } from '../../domain/units/typography.js';
import type { Cell } from '../../files/sheet.js';
import { MAX_HEADING_LENGTH } from '../reading.js';

export const RATINGS = ['impeller', 'speed'] as const;
export type Rating = (typeof RATINGS)[number];

/** An impeller diameter or a speed, as a heading or a title names it. */
export interface Mention {
  readonly cell: Cell;
  readonly value: number;
  /** Empty where none is written. */
  readonly unit: string;
  /** The unit that the naming scheme itself prescribes. */
  readonly byConvention?: string;
}

export type Mentions = { readonly [rating in Rating]?: Mention };

const ALONE = String.raw`(?<![\d.,/-]|[\d/] )`;
const SIZE = String.raw`(\d+(?:[ .-]\d\/\d{1,2}|[.,]\d+)?)`;
const SIZE_UNIT = String.raw`(mm\b|cm\b|in\b|pol\b|")`;
const IMPELLER = String.raw`(?:\b(?:diam(?:etro|\.)? (?:do )?)?(?:rotor|impeller|impulsor)(?: diameter| de)?[ :=]*[Øø⌀φΦ]?)`;
const DIAMETER = String.raw`(?:[Øø⌀φΦ]|\bD)`;
const SPEED = new RegExp(String.raw`(?:\bn ?= ?)?(?<![\d.,/]|\/ )(\d{1,2}[.,]\d{3}|\d{2,5}) ?rpm\b`, 'gi');
const NAMED_IMPELLER = new RegExp(
  String.raw`${IMPELLER}[ :=]*(?=\d\d|\d[\d.,/ ]*(?:cm|in|pol|"))${SIZE} ?${SIZE_UNIT}?`,
  'gi',
);
const ANY_IMPELLER = new RegExp(
  String.raw`(?:(?:${IMPELLER}|${DIAMETER})[ :=]*(?=\d\d)|(?:(?:${IMPELLER}|${DIAMETER})[ :=]*|${ALONE})(?=[\d.,/ ]+(?:mm\b|cm\b|in\b|pol\b|")))${SIZE} ?${SIZE_UNIT}?`,
  'gi',
);

/** The impeller and speed in a curve's heading, such as `H Ø174 mm, 3500 rpm`, and the text without them. */
export function mentionsInHeading(text: string, cell: Cell): { mentions: Mentions; rest: string } {
  const withoutSpeed = text.replace(SPEED, '');
  return {
    mentions: { ...speedIn(text, cell), ...impellerIn(withoutSpeed, ANY_IMPELLER, cell) },
    rest: withoutSpeed.replace(ANY_IMPELLER, ' '),
  };
}

/** A title may name pipes too, so there a size is an impeller's only if it is called one, or stands by itself. */
export function mentionsInTitle(cell: Cell): Mentions {
  if (!/\d/.test(cell.text)) return {};
  const text = plainText(cell.text.slice(0, MAX_HEADING_LENGTH));
  if (isOnlyMention(cell)) return mentionsInHeading(text, cell).mentions;
  return { ...speedIn(text, cell), ...impellerIn(text, NAMED_IMPELLER, cell) };
}

export function isOnlyMention(cell: Cell): boolean {
  if (!/\d/.test(cell.text) || cell.text.length > MAX_HEADING_LENGTH) return false;
  return /^[-\s,;@()]*$/.test(mentionsInHeading(plainText(cell.text), cell).rest);
}

function speedIn(text: string, cell: Cell): Mentions {
  const [match, ...others] = text.matchAll(SPEED);
  if (!match?.[1] || others.length > 0) return {};
  // No pump turns at 3.500 rpm with a decimal point.
  return { speed: { cell, value: Number(match[1].replace(/[.,]/, '')), unit: 'rpm' } };
}

function impellerIn(text: string, pattern: RegExp, cell: Cell): Mentions {
  const [match, ...others] = text.matchAll(pattern);
  const value = readNumber(match?.[1] ?? '', 'en')?.value;
  return value && others.length === 0 ? { impeller: { cell, value, unit: match?.[2] ?? '' } } : {};
}
