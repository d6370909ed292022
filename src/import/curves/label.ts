import { CURVE_NAMES } from '../../catalog/inputs/curve-set.js';
import type { Kind } from '../../domain/units/kinds.js';
import { plainText } from '../../domain/units/typography.js';
import { findUnit } from '../../domain/units/units.js';
import type { Cell } from '../../files/sheet.js';
import { MAX_HEADING_LENGTH } from '../reading.js';
import { mentionsInHeading, mentionsInTitle, type Mentions, type Rating } from './ratings.js';

export type CurveName = (typeof CURVE_NAMES)[number];
export type Measure = 'flow' | CurveName | Rating;

export const KIND_OF: Readonly<Record<Measure, Kind>> = {
  flow: 'flow',
  head: 'head',
  efficiency: 'efficiency',
  npshr: 'head',
  power: 'power',
  impeller: 'diameter',
  speed: 'speed',
};

/** What a heading says. */
export interface Label {
  readonly cell: Cell;
  readonly measure: Measure;
  readonly units: readonly string[];
  readonly mentions: Mentions;
}

const FLOW = 'q[bv]?|vazao|vazoes|caudal|flow(?:rate)?|capacity|capacidade|discharge|descarga';
const word = (pattern: string): RegExp => new RegExp(`^(?:${pattern})(?!\\p{L})`, 'iu');

const NAMES: readonly (readonly [Measure, RegExp])[] = [
  ['flow', word(FLOW)],
  ['head', word('h(?:b|m|t|p|mt|man)?|head|altura|alt|carga|amt|tdh')],
  ['efficiency', word('[ηɳƞ][bp]?|eta|eff?(?:ic)?|efficiency|eficiencia|rend(?:imento)?')],
  ['npshr', word('npsh(?:r|req|3)?')],
  ['power', word('power|potencia|pot|bhp|p2|pb|nb')],
  ['impeller', word('rotor|impeller|impulsor|diametro do rotor')],
  ['speed', word('speed|rotacao|rotacoes')],
];

/** Letters with several uses, which count only beside a unit of their kind: `N (cv)`, `n (rpm)`, `n (%)`. */
const LETTERS: readonly (readonly [Measure, RegExp])[] = [
  ['efficiency', word('[nhe?]b?')],
  ['power', word('p(?!1)|n')],
  ['impeller', word('d|[øφ⌀]|diametro|diameter')],
  ['speed', word('n|velocidade')],
];

/** Words that leave the meaning alone. Any other, as in "head loss" or "NPSH disponível", makes it something else. */
const FILLER = word(
  'total|manometrica|manometric|man|dynamic|differential|pump|bomba|b|r|req|required|requerido|shaft|brake|eixo|' +
    'absorbed|absorvida|consumida|rate|volumetric|volumetrica|volume|curve|curva|diameter|elevacao|' +
    'd[aeo]|no|em|in|of|at|a|unit',
);
const PUNCTUATION = /^[-\s,;:./@=*]+/;
const BRACKETS = /[([{]([^()[\]{}]*)[)\]}]/g;
const AGAINST_FLOW = new RegExp(
  `^(?:${FLOW}) ?(?:x|×|-|vs\\.?) ?|[ _]?(?:x|×|-|vs\\.?)[ _]?(?:${FLOW})(?!\\p{L})`,
  'iu',
);
const DATA_SET = /^(\d+(?:\.\d+)?)[_ ]\d+[_ ](\w+)xflow$/i;

