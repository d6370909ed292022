import { chooseMotor, type MotorPolicy } from '../../domain/design/motor.js';
import { hydraulicPower } from '../../domain/fluids/head.js';
import type { Installation } from '../../domain/installation.js';
import { systemState } from '../../domain/piping/system.js';
import type { Quantity } from '../../domain/units/quantity.js';
import { invalid } from '../../platform/errors/api-error.js';
import { atMostOne, exactlyOne, needed, notWith } from '../../platform/shapes/choose.js';
import { In } from '../../platform/shapes/in.js';
import { Out } from '../../platform/shapes/out.js';
import { Shape } from '../../platform/shapes/shape.js';
import type { Calculation } from '../calculation.js';
import type { Context } from '../context.js';
import { carrying } from '../hydraulics/npsh.js';
import { runningPoint } from '../hydraulics/operating-point.js';
import { resolveInstallation, resolveNpshMargin, resolvePumped } from '../resolve/installation.js';
import { PumpMotor } from '../results/appraisal.js';
import { CalculationResult } from '../results/base.js';
import { PumpResult } from '../results/parts.js';
import { reportMotor } from './appraise.js';
import { STARCH_PLANT } from './examples.js';
import { EFFICIENCY, motorPolicyOf, MotorPolicyInput, POWER, WANTED_FLOW, WANTED_HEAD } from './inputs.js';
import { pumpSays } from './wording/pump.js';
import { selectionSays } from './wording/selection.js';

@Shape('A `shaftPower`; or a `flow` and an `efficiency`, with a `head` or a `system`; or an installation with `pumps`.')
export class MotorInput extends MotorPolicyInput {
  @In.quantity('power', "The pump's shaft power.", POWER)
  shaftPower?: Quantity;

  @In.quantity('flow', 'The total flow; with `pumps`, the operating point by default.', WANTED_FLOW)
  flow?: Quantity;

  @In.quantity('head', 'The head at that flow.', WANTED_HEAD)
  head?: Quantity;

  @In.quantity('efficiency', "The pump's efficiency at that flow.", EFFICIENCY)
  efficiency?: Quantity;
}

@Shape('The motors for a duty.')
export class MotorResult extends CalculationResult {
  @Out.shape(() => PumpMotor, 'The motor; of several pumps, that of the one that draws most.', { nullable: true })
  motor!: PumpMotor | null;

  @Out.shape(() => PumpResult, 'Every pump with its own motor. Empty where no pumps are given.', { list: true })
  pumps!: readonly PumpResult[];
}

/** What is not given is null. */
export interface MotorProblem {
  readonly installation: Installation;
  readonly npshMargin: number;
  readonly motors: MotorPolicy;
  readonly shaftPower: number | null;
  readonly flow: number | null;
  readonly head: number | null;
  readonly efficiency: number | null;
}

function installationOf(input: MotorInput, context: Context): Installation {
  const form = exactlyOne(input, ['shaftPower', 'efficiency', 'pumps'], '');
  const uses = { pumps: false, npsh: false, staticHead: Boolean(input.system) };
  if (form === 'shaftPower') {
    notWith(input, form, ['flow', 'head'], '');
    return resolveInstallation(input, uses, context.aside());
  }
  if (form === 'pumps') {
    notWith(input, form, ['head'], '');
    if (!input.flow) needed(input.system, 'system', 'motor');
    return resolvePumped(input, { ...uses, npsh: true }, 'motor', context);
  }
  needed(input.flow, 'flow', form);
  needed(atMostOne(input, ['system', 'head'], '') ?? undefined, 'head', form);
  return resolveInstallation(input, uses, context);
}

function powerAtPoint({ installation, flow, head, efficiency }: MotorProblem, context: Context): number {
  const system = systemState(installation, flow ?? 0);
  context.report(system.findings);
  const power = hydraulicPower(flow ?? 0, head ?? system.head, installation) / (efficiency ?? 1);
  if (power <= 0) throw invalid('system', 'out-of-range', selectionSays.noHeadNeeded);
  return power;
}

export const motorCalculation: Calculation<MotorInput, MotorProblem, MotorResult> = {
  name: 'motor',
  summary: 'Choose the motor',
  description: 'The next standard size in kW and cv, with its margin, and whether it overloads anywhere on the curve.',
  input: MotorInput,
  result: MotorResult,
  example: STARCH_PLANT,

  resolve(input, context) {
    if (!input.motorMargin) context.assume('motorMargin', pumpSays.usualMargin);
    return {
      installation: installationOf(input, context),
      npshMargin: input.pumps ? resolveNpshMargin(input, context) : 0,
      motors: motorPolicyOf(input),
      shaftPower: input.shaftPower?.si ?? null,
      flow: input.flow?.si ?? null,
      head: input.head?.si ?? null,
      efficiency: input.efficiency?.si ?? null,
    };
  },

  solve(problem, context) {
    const tree = problem.installation.pumps;
    if (!tree) {
      const motor = chooseMotor(problem.shaftPower ?? powerAtPoint(problem, context), problem.motors);
      reportMotor('', '', motor, context);
      return { motor, pumps: [] };
    }
    const pumped = { ...problem, installation: { ...problem.installation, pumps: tree } };
    const { pumps } = problem.flow === null ? runningPoint(pumped, context) : carrying(problem.flow, pumped, context);
    for (const { path, name, motor } of pumps) reportMotor(path, name, motor, context);
    const [largest] = pumps.toSorted((a, b) => (b.motor?.required ?? 0) - (a.motor?.required ?? 0));
    return { motor: largest?.motor ?? null, pumps };
  },
};
