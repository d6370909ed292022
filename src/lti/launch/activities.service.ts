import { createHash } from 'node:crypto';
import { Injectable } from '@nestjs/common';
import { AssignmentsService } from '../../assignments/assignments.service.js';
import type { Classroom, Scope } from '../../assignments/classroom.js';
import { Scores } from '../../assignments/submissions/scores.js';
import type { LtiLink } from '../../generated/prisma/client.js';
import { Database } from '../../platform/database/database.js';
import { restating } from '../../platform/errors/api-error.js';
import { ASSIGNMENT_PARAMETER, CLAIM, LONGEST_ADDRESS, objectIn, personOf, textIn } from '../claims.js';
import { Outbox } from '../scores/outbox.js';
import type { Launch } from './checks.js';
import { LaunchFailure } from './failures.js';

/** The same for one person in every course, and after the platform is registered again. */
export function studentIdOf({ platform, userId }: Launch): string {
  const digest = createHash('sha256').update(JSON.stringify([platform.workspaceId, platform.issuer, userId]));
  return `lti-${digest.digest('hex').slice(0, 20)}`;
}

/** Ties a platform's activities to assignments, and its learners to students. */
@Injectable()
export class ActivitiesService {
  constructor(
    private readonly assignments: AssignmentsService,
    private readonly scores: Scores,
    private readonly outbox: Outbox,
    private readonly database: Database,
  ) {}

  /** `workspaceId` is always the registration's: nothing that a platform or a browser sends can name another. */
  async open(workspaceId: string, named: unknown): Promise<Classroom> {
    const id = textIn(named)?.trim();
    if (!id) throw new LaunchFailure('no-assignment');
    return restating(
      (error) => (error.code === 'not-found' ? new LaunchFailure('no-assignment', id) : error),
      () => this.assignments.open({ workspaceId }, id),
    );
  }

  roomOf({ platform, claims }: Launch): Promise<Classroom> {
    return this.open(platform.workspaceId, objectIn(claims[CLAIM.custom])[ASSIGNMENT_PARAMETER]);
  }

  /** Records the activity. A new grade column gets the scores so far, and a new assignment starts with no learners. */
  async link({ platform, claims, deploymentId }: Launch, { assignmentId }: Scope): Promise<LtiLink> {
    const resourceLinkId = textIn(objectIn(claims[CLAIM.resourceLink]).id);
    if (!resourceLinkId) throw new LaunchFailure('unsupported-message', 'resource_link');
    const { prisma } = this.database;
    const where = { platformUid: platform.uid, deploymentId, resourceLinkId };
    const column = textIn(objectIn(claims[CLAIM.gradeService]).lineitem, LONGEST_ADDRESS);
    await prisma.ltiLink.createMany({ data: [{ ...where, assignmentId, lineItemUrl: column }], skipDuplicates: true });
    const known = await prisma.ltiLink.findFirstOrThrow({ where });
    const lineItemUrl = column ?? known.lineItemUrl;
    if (known.assignmentId === assignmentId && known.lineItemUrl === lineItemUrl) return known;
    return prisma.$transaction(async (transaction) => {
      const link = await transaction.ltiLink.update({ where: { id: known.id }, data: { assignmentId, lineItemUrl } });
      await transaction.ltiScore.deleteMany({ where: { linkId: link.id, assignmentId: { not: assignmentId } } });
      await this.outbox.queue(transaction, { linkId: link.id });
      return link;
    });
  }

  /** Under the student's lock, so that a score is either seen here or queued by its own transaction. */
  async enrol(launch: Launch, scope: Scope, { id: linkId }: LtiLink): Promise<void> {
    const { platform, claims, userId } = launch;
    const studentId = studentIdOf(launch);
    const person = platform.keepNames ? personOf(claims) : { name: null, email: null };
    await this.database.prisma.$transaction(async (transaction) => {
      const standing = (await this.scores.lock(transaction, scope, [studentId])).get(studentId);
      if (!standing) throw new LaunchFailure('unknown-state');
      const row = await transaction.ltiScore.upsert({
        where: { linkId_studentId: { linkId, studentId } },
        create: { ...scope, ...person, linkId, studentId, userId },
        update: { ...scope, ...person },
      });
      if (standing.score !== null && standing.score !== row.score) {
        await this.outbox.queue(transaction, { id: row.id }, standing.score);
      }
    });
  }
}
