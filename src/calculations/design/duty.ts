import { fittedImpeller } from '../../domain/design/affinity.js';
import { costOfEnergy, energyDrawn, kilowattHours } from '../../domain/design/costs.js';
import { adjustTo, fallsShort, throttleTo, type Way } from '../../domain/design/duty.js';
import { runningSpeed } from '../../domain/design/operating-range.js';
import type { Pump } from '../../domain/installation.js';
import { systemHead } from '../../domain/piping/system.js';
import { pumpsOf } from '../../domain/pumps/tree.js';
import { operatingPoint } from '../../domain/solver/operating-point.js';
import { needed } from '../../platform/shapes/choose.js';
import type { Calculation } from '../calculation.js';
import type { Context } from '../context.js';
import type { OperatingPointProblem } from '../hydraulics/operating-point.js';
import { resolveNpshMargin, resolvePumped } from '../resolve/installation.js';
import type { RunningPoint } from '../results/parts.js';
import { assumed } from '../wording/assumptions.js';
import { failureWarning } from '../wording/failures.js';
import { appraise, checkSettings } from './appraise.js';
import {
  DutyInput,
  DutyResult,
  type DutyOption,
  type DutyOptions,
  type OperationInput,
  type SpeedOption,
  type ThrottleOption,
  type TrimOption,
} from './duty-shapes.js';
import { STARCH_PLANT } from './examples.js';
import { motorPolicyOf, resolveRunning, type Running } from './inputs.js';
import { trial } from './trial.js';
import { dutySays } from './wording/duty.js';

const DEFAULT_MAINS = 60;

/** How an installation is run, whichever its pumps. */
export interface Operation extends Running, Omit<OperatingPointProblem, 'installation'> {
  /** Hz */
  readonly mainsFrequency: number;
}

export interface DutyProblem extends OperatingPointProblem, Operation {
  readonly flow: number;
}

/** An option, with the installation as it leaves it. A response does not show that. */
export type SolvedOption = DutyOption & Pick<Way, 'installation'>;

export function resolveOperation(input: OperationInput, context: Context): Operation {
  if (!input.mainsFrequency) context.assume('mainsFrequency', dutySays.mains);
  return {
    ...resolveRunning(input, context),
    npshMargin: resolveNpshMargin(input, context),
    motors: motorPolicyOf(input),
    mainsFrequency: input.mainsFrequency?.si ?? DEFAULT_MAINS,
  };
}

/** The value that all share, or null. */
function common(values: readonly (number | null)[]): number | null {
  return values.every((value) => value === values[0]) ? (values[0] ?? null) : null;
}

export function withEnergy(point: RunningPoint, { hoursPerYear, tariff, motorEfficiency }: Running): DutyOption {
  const { shaftPower, flow } = point;
  const hourly = shaftPower === null ? null : energyDrawn(shaftPower, 1, motorEfficiency);
  const energy = hourly === null || hoursPerYear === null ? null : hourly * hoursPerYear;
  return {
    ...point,
    energy,
    cost: energy === null || tariff === null ? null : costOfEnergy(energy, tariff),
    specificEnergy: hourly === null || flow === 0 ? null : kilowattHours(hourly) / (flow * 3600),
  };
}

function optionOf({ installation, point }: Way, problem: DutyProblem, context: Context): SolvedOption {
  return { ...withEnergy(appraise(point, installation, context, problem.motors), problem), installation };
}

function asIs(problem: DutyProblem, context: Context): DutyOption | null {
  const { installation, flow } = problem;
  const point = operatingPoint(installation, problem.npshMargin);
  if ('failure' in point) {
    context.warn('', failureWarning(point));
    return null;
  }
  if (fallsShort(point, flow)) context.warn('', dutySays.short(point.flow, flow));
  return optionOf({ installation, point }, problem, context);
}

function throttled(problem: DutyProblem, context: Context): ThrottleOption | null {
  const way = throttleTo(problem.installation, problem.flow, problem.npshMargin);
  if ('reason' in way) {
    context.warn('', dutySays.unreachable('throttle', problem.flow, way));
    return null;
  }
  const { valveLoss, valveK, valvePipe } = way;
  if (!valvePipe) context.warn('', dutySays.noValvePipe);
  return { ...optionOf(way, problem, context), valveLoss, valveK, valveDiameter: valvePipe?.diameter ?? null };
}

function adjusted(
  control: 'trim' | 'speed',
  problem: DutyProblem,
  context: Context,
): { option: DutyOption & { ratio: number }; pumps: Pump[] } | null {
  const isTrim = control === 'trim';
  const way = adjustTo(problem.installation, isTrim ? 'impellerRatio' : 'speedRatio', problem.flow, problem.npshMargin);
  if ('reason' in way) {
    context.warn('', dutySays.unreachable(control, problem.flow, way));
    return null;
  }
  const pumps = pumpsOf(way.installation.pumps);
  checkSettings(pumps, control, '', context);
  const rating = isTrim ? 'ratedImpeller' : 'ratedSpeed';
  if (pumps.some((pump) => pump[rating] === null)) context.warn('', dutySays.noRating(rating));
  return { option: { ...optionOf(way, problem, context), ratio: way.ratio }, pumps };
}

function trimmed(problem: DutyProblem, context: Context): TrimOption | null {
  const way = adjusted('trim', problem, context);
  if (!way) return null;
  const impellers = way.pumps.map(fittedImpeller);
  const trim = 1 - Math.min(...way.pumps.map((pump) => pump.impellerRatio));
  return { ...way.option, impeller: common(impellers), impellers, trim };
}

function atSpeed(problem: DutyProblem, context: Context): SpeedOption | null {
  const way = adjusted('speed', problem, context);
  if (!way) return null;
  const speeds = way.pumps.map(runningSpeed);
  const frequency = common(way.pumps.map((pump) => pump.speedRatio * problem.mainsFrequency));
  return { ...way.option, speed: common(speeds), speeds, frequency };
}

/** Each way's warnings are at `options.<name>`. */
export function dutyOptions(problem: DutyProblem, context: Context): DutyOptions {
  const option = <T>(name: string, solve: (problem: DutyProblem, aside: Context) => T): T =>
    trial(`options.${name}`, context, (aside) => solve(problem, aside));
  return {
    asIs: option('asIs', asIs),
    throttle: option('throttle', throttled),
    trim: option('trim', trimmed),
    speed: option('speed', atSpeed),
  };
}

export const dutyCalculation: Calculation<DutyInput, DutyProblem, DutyResult> = {
  name: 'duty',
  summary: 'Compare the ways to a wanted flow',
  description: 'Leave the pumps as they are, throttle, trim or change speed: each with its power, energy and cost.',
  input: DutyInput,
  result: DutyResult,
  example: { ...STARCH_PLANT, flow: '118 m3/h', hoursPerYear: 6000, tariff: 0.65 },

  resolve(input, context) {
    needed(input.system, 'system', this.name);
    const installation = resolvePumped(input, { npsh: true, staticHead: true }, this.name, context);
    const { pumps } = installation;
    if (!input.pumps?.trimLaw && pumpsOf(pumps).every((pump) => pump.trimLaw === 'affinity'))
      context.assume(pumps.kind === 'pump' ? 'pumps.trimLaw' : 'pumps', assumed.trimLaw);
    return { installation, flow: input.flow.si, ...resolveOperation(input, context) };
  },

  solve(problem, context) {
    const { installation, flow } = problem;
    return { flow, head: systemHead(installation, flow), options: dutyOptions(problem, context) };
  },
};
