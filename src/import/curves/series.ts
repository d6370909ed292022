import { isBlank, startsWithNumber, type CellNumber } from '../../files/cell-numbers.js';
import { columnOf } from '../../files/grid.js';
import { firstFilled, isFilled, type Cell, type Grid } from '../../files/sheet.js';
import type { Reading } from '../reading.js';
import { isCurve, mentionsAt, type CurveName, type Label } from './label.js';
import { mentionsInTitle, RATINGS, type Mention, type Mentions, type Rating } from './ratings.js';
import { emptyCurve, MAX_CURVES, missingFlow, tooManyCurves, varyingRating, whichFlow } from './remarks.js';
import type { Table } from './tables.js';

/** The points of one curve, as the file has them. */
export interface Series {
  readonly name: CurveName;
  readonly label: Label;
  readonly flowLabel: Label;
  readonly mentions: Mentions;
  readonly digitized: boolean;
  readonly points: readonly (readonly [flow: CellNumber, value: CellNumber])[];
}

/** Each curve of a table: one for each column of values, and for each impeller or speed that its rows name. */
export function seriesOf(table: Table, reading: Reading): Series[] {
  const { headings, labels, rows, digitized } = table;
  if (rows.length === 0) return [];
  if (labels.filter(isCurve).length > MAX_CURVES) throw tooManyCurves();
  headings.forEach((heading, column) => {
    if (!labels[column]) reading.leaveOut(heading, columnOf(rows, column));
  });
  for (const note of table.notes) reading.passOver(firstFilled([note]));

  const titled = titleMentions(table);
  const groups = groupsOf(table, reading);
  return labels.flatMap((label, column) => {
    if (!isCurve(label)) return [];
    const [flowColumn, flowLabel] = flowOf(table, column, label);
    const series = groups.flatMap((group): Series[] => {
      const points = pointsOf(group.rows, flowColumn, column, reading);
      const mentions = { ...titled(column), ...flowLabel.mentions, ...label.mentions, ...group.mentions };
      return points.length > 0 ? [{ name: label.measure, label, flowLabel, mentions, digitized, points }] : [];
    });
    if (series.length === 0) reading.warn(emptyCurve(label.cell));
    return series;
  });
}

function pointsOf(rows: Grid, flowColumn: number, column: number, { numbers }: Reading): Series['points'] {
  return rows.flatMap((row): Series['points'] => {
    const [flow, value] = [row[flowColumn], row[column]] as [Cell, Cell];
    // Read even beside an empty value, so that a line of text among the numbers is never passed over in silence.
    const at = isBlank(flow) ? null : numbers.read(flow);
    if (isBlank(value)) return [];
    const number = numbers.read(value);
    if (!at) throw missingFlow(flow, value);
    return [[at, number]];
  });
}

/** The flows that go with a column. Tables side by side each have theirs, first or else last. */
function flowOf({ headings, labels }: Table, column: number, label: Label): [number, Label] {
  const flows = labels.flatMap((each, index): [number, Label][] => (each?.measure === 'flow' ? [[index, each]] : []));
  const isGap = (heading: Cell, index: number): boolean => !isFilled(heading) && !labels[index];
  const from = headings.findLastIndex((heading, index) => index < column && isGap(heading, index));
  const gapAfter = headings.findIndex((heading, index) => index > column && isGap(heading, index));
  const inTable = (index: number): boolean => index > from && (gapAfter < 0 || index < gapAfter);

  const own = flows.filter(([index]) => inTable(index));
  const order = labels.filter((each, index) => inTable(index) && (isCurve(each) || each?.measure === 'flow'));
  const before = flows.findLast(([index]) => index < column);
  let flow = own.length === 1 ? own[0] : undefined;
  if (flows.length === 1) flow = flows[0];
  else if (own.length === 0 || order[0]?.measure === 'flow') flow = before;
  else if (order.at(-1)?.measure === 'flow') flow = own.find(([index]) => index > column);
  if (!flow) throw whichFlow(label.cell);
  return flow;
}

/** What the titles say of each column. One mention in a row holds for all; of several, the nearest to the left. */
function titleMentions({ titles, earlierTitles, headings, labels, rows }: Table): (column: number) => Mentions {
  // A sideways table's title ends up in the header, over an empty column.
  const inHeader = headings.filter((_, column) => !labels[column] && !columnOf(rows, column).some(isFilled));
  const mentionsOf = (row: readonly Cell[]): Mentions[] => row.map((cell, column) => mentionsAt(cell, row[column + 1]));
  const lines = [
    ...earlierTitles.map((row) => mentionsOf(row).map(({ speed }): Mentions => ({ speed }))),
    ...titles.map(mentionsOf),
    headings.map((cell) => (inHeader.includes(cell) ? mentionsInTitle(cell) : {})),
  ];
  return (column) => {
    const found: { [rating in Rating]?: Mention } = {};
    for (const line of lines) {
      for (const rating of RATINGS) {
        const all = line.flatMap((mentions) => mentions[rating] ?? []);
        const nearest = line.slice(0, column + 1).findLast((mentions) => mentions[rating])?.[rating];
        const mention = all.length === 1 ? all[0] : nearest;
        if (mention) found[rating] = mention;
      }
    }
    return found;
  };
}

/** Parts the rows by the columns that give each its impeller or speed. An empty cell there repeats the one above. */
function groupsOf({ labels, rows }: Table, reading: Reading): { mentions: Mentions; rows: Grid }[] {
  const columns = RATINGS.flatMap((rating) => {
    const [column, second] = labels.flatMap((label, index) => (label?.measure === rating ? index : []));
    const label = labels[column ?? -1];
    if (column === undefined || !label) return [];
    const values = new Set(
      columnOf(rows, column)
        .filter(startsWithNumber)
        .map(({ text }) => text),
    );
    // A test bench logs a slightly different speed at every point.
    if (second === undefined && values.size <= Math.max(1, rows.length / 2)) return [{ rating, column, label }];
    reading.warn(varyingRating(label.cell));
    return [];
  });

  const groups = new Map<string, { mentions: Mentions; rows: (readonly Cell[])[] }>();
  let mentions: Mentions = {};
  for (const row of rows) {
    for (const { rating, column, label } of columns) {
      const cell = row[column];
      if (!cell || isBlank(cell)) continue;
      const { value, unit } = reading.numbers.read(cell);
      mentions = { ...mentions, [rating]: { cell, value, unit: unit || (label.units[0] ?? '') } };
    }
    const key = RATINGS.map((rating) => `${mentions[rating]?.value} ${mentions[rating]?.unit}`).join();
    const group = groups.get(key) ?? { mentions, rows: [] };
    group.rows.push(row);
    if (groups.set(key, group).size > MAX_CURVES) throw tooManyCurves();
  }
  return [...groups.values()];
}
