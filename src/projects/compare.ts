import { OperatingPointResult } from '../calculations/hydraulics/operating-point.js';
import type { Remark } from '../platform/errors/api-error.js';
import { Note } from '../platform/shapes/common.js';
import { NULLABLE, Out } from '../platform/shapes/out.js';
import { Shape } from '../platform/shapes/shape.js';
import { toPlain } from '../platform/shapes/validate.js';
import type { Message } from '../platform/wording/words.js';
import type { SolvedProject } from './solve.js';

@Shape('A scenario less the first scenario that has a solution.')
export class ScenarioDifference {
  @Out.measure('flow', 'In flow.')
  flow!: number;

  @Out.measure('head', 'In head.')
  head!: number;

  @Out.measure('power', 'In shaft power, where both are known.', NULLABLE)
  shaftPower!: number | null;
}

@Shape('One scenario, solved.')
export class ScenarioResult {
  @Out.text('Its id.')
  id!: string;

  @Out.message('Its name, in the language of the answer.')
  name!: Message;

  @Out.json('The whole installation, which any calculation takes.')
  installation!: object;

  @Out.shape(() => OperatingPointResult, 'Its operating point. Null where it has none.', NULLABLE)
  result!: OperatingPointResult | null;

  @Out.shape(() => Note, 'Why it has no operating point. Paths are within its `installation`.', { list: true })
  errors!: readonly Remark[];

  @Out.measure('head', 'The least NPSH margin among its pumps, where all are known.', NULLABLE)
  npshMargin!: number | null;

  @Out.shape(() => ScenarioDifference, 'How it differs from the first.', NULLABLE)
  difference!: ScenarioDifference | null;
}

@Shape("A project's scenarios side by side.")
export class ProjectComparison {
  @Out.text("The project's id.")
  id!: string;

  @Out.integer("The project's revision.")
  revision!: number;

  @Out.message('Its name, in the language of the answer.')
  name!: Message;

  @Out.shape(() => ScenarioResult, 'In the order of the project.', { list: true })
  scenarios!: readonly ScenarioResult[];

  @Out.units()
  units?: never;
}

function leastMargin({ pumps }: OperatingPointResult): number | null {
  const margins = pumps.map((pump) => pump.npsh?.margin ?? null);
  return margins.every((margin) => margin !== null) ? Math.min(...margins) : null;
}

function difference(result: OperatingPointResult, first: OperatingPointResult): ScenarioDifference {
  const shaftPower =
    result.shaftPower === null || first.shaftPower === null ? null : result.shaftPower - first.shaftPower;
  return { flow: result.flow - first.flow, head: result.head - first.head, shaftPower };
}

export function compare(project: SolvedProject): ProjectComparison {
  const first = project.scenarios.find(({ solved }) => solved)?.solved?.result;
  const scenarios = project.scenarios.map(({ id, name, input, solved, errors }) => {
    const result = solved?.result ?? null;
    return {
      id,
      name,
      installation: toPlain(input),
      result,
      errors,
      npshMargin: result && leastMargin(result),
      difference: result && first ? difference(result, first) : null,
    };
  });
  return { ...project, scenarios };
}
