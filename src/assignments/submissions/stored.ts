import type { Value } from '../../domain/grading/question.js';
import { LOCALES, type Locale } from '../../domain/units/kinds.js';
import type { Prisma, Submission } from '../../generated/prisma/client.js';
import { AnswerInput } from '../../grading/inputs.js';
import { MISTAKES } from '../../grading/mistakes/list.js';
import { QuestionResult, STATUSES, type Marks, type NamedMistake, type Status } from '../../grading/results.js';
import { In, REQUIRED } from '../../platform/shapes/in.js';
import { Out } from '../../platform/shapes/out.js';
import { Shape } from '../../platform/shapes/shape.js';
import { Words } from '../../platform/wording/words.js';
import { WordingInput } from '../authoring/inputs.js';
import { inEither } from '../authoring/wording.js';
import { asJson } from '../classroom.js';
import type { Drawn } from '../variants/draw.js';
import type { KeyAnswer } from '../variants/views.js';

@Shape("One question's mark as it is stored. It holds no part of the key.")
export class StoredResultInput {
  @In.text("The question's id.", REQUIRED)
  id!: string;

  @In.choice(STATUSES, 'Its status.', REQUIRED)
  status!: Status;

  @In.number('Its score.', { ...REQUIRED, min: 0, max: 1 })
  score!: number;

  @In.number('Its weight.', { ...REQUIRED, min: 0 })
  weight!: number;

  @In.text('The unit of `given`.')
  unit?: string;

  @In.json('The answer as it was read.')
  given?: Value;

  @In.shape(() => WordingInput, 'What the student was told.', REQUIRED)
  feedback!: WordingInput;

  @In.text('The codes of the mistakes that give it, nearest first.', { ...REQUIRED, list: {} })
  mistakes!: readonly string[];

  @In.text('The answers that it follows from.', { ...REQUIRED, list: {} })
  carriedFrom!: readonly string[];
}

export interface StoredMarks {
  readonly score: number;
  readonly results: readonly StoredResultInput[];
}

/** A row of `Submission`, with its JSON typed. */
export interface StoredSubmission extends Omit<Submission, 'answers' | 'results' | 'locale' | 'ownVariant'> {
  readonly answers: readonly AnswerInput[];
  readonly results: readonly StoredResultInput[];
  readonly locale: Locale;
  readonly ownVariant?: Omit<Drawn, 'key'> | null;
}

export function storedSubmission(row: Submission): StoredSubmission {
  return row as unknown as StoredSubmission;
}

export function submissionRow({
  answers,
  results,
  ownVariant,
  ...row
}: StoredSubmission): Prisma.SubmissionCreateManyInput {
  return {
    ...row,
    answers: asJson(answers),
    results: asJson(results),
    ownVariant: ownVariant ? asJson(ownVariant) : undefined,
  };
}

@Shape('One marked attempt.')
export class MarkedSubmission {
  @Out.integer('From 1.')
  attempt!: number;

  @Out.time('When it arrived.')
  submittedAt!: Date;

  @Out.choice(LOCALES, 'In which its numbers were read.')
  locale!: Locale;

  @Out.shape(() => AnswerInput, 'As they were typed.', { list: true })
  answers!: readonly AnswerInput[];

  @Out.number('The weighted share, 0 to 1.')
  score!: number;

  @Out.shape(() => QuestionResult, '`expected` and `accepted` are null while the key is withheld.', { list: true })
  results!: readonly QuestionResult[];
}

export function storedMarks({ score, results }: Marks): StoredMarks {
  const stored = results.map((result) => ({
    id: result.id,
    status: result.status,
    score: result.score,
    weight: result.weight,
    unit: result.unit ?? undefined,
    given: result.given ?? undefined,
    feedback: { en: result.feedback(new Words('en')), pt: result.feedback(new Words('pt-BR')) },
    mistakes: [result.mistake ?? [], result.otherMistakes].flat().map(({ code }) => code),
    carriedFrom: result.carriedFrom,
  }));
  return { score, results: stored };
}

export function namedMistake(code: string): NamedMistake {
  return { code, message: MISTAKES.find((mistake) => mistake.code === code)?.message ?? ((): string => code) };
}

/** The key gets in only through `key`, which is the student's and so says nothing of an attempt at another variant. */
export function shownSubmission(submission: StoredSubmission, key: readonly KeyAnswer[] | null): MarkedSubmission {
  const answers = submission.ownVariant ? null : key;
  const results = submission.results.map(({ unit = null, given = null, ...result }): QuestionResult => {
    const [mistake = null, ...otherMistakes] = result.mistakes.map(namedMistake);
    const { expected = null, accepted = null } =
      answers?.find((each) => each.id === result.id && each.unit === unit) ?? {};
    return { ...result, unit, given, expected, accepted, feedback: inEither(result.feedback), mistake, otherMistakes };
  });
  return { ...submission, results };
}
