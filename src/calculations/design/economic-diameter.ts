import { costOfEnergy, energyDrawn, presentCosts, type Horizon } from '../../domain/design/costs.js';
import { hydraulicPower } from '../../domain/fluids/head.js';
import type { Installation } from '../../domain/installation.js';
import { sum } from '../../domain/numerics/arrays.js';
import { velocityIn } from '../../domain/piping/element.js';
import { systemHead, systemState } from '../../domain/piping/system.js';
import { nominalDiameterOf } from '../../domain/units/nominal-size.js';
import type { Quantity } from '../../domain/units/quantity.js';
import { exactlyOne, needed } from '../../platform/shapes/choose.js';
import { In } from '../../platform/shapes/in.js';
import { both } from '../../platform/shapes/mixins.js';
import { Out } from '../../platform/shapes/out.js';
import { Shape } from '../../platform/shapes/shape.js';
import type { Calculation } from '../calculation.js';
import type { Context } from '../context.js';
import { InstallationInput } from '../inputs/installation.js';
import { DIAMETER_BOUNDS } from '../inputs/line.js';
import { resolveInstallation } from '../resolve/installation.js';
import { innerDiameterIn } from '../resolve/pipe.js';
import { CalculationResult } from '../results/base.js';
import { STARCH_LINES, STARCH_SYSTEM } from './examples.js';
import { HorizonInput, LifeCost, resolveHorizon } from './horizon.js';
import { EFFICIENCY, MONEY, resolveRunning, RunningInput, WANTED_FLOW } from './inputs.js';
import { checkVelocity } from './pipe-sizing.js';
import { unsizedPipes, withSizes } from './unsized.js';
import { costSays } from './wording/costs.js';

@Shape('The price of one size of pipe.')
export class PipePriceInput {
  @In.quantity('diameter', 'The inner diameter; or `nominalDiameter`.', DIAMETER_BOUNDS)
  diameter?: Quantity;

  @In.nominalSize("A size of the request's `series`.")
  nominalDiameter?: Quantity;

  @In.number('Of a metre, laid.', { ...MONEY, required: true })
  price!: number;
}

@Shape('A system with pipes that have no diameter yet, their prices, and what pumping costs.')
export class EconomicDiameterInput extends both(both(InstallationInput, RunningInput), HorizonInput) {
  @In.quantity('flow', 'The design flow.', { ...WANTED_FLOW, required: true })
  flow!: Quantity;

  @In.quantity('efficiency', "The pump's, taken to be the same for every size.", { ...EFFICIENCY, required: true })
  efficiency!: Quantity;

  @In.text('The id of the pipe series that `nominalDiameter` refers to.')
  series?: string;

  @In.shape(() => PipePriceInput, 'The sizes to compare.', { required: true, list: { min: 1, max: 30 } })
  prices!: PipePriceInput[];
}

@Shape('What one size costs over its life.')
export class DiameterCost extends LifeCost {
  @Out.measure('diameter', 'The inner diameter.')
  diameter!: number;

  @Out.measure('velocity', 'The velocity in it.')
  velocity!: number;

  @Out.measure('head', "The system's head with it.")
  head!: number;

  @Out.measure('power', 'The shaft power.')
  shaftPower!: number;
}

@Shape('The cheapest size, and all of them.')
export class EconomicDiameterResult extends both(DiameterCost, CalculationResult) {
  @Out.shape(() => DiameterCost, 'Every size, as in `prices`.', { list: true })
  options!: readonly DiameterCost[];
}

export interface PricedSize {
  readonly diameter: number;
  readonly purchase: number;
  readonly installation: Installation;
}

export interface EconomicDiameterProblem {
  readonly sizes: readonly PricedSize[];
  readonly flow: number;
  readonly efficiency: number;
  readonly motorEfficiency: number;
  readonly hoursPerYear: number;
  readonly tariff: number;
  readonly horizon: Horizon;
}

function pricedSizes(input: EconomicDiameterInput, context: Context): PricedSize[] {
  const unsized = needed(input.system, 'system', 'economic-diameter');
  const length = sum(unsizedPipes(unsized).map((pipe) => pipe.length?.si ?? 0));
  return input.prices.map((size, index) => {
    const path = `prices[${index}]`;
    exactlyOne(size, ['diameter', 'nominalDiameter'], path);
    const nominalDiameter = size.nominalDiameter ? nominalDiameterOf(size.nominalDiameter) : null;
    const diameter =
      size.diameter?.si ??
      innerDiameterIn(
        context.entry('pipeSeries', needed(input.series, 'series', 'nominalDiameter'), 'series'),
        nominalDiameter ?? 0,
        `${path}.nominalDiameter`,
      );
    const system = withSizes(unsized, input.series, () => ({ diameter, nominalDiameter }));
    const sized = Object.assign(new EconomicDiameterInput(), input, { system });
    const installation = resolveInstallation(sized, { pumps: false, npsh: false, staticHead: true }, context);
    return { diameter, purchase: size.price * length, installation };
  });
}

function costOf({ diameter, purchase, installation }: PricedSize, problem: EconomicDiameterProblem): DiameterCost {
  const { flow } = problem;
  const head = systemHead(installation, flow);
  const shaftPower = Math.max(0, hydraulicPower(flow, head, installation)) / problem.efficiency;
  const energy = energyDrawn(shaftPower, problem.hoursPerYear, problem.motorEfficiency);
  const outlay = { purchase, upkeep: 0, energyCost: costOfEnergy(energy, problem.tariff) };
  return {
    diameter,
    velocity: velocityIn(flow, diameter),
    head,
    shaftPower,
    energy,
    ...outlay,
    ...presentCosts(outlay, problem.horizon),
  };
}

export const economicDiameterCalculation: Calculation<
  EconomicDiameterInput,
  EconomicDiameterProblem,
  EconomicDiameterResult
> = {
  name: 'economic-diameter',
  heavy: true,
  summary: 'Find the cheapest diameter',
  description: 'Of the sizes priced, the one whose pipe and discounted energy cost least.',
  input: EconomicDiameterInput,
  result: EconomicDiameterResult,
  example: {
    system: { ...STARCH_SYSTEM, discharge: STARCH_LINES.discharge },
    flow: '118 m3/h',
    efficiency: '70 %',
    hoursPerYear: 6000,
    tariff: 0.65,
    years: 15,
    discountRate: '8 %',
    prices: [
      { diameter: '156.4 mm', price: 120 },
      { diameter: '204.2 mm', price: 190 },
      { diameter: '252 mm', price: 280 },
    ],
  },

  resolve(input, context) {
    return {
      sizes: pricedSizes(input, context),
      flow: input.flow.si,
      efficiency: input.efficiency.si,
      hoursPerYear: needed(input.hoursPerYear, 'hoursPerYear', this.name),
      tariff: needed(input.tariff, 'tariff', this.name),
      motorEfficiency: resolveRunning(input, context).motorEfficiency,
      horizon: resolveHorizon(input, context),
    };
  },

  solve(problem, context) {
    const options = problem.sizes.map((size) => costOf(size, problem));
    const best = options.reduce((a, b) => (b.total < a.total ? b : a));
    const index = options.indexOf(best);
    context.report(systemState(problem.sizes[index]!.installation, problem.flow).findings);
    checkVelocity('discharge', best.velocity, `prices[${index}]`, context);
    const isWithin =
      options.some(({ diameter }) => diameter < best.diameter) &&
      options.some(({ diameter }) => diameter > best.diameter);
    if (!isWithin) context.warn('prices', costSays.atEndOfList(best.diameter));
    return { ...best, options };
  },
};
