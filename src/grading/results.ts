import { CalculationResult } from '../calculations/results/base.js';
import type { Value } from '../domain/grading/question.js';
import { both } from '../platform/shapes/mixins.js';
import { NULLABLE, Out } from '../platform/shapes/out.js';
import { Shape } from '../platform/shapes/shape.js';
import type { Message } from '../platform/wording/words.js';

export const STATUSES = ['correct', 'carried', 'incorrect', 'invalid', 'blank'] as const;

export type Status = (typeof STATUSES)[number];

@Shape("A mistake that gives the student's number.")
export class NamedMistake {
  @Out.text('A stable code, such as `static-head-omitted`.')
  code!: string;

  @Out.message('The step to look at again. It does not give the answer.')
  message!: Message;
}

@Shape('The mark for one question.')
export class QuestionResult {
  @Out.text("The question's id.")
  id!: string;

  @Out.choice(STATUSES, 'An answer in a band of partial credit is `incorrect`, with a score.')
  status!: Status;

  @Out.number("The share of this question's credit, 0 to 1.")
  score!: number;

  @Out.number("The question's weight.")
  weight!: number;

  @Out.text('The unit of `given`, `expected` and `accepted`. Null where they have none.', NULLABLE)
  unit!: string | null;

  @Out.json('The answer as it was read: a number, a name, or true or false. Null if blank or invalid.', NULLABLE)
  given!: Value | null;

  @Out.json('The key. Null where it is withheld.', NULLABLE)
  expected!: Value | null;

  @Out.pair('The least and the greatest correct number. Null where withheld, or where the key is no number.', NULLABLE)
  accepted!: readonly [number, number] | null;

  @Out.message('For the student. It never gives the answer.')
  feedback!: Message;

  @Out.shape(() => NamedMistake, 'The mistake that comes nearest to an incorrect number.', NULLABLE)
  mistake!: NamedMistake | null;

  @Out.shape(() => NamedMistake, 'Other mistakes that give it too, nearest first.', { list: true })
  otherMistakes!: readonly NamedMistake[];

  @Out.text('Of a carried answer: the ids of the answers that it follows from.', { list: true })
  carriedFrom!: readonly string[];
}

@Shape("One student's marks.")
export class Marks {
  @Out.number('The weighted share, 0 to 1.')
  score!: number;

  @Out.shape(() => QuestionResult, 'In the order of `questions`.', { list: true })
  results!: readonly QuestionResult[];
}

@Shape("One student's marks, with the problem's own warnings and assumptions.")
export class GradeResult extends both(Marks, CalculationResult) {}
