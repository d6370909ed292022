import { oversized } from './file-error.js';
import { FILE_LIMITS, isFilled, type Cell, type Grid, type Row } from './sheet.js';

/** Lays filled cells out from A1, after checking that the rectangle they span is within the limits. */
export function gridOf(cells: readonly Cell[]): Grid {
  const height = cells.reduce((last, cell) => Math.max(last, cell.row), 0);
  const width = cells.reduce((last, cell) => Math.max(last, cell.column), 0);
  if (height > FILE_LIMITS.rows || width > FILE_LIMITS.columns || height * width > FILE_LIMITS.cells) {
    throw oversized('too-many-cells');
  }
  const rows = Array.from({ length: height }, (_, row) =>
    Array.from({ length: width }, (_, column): Cell => ({ row: row + 1, column: column + 1, text: '' })),
  );
  for (const cell of cells) rows[cell.row - 1]?.fill(cell, cell.column - 1, cell.column);
  return rows;
}

/** Turns a table written sideways upright. Each cell keeps its place in the file. */
export function transposed(rows: Grid): Grid {
  return (rows[0] ?? []).map((_, index) => columnOf(rows, index));
}

/** The columns in reverse order. Each cell keeps its place in the file. */
export function mirrored(rows: Grid): Grid {
  return rows.map((row) => row.toReversed());
}

export function filledRows(rows: Grid): Grid {
  return rows.filter((row) => row.some(isFilled));
}

export function columnOf(rows: Grid, index: number): Cell[] {
  return rows.flatMap((row) => row[index] ?? []);
}

/** The rows under a header, without blank ones or the header again, as where two sheets were pasted together. */
export function dataRows(header: Row, body: Grid): Grid {
  return filledRows(body).filter((row) => row.some(({ text }, index) => text !== header[index]?.text));
}
