import {
  LINES,
  ROUNDINGS,
  sizeLines,
  USUAL_VELOCITIES,
  type Line,
  type PipeSize,
  type Rounding,
  type SizedLine,
  type Sizing,
  type SizingRule,
} from '../../domain/design/pipe-sizing.js';
import { STANDARD_GRAVITY } from '../../domain/fluids/atmosphere.js';
import { specificWeight } from '../../domain/fluids/head.js';
import { WATER_AT_20C } from '../../domain/fluids/water.js';
import { millimetres } from '../../domain/units/nominal-size.js';
import type { Quantity } from '../../domain/units/quantity.js';
import { exactlyOne, needed, notWith } from '../../platform/shapes/choose.js';
import { In } from '../../platform/shapes/in.js';
import { both } from '../../platform/shapes/mixins.js';
import { NULLABLE, Out } from '../../platform/shapes/out.js';
import { Shape } from '../../platform/shapes/shape.js';
import type { Calculation } from '../calculation.js';
import type { Context } from '../context.js';
import { CalculationInput } from '../inputs/installation.js';
import { DIAMETER_BOUNDS } from '../inputs/line.js';
import { pascals } from '../resolve/conditions.js';
import { CalculationResult } from '../results/base.js';
import { HOURS_A_DAY } from './design-flow.js';
import { MAX_SIZES, WANTED_FLOW } from './inputs.js';
import { sizingSays } from './wording/sizing.js';

const DEFAULT_K = 1.2;
export const METHODS = ['bresse', 'abnt', 'velocity'] as const;
const VELOCITY = { min: 0.01, max: 100 };
const VELOCITY_FIELDS = ['suctionVelocity', 'dischargeVelocity'] as const;

/** How pipes are sized, and from which sizes. */
export class SizingInput {
  @In.choice(METHODS, 'By default, the one that the other fields point to, or else `bresse`.')
  method?: SizingRule['method'];

  @In.number("Bresse's K, in D = K√Q; 1.2 by default.", { min: 0.1, max: 10 })
  k?: number;

  @In.quantity('velocity', 'The economic velocity in suction. Without it, suction is one size larger.', VELOCITY)
  suctionVelocity?: Quantity;

  @In.quantity('velocity', 'The economic velocity in discharge.', VELOCITY)
  dischargeVelocity?: Quantity;

  @In.text('The id of a pipe series; or `diameters`.')
  series?: string;

  @In.quantity('diameter', 'The inner diameters on offer.', { ...DIAMETER_BOUNDS, list: { min: 1, max: MAX_SIZES } })
  diameters?: Quantity[];

  @In.choice(ROUNDINGS, 'By default `up` for velocities, and `down` for the discharge by Bresse or ABNT.')
  rounding?: Rounding;

  @In.quantity('pressure', "The pipe's greatest working pressure; that of `series` by default.", { above: 0 })
  rating?: Quantity;
}

@Shape('A flow, a sizing method and the sizes on offer.')
export class PipeSizingInput extends both(CalculationInput, SizingInput) {
  @In.quantity('flow', 'The design flow.', { ...WANTED_FLOW, required: true })
  flow!: Quantity;

  @In.number("ABNT's T, the hours pumped in a day; 24 by default.", HOURS_A_DAY)
  hoursPerDay?: number;

  @In.quantity(['pressure', 'head'], 'The greatest pressure in discharge, to check. In m it is of water.', { min: 0 })
  pressure?: Quantity;
}

@Shape("One line's size. It is null where no size on offer is large enough.")
export class LineSize {
  @Out.measure('diameter', 'What the formula gives. Null for a suction that is just one size larger.', NULLABLE)
  computed!: number | null;

  @Out.measure('diameter', 'The inner diameter chosen.', NULLABLE)
  diameter!: number | null;

  @Out.number('Its DN, where it is from a series.', NULLABLE)
  dn!: number | null;

  @Out.measure('velocity', 'The velocity in it.', NULLABLE)
  velocity!: number | null;
}

@Shape('The sizes of the two lines.')
export class PipeSizingResult extends CalculationResult {
  @Out.measure('flow', 'The design flow.')
  flow!: number;

  @Out.choice(METHODS, 'The method used.')
  method!: SizingRule['method'];

  @Out.shape(() => LineSize, 'The suction line.')
  suction!: LineSize;

  @Out.shape(() => LineSize, 'The discharge line.')
  discharge!: LineSize;
}

export interface PipeSizingProblem extends Sizing {
  /** Pa */
  readonly rating: number | null;
  readonly pressure: number | null;
}

