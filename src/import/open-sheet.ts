import type { Locale } from '../domain/units/kinds.js';
import { CellNumbers, startsWithNumber } from '../files/cell-numbers.js';
import { fileTooLarge } from '../files/file-error.js';
import { readFile, soleSheet } from '../files/read-file.js';
import { firstFilled, isFilled, type Cell, type Grid, type Sheet } from '../files/sheet.js';
import { text } from '../platform/wording/words.js';
import { Reading } from './reading.js';

interface FileOptions {
  readonly locale?: Locale;
  readonly sheet?: string;
}

const MAX_FILLED = 50_000;
/** Any of them may be a heading, which costs far more to read than a number. */
const MAX_TEXTS = 10_000;
const MAX_NUMBER_LENGTH = 30;

const TOO_FULL = text(
  `An import may have ${MAX_FILLED} filled cells, ${MAX_TEXTS} of them with text. Split the file, or set sheet.`,
  `Uma importação pode ter ${MAX_FILLED} células preenchidas, ${MAX_TEXTS} delas com texto. Divida o arquivo ou defina sheet.`,
);

/** The tables that `find` finds in the one sheet that has any, and a reading of that sheet. */
export function openSheet<Table>(
  bytes: Buffer,
  options: FileOptions,
  find: (rows: Grid) => Table[] | undefined,
  noTable: (first: Cell) => Error,
): { tables: Table[]; reading: Reading } {
  const sheets = readFile(bytes, options.sheet);
  checkFullness(sheets);
  const chosen = soleSheet(sheets, ({ rows }) => find(rows));
  if (!chosen) throw noTable(firstFilled(sheets.flatMap(({ rows }) => rows)));
  return { tables: chosen.found, reading: new Reading(chosen.sheet, new CellNumbers(chosen.sheet, options.locale)) };
}

function checkFullness(sheets: readonly Sheet[]): void {
  const filled = sheets.flatMap(({ rows }) => rows.flatMap((row) => row.filter(isFilled)));
  const isNumber = (cell: Cell): boolean => startsWithNumber(cell) && cell.text.length <= MAX_NUMBER_LENGTH;
  if (filled.length > MAX_FILLED || filled.filter((cell) => !isNumber(cell)).length > MAX_TEXTS) {
    throw fileTooLarge('too-many-cells', TOO_FULL);
  }
}