/** Reads a heading such as `Altura manométrica (mca)`, `flow_m3h` or `η Ø174 mm [%]`. Null for any other text. */
export function labelOf(cell: Cell, text = cell.text): Label | null {
  if (text.length > MAX_HEADING_LENGTH) return null;
  const { mentions, rest } = mentionsInHeading(plainText(text).replaceAll('_', ' '), cell);
  const bracketed = [...rest.matchAll(BRACKETS)]
    .map(([, inside = '']) => inside.replace(/^[-\s,;]*(?:(?:em|in) +(?=\S))?|[\s,;]+$/gi, ''))
    .filter((inside) => inside !== '' && !isSymbol(inside));
  const name = withoutFiller(rest.replace(BRACKETS, ' ').trim());

  const read = ([measure, pattern]: readonly [Measure, RegExp]): Label[] => {
    const tail = pattern.test(name) ? tailOf(name.replace(pattern, ''), measure) : null;
    if (!tail) return [];
    const impeller = tail.size ? { impeller: { cell, value: tail.size, unit: '' } } : {};
    return [{ cell, measure, units: [...tail.units, ...bracketed], mentions: { ...impeller, ...mentions } }];
  };
  const fits = ({ measure, units }: Label): boolean => units.length > 0 && units.every((unit) => isUnit(measure, unit));
  const named = NAMES.flatMap(read);
  const lettered = LETTERS.flatMap(read);
  const bareP = /^p$/i.test(name) && bracketed.length === 0 ? lettered[0] : undefined;
  return [...named, ...lettered].find(fits) ?? named[0] ?? bareP ?? null;
}

/** Reads the name of a digitizer's data set: a heading, `H x Q`, or `<impeller mm>_<stages>_<curve>xflow`. */
export function dataSetLabel(cell: Cell): Label | null {
  const [, size, curve] = DATA_SET.exec(cell.text.slice(0, MAX_HEADING_LENGTH)) ?? [];
  const label = labelOf(cell, curve ?? plainText(cell.text.slice(0, MAX_HEADING_LENGTH)).replace(AGAINST_FLOW, ''));
  if (!label || !isCurve(label)) return null;
  const impeller = { cell, value: Number(size), unit: '', byConvention: 'mm' };
  return impeller.value > 0 ? { ...label, mentions: { impeller } } : label;
}

/** A title, or a name in one cell with its value in the next: `Rotor (mm); 174`. */
export function mentionsAt(cell: Cell, next: Cell | undefined): Mentions {
  const label = next && /^[\d.,]+$/.test(next.text) ? labelOf(cell) : null;
  if (!next || !label) return mentionsInTitle(cell);
  const name = label.measure === 'impeller' ? label.measure : '';
  return mentionsInTitle({ ...next, text: `${name} ${next.text} ${label.units[0] ?? ''}` });
}

export function isCurve(label: Label | null | undefined): label is Label & { measure: CurveName } {
  return CURVE_NAMES.includes(label?.measure as CurveName);
}

/** A quick test that spares most cells the full reading. */
export function mayNameFlow(cell: Cell): boolean {
  return /q|va[zｚ]|ca[up]|flow|d[ie]sc/i.test(cell.text.slice(0, MAX_HEADING_LENGTH));
}

function isUnit(measure: Measure, text: string): boolean {
  return !('fault' in findUnit(KIND_OF[measure], text));
}

/** The `Q` of `Vazão (Q)`, as against the `bhp` or `in` that is a unit. */
function isSymbol(text: string): boolean {
  if (isUnit('power', text) || isUnit('head', text)) return false;
  return withoutFiller(text) === '' || /^[pn]$/i.test(text) || NAMES.some(([, name]) => text.replace(name, '') === '');
}

function withoutFiller(text: string): string {
  const rest = text.replace(PUNCTUATION, '');
  return FILLER.test(rest) && !/^diameter/i.test(rest) ? withoutFiller(rest.replace(FILLER, '')) : rest;
}

/** What may follow a name: filler, its symbol, a serial digit, an impeller's size, and last a unit. */
function tailOf(text: string, measure: Measure): { units: string[]; size?: number } | null {
  const rest = text.replace(PUNCTUATION, '').trim();
  if (rest === '') return { units: [] };
  const unit = [rest, rest.replace(' ', '/')].find((spelling) => isUnit(measure, spelling));
  if (unit) return { units: [unit] };

  const digits = /^\d+/.exec(rest)?.[0];
  if (digits) {
    const tail = tailOf(rest.slice(digits.length), measure);
    return tail && Number(digits) > 9 ? { ...tail, size: Number(digits) } : tail;
  }
  const own = [...NAMES, ...LETTERS].filter(([named]) => named === measure).map(([, pattern]) => pattern);
  const skipped = [FILLER, ...own].find((pattern) => pattern.test(rest));
  return skipped ? tailOf(rest.replace(skipped, ''), measure) : null;
}
