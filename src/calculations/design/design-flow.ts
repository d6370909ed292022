import { demandFlow, type Demand } from '../../domain/design/design-flow.js';
import type { Quantity } from '../../domain/units/quantity.js';
import { DAY } from '../../domain/units/table.js';
import { exactlyOne, needed, notWith } from '../../platform/shapes/choose.js';
import { In } from '../../platform/shapes/in.js';
import { both } from '../../platform/shapes/mixins.js';
import { Out } from '../../platform/shapes/out.js';
import { Shape } from '../../platform/shapes/shape.js';
import type { Calculation } from '../calculation.js';
import type { Context } from '../context.js';
import { CalculationInput } from '../inputs/installation.js';
import { CalculationResult } from '../results/base.js';
import { WANTED_FLOW } from './inputs.js';
import { sizingSays } from './wording/sizing.js';

const DEFAULT_SAFETY_FACTOR = 1.1;

export const HOURS_A_DAY = { min: 0.01, max: 24 };

/** The flow wanted, or the people to supply. */
export class DemandInput {
  @In.quantity('flow', 'The flow wanted; or `population`.', WANTED_FLOW)
  flow?: Quantity;

  @In.number('The people to supply.', { min: 1, max: 1e9 })
  population?: number;

  @In.quantity(['flow', 'volume'], 'What each uses in a day, such as `264 L/d` or `264 L`.', { min: 1e-12, max: 1e3 })
  perCapita?: Quantity;

  @In.number("The peak day's use over the mean; 1 by default.", { min: 1, max: 100 })
  peakFactor?: number;

  @In.number('The hours pumped in a day; 24 by default.', HOURS_A_DAY)
  hoursPerDay?: number;

  @In.number('Multiplies the flow; 1.1 by default, and 1 for none.', { min: 1, max: 10 })
  safetyFactor?: number;
}

@Shape('The flow wanted, or the people to supply.')
export class DesignFlowInput extends both(CalculationInput, DemandInput) {}

export class DesignFlow {
  @Out.measure('flow', 'The flow wanted, before the safety factor.')
  baseFlow!: number;

  @Out.number('The safety factor.')
  safetyFactor!: number;

  @Out.measure('flow', 'The flow to design for.')
  flow!: number;
}

@Shape('The flow to design for.')
export class DesignFlowResult extends both(DesignFlow, CalculationResult) {}

export interface DesignFlowProblem {
  /** A flow in m³/s, or what gives it. */
  readonly wanted: number | Demand;
  readonly safetyFactor: number;
}

export function resolveDemand(input: DemandInput, context: Context): DesignFlowProblem {
  const { flow, population = 0, peakFactor, hoursPerDay, safetyFactor = DEFAULT_SAFETY_FACTOR } = input;
  exactlyOne(input, ['flow', 'population'], '');
  if (!input.safetyFactor) context.assume('safetyFactor', sizingSays.safetyFactor);
  if (flow) {
    notWith(input, 'flow', ['perCapita', 'peakFactor'], '');
    return { wanted: flow.si, safetyFactor };
  }
  const each = needed(input.perCapita, 'perCapita', 'population');
  if (!peakFactor) context.assume('peakFactor', sizingSays.peakFactor);
  if (!hoursPerDay) context.assume('hoursPerDay', sizingSays.allDay);
  const perCapita = each.kind === 'volume' ? each.si / DAY : each.si;
  return {
    wanted: { population, perCapita, peakFactor: peakFactor ?? 1, hoursPerDay: hoursPerDay ?? 24 },
    safetyFactor,
  };
}

export function designFlowOf({ wanted, safetyFactor }: DesignFlowProblem): DesignFlow {
  const baseFlow = typeof wanted === 'number' ? wanted : demandFlow(wanted);
  return { baseFlow, safetyFactor, flow: baseFlow * safetyFactor };
}

export const designFlowCalculation: Calculation<DesignFlowInput, DesignFlowProblem, DesignFlowResult> = {
  name: 'design-flow',
  summary: 'Find the flow to design for',
  description: 'The flow wanted, or that of a population, times a safety factor.',
  input: DesignFlowInput,
  result: DesignFlowResult,
  example: { population: 54_000, perCapita: '264 L/d', units: { flow: 'L/s' } },

  resolve(input, context) {
    if (input.flow) notWith(input, 'flow', ['hoursPerDay'], '');
    return resolveDemand(input, context);
  },

  solve: designFlowOf,
};
