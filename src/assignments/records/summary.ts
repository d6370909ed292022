import { sum } from '../../domain/numerics/arrays.js';
import { NamedMistake, type Status } from '../../grading/results.js';
import { NULLABLE, Out } from '../../platform/shapes/out.js';
import { Shape } from '../../platform/shapes/shape.js';
import type { Assignment } from '../authoring/assignment.js';
import { namedMistake } from '../submissions/stored.js';
import type { QuestionMark, StudentMark } from './shapes.js';

@Shape('How common a mistake is.')
export class MistakeCount extends NamedMistake {
  @Out.integer('How many students likely made it, in the attempt that counts.')
  students!: number;

  @Out.text('The questions in which they did.', { list: true })
  questions!: readonly string[];
}

@Shape('How a class did on one question, in the attempts that count.')
export class QuestionSummary {
  @Out.text("The question's id.")
  id!: string;

  @Out.number('0 to 1. Null where nobody has submitted.', NULLABLE)
  meanScore!: number | null;

  @Out.integer('How many students are correct.')
  correct!: number;

  @Out.integer('How many are right for their own other answers.')
  carried!: number;

  @Out.integer('How many are wrong.')
  incorrect!: number;

  @Out.integer('How many have an answer that can no longer be read, after a regrade.')
  invalid!: number;

  @Out.integer('How many left it blank.')
  blank!: number;

  @Out.shape(() => MistakeCount, 'Commonest first.', { list: true })
  mistakes!: readonly MistakeCount[];
}

@Shape('How a class did.')
export class ClassSummary {
  @Out.integer('How many students have a variant.')
  students!: number;

  @Out.integer('How many of them have submitted.')
  submitted!: number;

  @Out.integer('How many attempts they have used in all.')
  attempts!: number;

  @Out.number('Of the final scores of those who have submitted, 0 to 1.', NULLABLE)
  meanScore!: number | null;

  @Out.number('Of the same.', NULLABLE)
  medianScore!: number | null;

  @Out.shape(() => QuestionSummary, 'In the order in which they are asked.', { list: true })
  questions!: readonly QuestionSummary[];

  @Out.shape(() => MistakeCount, 'Over all questions, commonest first. A student counts once for each.', { list: true })
  mistakes!: readonly MistakeCount[];
}

function meanOf(values: readonly number[]): number | null {
  return values.length === 0 ? null : sum(values) / values.length;
}

function medianOf(values: readonly number[]): number | null {
  const { length } = values;
  return meanOf(values.toSorted((a, b) => a - b).slice(Math.ceil(length / 2) - 1, Math.floor(length / 2) + 1));
}

/** `byStudent` holds each student's marks. */
function mistakesIn(byStudent: readonly (readonly QuestionMark[])[]): MistakeCount[] {
  const found = new Map<string, { students: Set<number>; questions: Set<string> }>();
  byStudent.forEach((marks, student) => {
    for (const { id, mistake } of marks) {
      if (mistake === null) continue;
      const tally = found.get(mistake) ?? { students: new Set(), questions: new Set() };
      found.set(mistake, { students: tally.students.add(student), questions: tally.questions.add(id) });
    }
  });
  return [...found]
    .map(([code, { students, questions }]) => ({
      ...namedMistake(code),
      students: students.size,
      questions: [...questions],
    }))
    .sort((a, b) => b.students - a.students || a.code.localeCompare(b.code));
}

function questionSummary(id: string, marks: readonly QuestionMark[]): QuestionSummary {
  const count = (status: Status): number => marks.filter((mark) => mark.status === status).length;
  return {
    id,
    meanScore: meanOf(marks.map(({ score }) => score)),
    correct: count('correct'),
    carried: count('carried'),
    incorrect: count('incorrect'),
    invalid: count('invalid'),
    blank: count('blank'),
    mistakes: mistakesIn(marks.map((mark) => [mark])),
  };
}

export function summaryOf({ questions }: Assignment, students: readonly StudentMark[]): ClassSummary {
  const scores = students.flatMap(({ score }) => score ?? []);
  // A student on an earlier revision may have been asked what the latest does not ask.
  const byQuestion = new Map(questions.map(({ id }): [string, QuestionMark[]] => [id, []]));
  for (const mark of students.flatMap((student) => student.questions)) {
    if (!byQuestion.has(mark.id)) byQuestion.set(mark.id, []);
    byQuestion.get(mark.id)?.push(mark);
  }
  return {
    students: students.length,
    submitted: scores.length,
    attempts: sum(students.map(({ attempts }) => attempts)),
    meanScore: meanOf(scores),
    medianScore: medianOf(scores),
    questions: [...byQuestion].map(([id, marks]) => questionSummary(id, marks)),
    mistakes: mistakesIn(students.map((student) => student.questions)),
  };
}
