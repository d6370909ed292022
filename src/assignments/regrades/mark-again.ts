import { mark } from '../../grading/mark.js';
import type { Classroom, StoredVariant } from '../classroom.js';
import { refused } from '../messages.js';
import { afterAttempt, NO_STANDING, type Standing } from '../submissions/scores.js';
import { storedMarks, type StoredMarks, type StoredSubmission } from '../submissions/stored.js';
import { drawVariant, solveVariant, type Drawn, type SolvedVariant } from '../variants/draw.js';
import type { RegradeInput } from './shapes.js';

/** One student, marked again. */
export interface MarkedAgain {
  readonly drawn: Drawn;
  /** The attempts whose marks, or own variants, differ. */
  readonly attempts: readonly (StoredMarks & Pick<StoredSubmission, 'attempt' | 'ownVariant'>)[];
  readonly standing: Standing;
}

/** A student who has not answered gets values for any new parameters. One who has could not have known them. */
function solveAgain(room: Classroom, variant: StoredVariant, { latestCatalog }: RegradeInput): SolvedVariant {
  const { latest, catalog, scope } = room;
  const names = latest.parameters.map(({ name }) => name);
  const kept = Object.entries(variant.values).filter(([name]) => names.includes(name));
  if (kept.length === names.length && kept.length === Object.keys(variant.values).length) {
    const catalogRevisions = latestCatalog ? [] : variant.catalogRevisions;
    return solveVariant(latest, { values: variant.values, catalogRevisions }, catalog);
  }
  if (variant.attempts > 0) throw refused.parametersChanged();
  return drawVariant(latest, [scope.assignmentId, variant.studentId], catalog, Object.fromEntries(kept));
}

/** Marks a student's attempts, oldest first, against the latest revision. Throws where it cannot take their values. */
export function markAgain(
  room: Classroom,
  variant: StoredVariant,
  submissions: readonly StoredSubmission[],
  options: RegradeInput,
): MarkedAgain {
  const { exam, ...drawn } = solveAgain(room, variant, options);
  const asked = new Set(exam.items.map(({ id }) => id));
  const attempts: MarkedAgain['attempts'][number][] = [];
  let standing = NO_STANDING;
  for (const { attempt, answers, locale, score, results, ownVariant: before = null } of submissions) {
    const own = before && solveAgain(room, { ...variant, ...before }, options);
    const ownVariant = own && { values: own.values, catalogRevisions: own.catalogRevisions };
    const stillAsked = answers.filter(({ id }) => asked.has(id));
    const marks = storedMarks(mark(own?.exam ?? exam, stillAsked, locale));
    const isKept = options.neverLower === true && marks.score < score;
    const isSame = JSON.stringify([marks, ownVariant]) === JSON.stringify([{ score, results }, before]);
    if (!isKept && !isSame) attempts.push({ attempt, ...marks, ownVariant });
    standing = afterAttempt(standing, isKept ? score : marks.score, room.latest.input.scoring);
  }
  // Even with every attempt held up, a change from `best` to `last` could lower the final score.
  if (options.neverLower && (standing.score ?? 0) < (variant.score ?? 0)) {
    standing = { ...standing, score: variant.score, countedAttempt: variant.countedAttempt };
  }
  return { drawn, attempts, standing };
}
