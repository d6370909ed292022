import type { Remark } from '../../platform/errors/api-error.js';
import { LocalizedInput, Note } from '../../platform/shapes/common.js';
import { In } from '../../platform/shapes/in.js';
import { NULLABLE, Out } from '../../platform/shapes/out.js';
import { Shape } from '../../platform/shapes/shape.js';

@Shape('How to mark every stored attempt again.')
export class RegradeInput extends LocalizedInput {
  @In.boolean('Whether only to show what would change, and store nothing.')
  preview?: boolean;

  @In.boolean('Whether an attempt, and a final score, keeps its mark where the new one is lower.')
  neverLower?: boolean;

  @In.boolean("Whether to take the catalogue's latest revisions, in place of those that each variant was drawn with.")
  latestCatalog?: boolean;

  @In.text('Kept in the history.', { maxLength: 2000 })
  reason?: string;

  @In.integer("The assignment's revision that was previewed. If a newer one exists, the answer is a conflict.", {
    min: 1,
  })
  revision?: number;
}

@Shape('A final score that a regrade changes.')
export class ChangedScore {
  @Out.text("The student's id.")
  studentId!: string;

  @Out.number('0 to 1.')
  before!: number;

  @Out.number('0 to 1.')
  after!: number;
}

@Shape('A regrade of an assignment.')
export class RegradeRecord {
  @Out.integer('From 1. Null for a preview.', NULLABLE)
  number!: number | null;

  @Out.time('When it was made.')
  createdAt!: Date;

  @Out.integer("The assignment's revision that it marked against.")
  revision!: number;

  @Out.boolean('Whether no score could fall.')
  neverLower!: boolean;

  @Out.boolean("Whether it took the catalogue's latest revisions.")
  latestCatalog!: boolean;

  @Out.text('Why it was made.', NULLABLE)
  reason!: string | null;

  @Out.integer('How many students it moved to that revision.')
  students!: number;

  @Out.shape(() => ChangedScore, 'But for students who have since been erased.', { list: true })
  changes!: readonly ChangedScore[];
}

@Shape('A student whom a regrade leaves as they were.')
export class SkippedStudent {
  @Out.text("The student's id.")
  studentId!: string;

  @Out.shape(() => Note, 'Why their values do not suit the latest revision.', { list: true })
  errors!: readonly Remark[];
}

@Shape('What a regrade changed, or would change.')
export class RegradeOutcome extends RegradeRecord {
  @Out.shape(() => SkippedStudent, 'Those who keep their earlier revision and marks.', { list: true })
  skipped!: readonly SkippedStudent[];
}
