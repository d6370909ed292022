import type { Note } from '../api/types.js';
import { draftAt, omit, pick, valueAt, type Draft } from '../forms/draft.js';
import { requestOf } from '../forms/typed.js';
import { inBoth, language, words } from '../language/words.js';
import { braceless, givenData } from './given-data.js';
import type { Solved } from './given.js';
import { parameterOffers, questionOffers } from './offers.js';

export const composeWord = words({
  opening: ['Find the operating point of this installation.', 'Determine o ponto de operação desta instalação.'],
});

/** The maker's form. `parameters` and `questions` hold the settings of those picked, by name. */
export const FIRST_PLAN: Draft = { parameters: {}, questions: { Q: {}, H: {} }, withData: true, figure: 'data' };

export interface Composed {
  readonly body: Draft;
  /** Moves an error from its place in `body` to its place in the form. */
  readonly relocate: (error: Note) => Note;
}

/** The assignment that the form describes, as the API takes it. */
export function compose(plan: Draft, solved: Solved, units: Draft): Composed {
  const { installation, result } = solved;
  const isPicked = (path: string): boolean => valueAt(plan, path) !== undefined;
  const parameters = parameterOffers(installation).filter(({ name }) => isPicked(`parameters.${name}`));
  const asked = inBoth(() => questionOffers(installation, result).filter(({ id }) => isPicked(`questions.${id}`)));
  const given = {
    ...solved,
    parameters: new Map(parameters.flatMap(({ name, paths }) => paths.map((path) => [path, name]))),
  };

  const statement = inBoth(() => {
    const { en, pt } = draftAt(plan, 'statement');
    const opening = (language() === 'en' ? (en ?? pt) : (pt ?? en)) ?? composeWord.opening;
    return plan.withData ? `${String(opening)}\n\n${givenData(given)}` : opening;
  });
  const questions = asked.en.map(({ id, path, yesIf, label }, index) => {
    const { tolerance, weight } = draftAt(plan, `questions.${id}`);
    const relative = typeof tolerance === 'number' ? tolerance / 100 : tolerance;
    const prompt = { en: braceless(label), pt: braceless(asked.pt[index]!.label) };
    return { id, path, yesIf, prompt, weight, tolerance: relative === undefined ? undefined : { relative } };
  });
  const body = requestOf({
    ...pick(plan, ['attempts', 'scoring', 'release', 'figure', 'allowExtrapolation']),
    title: draftAt(plan, 'title'),
    statement,
    problem: { operatingPoint: requestOf({ ...omit(installation, ['locale']), units }) },
    parameters: parameters.map(({ name, paths, unit }) => ({
      name,
      paths,
      unit,
      ...draftAt(plan, `parameters.${name}`),
    })),
    questions,
    conditions: plan.verdict ? [{ path: 'pumps[0].npsh.verdict', equals: plan.verdict }] : [],
    // The field holds the teacher's local time. One that is no date, as in the year 20266, goes to be refused.
    dueAt: typeof plan.dueAt === 'string' ? (new Date(plan.dueAt).toJSON() ?? plan.dueAt) : undefined,
  });

  const relocate = (error: Note): Note => ({
    ...error,
    path: error.path
      .replace(/^parameters\[(\d+)\]/, (_, index: number) => `parameters.${parameters[index]?.name}`)
      .replace(/^questions\[(\d+)\]/, (_, index: number) => `questions.${questions[index]?.id}`)
      .replace(/^conditions.*/, 'verdict'),
  });
  return { body, relocate };
}

/** Puts a question's id before each warning about it. */
export function byQuestion(warnings: readonly Note[], questions: readonly { id: string }[]): Note[] {
  return warnings.map((warning) => {
    const question = questions[Number(/^questions\[(\d+)\]/.exec(warning.path)?.[1])];
    return question ? { ...warning, message: `${question.id}: ${warning.message}` } : warning;
  });
}
