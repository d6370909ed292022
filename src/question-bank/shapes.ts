import { FIGURES } from '../assignments/authoring/inputs.js';
import { AssignmentParams } from '../assignments/requests.js';
import { RowOutcome } from '../assignments/submissions/shapes.js';
import type { Remark } from '../platform/errors/api-error.js';
import { Note } from '../platform/shapes/common.js';
import { In } from '../platform/shapes/in.js';
import { only } from '../platform/shapes/mixins.js';
import { NULLABLE, Out } from '../platform/shapes/out.js';
import { Shape } from '../platform/shapes/shape.js';

export const DEFAULT_VARIANTS = 20;
export const DEFAULT_POINTS = 100;
const MOST_VARIANTS = 200;

const REPORT_IDENTIFIERS = ['idnumber', 'username', 'email'] as const;
const IDENTIFIERS = [...REPORT_IDENTIFIERS, 'id', 'sisUserId', 'sisLoginId'] as const;
const LAYOUTS = ['moodle', 'canvas'] as const;
const NAME = { maxLength: 200, pattern: /\S/ };

export type ReportIdentifier = (typeof REPORT_IDENTIFIERS)[number];
export type Identifier = (typeof IDENTIFIERS)[number];
export type Layout = (typeof LAYOUTS)[number];

export class MoodleExportParams extends AssignmentParams {
  @In.integer(`How many questions; ${DEFAULT_VARIANTS} by default.`, { min: 1, max: MOST_VARIANTS })
  variants?: number;

  @In.text("The name of their category; the assignment's title by default.", NAME)
  category?: string;

  @In.choice(FIGURES, "The chart in each question. By default the assignment's, or `data` where it names none.")
  figure?: (typeof FIGURES)[number];
}

export class ResponsesParams extends AssignmentParams {
  @In.choice(REPORT_IDENTIFIERS, "What to store as the student's id. By default `idnumber`, or else `username`.")
  identifier?: ReportIdentifier;

  @In.text("The heading over the students' ids, in place of `identifier`.", NAME)
  studentColumn?: string;

  @In.integer("The one question of the quiz to grade. By default, each that holds one of this assignment's codes.", {
    min: 1,
  })
  question?: number;

  @In.text('The sheet of a workbook to read. Needed only where several hold a report.')
  sheet?: string;

  @In.boolean('Whether only to show what would happen, and store nothing.')
  preview?: boolean;
}

export class GradebookParams extends AssignmentParams {
  @In.choice(LAYOUTS, 'Whose importer will read it.', { required: true })
  layout!: Layout;

  @In.number(`The points for a full score; ${DEFAULT_POINTS} by default.`, { min: 0.01, max: 1e6 })
  points?: number;

  @In.choice(
    IDENTIFIERS,
    "What the students' ids are. Moodle: `idnumber` (default), `username`, `email` or `id`. " +
      'Canvas: `sisUserId` (default), `sisLoginId` or `id`.',
  )
  identifier?: Identifier;

  @In.text("The heading over the marks; the assignment's title by default.", NAME)
  column?: string;
}

@Shape("What came of one response in Moodle's report.")
export class ResponseOutcome extends only(RowOutcome, ['studentId', 'submission', 'finalScore', 'errors']) {
  @Out.integer('Its row in the file, from 1.')
  row!: number;

  @Out.integer("The question's number in the quiz. Null where the row holds no variant's code.", NULLABLE)
  question!: number | null;

  @Out.text("The variant's code.", NULLABLE)
  code!: string | null;

  @Out.choice(['marked', 'refused'], 'An answer that cannot be read scores 0, and the others are still marked.')
  outcome!: 'marked' | 'refused';

  @Out.boolean('Whether an earlier upload had already counted it.')
  replayed!: boolean;
}

@Shape("What came of grading Moodle's responses report.")
export class ResponsesOutcome {
  @Out.integer('How many responses were marked, those replayed included.')
  marked!: number;

  @Out.integer('How many were refused.')
  refused!: number;

  @Out.shape(() => ResponseOutcome, "In the file's order. `finalScore` is after the whole file.", { list: true })
  rows!: readonly ResponseOutcome[];

  @Out.shape(() => Note, 'What was ignored or assumed.', { list: true })
  warnings!: readonly Remark[];
}
