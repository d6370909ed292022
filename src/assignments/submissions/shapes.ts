import { AnswerEcho } from '../../grading/echo.js';
import { AnswerInput, MOST_QUESTIONS } from '../../grading/inputs.js';
import type { Remark } from '../../platform/errors/api-error.js';
import { LocalizedInput, Note } from '../../platform/shapes/common.js';
import { In } from '../../platform/shapes/in.js';
import { both } from '../../platform/shapes/mixins.js';
import { NULLABLE, Out } from '../../platform/shapes/out.js';
import { Shape } from '../../platform/shapes/shape.js';
import { AnswersInput, AssignmentParams, IdempotencyInput, STUDENT_ID } from '../requests.js';
import { MarkedSubmission } from './stored.js';

class GraderOptions extends IdempotencyInput {
  @In.boolean('Whether to mark it even after the due date.')
  acceptLate?: boolean;
}

export class ClassOptions extends GraderOptions {
  @In.boolean('Whether only to show what would happen, and store nothing.')
  preview?: boolean;
}

@Shape("A student's answers.")
export class SubmissionInput extends both(AnswersInput, GraderOptions) {
  @In.text("The student's id.", { ...STUDENT_ID, required: true })
  studentId!: string;
}

@Shape("One student's answers, among those of a class.")
export class ClassRowInput {
  @In.text("The student's id.", { ...STUDENT_ID, required: true })
  studentId!: string;

  @In.shape(() => AnswerInput, 'In any order.', { required: true, list: { max: MOST_QUESTIONS } })
  answers!: AnswerInput[];
}

@Shape('The answers of a whole class.')
export class ClassSubmissionsInput extends both(LocalizedInput, ClassOptions) {
  @In.json('Each is `{ studentId, answers }`, as one submission has them. A malformed one spoils no other.', {
    checkedLater: true,
    required: true,
    list: { min: 1 },
  })
  submissions!: unknown[];
}

export class AnswerFileParams extends both(AssignmentParams, ClassOptions) {
  @In.text('The sheet of a workbook to read. Needed only where several hold answers.')
  sheet?: string;

  @In.text("The heading over the students' ids, where it is not a usual one such as `student` or `matrícula`.")
  studentColumn?: string;
}

@Shape('What came of a submission.')
export class SubmissionOutcome {
  @Out.choice(['marked', 'invalid'], 'With an `invalid` answer, nothing is marked or stored, and no attempt is used.')
  outcome!: 'marked' | 'invalid' | 'refused';

  @Out.boolean('Whether this is the result of an earlier request with the same idempotency key.')
  replayed!: boolean;

  @Out.shape(() => MarkedSubmission, 'Null unless it was marked.', NULLABLE)
  submission!: MarkedSubmission | null;

  @Out.shape(() => AnswerEcho, 'Where it is `invalid`: how each answer reads. Otherwise empty.', { list: true })
  readings!: readonly AnswerEcho[];

  @Out.integer('After this one.')
  attemptsLeft!: number | null;

  @Out.number("The student's best or last score, 0 to 1. Null before their first attempt.", NULLABLE)
  finalScore!: number | null;
}

@Shape('What came of one row of a class.')
export class RowOutcome extends SubmissionOutcome {
  @Out.choice(['marked', 'invalid', 'refused'], 'Only a row that is `marked` uses an attempt.')
  declare outcome: SubmissionOutcome['outcome'];

  @Out.integer('After this one. Null where it is `refused`.', NULLABLE)
  declare attemptsLeft: number | null;

  @Out.integer('Its row in the file, or its place in `submissions`, from 1.')
  row!: number;

  @Out.text('Null where the row has no usable id.', NULLABLE)
  studentId!: string | null;

  @Out.shape(() => Note, 'Why it is `refused`. Otherwise empty.', { list: true })
  errors!: readonly Remark[];
}

@Shape('What came of marking a class.')
export class ClassOutcome {
  @Out.integer('How many rows were marked.')
  marked!: number;

  @Out.integer('How many have an answer that cannot be read.')
  invalid!: number;

  @Out.integer('How many were refused.')
  refused!: number;

  @Out.shape(() => RowOutcome, 'In the order given.', { list: true })
  rows!: readonly RowOutcome[];

  @Out.shape(() => Note, 'What was ignored or assumed in a file.', { list: true })
  warnings!: readonly Remark[];
}
