import type { Kind } from '../../domain/units/kinds.js';
import type { Quantity } from '../../domain/units/quantity.js';
import { LIMITS } from '../../platform/limits.js';
import { In } from '../../platform/shapes/in.js';
import { Shape } from '../../platform/shapes/shape.js';

const MAX_DEGREE = 6;
const MAX_RAW_POINTS = 20_000;

const FIT_METHODS = ['monotone', 'linear', 'polynomial'] as const;

export type Pair = readonly [number, number];

@Shape('How a curve is drawn through points.')
export class CurveFitInput {
  @In.choice(FIT_METHODS, '`monotone` (PCHIP) by default, or `polynomial` where a degree or an intercept is given.')
  method?: (typeof FIT_METHODS)[number];

  @In.integer('Of a polynomial; 2 by default.', { min: 1, max: MAX_DEGREE })
  degree?: number;

  @In.number("Fixes a polynomial's value at zero flow, in the curve's unit.")
  intercept?: number;
}

@Shape('How imported points were smoothed.')
export class SmoothingInput {
  @In.text('The method.', { required: true, maxLength: 500 })
  method!: string;

  @In.number("The root-mean-square distance of the raw points from the curve, in the curve's unit.", {
    required: true,
    min: 0,
  })
  rmsError!: number;

  @In.number("The greatest such distance, in the curve's unit.", { required: true, min: 0 })
  maxError!: number;
}

/** A quantity against flow: points, an equation or a constant. Each subclass fixes the kind of the quantity. */
export abstract class CurveInput {
  @In.unit('flow', 'The unit of the flows in `points` or `coefficients`.')
  flowUnit?: string;

  unit?: string;

  @In.pair('[flow, value] pairs, in any order.', { list: { min: 1, max: LIMITS.curvePoints } })
  points?: Pair[];

  @In.shape(() => CurveFitInput, "How the curve passes through the points. Given alone, it refits a catalogue model's.")
  fit?: CurveFitInput;

  @In.number('An equation, in rising powers of flow.', { list: { min: 1, max: MAX_DEGREE + 1 } })
  coefficients?: number[];

  constant?: Quantity;

  @In.pair('The points as imported, before smoothing. Kept for the record.', { list: { max: MAX_RAW_POINTS } })
  rawPoints?: Pair[];

  @In.shape(() => SmoothingInput, 'How `points` came from `rawPoints`.')
  smoothing?: SmoothingInput;

  abstract get kind(): Kind;
}

const UNIT = 'The unit of the values in `points` or `coefficients`.';
const CONSTANT = 'One value for every flow.';

@Shape('Head, NPSH or loss against flow: `points`, `coefficients` or `constant`.')
export class HeadCurveInput extends CurveInput {
  @In.unit('head', UNIT)
  override unit?: string;

  @In.quantity('head', CONSTANT, { min: 0 })
  override constant?: Quantity;

  get kind(): Kind {
    return 'head';
  }
}

@Shape('Efficiency against flow: `points`, `coefficients` or `constant`.')
export class EfficiencyCurveInput extends CurveInput {
  @In.unit('efficiency', UNIT)
  override unit?: string;

  @In.quantity('efficiency', CONSTANT, { min: 0 })
  override constant?: Quantity;

  get kind(): Kind {
    return 'efficiency';
  }
}

@Shape('Shaft power against flow, for water at 20 °C: `points`, `coefficients` or `constant`.')
export class PowerCurveInput extends CurveInput {
  @In.unit('power', UNIT)
  override unit?: string;

  @In.quantity('power', CONSTANT, { min: 0 })
  override constant?: Quantity;

  get kind(): Kind {
    return 'power';
  }
}
