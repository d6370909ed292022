/** Where a cell is, as a spreadsheet shows it. Rows and columns count from 1. */
export interface Place {
  readonly row: number;
  readonly column: number;
}

export interface Cell extends Place {
  /** Trimmed, and empty for an empty cell. A workbook's cell formatted as a percentage reads `63.2%`. */
  readonly text: string;
  /** The number in `text`, where a workbook stores one. Its decimal mark is then beyond doubt. */
  readonly number?: number;
}

export type Row = readonly Cell[];

/** Rows of equal length. */
export type Grid = readonly Row[];

export type Separator = '\t' | ';' | '|' | ',' | ' ';

export interface Sheet {
  /** Null for a text file. */
  readonly name: string | null;
  /** Null for a workbook. */
  readonly separator: Separator | null;
  readonly rows: Grid;
}

export const FILE_LIMITS = { rows: 20_000, columns: 2_500, cells: 500_000, unpackedBytes: 20_000_000 } as const;

export function isFilled(cell: Cell): boolean {
  return cell.text !== '';
}

/** The first cell with text, or A1 where there is none. */
export function firstFilled(rows: Grid): Cell {
  return rows.find((row) => row.some(isFilled))?.find(isFilled) ?? { row: 1, column: 1, text: '' };
}

/** Such as `B4`. */
export function addressOf({ row, column }: Place): string {
  return `${columnName(column)}${row}`;
}

/** A column's letters: 1 is A, and 27 is AA. */
export function columnName(column: number): string {
  return column <= 0 ? '' : columnName(Math.floor((column - 1) / 26)) + String.fromCharCode(65 + ((column - 1) % 26));
}
