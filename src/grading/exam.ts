import type { Catalog } from '../catalog/catalog.js';
import type { Tolerance } from '../domain/grading/question.js';
import { halfWidth, isWithin } from '../domain/grading/tolerance.js';
import { agree, finiteOrNull } from '../domain/grading/values.js';
import type { Way, Working } from '../domain/grading/working.js';
import { once } from '../domain/once.js';
import { fieldOf } from '../domain/paths.js';
import type { Locale } from '../domain/units/kinds.js';
import type { Unit } from '../domain/units/table.js';
import type { UnitChoice } from '../domain/units/units.js';
import { unlessRefused, within } from '../platform/errors/api-error.js';
import type { ProblemInput, QuestionInput } from './inputs.js';
import { asAnswer, keyOf, type KeyEntry } from './key.js';
import { MISTAKES } from './mistakes/list.js';
import type { Mistake } from './mistakes/mistake.js';
import { chosenProblem, solveProblem, type Solution } from './problem.js';
import { resolveQuestions, type Question } from './questions.js';

export interface ExamOptions {
  /** In which the questions' own numbers, such as an absolute tolerance, are written; `en` by default. */
  readonly locale?: Locale;
  /** Of bare numbers, where a question names none; the problem's by default. */
  readonly units?: UnitChoice;
  /** 1 by default. */
  readonly carriedCredit?: number;
  /** A stored key. The problem is then solved only to explain a wrong answer, or for a question that the key lacks. */
  readonly key?: readonly KeyEntry[];
}

/** What one way of making a mistake gives for one question. */
export interface WrongValue {
  /** Its `code` and `message`. */
  readonly mistake: Mistake;
  /** In SI. */
  readonly value: number;
  /** Whether it is within the question's tolerance, so that the mistake would go unnoticed. */
  readonly passes: boolean;
}

/** A question with its right answer. */
export interface Item extends Question {
  readonly key: KeyEntry;
}

/** How far from `centre` an answer to a question may be, in SI. */
export function widthOf(question: Question, centre: number, tolerance?: Tolerance, typedUnit?: Unit): number {
  const { form, path } = question;
  if (form.type !== 'number' || form.tradeSize) return 0;
  const scale = { kind: form.kind, unit: form.unit, field: fieldOf(path) };
  return halfWidth(centre, tolerance ?? question.tolerance, scale, typedUnit);
}

/** A problem and its questions, ready to mark any number of students. Each mistake is solved at most once. */
export class Exam {
  private readonly wrong = new Map<number, readonly WrongValue[]>();

  private readonly ways = once((): (readonly [Mistake, Way])[] => {
    const { working } = this;
    return working ? MISTAKES.flatMap((one) => (one.ways?.(working) ?? []).map((way) => [one, way] as const)) : [];
  });

  constructor(
    readonly items: readonly Item[],
    /** Null where a stored key has outlived the problem's solution. */
    readonly solution: () => Solution | null,
  ) {}

  get key(): KeyEntry[] {
    return this.items.map((item) => item.key);
  }

  get working(): Working | null {
    return this.solution()?.working ?? null;
  }

  /** For the question at `index`, every number that a mistake changes its answer to. Slips of unit are not listed. */
  wrongValues(index: number): readonly WrongValue[] {
    let found = this.wrong.get(index);
    if (!found) this.wrong.set(index, (found = this.workOut(this.items[index])));
    return found;
  }

  private workOut(item: Item | undefined): WrongValue[] {
    const expected = item?.key.expected;
    if (!item || typeof expected !== 'number') return [];
    const right = asAnswer(this.working?.value(item.path), item);
    const found: WrongValue[] = [];
    for (const [mistake, way] of this.ways()) {
      const value = finiteOrNull(asAnswer(way(item.path), item));
      if (value === null || agree(value, right)) continue;
      if (found.some((other) => other.mistake === mistake && agree(other.value, value))) continue;
      found.push({ mistake, value, passes: isWithin(value, expected, widthOf(item, expected)) });
    }
    return found;
  }
}

/** The questions, checked against what the problem's calculation declares. Nothing is solved. */
export function questionsOf(
  problem: ProblemInput,
  questions: readonly QuestionInput[],
  { locale = 'en', units, carriedCredit = 1 }: ExamOptions = {},
): Question[] {
  const { calculation, input } = chosenProblem(problem);
  return resolveQuestions(questions, calculation.result, {
    locale,
    units: units ?? input.words(locale).units,
    carriedCredit,
  });
}

/**
 * Checks the questions and solves the problem, once for a whole class. Throws a 400 for a question that cannot be
 * asked, and the calculation's own errors, with paths from a root that holds `problem` and `questions`.
 */
export function prepareExam(
  problem: ProblemInput,
  questions: readonly QuestionInput[],
  catalog: Catalog,
  options: ExamOptions = {},
): Exam {
  const resolved = questionsOf(problem, questions, options);
  const paths = resolved.map(({ path }) => path);
  const solution = once(() => solveProblem(chosenProblem(problem), paths, catalog, options.locale ?? 'en'));
  const items = resolved.map((question, index) => {
    const stored = options.key?.find(({ id, path }) => id === question.id && path === question.path);
    if (stored) return { ...question, key: stored };
    const { working } = solution();
    return { ...question, key: within(`questions[${index}]`, () => keyOf(question, working, catalog)) };
  });
  return new Exam(
    items,
    once(() => unlessRefused(solution)),
  );
}
