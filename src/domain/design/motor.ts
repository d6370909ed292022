import { shapeOf } from '../curves/shape.js';
import type { Weighing } from '../fluids/head.js';
import type { Pump } from '../installation.js';
import { evenlySpaced } from '../numerics/arrays.js';
import { peakBetween } from '../numerics/roots.js';
import { flowScale, pumpEfficiency, pumpShaftPower } from '../pumps/pump.js';
import { unitOf } from '../units/units.js';
import { bestEfficiencyFlow } from './operating-range.js';

const CV = unitOf('power', 'cv').factor;

/** Ratings as Brazilian nameplates pair them. The cv figure is a trade name, not a conversion. See docs/design.md. */
// prettier-ignore
const SIZES: readonly (readonly [kw: number, cv: number])[] = [
  [0.18, 0.25], [0.25, 0.33], [0.37, 0.5], [0.55, 0.75], [0.75, 1], [1.1, 1.5], [1.5, 2], [2.2, 3], [3, 4], [3.7, 5],
  [4.5, 6], [5.5, 7.5], [7.5, 10], [9.2, 12.5], [11, 15], [15, 20], [18.5, 25], [22, 30], [30, 40], [37, 50], [45, 60],
  [55, 75], [75, 100], [90, 125], [110, 150], [132, 175], [150, 200], [185, 250], [220, 300], [260, 350], [300, 400],
  [330, 450], [370, 500],
];

/** The margin for a shaft power up to so many cv, as Brazilian courses teach it. */
// prettier-ignore
const MARGINS = [[2, 0.5], [5, 0.3], [10, 0.2], [20, 0.15]] as const;
const LEAST_MARGIN = 0.1;
const CELLS = 16;

/** A pump that may come with a motor, rated in W. */
export interface MotorPump extends Pump {
  readonly motor?: number;
}

export interface MotorPolicy {
  /** A fraction, or null for the usual one at that power. */
  readonly margin: number | null;
  /** W, rising; or null for the standard sizes. */
  readonly sizes: readonly number[] | null;
}

export const USUAL_MOTORS: MotorPolicy = { margin: null, sizes: null };

/** Powers in W. The size is null past the largest. */
export interface MotorChoice {
  readonly shaftPower: number;
  readonly margin: number;
  readonly required: number;
  readonly size: number | null;
  readonly kw: number | null;
  readonly cv: number | null;
  readonly fitted: number | null;
  readonly greatestPower: number | null;
  /** Of the fitted motor, or else of the chosen one. */
  readonly overloads: boolean | null;
}

export function usualMargin(shaftPower: number): number {
  return MARGINS.find(([cv]) => shaftPower <= cv * CV)?.[1] ?? LEAST_MARGIN;
}

/** The smallest motor that covers a shaft power and its margin. */
export function chooseMotor(
  shaftPower: number,
  policy: MotorPolicy,
  greatestPower: number | null = null,
  fitted: number | null = null,
): MotorChoice {
  const margin = policy.margin ?? usualMargin(shaftPower);
  const required = shaftPower * (1 + margin);
  const sizes = policy.sizes?.map((watts) => [watts / 1000, watts / CV] as const) ?? SIZES;
  const [kw = null, cv = null] = sizes.find(([each]) => each * 1000 >= required * (1 - 1e-12)) ?? [];
  const size = kw === null ? null : kw * 1000;
  const rating = fitted ?? size;
  const overloads = rating === null || greatestPower === null ? null : greatestPower > rating;
  return { shaftPower, margin, required, size, kw, cv, fitted, greatestPower, overloads };
}

/** The most that a pump draws wherever its data tell, W. Null where they set no end to its curve. */
function greatestShaftPower(pump: Pump, conditions: Weighing): number | null {
  const { head, efficiency, power } = pump.curves;
  const source = efficiency ?? power;
  const end = Math.min((head && shapeOf(head, 1).reach) || Infinity, source?.range?.[1] ?? Infinity);
  if (!source || end === Infinity) return null;

  // An equation's efficiency falls to zero at a flow of its own, near which γQH/η grows without meaning.
  const best = source.range ? null : bestEfficiencyFlow(pump);
  const floor = best === null ? 0 : (pumpEfficiency(pump, best) ?? 0) / 2;
  const drawn = (flow: number): number =>
    floor > 0 && (pumpEfficiency(pump, flow) ?? 0) < floor ? 0 : (pumpShaftPower(pump, flow, conditions) ?? 0);

  const scale = flowScale(pump);
  const flows = evenlySpaced(Math.min(source.range?.[0] ?? 0, end) * scale, end * scale, CELLS);
  const powers = flows.map(drawn);
  const most = Math.max(...powers);
  const at = powers.indexOf(most);
  const peak = peakBetween(drawn, flows[Math.max(at - 1, 0)]!, flows[Math.min(at + 1, CELLS)]!, 16);
  return Math.max(most, drawn(peak)) || null;
}

export function motorFor(pump: MotorPump, shaftPower: number, policy: MotorPolicy, conditions: Weighing): MotorChoice {
  const onCurve = greatestShaftPower(pump, conditions);
  return chooseMotor(shaftPower, policy, onCurve && Math.max(onCurve, shaftPower), pump.motor ?? null);
}
