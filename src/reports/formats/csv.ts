import { writeCsv } from '../../files/write-csv.js';
import { invalid } from '../../platform/errors/api-error.js';
import { quoted, worded } from '../../platform/wording/words.js';
import type { Cell, Report, Table } from '../sheet/report.js';
import { headingOf } from './printing.js';

const say = {
  noTable: (id: string, ids: readonly string[]) =>
    worded((words) => [
      `This report has no table ${quoted(id)}. Write ${words.either(ids)}.`,
      `Este memorial não tem a tabela ${quoted(id)}. Escreva ${words.either(ids)}.`,
    ]),
};

function rowsOf({ columns, rows }: Table): (readonly Cell[])[] {
  return [columns.map(headingOf), ...rows];
}

/** The tables of results, each under its title; or one table alone, with its headings in the first row. */
export function reportCsv({ sections, locale }: Report, id?: string): string {
  const tables = sections.flatMap((section) => section.tables);
  if (id === undefined) {
    const results = tables.filter(({ role }) => role === 'result');
    return writeCsv(results.flatMap((table) => [[''], [table.title], ...rowsOf(table)]).slice(1), locale);
  }
  const table = tables.find((each) => each.id === id);
  const ids = tables.map((each) => each.id);
  if (!table) throw invalid('table', 'unknown-choice', say.noTable(id, ids));
  return writeCsv(rowsOf(table), locale);
}
