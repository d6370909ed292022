import type { Catalog } from '../catalog/catalog.js';
import type { Exam } from '../grading/exam.js';
import type { Prisma, Variant } from '../generated/prisma/client.js';
import { substanceOf, type Assignment } from './authoring/assignment.js';
import { examOf, type Drawn } from './variants/draw.js';

export const ASSIGNMENT_KIND = 'assignment';

/** What names an assignment in each of its tables. */
export interface Scope {
  readonly workspaceId: string;
  readonly assignmentId: string;
}

/** A row of `Variant`, with its JSON typed. */
export type StoredVariant = Omit<Variant, keyof Drawn> & Drawn;

export function storedVariant(row: Variant): StoredVariant {
  return row as unknown as StoredVariant;
}

export function asJson(value: object): Prisma.InputJsonValue {
  return value as Prisma.InputJsonValue;
}

export function drawnColumns({ values, key, catalogRevisions }: Drawn): Record<keyof Drawn, Prisma.InputJsonValue> {
  return { values: asJson(values), key: asJson(key), catalogRevisions: asJson(catalogRevisions) };
}

/** A student's variant, with the revision that sets their problem. */
export interface Seat {
  readonly variant: StoredVariant;
  readonly basis: Assignment;
  exam(): Exam;
}

/** A stored assignment, opened for one request. Dates, attempts and release always follow `latest`. */
export class Classroom {
  private readonly bases = new Map<number, Assignment>();

  constructor(
    readonly scope: Scope,
    readonly revision: number,
    readonly latest: Assignment,
    readonly catalog: Catalog,
    private readonly read: (revision: number) => Promise<Assignment>,
  ) {
    this.bases.set(revision, latest);
  }

  /** An earlier revision; or the latest where only the wording differs, so that a corrected word reaches everyone. */
  async basisAt(revision: number): Promise<Assignment> {
    let basis = this.bases.get(revision);
    if (!basis) {
      const earlier = await this.read(revision);
      basis = substanceOf(earlier) === substanceOf(this.latest) ? this.latest : earlier;
      this.bases.set(revision, basis);
    }
    return basis;
  }

  /** By student. Those with the same problem share its solutions. */
  async seatsOf(rows: readonly Variant[]): Promise<Map<string, Seat>> {
    const exams = new Map<string, Exam>();
    const seats = new Map<string, Seat>();
    for (const variant of rows.map(storedVariant)) {
      const basis = await this.basisAt(variant.revision);
      const exam = (): Exam => {
        const name = JSON.stringify([variant.revision, variant.values, variant.key, variant.catalogRevisions]);
        if (!exams.has(name)) exams.set(name, examOf(basis, variant, this.catalog));
        return exams.get(name) as Exam;
      };
      seats.set(variant.studentId, { variant, basis, exam });
    }
    return seats;
  }
}
