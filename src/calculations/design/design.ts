import { adjustedPump } from '../../domain/design/duty.js';
import { sizeLines, type SizingRule } from '../../domain/design/pipe-sizing.js';
import { specificWeight } from '../../domain/fluids/head.js';
import type { PumpedInstallation } from '../../domain/installation.js';
import { systemState } from '../../domain/piping/system.js';
import { mapPumps, pumpsOf } from '../../domain/pumps/tree.js';
import { greatestHead } from '../../domain/solver/tree-curve.js';
import { invalid } from '../../platform/errors/api-error.js';
import { needed } from '../../platform/shapes/choose.js';
import { both } from '../../platform/shapes/mixins.js';
import { NULLABLE, Out } from '../../platform/shapes/out.js';
import { Shape } from '../../platform/shapes/shape.js';
import { toPlain } from '../../platform/shapes/validate.js';
import type { Calculation } from '../calculation.js';
import type { Context } from '../context.js';
import { resolveInstallation } from '../resolve/installation.js';
import { PumpMotor } from '../results/appraisal.js';
import { CalculationResult } from '../results/base.js';
import type { Confirmed } from './candidate.js';
import { DemandInput, DesignFlow, designFlowOf, resolveDemand, type DesignFlowProblem } from './design-flow.js';
import { DutyOption, DutyOptions, OperationInput } from './duty-shapes.js';
import { dutyOptions, resolveOperation, withEnergy, type Operation } from './duty.js';
import { STARCH_LINES } from './examples.js';
import { LineSize, METHODS, resolveSizing, sizedLines, SizingInput, type PipeSizingProblem } from './pipe-sizing.js';
import { rank } from './pump-selection.js';
import { resolveSearch, type SelectionProblem } from './search.js';
import { PumpCandidate, Ranking, SearchInput } from './selection-shapes.js';
import { unsizedPipes, withSizes } from './unsized.js';
import { sizingSays } from './wording/sizing.js';

@Shape('A flow or a population, a system whose pipes have no diameter yet, and how to size them.')
export class DesignInput extends both(both(OperationInput, DemandInput), both(SizingInput, SearchInput)) {}

@Shape('An installation, from its flow to its motor and cost. With no candidate, the parts about the pump are null.')
export class DesignResult extends both(both(DesignFlow, Ranking), CalculationResult) {
  @Out.choice(METHODS, 'How the lines were sized.')
  method!: SizingRule['method'];

  @Out.shape(() => LineSize, 'The suction line.')
  suction!: LineSize;

  @Out.shape(() => LineSize, 'The discharge line.')
  discharge!: LineSize;

  @Out.measure('head', "The sized system's head at the design flow.")
  head!: number;

  @Out.shape(() => PumpCandidate, 'The first of `candidates`.', NULLABLE)
  pump!: PumpCandidate | null;

  @Out.shape(() => DutyOption, 'Where it runs, with its yearly energy and cost.', NULLABLE)
  operatingPoint!: DutyOption | null;

  @Out.shape(() => PumpMotor, 'The motor of each pump.', NULLABLE)
  motor!: PumpMotor | null;

  @Out.measure('pressure', "Gauge, at the pumps' outlet.", NULLABLE)
  dischargePressure!: number | null;

  @Out.shape(() => DutyOptions, 'The four ways to the design flow, from the untrimmed impeller.', NULLABLE)
  options!: DutyOptions | null;

  @Out.json('The design as the body of a request, for `operating-point`, `epanet` and the rest.')
  installation!: object;
}

export interface DesignProblem extends SelectionProblem {
  readonly demand: DesignFlowProblem;
  readonly sizing: PipeSizingProblem;
  readonly operation: Operation;
  /** The sized installation as it would be posted, but for its pumps. */
  readonly request: object;
}

