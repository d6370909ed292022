import { randomUUID } from 'node:crypto';
import { Injectable, type OnModuleInit } from '@nestjs/common';
import { CatalogService } from '../catalog/catalog.service.js';
import { workspaceOf, type Caller } from '../platform/access/caller.js';
import { Database } from '../platform/database/database.js';
import type { Remark } from '../platform/errors/api-error.js';
import { Archive } from '../platform/storage/archive.js';
import type { Keeper } from '../platform/storage/shelf-operations.js';
import { slugOf, type Shelf } from '../platform/storage/shelf.js';
import { Store } from '../platform/storage/store.js';
import {
  makePortable,
  resolveAssignment,
  storedAssignment,
  substanceOf,
  type Assignment,
} from './authoring/assignment.js';
import { AssignmentInput } from './authoring/inputs.js';
import { say } from './authoring/messages.js';
import { ASSIGNMENT_KIND, Classroom } from './classroom.js';
import { ASSIGNMENT_RECORDS } from './records/archive-section.js';
import { tryAssignment, type AssignmentTrial } from './variants/trial.js';

/** A problem gives its key away, so a reader's key cannot see it. */
export const ASSIGNMENTS: Shelf<AssignmentInput> = {
  kind: ASSIGNMENT_KIND,
  plural: 'assignments',
  input: AssignmentInput,
  reading: 'grade',
  names: ({ title }) => [title.en, title.pt],
};

@Injectable()
export class AssignmentsService implements Keeper, OnModuleInit {
  constructor(
    readonly store: Store,
    private readonly archive: Archive,
    private readonly catalogs: CatalogService,
    private readonly database: Database,
  ) {}

  onModuleInit(): void {
    // An old revision may name what has since been deleted, so an import solves nothing.
    this.archive.addShelf(ASSIGNMENTS, (input) => makePortable(resolveAssignment(input)));
    this.archive.addSection(ASSIGNMENT_RECORDS);
  }

  async check(_: Shelf, caller: Caller, input: AssignmentInput): Promise<readonly Remark[]> {
    const assignment = resolveAssignment(input);
    makePortable(assignment);
    const { warnings } = tryAssignment(assignment, await this.catalogs.catalogFor(caller));
    return [...(await this.leftBehind(caller, assignment)), ...warnings];
  }

  async preview(caller: Caller, input: AssignmentInput): Promise<AssignmentTrial> {
    return tryAssignment(resolveAssignment(input), await this.catalogs.catalogFor(caller));
  }

  /** Throws a 404 for one that is deleted, unless `revision` names its last. */
  async open(caller: Pick<Caller, 'workspaceId'>, id: string, revision?: number): Promise<Classroom> {
    const grader: Caller = { role: 'grader', workspaceId: caller.workspaceId };
    const kept = await this.store.get(ASSIGNMENTS, grader, id, revision);
    return new Classroom(
      { workspaceId: workspaceOf(grader), assignmentId: id },
      kept.revision,
      storedAssignment(kept),
      await this.catalogs.catalogFor(grader),
      async (earlier) => storedAssignment(await this.store.get(ASSIGNMENTS, grader, id, earlier)),
    );
  }

  /** Ends every link made so far, so that none comes back to life if the id is used again. */
  async endLinks(caller: Caller, assignmentId: string): Promise<void> {
    await this.database.prisma.variant.updateMany({
      where: { workspaceId: workspaceOf(caller), assignmentId },
      data: { linkNonce: randomUUID() },
    });
  }

  private async leftBehind(caller: Caller, assignment: Assignment): Promise<Remark[]> {
    const { input } = assignment;
    const assignmentId = input.id ?? slugOf(input.title.en ?? input.title.pt ?? '') ?? '';
    const groups = await this.database.prisma.variant.groupBy({
      by: ['revision'],
      where: { workspaceId: workspaceOf(caller), assignmentId },
      _count: true,
    });
    let students = 0;
    for (const { revision, _count } of groups) {
      const earlier = storedAssignment(await this.store.get(ASSIGNMENTS, caller, assignmentId, revision));
      if (substanceOf(earlier) !== substanceOf(assignment)) students += _count;
    }
    return students === 0 ? [] : [{ path: '', code: 'regrade-needed', message: say.regradeNeeded(students) }];
  }
}
