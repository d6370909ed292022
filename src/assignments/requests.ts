import { AnswerInput, MOST_QUESTIONS } from '../grading/inputs.js';
import { LocalizedInput } from '../platform/shapes/common.js';
import { In } from '../platform/shapes/in.js';
import { both } from '../platform/shapes/mixins.js';
import { Shape } from '../platform/shapes/shape.js';
import { PageParams } from '../platform/storage/paging.js';

/** Any text that can be told apart in a spreadsheet: one line, with no space at either end. */
export const STUDENT_ID = { maxLength: 100, pattern: /^\S(?:.*\S)?$/ };

export const TAG = 'Assignments';

const STUDENT = 'Any id that is yours for the student. It need say nothing of who they are.';

export class AssignmentParams extends LocalizedInput {
  @In.text("The assignment's id.", { required: true })
  id!: string;
}

export class AssignmentPageParams extends both(AssignmentParams, PageParams) {}

export class StudentParams extends LocalizedInput {
  @In.text(STUDENT, { ...STUDENT_ID, required: true })
  studentId!: string;
}

export class AssignmentStudentParams extends AssignmentParams {
  @In.text(STUDENT, { ...STUDENT_ID, required: true })
  studentId!: string;
}

export class StudentsInput extends LocalizedInput {
  @In.text(`${STUDENT} Those who have no variant yet get one.`, { ...STUDENT_ID, required: true, list: { min: 1 } })
  students!: string[];
}

export class AnswersInput extends LocalizedInput {
  @In.shape(() => AnswerInput, 'In any order. A question with no answer is blank.', {
    required: true,
    list: { max: MOST_QUESTIONS },
  })
  answers!: AnswerInput[];
}

@Shape('What makes a submission safe to send again.')
export class IdempotencyInput {
  @In.text('Sent again, the same key gives the first result and costs no attempt. Or the header `Idempotency-Key`.', {
    pattern: /\S/,
  })
  idempotencyKey?: string;
}
