import { cellError, fileError } from '../../files/file-error.js';
import { isFilled, type Cell, type Grid, type Row } from '../../files/sheet.js';
import { invalid } from '../../platform/errors/api-error.js';
import { folded } from '../../platform/wording/folded.js';
import { CODE } from '../bank/code.js';
import { say } from '../messages.js';
import type { ReportIdentifier, ResponsesParams } from '../shapes.js';
import { isClozeResponse } from './parts.js';

/** `Question 1`, `Resposta 1`: any words, then the question's number. */
const NUMBERED = /^[^\d/]{1,40}(\d{1,4})$/;
const RIGHT_ANSWER = /right|correct|corret|certa|richtig|juste|bonne/;

const ID_HEADINGS: Readonly<Record<ReportIdentifier, RegExp>> = {
  idnumber: /^(?:id ?number|numero de identificacao|matricula)$/,
  username: /^(?:user ?name|(?:identificacao|nome) d[eo] (?:usuario|utilizador)|usuario)$/,
  email: /^(?:endereco de )?e-?mail(?: address)?$/,
};

export interface QuestionColumn {
  readonly number: number;
  /** Of its text. */
  readonly index: number;
  readonly response: number;
}

/** Indices from 0, and −1 for a column that the report lacks. */
export interface Columns {
  readonly student: number;
  readonly state: number;
  readonly started: number;
  readonly grade: number;
  readonly questions: readonly QuestionColumn[];
}

function numberIn(cell: Cell | undefined): number | null {
  const number = NUMBERED.exec(cell?.text ?? '')?.[1];
  return number === undefined ? null : Number(number);
}

export function isHeader(row: Row): boolean {
  return row.filter(isFilled).length > 1 && row.some((cell) => numberIn(cell) !== null);
}

/** A code that a student typed in a blank is not the question's. */
export function codeIn({ text }: Cell): string | null {
  return (!isClozeResponse(text) && CODE.exec(text.toUpperCase())?.[0]) || null;
}

/** Headings are translated, but a question's text, response and right answer share its number, in that order. */
function questionColumns(header: Row, body: Grid, only?: number): QuestionColumn[] {
  const coded = header.flatMap((cell, index) => {
    const number = numberIn(cell);
    if (number === null || !body.some((row) => codeIn(row[index] as Cell))) return [];
    if (number !== numberIn(header[index - 1])) return { number, index, response: index + 1 };
    // Either someone has moved the columns, or a student has typed a code in an essay.
    const isMoved = body.some((row) => isClozeResponse(row[index - 1]?.text ?? ''));
    return isMoved ? { number, index, response: index - 1 } : [];
  });
  if (coded.length === 0) throw fileError('no-question-text', say.noQuestionText);
  const chosen = coded.filter(({ number }) => number === (only ?? number));
  if (chosen.length === 0) {
    throw invalid('question', 'unknown-question', say.noSuchQuestion(coded.map(({ number }) => number)));
  }
  for (const { number, index, response } of chosen) {
    const next = header[response];
    // Taking the right answers for the responses would give everyone full marks.
    if (numberIn(next) !== number || RIGHT_ANSWER.test(folded(next?.text ?? ''))) {
      throw cellError(header[index] as Cell, 'no-responses', say.noResponses);
    }
  }
  return chosen;
}

/** Names and e-mail addresses are read only where the teacher chose them. */
function studentColumn(header: Row, body: Grid, options: ResponsesParams): number {
  const { identifier, studentColumn: heading } = options;
  if (identifier && heading) throw invalid('studentColumn', 'conflicting-fields', say.twoIdentifiers);
  const kinds: ReportIdentifier[] = identifier ? [identifier] : ['idnumber', 'username'];
  const found = heading
    ? [header.findIndex(({ text }) => folded(text) === folded(heading))]
    : kinds.map((kind) => header.findIndex(({ text }) => ID_HEADINGS[kind].test(folded(text))));
  const index = found.find((each) => body.some((row) => row[each]?.text));
  if (index !== undefined) return index;
  const headings = header.filter((cell) => isFilled(cell) && numberIn(cell) === null).map(({ text }) => text);
  throw fileError('no-student-column', say.noStudentColumn(headings), heading ? 'studentColumn' : 'identifier');
}

export function readColumns(header: Row, body: Grid, options: ResponsesParams): Columns {
  const questions = questionColumns(header, body, options.question);
  const headed = (pattern: RegExp): number => header.findIndex(({ text }) => pattern.test(folded(text)));
  return {
    questions,
    student: studentColumn(header, body, options),
    state: headed(/^(?:state|status|estado|situacao)$/),
    started: headed(/^(?:started|iniciad[oa])\b/),
    // Such as `Grade/10.00`, in any language.
    grade: headed(/^\D+\/ ?\d[\d.,]*$/),
  };
}
