import { Injectable } from '@nestjs/common';
import type { AnswerInput } from '../../grading/inputs.js';
import { chunksOf } from '../../platform/database/chunks.js';
import { Database, type Transaction } from '../../platform/database/database.js';
import { ApiError, orRefusal } from '../../platform/errors/api-error.js';
import { isReleased } from '../authoring/assignment.js';
import type { Classroom, Seat } from '../classroom.js';
import { refused } from '../messages.js';
import { VariantsService } from '../variants/variants.service.js';
import { keyAnswersOf } from '../variants/views.js';
import { attemptOf, attemptsLeft, closure, repeats, type Attempt, type Terms } from './attempt.js';
import { afterAttempt, Scores, type LockedStanding, type Standing } from './scores.js';
import type { SubmissionOutcome } from './shapes.js';
import { shownSubmission, storedSubmission, submissionRow, type StoredSubmission } from './stored.js';

export interface Entry {
  readonly studentId: string;
  readonly answers: readonly AnswerInput[];
}

export type Outcomes = Map<string, SubmissionOutcome | ApiError>;

interface Counted {
  readonly standing: Standing;
  readonly submission: StoredSubmission | null;
  readonly replayed: boolean;
}

/** The variant was regraded or erased between marking and locking. */
const STALE = Symbol('stale');

function decide(room: Classroom, attempt: Attempt, standing: Standing, terms: Terms): Counted | ApiError {
  const closed = closure(room.latest, standing, terms);
  if (closed) return closed;
  const { seat, answers, marks } = attempt;
  if (!marks) return { standing, submission: null, replayed: false };
  const after = afterAttempt(standing, marks.score, seat.basis.input.scoring);
  const { locale, now: submittedAt, idempotencyKey = null } = terms;
  const place = { ...room.scope, studentId: seat.variant.studentId, attempt: after.attempts };
  const submission = { ...place, ...marks, answers, locale, submittedAt, idempotencyKey };
  return { standing: after, submission, replayed: false };
}

function outcomeOf({ latest }: Classroom, attempt: Attempt, counted: Counted, now: Date): SubmissionOutcome {
  const { standing, submission, replayed } = counted;
  const key = submission && isReleased(latest, now) ? keyAnswersOf(attempt.seat.exam()) : null;
  return {
    outcome: submission ? 'marked' : 'invalid',
    replayed,
    submission: submission && shownSubmission(submission, key),
    readings: submission ? [] : attempt.readings,
    attemptsLeft: attemptsLeft(latest, standing),
    finalScore: standing.score,
  };
}

/** Marks outside any transaction, and then counts the attempt under the student's row lock. */
@Injectable()
export class SubmissionsService {
  constructor(
    readonly variants: VariantsService,
    private readonly scores: Scores,
    private readonly database: Database,
  ) {}

  /** `seat` saves reading the variant again, where the caller has it. */
  async submit(room: Classroom, entry: Entry, terms: Terms, seat?: Seat): Promise<SubmissionOutcome> {
    const seats = seat && new Map([[entry.studentId, seat]]);
    const outcome = (await this.submitChunk(room, [entry], terms, seats)).get(entry.studentId);
    if (outcome instanceof ApiError) throw outcome;
    return outcome as SubmissionOutcome;
  }

  /** By student, of whom no two may be the same. */
  async submitMany(room: Classroom, entries: readonly Entry[], terms: Terms): Promise<Outcomes> {
    const outcomes: Outcomes = new Map();
    for (const chunk of chunksOf(entries)) {
      for (const [studentId, outcome] of await this.submitChunk(room, chunk, terms)) outcomes.set(studentId, outcome);
    }
    return outcomes;
  }

  private async submitChunk(
    room: Classroom,
    entries: Entry[],
    terms: Terms,
    known?: Map<string, Seat>,
  ): Promise<Outcomes> {
    const ids = entries.map(({ studentId }) => studentId);
    const seats = known ?? (await this.variants.forAnswering(room, ids, terms.preview ?? false));
    const outcomes: Outcomes = new Map();
    const attempts: Attempt[] = [];
    for (const { studentId, answers } of entries) {
      const seat = seats.get(studentId);
      const attempt = seat
        ? orRefusal(() => attemptOf(seat, answers, terms.locale))
        : refused.unknownStudent(studentId);
      if (attempt instanceof ApiError) outcomes.set(studentId, attempt);
      else attempts.push(attempt);
    }
    if (attempts.length === 0) return outcomes;

    const results = await this.database.prisma.$transaction((transaction) =>
      this.count(transaction, room, attempts, terms),
    );
    for (const [attempt, result] of results) {
      if (result === STALE) continue;
      const outcome = result instanceof ApiError ? result : outcomeOf(room, attempt, result, terms.now);
      outcomes.set(attempt.seat.variant.studentId, outcome);
    }
    const stale = entries.filter(({ studentId }) => !outcomes.has(studentId));
    return stale.length === 0 ? outcomes : new Map([...outcomes, ...(await this.submitChunk(room, stale, terms))]);
  }

  private async count(
    transaction: Transaction,
    room: Classroom,
    attempts: readonly Attempt[],
    terms: Terms,
  ): Promise<(readonly [Attempt, Counted | ApiError | typeof STALE])[]> {
    const { scope } = room;
    const ids = attempts.map(({ seat }) => seat.variant.studentId);
    const standings = await this.scores.lock(transaction, scope, ids);
    const { idempotencyKey } = terms;
    const sent = idempotencyKey
      ? await transaction.submission.findMany({ where: { ...scope, studentId: { in: ids }, idempotencyKey } })
      : [];
    const earlier = new Map(sent.map((row) => [row.studentId, storedSubmission(row)]));

    const fresh: StoredSubmission[] = [];
    const changes: [LockedStanding, Standing][] = [];
    const results = attempts.map((attempt) => {
      const { variant } = attempt.seat;
      const locked = standings.get(variant.studentId);
      if (terms.preview && !locked) return [attempt, decide(room, attempt, variant, terms)] as const;
      if (locked?.stamp !== variant.stamp) return [attempt, STALE] as const;
      const first = earlier.get(variant.studentId);
      if (first) {
        const replay = { standing: locked, submission: first, replayed: true };
        return [attempt, repeats(attempt, terms.locale, first) ? replay : refused.keyReused()] as const;
      }
      const result = decide(room, attempt, locked, terms);
      if (!(result instanceof ApiError) && result.submission) {
        fresh.push(result.submission);
        changes.push([locked, result.standing]);
      }
      return [attempt, result] as const;
    });
    if (terms.preview || fresh.length === 0) return results;

    await transaction.submission.createMany({ data: fresh.map(submissionRow) });
    await this.scores.change(transaction, scope, changes);
    return results;
  }
}
