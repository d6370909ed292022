import { NULLABLE, Out } from '../../platform/shapes/out.js';
import { Shape } from '../../platform/shapes/shape.js';
import { QuestionResult, type Status } from '../../grading/results.js';
import { only } from '../../platform/shapes/mixins.js';
import { ChangedScore } from '../regrades/shapes.js';
import { MarkedSubmission } from '../submissions/stored.js';
import { StudentVariant } from '../variants/views.js';

@Shape('The mark for one question, in brief.')
export class QuestionMark extends only(QuestionResult, ['id', 'status', 'score']) {
  declare status: Status;

  @Out.text('The code of the likely mistake.', NULLABLE)
  mistake!: string | null;
}

@Shape('Where one student stands.')
export class StudentMark {
  @Out.text("The student's id.")
  studentId!: string;

  @Out.number('The final score, 0 to 1. Null before their first attempt.', NULLABLE)
  score!: number | null;

  @Out.integer('How many they have used.')
  attempts!: number;

  @Out.integer('The attempt that gives the score.', NULLABLE)
  countedAttempt!: number | null;

  @Out.time('When that attempt arrived.', NULLABLE)
  submittedAt!: Date | null;

  @Out.integer("The assignment's revision that they are marked against.")
  revision!: number;

  @Out.shape(() => QuestionMark, 'Of that attempt.', { list: true })
  questions!: readonly QuestionMark[];
}

@Shape("What a regrade did to one student's final score.")
export class StudentRegrade extends only(ChangedScore, ['before', 'after']) {
  @Out.integer("The regrade's number.")
  number!: number;
}

@Shape('All that is stored about one student in one assignment. It holds the key.')
export class StudentRecord extends StudentVariant {
  @Out.text("The assignment's id.")
  assignmentId!: string;

  @Out.time('When the variant was drawn.')
  createdAt!: Date;

  @Out.number('The final score, 0 to 1.', NULLABLE)
  score!: number | null;

  @Out.shape(() => MarkedSubmission, 'Oldest first.', { list: true })
  submissions!: readonly MarkedSubmission[];

  @Out.shape(() => StudentRegrade, 'The regrades that changed their score.', { list: true })
  regrades!: readonly StudentRegrade[];
}

@Shape(
  "All that a workspace stores about one student, but for their LTI account, which an assignment's lti-scores gives.",
)
export class StudentRecords {
  @Out.shape(() => StudentRecord, 'One for each assignment, deleted ones included.', { list: true })
  items!: readonly StudentRecord[];
}
