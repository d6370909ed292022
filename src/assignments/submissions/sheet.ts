import { isBareNumber } from '../../domain/grading/answer.js';
import type { Locale } from '../../domain/units/kinds.js';
import { CellNumbers, isBlank } from '../../files/cell-numbers.js';
import { cellError, fileError, fileTooLarge } from '../../files/file-error.js';
import { dataRows, transposed } from '../../files/grid.js';
import { readFile, soleSheet } from '../../files/read-file.js';
import { isFilled, type Cell, type Grid, type Sheet } from '../../files/sheet.js';
import type { Remark } from '../../platform/errors/api-error.js';
import { LIMITS } from '../../platform/limits.js';
import type { Assignment } from '../authoring/assignment.js';
import type { ClassRow } from './class.js';
import { idMatcher } from './id-matcher.js';
import type { AnswerFileParams } from './shapes.js';
import { questionFinder, readHeadings, type QuestionColumn } from './sheet-headings.js';
import { say } from './sheet-messages.js';

/** How far down the headings may be, under a title and notes. */
const HEADER_ROWS = 30;

export interface AnswerSheet {
  readonly rows: readonly ClassRow[];
  /** In which its numbers are read. */
  readonly locale: Locale;
  readonly warnings: readonly Remark[];
}

interface Table {
  readonly header: readonly Cell[];
  readonly body: Grid;
  readonly sideways: boolean;
  /** How many questions its header names. */
  readonly named: number;
}

/** The table under the row that names the most questions, or beside the column that does. */
function tableIn({ rows }: Sheet, assignment: Assignment): Table | undefined {
  const find = questionFinder(assignment);
  let best: Table | undefined;
  for (const sideways of [false, true]) {
    if (best?.named === assignment.questions.length) break;
    const grid = sideways ? transposed(rows) : rows;
    grid.slice(0, HEADER_ROWS).forEach((header, index) => {
      const named = new Set(header.flatMap((cell) => find(cell.text)?.question ?? [])).size;
      if (named > (best?.named ?? 0)) best = { header, body: grid.slice(index + 1), sideways, named };
    });
  }
  return best;
}

/** A heading's unit is left off the answers where it says no more than the question does, in every revision in use. */
function withoutImpliedUnit(column: QuestionColumn, bases: readonly Assignment[]): QuestionColumn {
  const { question, unit } = column;
  const forms = bases.flatMap(({ questions }) => questions.find(({ id }) => id === question.id)?.form ?? []);
  const isImplied = forms.every(
    (form) => form.type === 'number' && !form.requireUnit && (unit === form.unit.label || unit === form.unit.symbol),
  );
  return isImplied ? { ...column, unit: null } : column;
}

/** The cell as an answer. A bare number takes its column's unit. */
function answerIn(cell: Cell, { question: { form }, unit }: QuestionColumn, locale: Locale): unknown {
  if (form.type !== 'number') return cell.text;
  if (cell.number !== undefined && cell.text.endsWith('%')) return { value: cell.number, unit: '%' };
  const value = cell.number ?? cell.text;
  return unit !== null && (cell.number !== undefined || isBareNumber(cell.text, locale)) ? { value, unit } : value;
}

function studentRows({ header, body }: Table): Grid {
  const rows = dataRows(header, body);
  if (rows.length === 0) throw fileError('no-rows', say.noRows);
  if (rows.length > LIMITS.batchItems) throw fileTooLarge('limit-exceeded', say.tooManyRows(LIMITS.batchItems));
  return rows;
}

/**
 * Reads a class's answers. Throws where the file as a whole is at fault.
 *
 * @param students the ids that have a variant
 * @param bases the revisions that set their problems
 */
export function readAnswerSheet(
  bytes: Buffer,
  options: Pick<AnswerFileParams, 'sheet' | 'locale' | 'studentColumn'>,
  assignment: Assignment,
  students: readonly string[],
  bases: readonly Assignment[] = [],
): AnswerSheet {
  const chosen = soleSheet(readFile(bytes, options.sheet), (sheet) => tableIn(sheet, assignment));
  if (!chosen) throw fileError('no-table', say.noHeader(assignment.questions.map(({ id }) => id)));
  const { sheet, found: table } = chosen;
  const headings = readHeadings(table.header, assignment, options.studentColumn);
  const body = studentRows(table);
  const locale = new CellNumbers(sheet, options.locale).locale ?? (sheet.separator === ';' ? 'pt-BR' : 'en');

  const match = idMatcher(students);
  const hitsIn = (column: number): number => body.filter((row) => match(row[column]?.text ?? '') !== null).length;
  const hits = headings.students.map(hitsIn);
  const column = headings.students[hits.indexOf(Math.max(...hits))] as number;
  const questions = headings.questions.map((each) => withoutImpliedUnit(each, [assignment, ...bases]));

  const restored: (readonly [typed: string, id: string])[] = [];
  const width = table.header.findLastIndex(isFilled) + 1;
  const rows = body.map((cells): ClassRow => {
    const { text: typed, row, column: place } = cells[column] as Cell;
    const studentId = match(typed) ?? typed;
    if (studentId !== typed) restored.push([typed, studentId]);
    // Blanks are left out, since a student on an earlier revision may not have been asked every question.
    const answers = questions.flatMap((each) => {
      const cell = cells[each.index] as Cell;
      return isBlank(cell) ? [] : { id: each.question.id, value: answerIn(cell, each, locale) };
    });
    const stray = sheet.separator === null ? undefined : cells.slice(width).find(isFilled);
    return {
      row: table.sideways ? place : row,
      content: { studentId: studentId || null, answers },
      fault: stray && cellError(stray, 'uneven-row', say.strayCell),
    };
  });

  const warnings = headings.warnings(column);
  const [first] = restored;
  if (first) warnings.push({ path: 'file', code: 'ids-restored', message: say.restoredIds(restored.length, ...first) });
  return { rows, locale, warnings };
}
