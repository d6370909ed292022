import { KINDS } from '../../domain/units/kinds.js';
import { findUnit } from '../../domain/units/units.js';
import { isBlank, startsWithNumber } from '../../files/cell-numbers.js';
import { filledRows, transposed } from '../../files/grid.js';
import { isNumeral } from '../../files/separator.js';
import { isFilled, type Cell, type Grid, type Row } from '../../files/sheet.js';
import { MAX_TITLE_ROWS } from '../reading.js';
import { dataSetLabel, isCurve, labelOf, mayNameFlow, mentionsAt, type CurveName, type Label } from './label.js';
import { isOnlyMention } from './ratings.js';
import { tooManyCurves, MAX_CURVES } from './remarks.js';

/** One header with the rows beneath it, upright whichever way it was written. */
export interface Table extends Header {
  /** The rows above the header, the nearest last. */
  readonly titles: Grid;
  /** The last title of the tables before it to name a speed, which holds until another is named. */
  readonly earlierTitles: Grid;
  readonly rows: Grid;
  /** Lines of text between the data and the next header, or the end. */
  readonly notes: Grid;
}

interface Header {
  readonly headings: Row;
  /** For each column. Null where its heading is empty or unknown. */
  readonly labels: readonly (Label | null)[];
  /** Whether the columns are a plot digitizer's pairs of X and Y. */
  readonly digitized: boolean;
}

/** A header, and the rows from `top` to before `bottom` that it takes up. */
type PlacedHeader = Header & { readonly top: number; readonly bottom: number };

/**
 * Every table of curves in a sheet, written upright or else sideways.
 *
 * @param unnamed the curve that a digitizer's only data set holds, if its name does not say
 */
export function tablesOf(grid: Grid, unnamed?: CurveName): Table[] | undefined {
  for (const turned of [(): Grid => grid, (): Grid => transposed(grid)]) {
    const rows = filledRows(turned());
    const headers = rows.flatMap((_, index) => digitizerHeader(rows, index, unnamed) ?? namedHeader(rows, index) ?? []);
    if (headers.length > MAX_CURVES) throw tooManyCurves();
    if (headers.length > 0) return tablesUnder(headers, rows);
  }
  return undefined;
}

/** The table of a sheet whose columns the caller names. It starts at the first row of numbers. */
export function tableOfColumns(grid: Grid, columns: readonly string[]): Table[] | undefined {
  const rows = filledRows(grid);
  const top = rows.findIndex((row) => row.filter(startsWithNumber).length >= 2);
  const headings = rows[top]?.map((cell, index) => ({ ...cell, text: columns[index] ?? '' }));
  if (!headings) return undefined;
  const labels = headings.map((cell) => labelOf(cell));
  return tablesUnder([{ headings, labels, digitized: false, top, bottom: top }], rows);
}

function tablesUnder(headers: readonly PlacedHeader[], rows: Grid): Table[] {
  let titlesFrom = 0;
  let seen: Grid = [];
  return headers.map(({ top, bottom, ...header }, index) => {
    const below = rows.slice(bottom, headers[index + 1]?.top);
    const end = below.findLastIndex((row) => isData(row, header.labels)) + 1;
    const titles = rows.slice(Math.max(titlesFrom, top - MAX_TITLE_ROWS), top);
    if (end > 0) titlesFrom = bottom + end;
    const notes = index === headers.length - 1 ? below.slice(end) : [];
    const earlierTitles = seen;
    seen = [...seen, ...titles.filter((row) => row.some(({ text }) => /rpm/i.test(text)))].slice(-1);
    return { ...header, titles, earlierTitles, rows: below.slice(0, end), notes };
  });
}

/** A row with a number under a heading, unless it is the next table's title: `Rotor;160 mm`. */
function isData(row: Row, labels: Header['labels']): boolean {
  const numbers = row.filter((cell, index) => labels[index] && startsWithNumber(cell));
  const names = (cell: Cell, index: number): boolean => Object.keys(mentionsAt(cell, row[index + 1])).length > 0;
  return numbers.length > 1 || (numbers.length === 1 && !row.some(names));
}

function namedHeader(rows: Grid, index: number): PlacedHeader | undefined {
  const headings = rows[index] ?? [];
  // "Flow; 12; Head; 30" is a duty point among the titles.
  const namesFlow = (cell: Cell, column: number): boolean =>
    mayNameFlow(cell) && !isNumeral(headings[column + 1]?.text ?? '') && labelOf(cell)?.measure === 'flow';
  if (!headings.some(namesFlow)) return undefined;

  const beneath = isSubheader(rows[index + 1] ?? []) ? rows[index + 1] : undefined;
  let left = '';
  let above = '';
  const labels = headings.map((cell, column) => {
    // A merged cell holds its text in its first column only.
    left = cell.text || left;
    above = rows[index - 1]?.[column]?.text || above;
    const sub = beneath?.[column];
    const name = isOnlyMention(cell) ? `${above} ${cell.text}` : sub && isOnlyMention(sub) ? left : cell.text;
    return labelOf(cell, sub && !isBlank(sub) ? `${name} (${unbracketed(sub)})` : name);
  });
  const bottom = index + (beneath ? 2 : 1);
  return labels.some(isCurve) ? { headings, labels, digitized: false, top: index, bottom } : undefined;
}

/** A row of units, or of impellers, beneath the names. */
function isSubheader(row: Row): boolean {
  const isUnit = (cell: Cell): boolean => KINDS.some((kind) => !('fault' in findUnit(kind, unbracketed(cell))));
  const cells = row.filter((cell) => !isBlank(cell));
  return (
    cells.every((cell) => !startsWithNumber(cell) || isOnlyMention(cell)) &&
    cells.some((cell) => isUnit(cell) || isOnlyMention(cell))
  );
}

function unbracketed(cell: Cell): string {
  return cell.text.replace(/^[([{（]|[)\]}）]$/g, '');
}

/** A row of `X, Y, X, Y`, with each data set's name above its pair. */
function digitizerHeader(rows: Grid, index: number, unnamed?: CurveName): PlacedHeader | undefined {
  const axes = rows[index] ?? [];
  const letters = axes.map(({ text }) => (/^[xy]$/i.test(text) ? text.toLowerCase() : ' ')).join('');
  const pairs = [...letters.matchAll(/xy|yx/g)].map(({ 0: pair, index: first }): [x: number, y: number] =>
    pair === 'xy' ? [first, first + 1] : [first + 1, first],
  );
  if (pairs.length > MAX_CURVES) throw tooManyCurves();

  const headings = [...axes];
  const labels = axes.map((): Label | null => null);
  for (const [x, y] of pairs) {
    const [flow, value] = [axes[x], axes[y]] as [Cell, Cell];
    const name = [x, y].flatMap((column) => rows[index - 1]?.[column] ?? []).find(isFilled) ?? value;
    const sole = unnamed && pairs.length === 1 ? labelOf(name, unnamed) : null;
    headings[y] = name;
    labels[x] = labelOf(flow, 'flow');
    labels[y] = dataSetLabel(name) ?? sole;
  }
  return labels.some(isCurve) ? { headings, labels, digitized: true, top: index, bottom: index + 1 } : undefined;
}
