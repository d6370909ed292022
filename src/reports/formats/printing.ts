import { text, Words } from '../../platform/wording/words.js';
import { numeral } from '../numerals.js';
import type { Cell, Column, Report, Section, Step, Table } from '../sheet/report.js';

// What HTML and Markdown share.

const MOST_ROWS = 120;

export const say = {
  kind: text('Worked solution', 'Memorial de cálculo'),
  moreRows: (count: number) =>
    text(
      `${count} more rows are in the CSV and JSON forms of this report.`,
      `Outras ${count} linhas estão nas formas CSV e JSON deste memorial.`,
    ),
};

export interface PrintedTable {
  readonly headings: readonly string[];
  readonly numeric: readonly boolean[];
  readonly rows: readonly (readonly string[])[];
  /** Says what was left out, if anything was. */
  readonly remark: string;
}

export function headingOf({ title, unit }: Column): string {
  return unit ? `${title} (${unit})` : title;
}

export function printedTable({ id, columns, rows, role }: Table, words: Words): PrintedTable {
  // A polynomial's terms largely cancel, so its coefficients need more figures than a result does.
  const figures = id.endsWith('coefficients') ? 8 : role === 'data' ? 6 : 4;
  const print = (cell: Cell): string => (typeof cell === 'number' ? numeral(cell, words, figures) : cell || '—');
  return {
    headings: columns.map(headingOf),
    numeric: columns.map((_, index) => rows.some((row) => typeof row[index] === 'number')),
    rows: rows.slice(0, MOST_ROWS).map((row) => row.map(print)),
    remark: rows.length > MOST_ROWS ? say.moreRows(rows.length - MOST_ROWS)(words) : '',
  };
}

/** The sides of a step's chain of equalities, in TeX. */
export function sidesOf({ symbol, formula, substitution, result }: Step): string[] {
  return [symbol, formula, substitution, result].filter(Boolean);
}

/** Each section with its number, such as `3.2`. */
export function numbered({ sections }: Report): { section: Section; heading: string }[] {
  let [major, minor] = [0, 0];
  return sections.map((section) => {
    [major, minor] = section.level === 1 ? [major + 1, 0] : [major, minor + 1];
    return { section, heading: `${major}${minor ? `.${minor}` : '.'} ${section.title}` };
  });
}

export function wordsOf({ locale }: Report): Words {
  return new Words(locale);
}
