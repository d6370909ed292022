import { createHash } from 'node:crypto';
import { storedMarks, type StoredMarks } from '../../assignments/submissions/stored.js';
import { readAnswer } from '../../domain/grading/answer.js';
import type { Locale } from '../../domain/units/kinds.js';
import { cellRemark } from '../../files/file-error.js';
import type { AnswerInput } from '../../grading/inputs.js';
import { mark } from '../../grading/mark.js';
import type { Question } from '../../grading/questions.js';
import type { Remark } from '../../platform/errors/api-error.js';
import type { BankedVariant } from '../bank/bank.service.js';
import { say } from '../messages.js';
import type { ResponseOutcome } from '../shapes.js';
import { partsOf } from './parts.js';
import type { ReportRow, Response } from './report.js';

type Place = Pick<ResponseOutcome, 'row' | 'question' | 'code' | 'studentId'>;

export interface Refused extends Place {
  readonly fault: Remark;
}

/** A response that is marked but not yet counted. */
export interface Marked extends Place {
  readonly studentId: string;
  readonly started: number | null;
  readonly variant: BankedVariant;
  readonly answers: readonly AnswerInput[];
  readonly locale: Locale;
  readonly marks: StoredMarks;
  /** Equal for the same response in any download of the report, whatever its language, format or order. */
  readonly fingerprint: string;
}

export type Student = readonly [studentId: string, attempts: readonly Marked[]];

export function isMarked(entry: Marked | Refused): entry is Marked {
  return !('fault' in entry);
}

/** Moodle prints the unit beside the blank, so it cannot be required of the student. */
function answerOf(typed: string, { id, form }: Question, locale: Locale): AnswerInput[] {
  const read = readAnswer(typed, form, locale);
  if (read.state === 'blank') return [];
  const lacksUnit = form.type === 'number' && read.state === 'invalid' && read.why.fault === 'unit-required';
  return [{ id, value: lacksUnit ? `${typed} ${form.unit.symbol}` : typed }];
}

function markResponse(row: ReportRow, given: Response, variant: BankedVariant, chosen?: Locale): Marked | Refused {
  const { question, code, response } = given;
  const place = { row: row.row, studentId: row.studentId, question, code };
  if (row.fault) return { ...place, fault: row.fault };
  const { questions } = variant.basis;
  const parts = partsOf(response.text, questions.length);
  if (!parts) return { ...place, fault: cellRemark(response, 'wrong-parts', say.wrongParts(questions.length)) };

  const locale = chosen ?? variant.locale;
  const answers = questions.flatMap((each, index) => answerOf(parts[index] ?? '', each, locale));
  const marks = storedMarks(mark(variant.exam(), answers, locale));
  const fingerprint = `${code}:${createHash('sha256').update(JSON.stringify(parts)).digest('hex').slice(0, 16)}`;
  const studentId = row.studentId as string;
  return { ...place, studentId, started: row.started, variant, answers, locale, marks, fingerprint };
}

/** One entry for each response to a question of this assignment, or else one that says why the row has none. */
export function markRow(
  row: ReportRow,
  bank: ReadonlyMap<string, BankedVariant>,
  locale?: Locale,
): (Marked | Refused)[] {
  const own = row.responses.flatMap((response) => {
    const variant = bank.get(response.code);
    return variant ? markResponse(row, response, variant, locale) : [];
  });
  if (own.length > 0) return own;
  const [first] = row.responses;
  const fault = first ? cellRemark(first.text, 'unknown-variant', say.unknownCode(first.code)) : (row.fault as Remark);
  const { question = null, code = null } = first ?? {};
  return [{ row: row.row, studentId: row.studentId, question, code, fault }];
}

export function isDated(attempts: readonly Marked[]): boolean {
  return attempts.every(({ started }) => started !== null);
}

/** In order of id. Attempts are oldest first where the report's times can be read, and otherwise in its order. */
export function byStudent(marked: readonly Marked[]): Student[] {
  const groups = new Map<string, Marked[]>();
  for (const each of marked) {
    if (!groups.has(each.studentId)) groups.set(each.studentId, []);
    groups.get(each.studentId)?.push(each);
  }
  for (const attempts of groups.values()) {
    if (isDated(attempts)) attempts.sort((a, b) => Number(a.started) - Number(b.started));
  }
  return [...groups].sort(([a], [b]) => (a < b ? -1 : 1));
}
