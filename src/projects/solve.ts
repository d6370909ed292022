import { calculate, type Solved } from '../calculations/calculation.js';
import {
  operatingPointCalculation,
  type OperatingPointProblem,
  type OperatingPointResult,
} from '../calculations/hydraulics/operating-point.js';
import type { Catalog } from '../catalog/catalog.js';
import { ApiError, orRefusal, type Remark } from '../platform/errors/api-error.js';
import { text, type Message, type Words } from '../platform/wording/words.js';
import type { ProjectInput } from './inputs.js';
import { scenariosOf, type Scenario } from './scenarios.js';

export interface SolvedScenario extends Scenario {
  readonly solved: Solved<OperatingPointProblem, OperatingPointResult> | null;
  readonly errors: readonly Remark[];
}

/** A scenario that fails does not spoil the others, so its error is part of the outcome. */
export function solveScenario(scenario: Scenario, catalog: Catalog, words: Words): SolvedScenario {
  const solved = orRefusal(() => calculate(operatingPointCalculation, scenario.input, catalog, words));
  return solved instanceof ApiError
    ? { ...scenario, solved: null, errors: solved.errors }
    : { ...scenario, solved, errors: [] };
}

export interface SolvedProject {
  readonly id: string;
  readonly revision: number;
  readonly name: Message;
  readonly scenarios: readonly SolvedScenario[];
}

export function solveProject(
  project: ProjectInput,
  { id, revision }: { id: string; revision: number },
  catalog: Catalog,
  words: Words,
): SolvedProject {
  const { name = project.pt ?? id, pt = name } = project;
  return {
    id,
    revision,
    name: text(name, pt),
    scenarios: scenariosOf(project).map((scenario) => solveScenario(scenario, catalog, words)),
  };
}
