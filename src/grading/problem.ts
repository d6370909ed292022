import { isDeepStrictEqual } from 'node:util';
import { calculate, camelCase, type Calculation } from '../calculations/calculation.js';
import type { CalculationInput } from '../calculations/inputs/installation.js';
import { CALCULATIONS } from '../calculations/registry.js';
import type { CalculationResult } from '../calculations/results/base.js';
import type { Catalog } from '../catalog/catalog.js';
import { Working, type Problem } from '../domain/grading/working.js';
import type { Locale } from '../domain/units/kinds.js';
import { joinPath, unlessRefused, within, type Remark } from '../platform/errors/api-error.js';
import { exactlyOne } from '../platform/shapes/choose.js';
import type { ProblemInput } from './inputs.js';

export interface ChosenProblem {
  readonly calculation: Calculation;
  readonly input: CalculationInput;
  /** From the request's root: `problem.operatingPoint`. */
  readonly path: string;
}

export interface Solution {
  readonly working: Working;
  /** With paths from the request's root. */
  readonly remarks: Omit<CalculationResult, 'units'>;
}

/** The one calculation that a problem holds. */
export function chosenProblem(problem: ProblemInput): ChosenProblem {
  const names = CALCULATIONS.map(({ name }) => camelCase(name)) as [string, ...string[]];
  const name = exactlyOne(problem, names, 'problem');
  return {
    calculation: CALCULATIONS[names.indexOf(name)] as Calculation,
    input: problem[name] as CalculationInput,
    path: `problem.${name}`,
  };
}

/** A table is solved again for each mistake, so only at the rows that the questions ask about. */
function solveRows(problem: Problem, paths: readonly string[], solve: (problem: Problem) => object): object {
  const { flows } = problem as { flows?: readonly number[] };
  if (!flows || paths.some((path) => path.startsWith('fit.'))) return solve(problem);
  const rows = [...new Set(paths.flatMap((path) => /^points\[(\d+)\]/.exec(path)?.[1] ?? []))].map(Number);
  const narrowed = { ...problem, flows: rows.map((row) => flows[row]), fit: null };
  const result = solve(narrowed) as { points?: readonly object[] };
  return { ...result, points: Object.fromEntries(rows.map((row, index) => [row, result.points?.[index]])) };
}

/** Solves a problem once. `paths` are those that will be asked of it when it is worked again with a mistake. */
export function solveProblem(
  { calculation, input, path }: ChosenProblem,
  paths: readonly string[],
  catalog: Catalog,
  language: Locale,
): Solution {
  const words = input.words(language);
  const { problem, result, context } = within(path, () => calculate(calculation, input, catalog, words));
  const again = (changed: Problem): object | null => {
    // Most mistakes change nothing in any one problem.
    if (isDeepStrictEqual(changed, problem)) return result;
    return unlessRefused(() => solveRows(changed, paths, (each) => calculation.solve(each, context.aside())));
  };
  const fromRoot = (remark: Remark): Remark => ({ ...remark, path: joinPath(path, remark.path) });
  return {
    working: new Working(problem, result, again),
    remarks: {
      warnings: result.warnings.map(fromRoot),
      assumptions: result.assumptions.map(fromRoot),
      revisions: result.revisions,
    },
  };
}
