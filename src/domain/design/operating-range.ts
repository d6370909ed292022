import type { Curve } from '../curves/curve.js';
import { GREATEST_FLOW } from '../curves/shape.js';
import type { Pump } from '../installation.js';
import { derivative, polynomialAt, positiveRoots } from '../numerics/polynomial.js';
import { flowScale, pumpEfficiency, pumpHead } from '../pumps/pump.js';

/** KSB's limits, as shares of the best-efficiency flow. */
export const FLOW_LIMITS = { shortSpells: 0.15, continuous: 0.3, twoPoles: 1.1, morePoles: 1.25 } as const;

export const RANGE_VERDICTS = ['within', 'shortSpellsOnly', 'below', 'above'] as const;

/** rpm. Four poles turn at 1800 at the most, on 60 Hz. */
const FASTEST_ON_FOUR_POLES = 1800;

/** Where a pump runs against its best-efficiency point, at the speed and impeller in use. */
export interface OperatingRange {
  readonly bestEfficiencyFlow: number | null;
  readonly bestEfficiencyHead: number | null;
  readonly bestEfficiency: number | null;
  readonly share: number | null;
  readonly specificSpeed: number | null;
  readonly minShortFlow: number | null;
  readonly minFlow: number | null;
  readonly maxFlow: number | null;
  readonly verdict: (typeof RANGE_VERDICTS)[number] | null;
}

const UNKNOWN: OperatingRange = {
  bestEfficiencyFlow: null,
  bestEfficiencyHead: null,
  bestEfficiency: null,
  share: null,
  specificSpeed: null,
  minShortFlow: null,
  minFlow: null,
  maxFlow: null,
  verdict: null,
};

const peaks = new WeakMap<Curve, number | null>();

/** The flow at a curve's peak, or the middle of its flat top. Null for one that only rises, only falls or is level. */
function peakFlow(curve: Curve): number | null {
  let peak = peaks.get(curve);
  if (peak === undefined) {
    peak = curve.coefficients ? polynomialPeak(curve, curve.coefficients) : tablePeak(curve);
    peaks.set(curve, peak);
  }
  return peak;
}

/** Neither kind of interpolation overshoots its points, so the peak is among them. */
function tablePeak({ points }: Curve): number | null {
  const top = points.reduce((highest, [, value]) => Math.max(highest, value), -Infinity);
  const first = points.findIndex(([, value]) => value === top);
  let end = first;
  while (points[end + 1]?.[1] === top) end++;
  const isLevel = first === 0 && end === points.length - 1;
  const isLoneEnd = first === end && (first === 0 || end === points.length - 1);
  return isLevel || isLoneEnd ? null : (points[first]![0] + points[end]![0]) / 2;
}

/** The highest turn within the data, or else the first beyond them. */
function polynomialPeak({ range, at, points }: Curve, coefficients: readonly number[]): number | null {
  if (points.length > 0 && points.every(([, value]) => value === points[0]![1])) return null;
  const slope = derivative(coefficients);
  const bend = derivative(slope);
  const tops = positiveRoots(slope, range ? 2 * range[1] : GREATEST_FLOW).filter((q) => polynomialAt(bend, q) < 0);
  const within = range ? tops.filter((flow) => flow >= range[0] && flow <= range[1]) : [];
  return within.sort((a, b) => at(b) - at(a))[0] ?? tops[0] ?? null;
}

/** Qopt, m³/s, at the speed and impeller in use. */
export function bestEfficiencyFlow(pump: Pump): number | null {
  const rated = pump.curves.efficiency && peakFlow(pump.curves.efficiency);
  return rated === null ? null : rated * flowScale(pump);
}

/** rpm. Null with no rated speed. */
export function runningSpeed({ ratedSpeed, speedRatio }: Pump): number | null {
  return ratedSpeed === null ? null : ratedSpeed * speedRatio;
}

/** nq = n √Q / H^0.75, with n in rpm, Q in m³/s and H in m. */
export function specificSpeed(speed: number, flow: number, head: number): number {
  return (speed * Math.sqrt(flow)) / head ** 0.75;
}

/** Null with no efficiency curve. With no rated speed the poles are unknown, and so is the upper limit. */
export function operatingRange(pump: Pump, flow: number): OperatingRange | null {
  if (!pump.curves.efficiency) return null;
  const best = bestEfficiencyFlow(pump);
  if (best === null) return UNKNOWN;
  const [head, speed, share] = [pumpHead(pump, best), runningSpeed(pump), flow / best];
  const { twoPoles, morePoles } = FLOW_LIMITS;
  const most = pump.ratedSpeed === null ? null : pump.ratedSpeed > FASTEST_ON_FOUR_POLES ? twoPoles : morePoles;
  return {
    bestEfficiencyFlow: best,
    bestEfficiencyHead: head,
    bestEfficiency: pumpEfficiency(pump, best),
    share,
    specificSpeed: speed !== null && head !== null && head > 0 ? specificSpeed(speed, best, head) : null,
    minShortFlow: FLOW_LIMITS.shortSpells * best,
    minFlow: FLOW_LIMITS.continuous * best,
    maxFlow: most === null ? null : most * best,
    verdict: verdictOf(share, most),
  };
}

function verdictOf(share: number, most: number | null): OperatingRange['verdict'] {
  if (share < FLOW_LIMITS.shortSpells) return 'below';
  if (share < FLOW_LIMITS.continuous) return 'shortSpellsOnly';
  if (share > (most ?? FLOW_LIMITS.morePoles)) return 'above';
  return most === null && share > FLOW_LIMITS.twoPoles ? null : 'within';
}