function resolveRule(input: SizingInput, hoursPerDay: number | undefined, context: Context): SizingRule {
  const byVelocity = VELOCITY_FIELDS.some((field) => input[field]);
  const method = input.method ?? (byVelocity ? 'velocity' : hoursPerDay && !input.k ? 'abnt' : 'bresse');
  if (method !== 'velocity') notWith(input, `method ${method}`, VELOCITY_FIELDS, '');
  if (method !== 'bresse') notWith(input, `method ${method}`, ['k'], '');
  switch (method) {
    case 'bresse':
      if (!input.k) context.assume('k', sizingSays.bresse);
      return { method, k: input.k ?? DEFAULT_K };
    case 'abnt':
      if (!hoursPerDay) context.assume('hoursPerDay', sizingSays.allDay);
      return { method, hoursPerDay: hoursPerDay ?? 24 };
    case 'velocity': {
      const dischargeVelocity = needed(input.dischargeVelocity, 'dischargeVelocity', 'method velocity').si;
      return { method, dischargeVelocity, suctionVelocity: input.suctionVelocity?.si ?? null };
    }
  }
}

export function resolveSizing(
  input: SizingInput & { hoursPerDay?: number },
  flow: number,
  context: Context,
): PipeSizingProblem {
  const rule = resolveRule(input, input.hoursPerDay, context);
  exactlyOne(input, ['series', 'diameters'], '');
  const series = input.series === undefined ? null : context.entry('pipeSeries', input.series, 'series').content;
  const sizes: PipeSize[] =
    series?.innerDiameters.map(([dn, inner]) => ({ diameter: inner / 1000, nominalDiameter: dn / 1000 })) ??
    (input.diameters ?? []).map(({ si }) => ({ diameter: si, nominalDiameter: null }));
  return {
    flow,
    rule,
    sizes: sizes.sort((a, b) => a.diameter - b.diameter),
    rounding: input.rounding ?? (rule.method === 'velocity' ? 'up' : 'down'),
    rating: (input.rating ?? series?.rating)?.si ?? null,
    pressure: null,
  };
}

export function checkVelocity(line: Line, velocity: number, path: string, context: Context): void {
  const [least, most] = USUAL_VELOCITIES[line];
  if (velocity < least || velocity > most) context.warn(path, sizingSays.velocity(line, velocity));
}

/** The sizes of both lines, with their warnings. */
export function sizedLines(problem: Sizing, context: Context): Record<Line, SizedLine & LineSize> {
  const lines = sizeLines(problem);
  const [least = 0, most = 0] = [problem.sizes[0]?.diameter, problem.sizes.at(-1)?.diameter];
  for (const line of LINES) {
    const { computed, velocity } = lines[line];
    if (velocity === null) context.warn(line, sizingSays.noSize);
    else checkVelocity(line, velocity, line, context);
    const isBeyond = computed !== null && (computed > most || (computed < least && problem.rounding !== 'up'));
    if (isBeyond && velocity !== null) context.warn(line, sizingSays.beyondSizes(computed));
  }
  const withDn = (line: SizedLine): SizedLine & LineSize => ({
    ...line,
    dn: line.nominalDiameter && millimetres(line.nominalDiameter),
  });
  return { suction: withDn(lines.suction), discharge: withDn(lines.discharge) };
}

export const pipeSizingCalculation: Calculation<PipeSizingInput, PipeSizingProblem, PipeSizingResult> = {
  name: 'pipe-sizing',
  summary: 'Size the suction and discharge lines',
  description: 'By Bresse, ABNT or economic velocities, from a pipe series or a list of diameters.',
  input: PipeSizingInput,
  result: PipeSizingResult,
  example: { flow: '118 m3/h', method: 'bresse', k: 1.15, series: 'pvc-defofo' },

  resolve(input, context) {
    const problem = resolveSizing(input, input.flow.si, context);
    if (problem.rule.method !== 'abnt') notWith(input, `method ${problem.rule.method}`, ['hoursPerDay'], '');
    const weight = specificWeight({ fluid: WATER_AT_20C, gravity: STANDARD_GRAVITY });
    return { ...problem, pressure: input.pressure ? pascals(input.pressure, weight) : null };
  },

  solve(problem, context) {
    const { flow, pressure, rating } = problem;
    if (pressure !== null && rating === null) context.warn('rating', sizingSays.noRating);
    if (pressure !== null && rating !== null && pressure > rating)
      context.warn('discharge', sizingSays.overRating(pressure, rating));
    return { flow, method: problem.rule.method, ...sizedLines(problem, context) };
  },
};
