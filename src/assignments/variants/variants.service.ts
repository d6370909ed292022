import { randomUUID } from 'node:crypto';
import { Injectable } from '@nestjs/common';
import type { Prisma, Variant } from '../../generated/prisma/client.js';
import { chunksOf } from '../../platform/database/chunks.js';
import type { Caller } from '../../platform/access/caller.js';
import { Database } from '../../platform/database/database.js';
import { AssignmentsService } from '../assignments.service.js';
import type { Assignment } from '../authoring/assignment.js';
import { drawnColumns, type Classroom, type Seat } from '../classroom.js';
import { refused } from '../messages.js';
import { NO_STANDING } from '../submissions/scores.js';
import { drawVariant } from './draw.js';

@Injectable()
export class VariantsService {
  constructor(
    private readonly assignments: AssignmentsService,
    private readonly database: Database,
  ) {}

  open(caller: Pick<Caller, 'workspaceId'>, id: string): Promise<Classroom> {
    return this.assignments.open(caller, id);
  }

  /** Of up to a few hundred students, those who have a variant. */
  async find(room: Classroom, studentIds: readonly string[]): Promise<Map<string, Seat>> {
    const where = { ...room.scope, studentId: { in: [...studentIds] } };
    return room.seatsOf(await this.database.prisma.variant.findMany({ where }));
  }

  /** Each student's variant, in the order given, drawn and stored where they have none. The first one stored stands. */
  async ensure(room: Classroom, studentIds: readonly string[]): Promise<Seat[]> {
    const seats: Seat[] = [];
    for (const chunk of chunksOf([...new Set(studentIds)])) {
      let found = await this.find(room, chunk);
      // In one order, so that two requests cannot each wait for a row of the other's.
      const missing = chunk.filter((id) => !found.has(id)).sort();
      if (missing.length > 0) {
        const data = missing.map((id) => this.drawnRow(room, id));
        await this.database.prisma.variant.createMany({ data, skipDuplicates: true });
        found = await this.find(room, chunk);
      }
      seats.push(...chunk.flatMap((id) => found.get(id) ?? []));
    }
    return seats;
  }

  async ensureOne(room: Classroom, studentId: string): Promise<Seat> {
    const [seat] = await this.ensure(room, [studentId]);
    if (!seat) throw refused.unknownStudent(studentId);
    return seat;
  }

  /**
   * Like `find`. Where everyone has the same problem, a student can answer without having been given a variant: theirs
   * is then stored, or for a preview only made.
   */
  async forAnswering(room: Classroom, studentIds: readonly string[], preview: boolean): Promise<Map<string, Seat>> {
    const found = await this.find(room, studentIds);
    const missing = room.latest.parameters.length > 0 ? [] : studentIds.filter((id) => !found.has(id));
    const unstored = (id: string): Variant => ({ ...this.drawnRow(room, id), ...NO_STANDING }) as Variant;
    const added = preview ? (await room.seatsOf(missing.map(unstored))).values() : await this.ensure(room, missing);
    for (const seat of added) found.set(seat.variant.studentId, seat);
    return found;
  }

  async studentIds({ scope }: Classroom): Promise<string[]> {
    const rows = await this.database.prisma.variant.findMany({
      where: scope,
      select: { studentId: true },
      orderBy: { studentId: 'asc' },
    });
    return rows.map(({ studentId }) => studentId);
  }

  /** The revisions that set the students' problems. */
  async bases(room: Classroom): Promise<Assignment[]> {
    const groups = await this.database.prisma.variant.groupBy({ by: ['revision'], where: room.scope });
    return Promise.all(groups.map(({ revision }) => room.basisAt(revision)));
  }

  /** Everyone's variant, in the order of their ids. */
  async all(room: Classroom): Promise<Seat[]> {
    const rows = await this.database.prisma.variant.findMany({ where: room.scope, orderBy: { studentId: 'asc' } });
    return [...(await room.seatsOf(rows)).values()];
  }

  private drawnRow({ scope, revision, latest, catalog }: Classroom, studentId: string): Prisma.VariantCreateManyInput {
    const drawn = drawnColumns(drawVariant(latest, [scope.assignmentId, studentId], catalog));
    return { ...scope, ...drawn, studentId, revision, stamp: randomUUID(), linkNonce: randomUUID() };
  }
}
