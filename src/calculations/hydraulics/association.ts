import type { PumpedInstallation, PumpNode } from '../../domain/installation.js';
import { combinedCoefficients } from '../../domain/pumps/combined-equation.js';
import { stagesOf } from '../../domain/pumps/tree.js';
import { operatingPoint } from '../../domain/solver/operating-point.js';
import { HEAD_ROUNDING, isAboutNpsh } from '../../domain/solver/pump-state.js';
import { stateAt } from '../../domain/solver/state-at.js';
import { dataFlow } from '../../domain/solver/tree-curve.js';
import { coefficientsFromSi } from '../../domain/units/units.js';
import { Out } from '../../platform/shapes/out.js';
import { Shape } from '../../platform/shapes/shape.js';
import type { Calculation } from '../calculation.js';
import type { Context } from '../context.js';
import { appraise } from '../design/appraise.js';
import { SKID } from '../examples.js';
import { FlowsInput } from '../inputs/flows.js';
import { resolveFlows } from '../resolve/flows.js';
import { resolveNpshMargin, resolvePumped } from '../resolve/installation.js';
import { CalculationResult } from '../results/base.js';
import { PumpResult, RunningPoint } from '../results/parts.js';
import { caution } from '../wording/cautions.js';
import { failureWarning } from '../wording/failures.js';

@Shape('Pumps, the flows at which to find their combined head, and perhaps a system.')
export class AssociationInput extends FlowsInput {}

@Shape('The pumps together at one flow.')
export class AssociationPoint {
  @Out.measure('flow', 'The total flow.')
  flow!: number;

  @Out.measure('head', "The combined head, less the losses in the nodes' own lines. Null past the curve's end.", {
    nullable: true,
  })
  head!: number | null;

  @Out.shape(() => PumpResult, 'Every pump. Empty where `head` is null.', { list: true })
  pumps!: readonly PumpResult[];
}

@Shape('The combined curve of a tree of pumps.')
export class AssociationResult extends CalculationResult {
  @Out.shape(() => AssociationPoint, 'One for each flow, in the order given.', { list: true })
  points!: readonly AssociationPoint[];

  @Out.number("Where the combined curve is a polynomial: its rising powers, in the response's units.", {
    list: true,
    nullable: true,
  })
  coefficients!: readonly number[] | null;

  @Out.shape(
    () => RunningPoint,
    'With a system: the operating point with the first 1, 2, … n members running, or null where there is none.',
    {
      list: { nullableItems: true },
      nullable: true,
    },
  )
  stages!: readonly (RunningPoint | null)[] | null;
}

export interface AssociationProblem {
  readonly installation: PumpedInstallation;
  readonly hasSystem: boolean;
  readonly flows: readonly number[];
  readonly npshMargin: number;
}

function pointAt(
  flow: number,
  { installation, hasSystem, npshMargin }: AssociationProblem,
  context: Context,
): AssociationPoint {
  const state = stateAt(installation, flow, npshMargin);
  const head = state?.pumpsHead ?? null;
  if (!state || head === null || head < -HEAD_ROUNDING) {
    context.warn('pumps', state ? caution.pastRunout(flow) : caution.unsharedFlow(flow));
    return { flow, head: null, pumps: [] };
  }
  // A table runs through flows at which the pumps will never work, so cavitation there is no news.
  context.report(state.findings.filter((finding) => !isAboutNpsh(finding)));
  return {
    flow,
    head: Math.max(head, 0),
    pumps: hasSystem ? state.pumps : state.pumps.map((pump) => ({ ...pump, npsh: null })),
  };
}

function stageOf(pumps: PumpNode, members: number, problem: AssociationProblem, context: Context): RunningPoint | null {
  const installation = { ...problem.installation, pumps };
  const point = operatingPoint(installation, problem.npshMargin);
  if ('failure' in point) {
    context.warn('pumps', caution.inStage(members, failureWarning(point)), `stage ${members}`);
    return null;
  }
  const aside = context.aside();
  const stage = appraise(point, installation, aside);
  for (const { path, code, message, topic } of aside.topicalWarnings())
    context.warn(path, caution.inStage(members, [code, message]), topic);
  return stage;
}

export const associationCalculation: Calculation<AssociationInput, AssociationProblem, AssociationResult> = {
  name: 'association',
  summary: 'Combine pumps in series and parallel',
  description: 'The combined curve and its equation. With a system, also the operating point as each member starts.',
  input: AssociationInput,
  result: AssociationResult,
  example: {
    system: SKID.system,
    pumps: { series: [{ ...SKID.pumps, count: 2 }] },
    range: { to: '4.5 m3/h', steps: 9 },
  },

  resolve(input, context) {
    const hasSystem = input.system !== undefined;
    const installation = resolvePumped(input, { npsh: hasSystem, staticHead: hasSystem }, this.name, context);
    const flows = resolveFlows(input, () => dataFlow(installation.pumps, installation), context);
    return {
      installation,
      hasSystem,
      flows,
      npshMargin: resolveNpshMargin(input, hasSystem ? context : context.aside()),
    };
  },

  solve(problem, context) {
    const { pumps } = problem.installation;
    const { units } = context.words;
    const equation = combinedCoefficients(pumps, problem.installation);
    return {
      points: problem.flows.map((flow) => pointAt(flow, problem, context)),
      coefficients: equation && coefficientsFromSi(equation, units.flow, units.head),
      stages: problem.hasSystem
        ? stagesOf(pumps).map((stage, index) => stageOf(stage, index + 1, problem, context))
        : null,
    };
  },
};
