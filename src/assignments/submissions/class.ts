import { ApiError, orRefusal, type Remark } from '../../platform/errors/api-error.js';
import { isPlainObject, validate } from '../../platform/shapes/validate.js';
import type { Classroom } from '../classroom.js';
import { refused } from '../messages.js';
import { STUDENT_ID } from '../requests.js';
import { requireRoomFor } from '../sizes.js';
import type { Terms } from './attempt.js';
import { ClassRowInput, type ClassOutcome, type RowOutcome } from './shapes.js';
import type { SubmissionsService } from './submissions.service.js';

export interface ClassRow {
  readonly row: number;
  /** Not yet validated. */
  readonly content: unknown;
  /** What was found wrong with it while a file was read. */
  readonly fault?: ApiError;
}

const REFUSED = {
  outcome: 'refused',
  replayed: false,
  submission: null,
  readings: [],
  attemptsLeft: null,
  finalScore: null,
} as const;

function idIn(content: unknown): string | null {
  const id = isPlainObject(content) ? content.studentId : null;
  return typeof id === 'string' && id !== '' ? id.slice(0, STUDENT_ID.maxLength) : null;
}

/** Marks a class. Whatever is wrong with one row is that row's outcome. */
export async function markClass(
  service: SubmissionsService,
  room: Classroom,
  given: readonly ClassRow[],
  terms: Terms,
  warnings: readonly Remark[] = [],
): Promise<ClassOutcome> {
  requireRoomFor(given.length, room.latest, 'marks');
  const seen = new Set<string>();
  const entries = given.map(({ content, fault }) => {
    const entry = fault ?? orRefusal(() => validate(ClassRowInput, content));
    if (entry instanceof ApiError) return entry;
    if (seen.has(entry.studentId)) return refused.repeatedStudent(entry.studentId);
    seen.add(entry.studentId);
    return entry;
  });
  const sound = entries.filter((entry) => entry instanceof ClassRowInput);
  const outcomes = await service.submitMany(room, sound, terms);

  const rows = given.map(({ row, content }, index): RowOutcome => {
    const entry = entries[index];
    const outcome = (entry instanceof ClassRowInput ? outcomes.get(entry.studentId) : entry) ?? refused.noAnswers();
    const place = { row, studentId: idIn(content) };
    return outcome instanceof ApiError
      ? { ...place, ...REFUSED, errors: outcome.errors }
      : { ...place, ...outcome, errors: [] };
  });
  const count = (outcome: RowOutcome['outcome']): number => rows.filter((row) => row.outcome === outcome).length;
  return { marked: count('marked'), invalid: count('invalid'), refused: count('refused'), rows, warnings };
}
