import type { Quantity } from '../../domain/units/quantity.js';
import { In } from '../../platform/shapes/in.js';
import { both } from '../../platform/shapes/mixins.js';
import { NULLABLE, Out } from '../../platform/shapes/out.js';
import { Shape } from '../../platform/shapes/shape.js';
import { NpshMarginInput, SystemInput } from '../inputs/installation.js';
import { PumpNodeInput } from '../inputs/pump-node.js';
import { CalculationResult } from '../results/base.js';
import { HorizonInput, LifeCost } from './horizon.js';
import { EFFICIENCY, HOURS_A_YEAR, MONEY, POWER, RunningInput, WANTED_FLOW } from './inputs.js';

const CONTROLS = ['throttle', 'trim', 'speed', 'onOff'] as const;

export type LoadControl = (typeof CONTROLS)[number];

const PROFILE = { list: { min: 1, max: 24 } };

@Shape('A part of the year at one load.')
export class LoadStepInput {
  @In.quantity('flow', 'The flow wanted; the operating point by default.', WANTED_FLOW)
  flow?: Quantity;

  @In.quantity('power', 'The shaft power, where it is known already.', POWER)
  shaftPower?: Quantity;

  @In.number('The hours at this load.', { ...HOURS_A_YEAR, required: true })
  hoursPerYear!: number;
}

@Shape('One way to do the job. Its power comes from `pumps`, an `efficiency` or a `shaftPower`.')
export class CostAlternativeInput {
  @In.text('A label.')
  name?: string;

  @In.number('What it costs to buy and install; 0 by default.', MONEY)
  purchase?: number;

  @In.number('What it costs to keep for a year; 0 by default.', MONEY)
  upkeep?: number;

  @In.shape(() => PumpNodeInput, "In place of the request's.")
  pumps?: PumpNodeInput;

  @In.shape(() => SystemInput, "In place of the request's.")
  system?: SystemInput;

  @In.choice(CONTROLS, 'How its pumps reach each flow; `throttle` by default.')
  control?: LoadControl;

  @In.quantity('efficiency', "A pump's efficiency, at the system's head for each flow.", EFFICIENCY)
  efficiency?: Quantity;

  @In.quantity('power', 'One shaft power for every load.', POWER)
  shaftPower?: Quantity;

  @In.quantity('efficiency', "In place of the request's.", EFFICIENCY)
  motorEfficiency?: Quantity;

  @In.shape(() => LoadStepInput, "In place of the request's.", PROFILE)
  profile?: LoadStepInput[];
}

@Shape('Alternatives to compare, over a load `profile` or one load of `hoursPerYear`.')
export class LifeCycleCostInput extends both(both(NpshMarginInput, RunningInput), HorizonInput) {
  @In.quantity('flow', 'With `hoursPerYear`, the flow wanted; the operating point by default.', WANTED_FLOW)
  flow?: Quantity;

  @In.shape(() => LoadStepInput, 'The loads of a year.', PROFILE)
  profile?: LoadStepInput[];

  @In.shape(() => CostAlternativeInput, 'What to compare.', { required: true, list: { min: 1, max: 10 } })
  alternatives!: CostAlternativeInput[];
}

@Shape('One load, as an alternative meets it.')
export class LoadResult {
  @Out.measure('flow', 'The flow while the pumps run.', NULLABLE)
  flow!: number | null;

  @Out.number('The hours that they run. Under `onOff`, those that deliver the volume wanted.')
  hoursPerYear!: number;

  @Out.measure('power', 'The shaft power.')
  shaftPower!: number;

  @Out.measure('energy', 'In a year.')
  energy!: number;
}

@Shape('What an alternative costs over its life.')
export class AlternativeCost extends LifeCost {
  @Out.text('Its label, or else its number.')
  name!: string;

  @Out.number("All the years' upkeep, discounted.")
  presentUpkeep!: number;

  @Out.number("Years for the first year's saving to repay its extra price over `baseline`.", NULLABLE)
  payback!: number | null;

  @Out.number('The same with discounted savings. Null if not within `years`.', NULLABLE)
  discountedPayback!: number | null;

  @Out.shape(() => LoadResult, 'Each load.', { list: true })
  profile!: readonly LoadResult[];
}

@Shape('Alternatives, compared over their life.')
export class LifeCycleCostResult extends CalculationResult {
  @Out.shape(() => AlternativeCost, 'As in the request. One that cannot meet a load is null.', {
    list: { nullableItems: true },
  })
  alternatives!: readonly (AlternativeCost | null)[];

  @Out.integer('The index of the one with the least total.', NULLABLE)
  cheapest!: number | null;

  @Out.integer('The index of the cheapest to buy, against which paybacks are counted.', NULLABLE)
  baseline!: number | null;
}
