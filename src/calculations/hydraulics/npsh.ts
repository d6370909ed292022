import { HEAD_ROUNDING } from '../../domain/solver/pump-state.js';
import { greatestSafeFlow } from '../../domain/solver/safe-flow.js';
import { stateAt } from '../../domain/solver/state-at.js';
import type { InstallationState } from '../../domain/state.js';
import type { Quantity } from '../../domain/units/quantity.js';
import { refusal } from '../../platform/errors/api-error.js';
import { needed } from '../../platform/shapes/choose.js';
import { In } from '../../platform/shapes/in.js';
import { Out } from '../../platform/shapes/out.js';
import { Shape } from '../../platform/shapes/shape.js';
import type { Calculation } from '../calculation.js';
import type { Context } from '../context.js';
import { appraise, type Appraised } from '../design/appraise.js';
import { SKID } from '../examples.js';
import { FLOW_BOUNDS } from '../inputs/flows.js';
import { NpshMarginInput } from '../inputs/installation.js';
import { resolveInstallation, resolveNpshMargin } from '../resolve/installation.js';
import { requireHeadCurves } from '../resolve/pump-tree.js';
import { CalculationResult } from '../results/base.js';
import { PipeResult, PumpResult } from '../results/parts.js';
import { assumed } from '../wording/assumptions.js';
import { caution } from '../wording/cautions.js';
import { failureError } from '../wording/failures.js';
import { refuse } from '../wording/refusals.js';
import { runningPoint, type OperatingPointProblem } from './operating-point.js';

@Shape('An installation to check for cavitation.')
export class NpshInput extends NpshMarginInput {
  @In.quantity('flow', 'The total flow; the operating point by default.', FLOW_BOUNDS)
  flow?: Quantity;
}

@Shape('The NPSH of every pump.')
export class NpshResult extends CalculationResult {
  @Out.measure('flow', 'The total flow.')
  flow!: number;

  @Out.shape(() => PumpResult, 'Every pump, depth-first, with counts expanded.', { list: true })
  pumps!: readonly PumpResult[];

  @Out.shape(() => PipeResult, "The system's suction, its discharge, then the nodes' own lines.", { list: true })
  pipes!: readonly PipeResult[];

  @Out.measure('flow', 'The greatest total flow that keeps the margin at every pump.', { nullable: true })
  maxFlow!: number | null;
}

export interface NpshProblem extends OperatingPointProblem {
  /** Null for the operating point. */
  readonly flow: number | null;
}

/** The installation at a given flow, with its findings reported. Throws a 422 where the pumps cannot carry it. */
export function carrying(
  flow: number,
  { installation, npshMargin, motors }: OperatingPointProblem,
  context: Context,
): Appraised<InstallationState> {
  const state = stateAt(installation, flow, npshMargin);
  if (!state) throw refusal('no-operating-point', refuse.noBalance, 'flow');
  if (state.pumpsHead !== null && state.pumpsHead < -HEAD_ROUNDING) {
    throw failureError({ failure: 'beyond-runout', flow, head: state.pumpsHead }, context.words);
  }
  return appraise(state, installation, context, motors);
}

export const npshCalculation: Calculation<NpshInput, NpshProblem, NpshResult> = {
  name: 'npsh',
  summary: 'Check for cavitation',
  description: 'NPSH available and required at every pump, the greatest suction lift, and the greatest safe flow.',
  input: NpshInput,
  result: NpshResult,
  example: { ...SKID, flow: '3.45 m3/h' },

  resolve(input, context) {
    if (!input.flow) needed(input.system, 'system', this.name);
    else if (!input.system) context.assume('system', assumed.noSystem);
    const installation = resolveInstallation(input, { pumps: true, npsh: true, staticHead: !input.flow }, context);
    const pumps = needed(installation.pumps ?? undefined, 'pumps', this.name);
    if (!input.flow || pumps.kind !== 'pump') requireHeadCurves(pumps);
    return {
      installation: { ...installation, pumps },
      flow: input.flow?.si ?? null,
      npshMargin: resolveNpshMargin(input, context),
    };
  },

  solve(problem, context) {
    const { flow, pumps, pipes } =
      problem.flow === null ? runningPoint(problem, context) : carrying(problem.flow, problem, context);
    const safe = greatestSafeFlow(problem.installation, problem.npshMargin);
    if (safe.flow === null) context.warn('pumps', caution.noMaxFlow(safe.reason));
    return { flow, pumps, pipes, maxFlow: safe.flow };
  },
};
