import { createHash } from 'node:crypto';
import type { EntryRevisionInput } from '../../calculations/inputs/installation.js';
import type { Catalog } from '../../catalog/catalog.js';
import { withValueAt } from '../../domain/paths.js';
import { dealer } from '../../domain/variants/draw.js';
import { prepareExam, type Exam } from '../../grading/exam.js';
import { ProblemInput } from '../../grading/inputs.js';
import type { KeyEntry } from '../../grading/key.js';
import { ApiError, invalid, orRefusal, within, type Remark } from '../../platform/errors/api-error.js';
import { validate } from '../../platform/shapes/validate.js';
import type { Message } from '../../platform/wording/words.js';
import type { Assignment } from '../authoring/assignment.js';
import { say } from '../authoring/messages.js';

const MOST_DRAWS = 500;
const OUT_OF_RANGE = new Set(['extrapolated', 'beyond-runout']);

/** By parameter name. */
export type Values = Readonly<Record<string, unknown>>;

/** All that fixes one student's problem, beside the assignment. It is plain JSON. */
export interface Drawn {
  readonly values: Values;
  readonly key: readonly KeyEntry[];
  readonly catalogRevisions: readonly EntryRevisionInput[];
}

export interface SolvedVariant extends Drawn {
  readonly exam: Exam;
}

type Setting = Pick<Drawn, 'values'> & Partial<Drawn>;

/** The problem with these values set in it, and with the catalogue pinned where the assignment does not pin it. */
export function problemOf(assignment: Assignment, { values, catalogRevisions = [] }: Setting): ProblemInput {
  const { request, parameters, calculation } = assignment;
  let plain: unknown = { ...request, revisions: [...((request.revisions ?? []) as object[]), ...catalogRevisions] };
  for (const { name, paths } of parameters) {
    for (const path of paths) plain = withValueAt(plain, path, values[name]);
  }
  return within('problem', () => validate(ProblemInput, { [calculation]: plain }));
}

/** With a stored key, nothing is solved until a wrong answer needs explaining. */
export function examOf(assignment: Assignment, setting: Setting, catalog: Catalog): Exam {
  const { questions, locale, carriedCredit } = assignment.input;
  return prepareExam(problemOf(assignment, setting), questions, catalog, { locale, carriedCredit, key: setting.key });
}

/** Works out the key for given values, whatever the conditions say. Throws the problem's own errors. */
export function solveVariant(assignment: Assignment, setting: Omit<Setting, 'key'>, catalog: Catalog): SolvedVariant {
  const { values, catalogRevisions } = setting;
  const exam = examOf(assignment, { values, catalogRevisions }, catalog);
  return { values, key: exam.key, catalogRevisions: exam.solution()?.remarks.revisions ?? [], exam };
}

/** The variant with these values, or the reason why no student may have it. */
export function tryValues(assignment: Assignment, values: Values, catalog: Catalog): SolvedVariant | ApiError {
  const variant = orRefusal(() => solveVariant(assignment, { values }, catalog));
  if (variant instanceof ApiError) return variant;
  const { exam } = variant;
  for (const [index, { path, holds }] of assignment.conditions.entries()) {
    if (!holds(exam.working?.value(path))) return invalid(`conditions[${index}]`, 'condition-unmet', say.unmet(path));
  }
  const beyond = exam.solution()?.remarks.warnings.find(({ code }) => OUT_OF_RANGE.has(code));
  if (!beyond || assignment.input.allowExtrapolation) return variant;
  return invalid(beyond.path, beyond.code, say.outOfRange(beyond.message));
}

/** Gives a function that draws the next set of values. The series depends on `seed` and the parameters alone. */
export function valuesFrom({ parameters }: Assignment, seed: readonly string[]): () => Values {
  const hash = createHash('sha256').update(JSON.stringify(seed)).digest();
  const deal = dealer([0, 4, 8, 12].map((offset) => hash.readInt32BE(offset)));
  return () => Object.fromEntries(parameters.map(({ name, size, at }) => [name, at(deal(size))]));
}

export interface Rejection {
  readonly error: ApiError;
  readonly cause: Remark;
  /** Of the first draw that it befell. */
  readonly values: Values;
  count: number;
}

/** The draws that could not be used, by cause. */
export class Rejections {
  private readonly causes = new Map<string, Rejection>();

  add(error: ApiError, values: Values): void {
    const cause = error.errors[0] as Remark;
    const name = `${cause.code} ${cause.path}`;
    const known = this.causes.get(name) ?? { error, cause, values, count: 0 };
    known.count++;
    this.causes.set(name, known);
  }

  commonestFirst(): Rejection[] {
    return [...this.causes.values()].sort((a, b) => b.count - a.count);
  }

  /** What to throw once all of so many draws have failed. */
  asError(tries: number): ApiError {
    const { error, cause } = this.commonestFirst()[0] as Rejection;
    if (tries === 1 || error.code === 'unknown-reference') return error;
    return invalid(cause.path, 'no-variant', say.noVariant(tries, cause.message));
  }
}

/**
 * Draws until a variant is solvable, in range and within the conditions. It is pure: the same assignment, seed and
 * catalogue give the same variant. A student's seed is `[assignmentId, studentId]`. `kept` values are not drawn.
 */
export function drawVariant(
  assignment: Assignment,
  seed: readonly string[],
  catalog: Catalog,
  kept: Values = {},
): SolvedVariant {
  const next = valuesFrom(assignment, seed);
  const rejections = new Rejections();
  const failed = new Set<string>();
  const tries = assignment.parameters.length === 0 ? 1 : MOST_DRAWS;
  for (let tried = 0; tried < tries; tried++) {
    const values = { ...next(), ...kept };
    const name = JSON.stringify(values);
    if (failed.has(name)) continue;
    const variant = tryValues(assignment, values, catalog);
    if (!(variant instanceof ApiError)) return variant;
    failed.add(name);
    rejections.add(variant, values);
  }
  throw rejections.asError(tries);
}

/** Each value as a statement shows it, by parameter name. */
export function shownValues({ parameters }: Assignment, values: Values): Map<string, Message> {
  return new Map(parameters.map(({ name, show }) => [name, show(values[name])]));
}
