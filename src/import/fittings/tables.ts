import { startsWithNumber } from '../../files/cell-numbers.js';
import { filledRows, mirrored, transposed } from '../../files/grid.js';
import { isFilled, type Cell, type Grid, type Row } from '../../files/sheet.js';
import { MAX_TITLE_ROWS } from '../reading.js';
import { hasRole, isLengthUnit, roleOf, sizeIn, sizeUnitIn, type Role } from './headings.js';

/** A table with a fitting in each row, whichever way it was written. */
export interface FittingTable {
  readonly titles: Grid;
  readonly header: Row;
  /** The rows that give each column its size, as in millimetres and again in inches. */
  readonly sizeRows: Grid;
  /** The columns that are one size each. */
  readonly sizeColumns: readonly number[];
  readonly columns: Readonly<Partial<Record<Role, number>>>;
  readonly rows: Grid;
}

const NAMING: readonly (Role | undefined)[] = ['name', 'en', 'pt', 'id'];
/** The names may run down the first column or the last, or along the top with the sizes at either side. */
const TURNS: readonly ((grid: Grid) => Grid)[] = [
  (grid) => grid,
  transposed,
  mirrored,
  (grid) => transposed(mirrored(grid)),
];

/** Every table of fittings in a sheet. A long table may go on under a second header, with further sizes. */
export function fittingTablesOf(grid: Grid): FittingTable[] | undefined {
  for (const turned of TURNS) {
    const rows = filledRows(turned(grid));
    const first = rows.slice(0, MAX_TITLE_ROWS).findIndex((_, index) => isHeader(rows, index, true));
    if (first < 0) continue;
    const tops = [first];
    for (let index = first + 1; index < rows.length; index += 1) {
      const inHeader = tops.at(-1) === index - 1 || isSizeRow(rows[index - 1] ?? []);
      if (!inHeader && isHeader(rows, index, false)) tops.push(index);
    }
    return tops.map((top, index) => tableOf(rows.slice(0, first), rows.slice(top, tops[index + 1])));
  }
  return undefined;
}

function isHeader(rows: Grid, index: number, first: boolean): boolean {
  const row = rows[index] ?? [];
  const lead = leadOf(row);
  const roles = lead.map(roleOf);
  const named = roles.some((role) => NAMING.includes(role));
  if (named && (roles.includes('k') || (roles.includes('size') && roles.includes('length')))) return true;

  const sizes = row.slice(lead.length).flatMap((cell) => sizeIn(cell) ?? []);
  const plain = first && (!lead.some(isFilled) || sizes.every(({ unit }) => unit !== ''));
  if (sizes.length === 0 || !(named || roles.includes('size') || plain)) return false;
  // A row of a table written the other way round has numbers beneath it, but no names.
  return rows.slice(index + 1, index + MAX_TITLE_ROWS).some((next) => next.slice(0, lead.length).some(isName));
}

/** The cells before a row's first number. */
function leadOf(row: Row): Row {
  const end = row.findIndex((cell) => sizeIn(cell) !== null);
  return end < 0 ? row : row.slice(0, end);
}

function isName(cell: Cell): boolean {
  return /\p{L}/u.test(cell.text) && !sizeIn(cell) && !isLengthUnit(cell.text.replace(/[()[\]]/g, ''));
}

/** A row of sizes: only headings or units come before its numbers. */
function isSizeRow(row: Row): boolean {
  const lead = leadOf(row);
  const says = (cell: Cell): boolean => hasRole(cell, 'size') || hasRole(cell, 'name') || sizeUnitIn(cell).length > 0;
  const inInches = row.some((cell) => /["/]/.test(cell.text) && sizeIn(cell));
  if (lead.length === row.length) return false;
  return lead.some(isFilled) ? lead.some(says) && !lead.some((cell) => isName(cell) && !says(cell)) : inInches;
}

function tableOf(titles: Grid, [header = [], ...below]: Grid): FittingTable {
  const sizeColumns = header.flatMap((cell, column) => (sizeIn(cell) ? column : []));
  const more = sizeColumns.length > 0 ? below.findIndex((row) => !isSizeRow(row)) : 0;
  const sizeRows = [header, ...below.slice(0, Math.max(0, more))];
  const rows = below.slice(sizeRows.length - 1);

  const columns: Partial<Record<Role, number>> = {};
  header.forEach((cell, column) => {
    const role = roleOf(cell);
    if (role && (sizeColumns.length === 0 || (role !== 'size' && role !== 'length'))) columns[role] ??= column;
  });
  if (columns.name === undefined && columns.en === undefined && columns.pt === undefined) {
    // The corner of a table of sizes is empty, or names the sizes.
    const free = leadOf(header).flatMap((_, column) => (Object.values(columns).includes(column) ? [] : column));
    const names = (column: number): number => rows.filter((row) => row[column] && isName(row[column])).length;
    columns.name = free.toSorted((a, b) => names(b) - names(a)).find((column) => names(column) > 0) ?? columns.id;
  }
  const unitsRow = sizeColumns.length === 0 && rows[0]?.every((cell) => !startsWithNumber(cell) && !isName(cell));
  return {
    titles,
    header,
    sizeRows: unitsRow ? [header, ...rows.slice(0, 1)] : sizeRows,
    sizeColumns,
    columns,
    rows: unitsRow ? rows.slice(1) : rows,
  };
}
