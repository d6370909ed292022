import type { Quantity } from '../../domain/units/quantity.js';
import { In } from '../../platform/shapes/in.js';
import { both } from '../../platform/shapes/mixins.js';
import { NULLABLE, Out } from '../../platform/shapes/out.js';
import { Shape } from '../../platform/shapes/shape.js';
import { CalculationResult } from '../results/base.js';
import { RunningPoint } from '../results/parts.js';
import { MotorPolicyInput, RunningInput, WANTED_FLOW } from './inputs.js';

/** An installation, with what it costs to run. */
export class OperationInput extends both(MotorPolicyInput, RunningInput) {
  @In.quantity('frequency', 'At which the pumps turn at their rated speed; 60 Hz by default.', { min: 1, max: 1000 })
  mainsFrequency?: Quantity;
}

@Shape('An installation, and the flow wanted of it.')
export class DutyInput extends OperationInput {
  @In.quantity('flow', 'The flow wanted.', { ...WANTED_FLOW, required: true })
  flow!: Quantity;
}

@Shape('One way to run the pumps, solved on the system curve.')
export class DutyOption extends RunningPoint {
  @Out.measure('energy', 'In a year of `hoursPerYear`.', NULLABLE)
  energy!: number | null;

  @Out.number('Of that energy, at `tariff`.', NULLABLE)
  cost!: number | null;

  @Out.number('kWh for each m³ pumped, which compares ways of unequal flow.', NULLABLE)
  specificEnergy!: number | null;
}

@Shape("A valve takes the spare head. `head` includes the valve's loss, and `pipes` lists it as `valve`.")
export class ThrottleOption extends DutyOption {
  @Out.measure('head', 'The head lost in the valve.')
  valveLoss!: number;

  @Out.number("The valve's loss coefficient, at the velocity in `valveDiameter`.", NULLABLE)
  valveK!: number | null;

  @Out.measure('diameter', 'That of the first discharge pipe.', NULLABLE)
  valveDiameter!: number | null;
}

@Shape('Every impeller is trimmed in one ratio.')
export class TrimOption extends DutyOption {
  @Out.number('The new diameter over the present one.')
  ratio!: number;

  @Out.measure('diameter', 'The new diameter. Null where it is unknown, or the pumps differ.', NULLABLE)
  impeller!: number | null;

  @Out.measure('diameter', 'The new diameter of each of `pumps`.', { list: { nullableItems: true } })
  impellers!: readonly (number | null)[];

  @Out.number('The share cut from the rated diameter, for the pump that is cut most.')
  trim!: number;
}

@Shape('Every speed changes in one ratio.')
export class SpeedOption extends DutyOption {
  @Out.number('The new speed over the present one.')
  ratio!: number;

  @Out.measure('speed', 'The new speed. Null where it is unknown, or the pumps differ.', NULLABLE)
  speed!: number | null;

  @Out.measure('speed', 'The new speed of each of `pumps`.', { list: { nullableItems: true } })
  speeds!: readonly (number | null)[];

  @Out.measure('frequency', "The drive's frequency, with slip in proportion. Null where the pumps differ.", NULLABLE)
  frequency!: number | null;
}

@Shape('The four ways. One that cannot reach the flow is null, with a warning at `options.<name>`.')
export class DutyOptions {
  @Out.shape(() => DutyOption, 'Nothing is changed, so the flow is not the wanted one.', NULLABLE)
  asIs!: DutyOption | null;

  @Out.shape(() => ThrottleOption, 'Closing a valve.', NULLABLE)
  throttle!: ThrottleOption | null;

  @Out.shape(() => TrimOption, 'Trimming the impellers.', NULLABLE)
  trim!: TrimOption | null;

  @Out.shape(() => SpeedOption, 'Changing the speed.', NULLABLE)
  speed!: SpeedOption | null;
}

@Shape('The ways to a wanted flow, side by side.')
export class DutyResult extends CalculationResult {
  @Out.measure('flow', 'The flow wanted.')
  flow!: number;

  @Out.measure('head', "The system's head at that flow.")
  head!: number;

  @Out.shape(() => DutyOptions, 'The four ways.')
  options!: DutyOptions;
}
