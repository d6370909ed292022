import { stringify } from 'csv-stringify/sync';
import type { Locale } from '../domain/units/kinds.js';

export type CsvValue = string | number | boolean | null | undefined;

/** What a spreadsheet would run, even after spaces or in full-width signs. */
const FORMULA = /^(?:[\t\r\n]|\s*[-+=@＝＋－＠])/;

/**
 * CSV that Excel opens as it is: with semicolons and decimal commas for `pt-BR`, and commas and points for `en`.
 * The byte-order mark tells Excel that it is UTF-8. Text that starts like a formula gets an apostrophe before it,
 * so pass numbers as numbers.
 */
export function writeCsv(rows: readonly (readonly CsvValue[])[], locale: Locale): string {
  const brazilian = locale === 'pt-BR';
  const field = (value: CsvValue): string => {
    if (typeof value === 'number') return brazilian ? String(value).replace('.', ',') : String(value);
    const text = String(value ?? '');
    return FORMULA.test(text) ? `'${text}` : text;
  };
  const csv = stringify(
    rows.map((row) => row.map(field)),
    // The other locale's separator is quoted too, so that it cannot start a cell, and a formula, in the other Excel.
    { delimiter: brazilian ? ';' : ',', record_delimiter: '\r\n', quoted_match: /[;\t\r\n]|,(?!\d)/ },
  );
  return `\ufeff${csv}`;
}
