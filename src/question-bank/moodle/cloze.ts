import { printable } from '../../platform/wording/printable.js';

/** Moodle's syntax for embedded answers, as question/type/multianswer/questiontype.php reads it. */

export interface Alternative {
  /** As `numberAnswer`, `choiceAnswer` or `shortAnswer` writes it. */
  readonly answer: string;
  /** 0 to 1. */
  readonly credit: number;
  /** Plain text. */
  readonly feedback: string;
}

export type BlankType = 'NUMERICAL' | 'MULTICHOICE' | 'SHORTANSWER';

const NAMED: Readonly<Record<string, string>> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };
const FINEST_WEIGHT = 1000;

function entity(sign: string): string {
  return `&#${sign.charCodeAt(0)};`;
}

/** Text as HTML in which Moodle finds no blank, no placeholder and no address of a file. */
export function html(text: string): string {
  return printable(text).replace(/[&<>"{}~#\\@]/g, (sign) => NAMED[sign] ?? entity(sign));
}

/** Inside a blank, Moodle decodes entities once and keeps the result as HTML. So text is escaped twice. */
export function choiceAnswer(text: string): string {
  return html(text).replaceAll('&', '&amp;');
}

/** After decoding, Moodle drops a backslash before `}` or `#`, and reads a bare `*` as anything. */
export function shortAnswer(text: string): string {
  return printable(text)
    .replace(/\*|\\(?=[}#])/g, '\\$&')
    .replace(/[&<>{}~#\\@]/g, entity);
}

/** A decimal point and no grouping, which Moodle reads in any language. */
export function numberAnswer(centre: number, tolerance: number): string {
  return [centre, tolerance].map((value) => Number(value.toPrecision(12))).join(':');
}

/** Older versions of Moodle take only whole percentages. */
export function blank(weight: number, type: BlankType, alternatives: readonly Alternative[]): string {
  const written = alternatives.map(({ answer, credit, feedback }) => {
    const share = credit === 1 ? '=' : `%${Math.round(100 * credit)}%`;
    return `${share}${answer}#${choiceAnswer(feedback)}`;
  });
  return `{${weight}:${type}:${written.join('~')}}`;
}

/** Whole numbers in the same proportions, to a thousandth of the greatest where none are exact. */
export function wholeWeights(weights: readonly number[]): number[] {
  const greatest = Math.max(...weights);
  if (greatest <= FINEST_WEIGHT && weights.every(Number.isInteger)) return [...weights];
  const scaled = (top: number): number[] => weights.map((weight) => (weight / greatest) * top);
  let top = 1;
  while (top < FINEST_WEIGHT && scaled(top).some((weight) => Math.abs(weight - Math.round(weight)) > 1e-9)) top++;
  return scaled(top).map((weight) => (weight > 0 ? Math.max(1, Math.round(weight)) : 0));
}
