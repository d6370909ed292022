import { randomUUID } from 'node:crypto';
import { Injectable } from '@nestjs/common';
import { MOST_ATTEMPTS } from '../../assignments/authoring/inputs.js';
import { drawnColumns, storedVariant, type Classroom } from '../../assignments/classroom.js';
import { refused } from '../../assignments/messages.js';
import { requireRoomFor } from '../../assignments/sizes.js';
import { idMatcher } from '../../assignments/submissions/id-matcher.js';
import {
  afterAttempt,
  NO_STANDING,
  Scores,
  type LockedStanding,
  type Standing,
} from '../../assignments/submissions/scores.js';
import {
  shownSubmission,
  storedSubmission,
  submissionRow,
  type StoredSubmission,
} from '../../assignments/submissions/stored.js';
import { VariantsService } from '../../assignments/variants/variants.service.js';
import { chunksOf } from '../../platform/database/chunks.js';
import { Database, type Transaction } from '../../platform/database/database.js';
import type { Remark } from '../../platform/errors/api-error.js';
import { BankService, isSameDraw } from '../bank/bank.service.js';
import type { ResponseOutcome, ResponsesOutcome, ResponsesParams } from '../shapes.js';
import { byStudent, isMarked, markRow, type Marked, type Student } from './attempts.js';
import type { ReportRow } from './report.js';
import { warningsOf } from './warnings.js';

type Result = Omit<ResponseOutcome, 'row' | 'question' | 'code' | 'studentId' | 'finalScore'>;

interface Tally {
  readonly results: Map<Marked, Result>;
  readonly finalScores: Map<string, number | null>;
}

function refusedFor(errors: readonly Remark[]): Result {
  return { outcome: 'refused', replayed: false, submission: null, errors };
}

function markedAs(submission: StoredSubmission, replayed: boolean): Result {
  return { outcome: 'marked', replayed, submission: shownSubmission(submission, null), errors: [] };
}

/** Moodle has already applied its own dates and limit of attempts, so the assignment's do not apply. */
@Injectable()
export class ResponsesService {
  constructor(
    private readonly bank: BankService,
    private readonly variants: VariantsService,
    private readonly scores: Scores,
    private readonly database: Database,
  ) {}

  async grade(room: Classroom, report: readonly ReportRow[], options: ResponsesParams): Promise<ResponsesOutcome> {
    const codes = report.flatMap(({ responses }) => responses.map(({ code }) => code));
    requireRoomFor(codes.length, room.latest, 'marks');
    const bank = await this.bank.find(room, codes);
    const match = idMatcher(await this.variants.studentIds(room));
    const restored: (readonly [typed: string, id: string])[] = [];
    const byRow = report.map((row) => {
      const studentId = row.studentId && (match(row.studentId) ?? row.studentId);
      if (row.studentId && studentId && studentId !== row.studentId) restored.push([row.studentId, studentId]);
      return markRow({ ...row, studentId }, bank, options.locale);
    });
    const entries = byRow.flat();

    const students = byStudent(entries.filter(isMarked));
    const tally: Tally = { results: new Map(), finalScores: new Map() };
    for (const chunk of chunksOf(students)) {
      await this.database.prisma.$transaction((within) => this.count(within, room, chunk, options, tally));
    }

    const rows = entries.map((entry): ResponseOutcome => {
      const { row, question, code, studentId } = entry;
      const result = isMarked(entry) ? (tally.results.get(entry) as Result) : refusedFor([entry.fault]);
      return { row, question, code, studentId, ...result, finalScore: tally.finalScores.get(studentId ?? '') ?? null };
    });
    const marked = rows.filter(({ outcome }) => outcome === 'marked').length;
    const warnings = warningsOf(report, byRow, students, restored);
    return { marked, refused: rows.length - marked, rows, warnings };
  }

  /** A student with no variant takes that of their first attempt. Then all of them are locked. */
  private async enrol(
    transaction: Transaction,
    { scope }: Classroom,
    students: readonly Student[],
  ): Promise<Map<string, LockedStanding>> {
    const data = students.map(([studentId, [first]]) => {
      const { variant } = first as Marked;
      const fresh = { stamp: randomUUID(), linkNonce: randomUUID() };
      return { ...scope, ...drawnColumns(variant), ...fresh, studentId, revision: variant.revision };
    });
    await transaction.variant.createMany({ data, skipDuplicates: true });
    const ids = students.map(([studentId]) => studentId);
    return this.scores.lock(transaction, scope, ids);
  }

  private async count(
    transaction: Transaction,
    room: Classroom,
    students: readonly Student[],
    { preview }: ResponsesParams,
    { results, finalScores }: Tally,
  ): Promise<void> {
    const { scope } = room;
    const locked = preview ? null : await this.enrol(transaction, room, students);
    const where = { ...scope, studentId: { in: students.map(([studentId]) => studentId) } };
    const rows = await transaction.variant.findMany({ where, include: { submissions: true } });
    const records = new Map(rows.map((row) => [row.studentId, row]));

    const submittedAt = new Date();
    const fresh: StoredSubmission[] = [];
    const changes: [LockedStanding, Standing][] = [];
    for (const [studentId, attempts] of students) {
      const record = records.get(studentId);
      const before = locked?.get(studentId);
      let standing: Standing = record ?? NO_STANDING;
      const repeats = new Map<string, number>();
      for (const attempt of attempts) {
        const { variant, fingerprint, answers, locale, marks } = attempt;
        // A student may give the same answers to the same variant in two attempts.
        repeats.set(fingerprint, (repeats.get(fingerprint) ?? 0) + 1);
        const idempotencyKey = `moodle:${fingerprint}:${repeats.get(fingerprint)}`;
        const earlier = record?.submissions.find((each) => each.idempotencyKey === idempotencyKey);
        if (earlier) {
          results.set(attempt, markedAs(storedSubmission(earlier), true));
        } else if (standing.attempts >= MOST_ATTEMPTS) {
          results.set(attempt, refusedFor(refused.noAttemptsLeft(MOST_ATTEMPTS).errors));
        } else {
          standing = afterAttempt(standing, marks.score, variant.basis.input.scoring);
          const { values, catalogRevisions } = variant;
          const isUsual = record && isSameDraw(storedVariant(record), variant);
          const ownVariant = isUsual ? null : { values, catalogRevisions };
          const place = { ...scope, studentId, attempt: standing.attempts };
          const submission = { ...place, ...marks, answers, locale, submittedAt, idempotencyKey, ownVariant };
          results.set(attempt, markedAs(submission, false));
          if (before) fresh.push(submission);
        }
      }
      finalScores.set(studentId, standing.score);
      if (before && standing !== record) changes.push([before, standing]);
    }

    for (const data of chunksOf(fresh.map(submissionRow))) await transaction.submission.createMany({ data });
    await this.scores.change(transaction, scope, changes);
  }
}
