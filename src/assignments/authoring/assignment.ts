import { questionsOf } from '../../grading/exam.js';
import { chosenProblem } from '../../grading/problem.js';
import type { Question } from '../../grading/questions.js';
import { invalid, within } from '../../platform/errors/api-error.js';
import { needed } from '../../platform/shapes/choose.js';
import { toPlain, validate } from '../../platform/shapes/validate.js';
import { resolveCondition, type Condition } from './conditions.js';
import { AssignmentInput, DEFAULT_ATTEMPTS } from './inputs.js';
import { say } from './messages.js';
import { resolveParameter, type Parameter } from './parameters.js';
import { portable } from './portable.js';
import { checkWording } from './wording.js';

/** An assignment whose parts have been checked against one another. Nothing of it is solved. */
export interface Assignment {
  readonly input: AssignmentInput;
  /** The calculation's name in `problem`, and its request as plain JSON. */
  readonly calculation: string;
  readonly request: Record<string, unknown>;
  readonly parameters: readonly Parameter[];
  readonly conditions: readonly Condition[];
  readonly questions: readonly Question[];
}

function requireDistinct(parameters: readonly Parameter[], questions: readonly Question[]): void {
  // Parameters and questions head the columns of one sheet.
  const names = new Set(questions.map(({ id }) => id));
  const taken = new Set<string>();
  parameters.forEach(({ name, paths }, index) => {
    if (names.has(name)) throw invalid(`parameters[${index}].name`, 'duplicate-id', say.nameTaken(name));
    names.add(name);
    for (const path of paths) {
      if (taken.has(path)) throw invalid(`parameters[${index}]`, 'conflicting-fields', say.setTwice(path));
      taken.add(path);
    }
  });
}

/** Throws a 400 for an assignment that is at odds with itself. */
export function resolveAssignment(input: AssignmentInput): Assignment {
  const { locale = 'en', carriedCredit } = input;
  const problem = chosenProblem(input.problem);
  const questions = questionsOf(input.problem, input.questions, { locale, carriedCredit });
  const parameters = (input.parameters ?? []).map((each, index) =>
    within(`parameters[${index}]`, () => resolveParameter(each, problem, locale)),
  );
  const conditions = (input.conditions ?? []).map((each, index) =>
    within(`conditions[${index}]`, () => resolveCondition(each, problem.calculation.result, locale)),
  );
  requireDistinct(parameters, questions);

  const names = parameters.map(({ name }) => name);
  checkWording(input.title, 'title');
  checkWording(input.statement, 'statement', names);
  input.questions.forEach(({ prompt }, index) => prompt && checkWording(prompt, `questions[${index}].prompt`, names));
  if (input.release === 'afterDue') needed(input.dueAt, 'dueAt', 'release: afterDue');

  const calculation = problem.path.slice('problem.'.length);
  return { input, calculation, request: toPlain(problem.input), parameters, conditions, questions };
}

/** One revision, from what is stored of it. */
export function storedAssignment({ content }: { content: unknown }): Assignment {
  return resolveAssignment(validate(AssignmentInput, content));
}

/** Rewrites the quantities in its input's free JSON, which is stored without its locale, to read the same in any. */
export function makePortable({ input, parameters, conditions }: Assignment): void {
  const settle = (value: unknown): unknown =>
    Array.isArray(value) ? value.map(settle) : portable(value, input.locale ?? 'en');
  for (const { tolerance = {}, bands = [] } of input.questions) {
    for (const each of [tolerance, ...bands]) each.absolute = settle(each.absolute);
  }
  input.parameters?.forEach((parameter, index) => {
    if (parameters[index]?.type.of === 'quantity') parameter.values = parameter.values?.map(settle);
  });
  input.conditions?.forEach((condition, index) => {
    if (!conditions[index]?.isQuantity) return;
    for (const bound of ['equals', 'min', 'max'] as const) condition[bound] = settle(condition[bound]);
  });
}

/** Equal for two revisions that differ only in wording, dates, attempts or what is shown. */
export function substanceOf({ input, parameters }: Assignment): string {
  const questions = input.questions.map((question) => ({ ...question, prompt: undefined }));
  const targets = parameters.map(({ name, paths }) => [name, paths]);
  return JSON.stringify([input.problem, questions, targets, input.carriedCredit ?? 1, input.scoring ?? 'best']);
}

export function attemptsOf({ input }: Assignment): number {
  return input.attempts ?? DEFAULT_ATTEMPTS;
}

export function isPastDue({ input }: Assignment, now: Date): boolean {
  return input.dueAt !== undefined && now > input.dueAt;
}

export function isReleased(assignment: Assignment, now: Date): boolean {
  const { release } = assignment.input;
  return release === 'now' || (release === 'afterDue' && isPastDue(assignment, now));
}
