import { AnswerEcho } from '../../grading/echo.js';
import { LocalizedInput } from '../../platform/shapes/common.js';
import { In } from '../../platform/shapes/in.js';
import { both, only } from '../../platform/shapes/mixins.js';
import { NULLABLE, Out } from '../../platform/shapes/out.js';
import { Shape } from '../../platform/shapes/shape.js';
import type { Message } from '../../platform/wording/words.js';
import { RELEASES, SCORINGS, type Release, type Scoring } from '../authoring/inputs.js';
import { AnswersInput, IdempotencyInput, StudentsInput } from '../requests.js';
import { MarkedSubmission } from '../submissions/stored.js';
import { KeyAnswer, VariantContent } from '../variants/views.js';

export const LINK_DAYS = 180;

@Shape('The students who are to have links.')
export class StudentLinksInput extends StudentsInput {
  @In.time(`When the links stop working; in ${LINK_DAYS} days by default.`)
  expiresAt?: Date;

  @In.boolean("Whether these students' earlier links stop working.")
  revokeEarlier?: boolean;
}

@Shape("A link to one student's page.")
export class StudentLink {
  @Out.text("The student's id.")
  studentId!: string;

  @Out.text('Whoever has it can answer as the student.')
  url!: string;

  @Out.text('The part of it after `#`.')
  token!: string;

  @Out.time('When it stops working.')
  expiresAt!: Date;
}

@Shape("Students' links.")
export class StudentLinks {
  @Out.shape(() => StudentLink, 'One for each student, in the order given.', { list: true })
  items!: readonly StudentLink[];
}

@Shape("A student's token.")
export class StudentTokenInput extends LocalizedInput {
  @In.text('The part of their link after `#`.', { required: true, maxLength: 2000 })
  token!: string;
}

@Shape("A student's token, and the answers typed so far.")
export class StudentAnswersInput extends both(StudentTokenInput, AnswersInput) {}

@Shape("A student's token, and their answers.")
export class StudentSubmissionInput extends both(StudentAnswersInput, IdempotencyInput) {}

@Shape('How answers read. Nothing is marked.')
export class StudentReadings {
  @Out.shape(() => AnswerEcho, 'One for each question.', { list: true })
  readings!: readonly AnswerEcho[];
}

@Shape('All that one student may see of an assignment.')
export class StudentPage extends only(VariantContent, ['statement', 'questions']) {
  @Out.text("The assignment's id.")
  assignmentId!: string;

  @Out.text("The student's id.")
  studentId!: string;

  @Out.message("The assignment's name.")
  title!: Message;

  @Out.text('An SVG chart with the answer hidden. Null where the assignment has none.', NULLABLE)
  figure!: string | null;

  @Out.integer('How many are allowed.')
  attempts!: number;

  @Out.integer('How many are left.')
  attemptsLeft!: number;

  @Out.time('Submissions are refused after it.', NULLABLE)
  dueAt!: Date | null;

  @Out.boolean('Whether a submission would be taken now.')
  open!: boolean;

  @Out.choice(SCORINGS, 'Which attempt gives the final score.')
  scoring!: Scoring;

  @Out.number('0 to 1. Null before the first attempt.', NULLABLE)
  finalScore!: number | null;

  @Out.shape(() => MarkedSubmission, 'Their own, oldest first.', { list: true })
  submissions!: readonly MarkedSubmission[];

  @Out.choice(RELEASES, 'When the key is released.')
  release!: Release;

  @Out.shape(() => KeyAnswer, 'Null until it is released.', { list: true, ...NULLABLE })
  key!: readonly KeyAnswer[] | null;

  @Out.text('The worked solution, as a self-contained HTML document. Null until the key is released.', NULLABLE)
  solution!: string | null;
}
