import { isDeepStrictEqual } from 'node:util';
import type { Locale } from '../../domain/units/kinds.js';
import { echoAnswer, type AnswerEcho } from '../../grading/echo.js';
import type { AnswerInput } from '../../grading/inputs.js';
import { answersById, mark } from '../../grading/mark.js';
import type { ApiError } from '../../platform/errors/api-error.js';
import { attemptsOf, isPastDue, type Assignment } from '../authoring/assignment.js';
import type { Seat } from '../classroom.js';
import { refused } from '../messages.js';
import type { Standing } from './scores.js';
import { storedMarks, type StoredMarks, type StoredSubmission } from './stored.js';

/** What holds for every submission of one request. */
export interface Terms {
  readonly locale: Locale;
  /** When the request arrived, so that waiting for a worker or the database makes nobody late. */
  readonly now: Date;
  readonly idempotencyKey?: string;
  readonly acceptLate?: boolean;
  readonly preview?: boolean;
}

/** A student's answers, read and marked but not yet counted. */
export interface Attempt {
  readonly seat: Seat;
  readonly answers: readonly AnswerInput[];
  readonly readings: readonly AnswerEcho[];
  /** Null where an answer cannot be read. */
  readonly marks: StoredMarks | null;
}

/** How each question's answer reads. The key has no part in it. Throws a 400 for an answer to no question. */
export function readingsOf({ questions }: Assignment, answers: readonly AnswerInput[], locale: Locale): AnswerEcho[] {
  const values = answersById(questions, answers);
  return questions.map((question) => echoAnswer(question, values.get(question.id), locale));
}

export function attemptOf(seat: Seat, given: readonly AnswerInput[], locale: Locale): Attempt {
  const readings = readingsOf(seat.basis, given, locale);
  const blank = new Set(readings.flatMap(({ id, state }) => (state === 'blank' ? id : [])));
  if (blank.size === readings.length) throw refused.noAnswers();
  const answers = given.filter(({ id }) => !blank.has(id)).map(({ id, value }) => ({ id, value }));
  const isReadable = readings.every(({ state }) => state !== 'invalid');
  return { seat, answers, readings, marks: isReadable ? storedMarks(mark(seat.exam(), answers, locale)) : null };
}

export function repeats({ answers }: Attempt, locale: Locale, earlier: StoredSubmission): boolean {
  // Through JSON, as the earlier ones went, so that -0 is 0.
  const byId = (list: readonly AnswerInput[]): unknown =>
    JSON.parse(JSON.stringify(Object.fromEntries(list.map(({ id, value }) => [id, value]))));
  return locale === earlier.locale && isDeepStrictEqual(byId(answers), byId(earlier.answers));
}

/** Why a student can submit no more, if they cannot. */
export function closure(
  latest: Assignment,
  { attempts }: Standing,
  terms: Pick<Terms, 'now' | 'acceptLate'>,
): ApiError | null {
  if (!terms.acceptLate && isPastDue(latest, terms.now)) return refused.pastDue(latest.input.dueAt as Date);
  return attempts < attemptsOf(latest) ? null : refused.noAttemptsLeft(attemptsOf(latest));
}

export function attemptsLeft(latest: Assignment, { attempts }: Standing): number {
  return Math.max(0, attemptsOf(latest) - attempts);
}
