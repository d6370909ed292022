import type { Transaction } from '../../platform/database/database.js';
import { invalid, refusal, within } from '../../platform/errors/api-error.js';
import { isPlainObject } from '../../platform/shapes/validate.js';
import { text } from '../../platform/wording/words.js';
import { storedAssignment, type Assignment } from '../authoring/assignment.js';
import { ASSIGNMENT_KIND, type Scope } from '../classroom.js';
import { shownValues } from '../variants/draw.js';
import type { ArchivedClass, ArchivedDraw, ArchivedVariant } from './archive-shapes.js';

const AT_ODDS = text(
  'This does not agree with the rest of the file. Export the workspace again, and import the file unchanged.',
  'Isto não condiz com o resto do arquivo. Exporte o espaço de trabalho de novo e importe o arquivo sem alterá-lo.',
);
const PRESENT = text(
  'This assignment already has students here. Import into another workspace.',
  'Esta atividade já tem alunos aqui. Importe em outro espaço de trabalho.',
);

export function demand(holds: boolean, path: string): void {
  if (!holds) throw invalid(path, 'inconsistent-records', AT_ODDS);
}

export function checkDrawn({ values, key }: ArchivedDraw, basis: Assignment | undefined): void {
  if (!basis) return demand(false, 'revision');
  demand(isPlainObject(values), 'values');
  within('values', () => shownValues(basis, values));
  const isKeyed = basis.questions.every(({ id, path, form }, index) => {
    const entry = key[index];
    const type = form.type === 'number' || form.type === 'boolean' ? form.type : 'string';
    const answers = [entry?.expected, ...(entry?.aliases ?? [])];
    return entry?.id === id && entry.path === path && answers.every((answer) => typeof answer === type);
  });
  demand(isKeyed, 'key');
}

/** An assignment's revisions, by number. */
export async function basesOf(transaction: Transaction, scope: Scope): Promise<Map<number, Assignment>> {
  const revisions = await transaction.itemRevision.findMany({
    where: { workspaceId: scope.workspaceId, kind: ASSIGNMENT_KIND, id: scope.assignmentId },
  });
  return new Map(revisions.map((row) => [row.revision, storedAssignment(row)]));
}

function checkVariant(variant: ArchivedVariant, basis: Assignment | undefined): void {
  const { submissions, score, countedAttempt } = variant;
  checkDrawn(variant, basis);
  submissions.forEach(({ ownVariant }, index) => {
    demand(!ownVariant || isPlainObject(ownVariant.values), `submissions[${index}].ownVariant.values`);
  });
  const hasSubmitted = submissions.length > 0;
  demand((score !== undefined) === hasSubmitted, 'score');
  demand(
    (countedAttempt ?? 0) <= submissions.length && (countedAttempt !== undefined) === hasSubmitted,
    'countedAttempt',
  );
}

/** Refuses records that their assignment could not have made, or that would join others. */
export async function checkClass(
  transaction: Transaction,
  scope: Scope,
  { variants, regrades }: ArchivedClass,
): Promise<void> {
  const bases = await basesOf(transaction, scope);
  demand(bases.size > 0, 'assignmentId');
  const present =
    (await transaction.variant.count({ where: scope })) + (await transaction.regrade.count({ where: scope }));
  if (present > 0) throw refusal('conflict', PRESENT, 'assignmentId');

  const students = new Set<string>();
  variants.forEach((variant, index) => {
    demand(!students.has(variant.studentId), `variants[${index}].studentId`);
    students.add(variant.studentId);
    within(`variants[${index}]`, () => checkVariant(variant, bases.get(variant.revision)));
  });
  regrades.forEach(({ changes }, index) => {
    const known = new Set(changes.map(({ studentId }) => studentId).filter((id) => students.has(id)));
    demand(known.size === changes.length, `regrades[${index}].changes`);
  });
}
