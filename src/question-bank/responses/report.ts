import { STUDENT_ID } from '../../assignments/requests.js';
import { cellRemark, fileError, fileTooLarge } from '../../files/file-error.js';
import { dataRows } from '../../files/grid.js';
import { readFile, soleSheet } from '../../files/read-file.js';
import { isFilled, type Cell, type Grid, type Row, type Sheet } from '../../files/sheet.js';
import type { Remark } from '../../platform/errors/api-error.js';
import { LIMITS } from '../../platform/limits.js';
import { folded } from '../../platform/wording/folded.js';
import { printable } from '../../platform/wording/printable.js';
import { say } from '../messages.js';
import type { ResponsesParams } from '../shapes.js';
import { codeIn, isHeader, readColumns, type Columns } from './columns.js';
import { startOf } from './started.js';

/** How far down the headings may be, under a title and notes. */
const HEADER_ROWS = 30;
/** What a spreadsheet makes of a long id: `2,03E+10`, or `2026001.0`. */
const NUMBER_FORMAT = /^\d(?:[.,]\d+)?e[-+]\d+$|^\d[.,]\d+e\d+$|^\d+[.,]0$/i;
const UNFINISHED = /^(?:in progress|overdue|never submitted|em (?:progresso|andamento|curso)|atrasad|nunca )/;

export interface Response {
  readonly question: number;
  readonly code: string;
  readonly text: Cell;
  readonly response: Cell;
}

/** One attempt at the quiz. Nothing else of the student is kept. */
export interface ReportRow {
  readonly row: number;
  readonly studentId: string | null;
  readonly started: number | null;
  /** To the questions that hold a code. */
  readonly responses: readonly Response[];
  /** Why none of them can be marked. */
  readonly fault: Remark | null;
}

/** A title may look like a header, so the row with the most cells is taken among those above the first attempt. */
function tableIn({ rows }: Sheet): { header: Row; body: Grid } | undefined {
  const size = (row: Row): number => row.filter(isFilled).length;
  const top = rows.slice(0, HEADER_ROWS);
  const first = top.findIndex((row) => row.some(codeIn));
  const [header] = (first < 0 ? top : top.slice(0, first)).filter(isHeader).sort((a, b) => size(b) - size(a));
  if (!header) return undefined;
  return { header, body: dataRows(header, rows.slice(rows.indexOf(header) + 1)) };
}

function rowOf(cells: Row, columns: Columns, width: number): ReportRow {
  const at = (index: number): Cell => cells[index] as Cell;
  const id = at(columns.student);
  const isUsable = isFilled(id) && id.text.length <= STUDENT_ID.maxLength && printable(id.text) === id.text;
  const responses = columns.questions.flatMap(({ number, index, response }) => {
    const code = codeIn(at(index));
    return code ? { question: number, code, text: at(index), response: at(response) } : [];
  });

  const faultOf = (): Remark | null => {
    const stray = cells.slice(width).find(isFilled);
    if (stray) return cellRemark(stray, 'uneven-row', say.strayCell);
    if (responses.length === 0) return cellRemark(at(columns.questions[0]?.index ?? 0), 'no-code', say.noCode);
    if (!isUsable) return cellRemark(id, 'no-student-id', say.noStudentId(STUDENT_ID.maxLength));
    if (NUMBER_FORMAT.test(id.text)) return cellRemark(id, 'no-student-id', say.idAsNumber);
    const [state, grade] = [cells[columns.state], cells[columns.grade]];
    if (state && UNFINISHED.test(folded(state.text))) return cellRemark(state, 'unfinished', say.unfinished);
    // In every language, Moodle writes a dash for the grade of an attempt that is not finished.
    return grade && /^'?-$/.test(grade.text) ? cellRemark(grade, 'unfinished', say.unfinished) : null;
  };
  const started = startOf(cells[columns.started]);
  return {
    row: id.row,
    studentId: isUsable ? id.text.replace(/[０-９]/g, (digit) => digit.normalize('NFKC')) : null,
    started,
    responses,
    fault: faultOf(),
  };
}

/** Reads Moodle's responses report. Throws where the file as a whole is at fault. */
export function readReport(bytes: Buffer, options: ResponsesParams): ReportRow[] {
  const table = soleSheet(readFile(bytes, options.sheet), tableIn)?.found;
  if (!table) throw fileError('no-table', say.notAReport);
  const { header, body } = table;
  if (body.length === 0) throw fileError('no-rows', say.noAttempts);
  const columns = readColumns(header, body, options);
  if (body.length * columns.questions.length > LIMITS.batchItems) {
    throw fileTooLarge('limit-exceeded', say.tooManyResponses(LIMITS.batchItems));
  }
  const width = header.findLastIndex(isFilled) + 1;
  return body.map((cells) => rowOf(cells, columns, width));
}