/** The pressure at the pumps' outlet, checked against the pipe's rating at work and against a closed valve. */
function outletPressure({ installation, point }: Confirmed, rating: number | null, context: Context): number {
  const { source } = installation.system;
  const lift = pumpsOf(installation.pumps)[0]!.elevation - source.level;
  const pressureOf = (head: number): number => source.pressure + specificWeight(installation) * (head - lift);
  const running = pressureOf(point.head - systemState(installation, point.flow).suctionLoss);
  const closed = pressureOf(greatestHead(installation.pumps, installation));
  if (rating === null) context.assume('rating', sizingSays.noRating);
  else if (running > rating) context.warn('discharge', sizingSays.overRating(running, rating));
  else if (closed > rating) context.warn('discharge', sizingSays.overRatingAtShutoff(closed, rating));
  return running;
}

/** A candidate's installation with its impellers as they are sold. */
export function untrimmed({ installation }: Confirmed): PumpedInstallation {
  const pumps = mapPumps(installation.pumps, (pump) => adjustedPump(pump, 'impellerRatio', 1 / pump.impellerRatio));
  return { ...installation, pumps };
}

export const designCalculation: Calculation<DesignInput, DesignProblem, DesignResult> = {
  name: 'design',
  heavy: true,
  summary: 'Design a whole installation',
  description: 'From the flow wanted to the pipes, the pump, its impeller, its motor and the cost of running it.',
  input: DesignInput,
  result: DesignResult,
  example: { flow: '118 m3/h', safetyFactor: 1, method: 'bresse', k: 1.15, series: 'pvc-defofo', system: STARCH_LINES },

  resolve(input, context) {
    const unsized = needed(input.system, 'system', this.name);
    const pipes = unsizedPipes(unsized);
    const demand = resolveDemand(input, context);
    const { flow } = designFlowOf(demand);

    const series = input.series ?? (input.diameters ? undefined : pipes.find((pipe) => pipe.series)?.series);
    const sizing = resolveSizing({ ...input, series }, flow, context);
    const lines = sizeLines(sizing);
    const system = withSizes(unsized, series, (line) => {
      const { diameter, nominalDiameter } = lines[line];
      if (diameter === null) throw invalid(series ? 'series' : 'diameters', 'no-size', sizingSays.noSize[1]);
      return { diameter, nominalDiameter };
    });

    const { fluid, site, friction, hazenWilliams, viscosityCorrection, revisions } = input;
    const request = { fluid, site, friction, hazenWilliams, viscosityCorrection, revisions, system };
    const sized = Object.assign(new DesignInput(), input, { system });
    const installation = resolveInstallation(sized, { pumps: false, npsh: true, staticHead: true }, context);
    const hoursPerYear = input.hoursPerYear ?? (input.hoursPerDay && 365 * input.hoursPerDay);
    const operation = resolveOperation(Object.assign(sized, { hoursPerYear }), context);
    return {
      ...resolveSearch(input, installation, flow, context),
      demand,
      sizing,
      operation,
      request: toPlain(request),
    };
  },

  solve(problem, context) {
    const { sizing, operation, request } = problem;
    const design = {
      ...designFlowOf(problem.demand),
      method: sizing.rule.method,
      ...sizedLines(sizing, context),
      ...rank(problem, context),
    };
    const [pump] = design.candidates;
    if (!pump) {
      const none = { pump: null, operatingPoint: null, motor: null, dischargePressure: null, options: null };
      return { ...design, ...none, installation: request };
    }
    for (const { path, code, message } of [...pump.warnings, ...pump.unchecked])
      context.warn(path, [code, message], message(context.words));
    return {
      ...design,
      pump,
      operatingPoint: withEnergy(pump.point, operation),
      motor: pump.motor,
      dischargePressure: outletPressure(pump, sizing.rating, context),
      options: dutyOptions({ ...operation, installation: untrimmed(pump), flow: design.flow }, context),
      installation: { ...request, pumps: pump.pumps },
    };
  },
};
