import type { MotorPolicy } from '../../domain/design/motor.js';
import type { PumpedInstallation } from '../../domain/installation.js';
import { operatingPoint } from '../../domain/solver/operating-point.js';
import type { OperatingPoint } from '../../domain/state.js';
import { needed } from '../../platform/shapes/choose.js';
import { both } from '../../platform/shapes/mixins.js';
import { Shape } from '../../platform/shapes/shape.js';
import type { Calculation } from '../calculation.js';
import type { Context } from '../context.js';
import { appraise, type Appraised } from '../design/appraise.js';
import { motorPolicyOf, MotorPolicyInput } from '../design/inputs.js';
import { SKID } from '../examples.js';
import { resolveNpshMargin, resolvePumped } from '../resolve/installation.js';
import { CalculationResult } from '../results/base.js';
import { RunningPoint } from '../results/parts.js';
import { failureError } from '../wording/failures.js';

@Shape('An installation with its system and its pumps.')
export class OperatingPointInput extends MotorPolicyInput {}

@Shape('Where the pumps run.')
export class OperatingPointResult extends both(RunningPoint, CalculationResult) {}

export interface OperatingPointProblem {
  readonly installation: PumpedInstallation;
  readonly npshMargin: number;
  readonly motors?: MotorPolicy;
}

/** The operating point, with its findings reported. Throws a 422 where there is none. */
export function runningPoint(
  { installation, npshMargin, motors }: OperatingPointProblem,
  context: Context,
): Appraised<OperatingPoint> {
  const point = operatingPoint(installation, npshMargin);
  if ('failure' in point) throw failureError(point, context.words);
  return appraise(point, installation, context, motors);
}

export const operatingPointCalculation: Calculation<OperatingPointInput, OperatingPointProblem, OperatingPointResult> =
  {
    name: 'operating-point',
    summary: 'Find where the pumps run',
    description: 'The flow at which the pumps give the head that the system needs, with power and NPSH for every pump.',
    input: OperatingPointInput,
    result: OperatingPointResult,
    example: SKID,

    resolve(input, context) {
      needed(input.system, 'system', this.name);
      const installation = resolvePumped(input, { npsh: true, staticHead: true }, this.name, context);
      return { installation, npshMargin: resolveNpshMargin(input, context), motors: motorPolicyOf(input) };
    },

    solve: runningPoint,
  };
