import type { KnownLoss, Pipe, Piping, Pump, PumpedInstallation } from '../installation.js';
import { rootBetween } from '../numerics/roots.js';
import { lossCoefficient } from '../piping/element.js';
import { systemHead } from '../piping/system.js';
import { mapPumps, pumpsOf } from '../pumps/tree.js';
import { operatingPoint } from '../solver/operating-point.js';
import { treeHead } from '../solver/tree-curve.js';
import type { OperatingPoint } from '../state.js';
import { fittedImpeller } from './affinity.js';
import { corrected, type ViscousPump } from './viscosity.js';

/** A trim beyond this share costs efficiency, and the affinity laws no longer predict it well. */
export const GREATEST_TRIM = 0.2;
/** No speed is sought above this multiple of the rated one. */
export const GREATEST_SPEED_RATIO = 2;

const LEAST_RATIO = 1e-3;
const STEP = 0.9;
/** An operating point within this share of the wanted flow is on it. */
const ON_FLOW = 1e-6;

export type Setting = 'impellerRatio' | 'speedRatio';

/** A pump whose model has curves for several impellers. */
export interface MeasuredPump extends Pump {
  /** The same pump on water, with an impeller of so many metres. */
  readonly withImpeller?: (impeller: number) => Omit<Pump, keyof Piping>;
}

/** The installation once changed, and where it then runs. */
export interface Way {
  readonly installation: PumpedInstallation;
  readonly point: OperatingPoint;
}

export interface Throttled extends Way {
  readonly valveLoss: number;
  /** The pipe to whose velocity `valveK` refers. */
  readonly valvePipe: Pipe | null;
  readonly valveK: number | null;
}

export interface Adjusted extends Way {
  /** The new speed or impeller over the present one, for every pump. */
  readonly ratio: number;
}

/** `too-weak`: the pumps lack head. `runs-by-itself`: the system needs none. `unsteady`: they settle elsewhere. */
export interface Unreachable {
  readonly reason: 'too-weak' | 'runs-by-itself' | 'unsteady';
}

/** A pump with one setting multiplied by `ratio`, and its viscous correction made again. */
export function adjustedPump(pump: ViscousPump, setting: Setting, ratio: number): Pump {
  const changed = { ...pump, [setting]: pump[setting] * ratio };
  const again = changed.viscous ? corrected(changed, changed.viscous.viscosity) : changed;
  return 'fault' in again ? changed : again;
}

export function fallsShort({ flow }: Pick<OperatingPoint, 'flow'>, wanted: number): boolean {
  return flow < wanted * (1 - ON_FLOW);
}

/** Solves the changed installation afresh: a balance of heads alone may be a point that the pumps never hold. */
function verified(installation: PumpedInstallation, flow: number, npshMargin: number): Way | null {
  const point = operatingPoint(installation, npshMargin);
  return 'failure' in point || Math.abs(point.flow - flow) > ON_FLOW * flow ? null : { installation, point };
}

/** A valve at the end of the discharge line takes the head that the pumps have to spare. */
export function throttleTo(
  installation: PumpedInstallation,
  flow: number,
  npshMargin: number,
): Throttled | Unreachable {
  const { system, pumps } = installation;
  const [given, needed] = [treeHead(pumps, flow, installation), systemHead(installation, flow)];
  if (given === null) return { reason: 'unsteady' };
  if (given < 0 || given < needed - ON_FLOW * Math.abs(needed)) return { reason: 'too-weak' };

  const valveLoss = Math.max(0, given - needed);
  const valve: KnownLoss = { kind: 'loss', path: 'valve', name: null, loss: valveLoss, flow, exponent: 2 };
  const discharge = [...system.discharge, valve];
  const way = verified({ ...installation, system: { ...system, discharge } }, flow, npshMargin);
  if (!way) return { reason: 'unsteady' };
  const valvePipe = [...system.discharge, ...pumps.discharge].find((element) => element.kind === 'pipe') ?? null;
  const valveK = valvePipe && lossCoefficient(valveLoss, flow, valvePipe.diameter, installation.gravity);
  return { ...way, valveLoss, valvePipe, valveK };
}

/** A trimmed pump on the curves measured nearest above its new impeller, where its model has several sets. */
function remeasured(pump: MeasuredPump & ViscousPump, ratio: number): Pump {
  const impeller = fittedImpeller(pump);
  if (!pump.withImpeller || impeller === null) return adjustedPump(pump, 'impellerRatio', ratio);
  const { curves, ratedSpeed, ratedImpeller, speedRatio, impellerRatio } = pump.withImpeller(impeller * ratio);
  const other = { ...pump, curves, ratedSpeed, ratedImpeller, speedRatio, impellerRatio, viscous: undefined };
  const again = pump.viscous ? corrected(other, pump.viscous.viscosity) : other;
  return 'fault' in again ? adjustedPump(pump, 'impellerRatio', ratio) : again;
}

/** The greatest ratio, up to `highest`, at which the changed pumps hold the flow. */
function ratioFor(
  changed: (ratio: number) => PumpedInstallation,
  highest: number,
  flow: number,
  npshMargin: number,
): Adjusted | Unreachable {
  const installation = changed(highest);
  const needed = systemHead(installation, flow);
  if (needed < 0) return { reason: 'runs-by-itself' };
  // Drooping branches leave flows that they cannot share. That happens on the side of too much head.
  const spare = (ratio: number): number => (treeHead(changed(ratio).pumps, flow, installation) ?? Infinity) - needed;
  if (spare(highest) < 0) return { reason: 'too-weak' };

  for (let high = highest; high > LEAST_RATIO; high *= STEP) {
    if (spare(high * STEP) >= 0) continue;
    const ratio = rootBetween(spare, high * STEP, high, 1e-12) ?? high;
    const way = verified(changed(ratio), flow, npshMargin);
    return way ? { ...way, ratio } : { reason: 'unsteady' };
  }
  return { reason: 'unsteady' };
}

/** Trims every pump, or changes every speed, in one ratio. No impeller grows past its rated or its present size. */
export function adjustTo(
  installation: PumpedInstallation,
  setting: Setting,
  flow: number,
  npshMargin: number,
): Adjusted | Unreachable {
  const asIs = verified(installation, flow, npshMargin);
  if (asIs) return { ...asIs, ratio: 1 };

  const pumps: readonly MeasuredPump[] = pumpsOf(installation.pumps);
  const present = Math.max(...pumps.map((pump) => pump[setting]));
  const highest = Math.max(1, (setting === 'speedRatio' ? GREATEST_SPEED_RATIO : 1) / present);
  const search = (change: (pump: Pump, ratio: number) => Pump): Adjusted | Unreachable =>
    ratioFor(
      (ratio) => ({ ...installation, pumps: mapPumps(installation.pumps, (pump) => change(pump, ratio)) }),
      highest,
      flow,
      npshMargin,
    );

  // A duty can fall in the step between one set trimmed and the next as measured. Then the present set is scaled.
  const measured = setting === 'impellerRatio' && pumps.some((pump) => pump.withImpeller) ? search(remeasured) : null;
  return measured && 'ratio' in measured ? measured : search((pump, ratio) => adjustedPump(pump, setting, ratio));
}
