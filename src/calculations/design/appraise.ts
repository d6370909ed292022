import { GREATEST_TRIM } from '../../domain/design/duty.js';
import { motorFor, USUAL_MOTORS, type MotorChoice, type MotorPolicy } from '../../domain/design/motor.js';
import { operatingRange, type OperatingRange } from '../../domain/design/operating-range.js';
import type { Pump, PumpedInstallation } from '../../domain/installation.js';
import { merged } from '../../domain/merged.js';
import { pumpsOf } from '../../domain/pumps/tree.js';
import type { InstallationState, PumpState } from '../../domain/state.js';
import { joinPath } from '../../platform/errors/api-error.js';
import type { Context } from '../context.js';
import { dutySays, type Control } from './wording/duty.js';
import { pumpSays } from './wording/pump.js';

export interface AppraisedPump extends PumpState {
  readonly operatingRange: OperatingRange | null;
  readonly motor: MotorChoice | null;
}

export type Appraised<State extends InstallationState> = Omit<State, 'pumps'> & {
  readonly pumps: readonly AppraisedPump[];
};

/** Gives each pump its operating range and its motor, and reports them with the solver's findings. */
export function appraise<State extends InstallationState>(
  state: State,
  installation: PumpedInstallation,
  context: Context,
  motors: MotorPolicy = USUAL_MOTORS,
): Appraised<State> {
  context.report(state.findings);
  const machines = pumpsOf(installation.pumps);
  const pumps = state.pumps.map((each, index): AppraisedPump => {
    const { path, name, flow, shaftPower } = each;
    const pump = machines[index]!;
    const range = operatingRange(pump, flow);
    if (range?.verdict && range.verdict !== 'within' && flow > 0) context.warn(path, pumpSays.outOfRange(name, range));
    if (range?.share === null && pump.curves.efficiency?.range)
      context.warn(joinPath(path, 'efficiency'), pumpSays.noPeak);

    const motor = shaftPower === null || flow === 0 ? null : motorFor(pump, shaftPower, motors, installation);
    if (motor?.fitted && (motor.overloads || motor.shaftPower > motor.fitted))
      context.warn(path, pumpSays.overload(name, motor));
    return merged(each, { operatingRange: range, motor });
  });
  return merged(state, { pumps });
}

/** For the calculations that choose a motor: says where the choice falls short. */
export function reportMotor(path: string, name: string, motor: MotorChoice | null, context: Context): void {
  if (!motor) context.warn(path, pumpSays.noPower(name));
  else if (motor.size === null) context.warn(path, pumpSays.noMotorSize(motor.required));
  else if (motor.overloads) context.warn(path, pumpSays.overload(name, motor));
}

/** Warns of a trim over 20 %, and of a speed above the rated one. */
export function checkSettings(pumps: readonly Pump[], control: Control, path: string, context: Context): void {
  const trim = 1 - Math.min(...pumps.map((pump) => pump.impellerRatio));
  const speed = Math.max(...pumps.map((pump) => pump.speedRatio));
  if (control === 'trim' && trim > GREATEST_TRIM + 1e-9) context.warn(path, dutySays.deepTrim(trim));
  if (control === 'speed' && speed > 1 + 1e-9) context.warn(path, dutySays.overspeed(speed));
}
