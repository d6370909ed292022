import { Injectable, type OnModuleInit } from '@nestjs/common';
import type { Assignment } from '../../assignments/authoring/assignment.js';
import { drawnColumns, type Classroom } from '../../assignments/classroom.js';
import { examOf, type Drawn, type SolvedVariant } from '../../assignments/variants/draw.js';
import { once } from '../../domain/once.js';
import type { Locale } from '../../domain/units/kinds.js';
import type { Exam } from '../../grading/exam.js';
import { chunksOf } from '../../platform/database/chunks.js';
import { Database } from '../../platform/database/database.js';
import { Archive } from '../../platform/storage/archive.js';
import { BANK_RECORDS } from './archive-section.js';
import { codeOf } from './code.js';
import { drawSeries } from './draw.js';

/** A variant on its way into a file. */
export interface IssuedVariant extends SolvedVariant {
  readonly code: string;
}

/** A variant as it was exported, with the revision that set its problem. */
export interface BankedVariant extends Drawn {
  readonly revision: number;
  readonly locale: Locale;
  readonly basis: Assignment;
  exam(): Exam;
}

export function isSameDraw(one: Drawn, other: Drawn): boolean {
  return JSON.stringify(drawnColumns(one)) === JSON.stringify(drawnColumns(other));
}

/** Keeps what each exported code means. */
@Injectable()
export class BankService implements OnModuleInit {
  constructor(
    private readonly database: Database,
    private readonly archive: Archive,
  ) {}

  onModuleInit(): void {
    this.archive.addSection(BANK_RECORDS);
  }

  /**
   * Draws variants of the assignment as it is now, and stores them. The same variant gets the same code again. Where a
   * code already means another key or other questions, the next one in its series is tried.
   */
  async issue(room: Classroom, count: number, locale: Locale): Promise<IssuedVariant[]> {
    const { scope, revision, latest } = room;
    const issued: IssuedVariant[] = [];
    let waiting = drawSeries(room, count).map((variant, place) => ({ ...variant, place }));
    for (let turn = 0; waiting.length > 0; turn++) {
      const coded = waiting.map((each) => ({
        ...each,
        code: codeOf([scope.assignmentId, latest.request, each.values, locale, each.place, turn]),
      }));
      const data = coded.map((each) => ({ ...scope, ...drawnColumns(each), code: each.code, revision, locale }));
      await this.database.prisma.bankVariant.createMany({ data, skipDuplicates: true });
      const stored = await this.find(
        room,
        coded.map(({ code }) => code),
      );
      waiting = [];
      for (const each of coded) {
        const banked = stored.get(each.code);
        if (!banked || (banked.basis === latest && isSameDraw(banked, each))) issued[each.place] = each;
        else waiting.push(each);
      }
    }
    return issued;
  }

  /** By code, those that this assignment has exported. */
  async find(room: Classroom, codes: readonly string[]): Promise<Map<string, BankedVariant>> {
    const found = new Map<string, BankedVariant>();
    for (const chunk of chunksOf([...new Set(codes)])) {
      const where = { ...room.scope, code: { in: chunk } };
      for (const row of await this.database.prisma.bankVariant.findMany({ where })) {
        const stored = row as unknown as Omit<BankedVariant, 'basis' | 'exam'>;
        const basis = await room.basisAt(row.revision);
        found.set(row.code, { ...stored, basis, exam: once(() => examOf(basis, stored, room.catalog)) });
      }
    }
    return found;
  }
}
