import { calculate, camelCase, type Calculation } from '../calculations/calculation.js';
import { CALCULATIONS } from '../calculations/registry.js';
import type { Catalog } from '../catalog/catalog.js';
import { valueAt } from '../domain/paths.js';
import { declaredAt } from '../grading/declared.js';
import { ApiError, atField, invalid, orRefusal, refusal } from '../platform/errors/api-error.js';
import { problemOf } from '../platform/errors/problem.js';
import { present } from '../platform/shapes/present.js';
import type { ShapeClass } from '../platform/shapes/shape.js';
import { isPlainObject, validate } from '../platform/shapes/validate.js';
import { localeIn } from '../platform/wording/language.js';
import { text, Words } from '../platform/wording/words.js';
import type { ItemOutcome, ManyInput, Outcomes } from './shapes.js';

const GREATEST_ANSWER_MB = 100;

const BY_FIELD = new Map(CALCULATIONS.map((calculation) => [camelCase(calculation.name), calculation]));
const FIELDS = [...BY_FIELD.keys()].join(', ');

const NOT_ONE_CALCULATION = text(
  `An item is an object with one field, which holds a request: ${FIELDS}.`,
  `Um item é um objeto com um só campo, que contém uma requisição: ${FIELDS}.`,
);

const TOO_LARGE = text(
  `The limit for an answer is ${GREATEST_ANSWER_MB} MB. Name the \`outputs\` that you need, or send fewer items.`,
  `O limite de uma resposta é ${GREATEST_ANSWER_MB} MB. Indique os \`outputs\` de que precisa, ou envie menos itens.`,
);

export interface Item {
  /** Not yet validated. */
  readonly problem: unknown;
  readonly values: readonly unknown[] | null;
}

/** Refuses a path at which a result of this class has no value. */
export function checkOutputs(result: ShapeClass, outputs: readonly string[] = []): void {
  outputs.forEach((path, index) => atField(`outputs[${index}]`, () => declaredAt(result, path)));
}

function namedIn(problem: unknown): { calculation: Calculation; request: unknown } {
  const [[name, request] = [], ...others] = isPlainObject(problem) ? Object.entries(problem) : [];
  const calculation = BY_FIELD.get(name ?? '');
  if (!calculation || others.length > 0) throw invalid('', 'unknown-choice', NOT_ONE_CALCULATION);
  return { calculation, request };
}

/** Answers the items of one batch or sweep. */
class Run {
  /** The calculations whose results are known to hold the outputs. */
  private readonly checked = new Set<Calculation>();

  constructor(
    private readonly request: ManyInput,
    private readonly catalog: Catalog,
    private readonly words: Words,
  ) {}

  outcomeOf({ problem, values }: Item): ItemOutcome {
    let { words } = this;
    const result = orRefusal(() => {
      const { calculation, request } = namedIn(problem);
      words = new Words(localeIn(request, words.locale));
      const input = validate(calculation.input, request);
      if (!this.checked.has(calculation)) checkOutputs(calculation.result, this.request.outputs);
      this.checked.add(calculation);
      input.units = { ...this.request.units, ...input.units };
      words = input.words(words.locale);
      return this.picked(present(calculation.result, calculate(calculation, input, this.catalog, words).result, words));
    });
    if (!(result instanceof ApiError)) return { values, status: 200, result, error: null };
    const error = problemOf(result, words);
    return { values, status: error.status, result: null, error };
  }

  private picked(whole: Record<string, unknown>): object {
    const { outputs } = this.request;
    if (!outputs) return whole;
    const values = Object.fromEntries(outputs.map((path) => [path, valueAt(whole, path) ?? null]));
    return { ...values, units: whole.units, warnings: whole.warnings };
  }
}

export function outcomesOf(items: Iterable<Item>, request: ManyInput, catalog: Catalog, words: Words): Outcomes {
  const run = new Run(request, catalog, words);
  const outcomes: ItemOutcome[] = [];
  let size = 0;
  for (const item of items) {
    const outcome = run.outcomeOf(item);
    // Measured as it grows, so that an answer past the limit is refused before it fills the memory.
    size += JSON.stringify(outcome).length;
    if (size > GREATEST_ANSWER_MB * 2 ** 20) throw refusal('too-large', TOO_LARGE);
    outcomes.push(outcome);
  }
  const failed = outcomes.filter(({ error }) => error).length;
  return { succeeded: outcomes.length - failed, failed, items: outcomes };
}
