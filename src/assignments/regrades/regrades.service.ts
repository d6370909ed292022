import { randomUUID } from 'node:crypto';
import { Injectable } from '@nestjs/common';
import { Prisma } from '../../generated/prisma/client.js';
import { chunksOf } from '../../platform/database/chunks.js';
import { Database, type Transaction } from '../../platform/database/database.js';
import { ApiError, orRefusal, refusal } from '../../platform/errors/api-error.js';
import { say } from '../../platform/storage/messages.js';
import { DEFAULT_PAGE_SIZE, pageOf, type Page } from '../../platform/storage/paging.js';
import { takeTurn } from '../../platform/storage/store.js';
import { storedVariant, type Classroom, type Scope } from '../classroom.js';
import { Scores, type LockedStanding } from '../submissions/scores.js';
import { storedSubmission } from '../submissions/stored.js';
import { VariantsService } from '../variants/variants.service.js';
import { markAgain, type MarkedAgain } from './mark-again.js';
import type { RegradeInput, RegradeOutcome, RegradeRecord } from './shapes.js';

/** What is to become of one student, and how they stood when that was worked out. */
interface Plan<Outcome = MarkedAgain | ApiError> {
  readonly before: LockedStanding;
  readonly outcome: Outcome;
}

function isSound(plan: Plan): plan is Plan<MarkedAgain> {
  return !(plan.outcome instanceof ApiError);
}

function outcomeOf({ revision }: Classroom, plans: readonly Plan[], options: RegradeInput): RegradeOutcome {
  const { neverLower = false, latestCatalog = false, reason = null } = options;
  const sound = plans.filter(isSound);
  const changes = sound.flatMap(({ before: { studentId, score: before }, outcome: { standing } }) =>
    before === standing.score ? [] : { studentId, before: before ?? 0, after: standing.score ?? 0 },
  );
  const skipped = plans.flatMap(({ before: { studentId }, outcome }) =>
    outcome instanceof ApiError ? { studentId, errors: outcome.errors } : [],
  );
  const record = { number: null, createdAt: new Date(), revision, neverLower, latestCatalog, reason };
  return { ...record, students: sound.length, changes, skipped };
}

@Injectable()
export class RegradesService {
  constructor(
    readonly variants: VariantsService,
    private readonly scores: Scores,
    private readonly database: Database,
  ) {}

  /** Marks everyone outside a transaction, and then stores all or nothing. */
  async regrade(room: Classroom, options: RegradeInput): Promise<RegradeOutcome> {
    const { revision = room.revision } = options;
    if (revision !== room.revision) throw refusal('conflict', say.stale(revision, room.revision), 'revision');
    const { prisma } = this.database;
    const plans: Plan[] = [];
    for (const ids of chunksOf(await this.variants.studentIds(room))) {
      plans.push(...(await this.plan(prisma, room, ids, options)));
    }
    if (options.preview) return outcomeOf(room, plans, options);

    return prisma.$transaction(async (transaction) => {
      await takeTurn(transaction, room.scope.workspaceId);
      const applied: Plan[] = [];
      for (const chunk of chunksOf(plans)) applied.push(...(await this.apply(transaction, room, chunk, options)));
      return this.record(transaction, room.scope, outcomeOf(room, applied, options));
    });
  }

  /** Oldest first. */
  async history({ scope }: Classroom, after: number, limit = DEFAULT_PAGE_SIZE): Promise<Page<RegradeRecord>> {
    const rows = await this.database.prisma.regrade.findMany({
      where: { ...scope, number: { gt: after } },
      orderBy: { number: 'asc' },
      include: { changes: { orderBy: { studentId: 'asc' } } },
      take: limit + 1,
    });
    return pageOf(rows, limit, ({ number }) => String(number));
  }

  private async plan(client: Transaction, room: Classroom, ids: string[], options: RegradeInput): Promise<Plan[]> {
    const rows = await client.variant.findMany({
      where: { ...room.scope, studentId: { in: ids } },
      orderBy: { studentId: 'asc' },
      include: { submissions: { orderBy: { attempt: 'asc' } } },
    });
    return rows.map(({ submissions, ...row }) => {
      // An attempt may arrive between the reading of the variants and that of their submissions.
      const counted = submissions.slice(0, row.attempts).map(storedSubmission);
      return { before: row, outcome: orRefusal(() => markAgain(room, storedVariant(row), counted, options)) };
    });
  }

  /** Locks the students, and marks again the few who have submitted since their plan was made. */
  private async apply(transaction: Transaction, room: Classroom, made: Plan[], options: RegradeInput): Promise<Plan[]> {
    const ids = made.map(({ before }) => before.studentId);
    const locked = await this.scores.lock(transaction, room.scope, ids);
    const current = made.filter(({ before: { studentId, stamp, attempts } }) => {
      const now = locked.get(studentId);
      return now?.stamp === stamp && now.attempts === attempts;
    });
    const stale = made.filter((plan) => !current.includes(plan)).map(({ before }) => before.studentId);
    const again = stale.filter((id) => locked.has(id));
    const plans = again.length === 0 ? current : [...current, ...(await this.plan(transaction, room, again, options))];

    const sound = plans.filter(isSound);
    if (sound.length > 0) await this.write(transaction, room, sound);
    const changes = sound.map(({ before, outcome }) => [before, outcome.standing] as const);
    await this.scores.change(transaction, room.scope, changes);
    return plans;
  }

  private async write(
    transaction: Transaction,
    { scope, revision }: Classroom,
    plans: Plan<MarkedAgain>[],
  ): Promise<void> {
    const ids = Prisma.join(plans.map(({ before }) => before.studentId));
    const own = Prisma.sql`"workspaceId" = ${scope.workspaceId} AND "assignmentId" = ${scope.assignmentId}
      AND "studentId" IN (${ids}) AND "studentId" = given."student"`;
    const variants = plans.map(({ before, outcome }) => ({ student: before.studentId, ...outcome.drawn }));
    await transaction.$executeRaw`
      UPDATE "Variant" SET "revision" = ${revision}, "stamp" = ${randomUUID()},
        "values" = given."values", "key" = given."key", "catalogRevisions" = given."catalogRevisions"
      FROM json_to_recordset(${JSON.stringify(variants)}::text::json)
        AS given("student" text, "values" json, "key" json, "catalogRevisions" json)
      WHERE ${own}`;
    const attempts = plans.flatMap(({ before, outcome }) =>
      outcome.attempts.map((marks) => ({ student: before.studentId, ...marks })),
    );
    await transaction.$executeRaw`
      UPDATE "Submission" SET "score" = given."score", "results" = given."results", "ownVariant" = given."ownVariant"
      FROM json_to_recordset(${JSON.stringify(attempts)}::text::json)
        AS given("student" text, "attempt" int, "score" float8, "results" json, "ownVariant" json)
      WHERE ${own} AND "Submission"."attempt" = given."attempt"`;
  }

  private async record(transaction: Transaction, scope: Scope, outcome: RegradeOutcome): Promise<RegradeOutcome> {
    const number = (await transaction.regrade.count({ where: scope })) + 1;
    const { createdAt, revision, neverLower, latestCatalog, reason, students } = outcome;
    await transaction.regrade.create({
      data: { ...scope, number, createdAt, revision, neverLower, latestCatalog, reason, students },
    });
    for (const chunk of chunksOf(outcome.changes)) {
      await transaction.regradeChange.createMany({ data: chunk.map((change) => ({ ...scope, number, ...change })) });
    }
    return { ...outcome, number };
  }
}
