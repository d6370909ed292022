import { velocityIn } from '../piping/element.js';

export const ROUNDINGS = ['up', 'down', 'nearest'] as const;
export const LINES = ['suction', 'discharge'] as const;

export type Rounding = (typeof ROUNDINGS)[number];
export type Line = (typeof LINES)[number];

/** m/s. Estimates of common practice, not the limits of any standard. */
export const USUAL_VELOCITIES: Readonly<Record<Line, readonly [least: number, most: number]>> = {
  suction: [0.5, 2],
  discharge: [0.6, 3],
};

export const ABNT_COEFFICIENT = 0.586;

/** Diameters within this share of each other are one size. */
const SAME = 1e-9;

/** A commercial pipe, in m. */
export interface PipeSize {
  readonly diameter: number;
  readonly nominalDiameter: number | null;
}

export type SizingRule =
  | { readonly method: 'bresse'; readonly k: number }
  | { readonly method: 'abnt'; readonly hoursPerDay: number }
  | { readonly method: 'velocity'; readonly suctionVelocity: number | null; readonly dischargeVelocity: number };

export interface Sizing {
  readonly flow: number;
  readonly rule: SizingRule;
  /** By rising diameter. */
  readonly sizes: readonly PipeSize[];
  readonly rounding: Rounding;
}

/** The size is null where none is large enough. */
export interface SizedLine {
  readonly computed: number | null;
  readonly diameter: number | null;
  readonly nominalDiameter: number | null;
  readonly velocity: number | null;
}

/** D = √(4Q / πv), m */
function diameterFor(flow: number, velocity: number): number {
  return Math.sqrt(velocityIn(flow, 1) / velocity);
}

/** Bresse, D = K√Q; ABNT, D = 0.586 T^0.25 √Q with T in hours a day; or from the economic velocity. */
function dischargeDiameter(flow: number, rule: SizingRule): number {
  if (rule.method === 'velocity') return diameterFor(flow, rule.dischargeVelocity);
  return (rule.method === 'bresse' ? rule.k : ABNT_COEFFICIENT * rule.hoursPerDay ** 0.25) * Math.sqrt(flow);
}

/** With no size below, the smallest serves. With none above, no size does. */
function rounded(computed: number, sizes: readonly PipeSize[], rounding: Rounding): PipeSize | undefined {
  const above = sizes.find(({ diameter }) => diameter >= computed * (1 - SAME));
  const below = sizes.findLast(({ diameter }) => diameter <= computed * (1 + SAME));
  if (rounding === 'up') return above;
  if (rounding === 'down' || !above || !below) return below ?? above;
  return computed - below.diameter < above.diameter - computed ? below : above;
}

export function sizeLines({ flow, rule, sizes, rounding }: Sizing): Record<Line, SizedLine> {
  const line = (computed: number | null, size: PipeSize | undefined): SizedLine => ({
    computed,
    diameter: size?.diameter ?? null,
    nominalDiameter: size?.nominalDiameter ?? null,
    velocity: size ? velocityIn(flow, size.diameter) : null,
  });
  const computed = dischargeDiameter(flow, rule);
  const size = rounded(computed, sizes, rounding);
  const discharge = line(computed, size);
  if (rule.method === 'velocity' && rule.suctionVelocity !== null) {
    const own = diameterFor(flow, rule.suctionVelocity);
    return { suction: line(own, rounded(own, sizes, rounding)), discharge };
  }
  const byFormula = rule.method !== 'velocity';
  const exceeded = byFormula && rounding === 'down' ? computed : (size?.diameter ?? Infinity);
  const larger = sizes.find(({ diameter }) => diameter > exceeded * (1 + SAME));
  return { suction: line(byFormula ? computed : null, larger), discharge };
}
