import { pointsToSi } from '../../catalog/curves.js';
import { CurveFitInput, type Pair } from '../../catalog/inputs/curve.js';
import type { Fit, Point } from '../../domain/curves/curve.js';
import { findUnit, fromSi, unitOf } from '../../domain/units/units.js';
import { LIMITS } from '../../platform/limits.js';
import type { UnitNames } from '../../platform/shapes/common.js';
import { In } from '../../platform/shapes/in.js';
import { both } from '../../platform/shapes/mixins.js';
import { Out } from '../../platform/shapes/out.js';
import { Shape } from '../../platform/shapes/shape.js';
import type { Calculation } from '../calculation.js';
import { polynomialFit, trendLine } from '../hydraulics/trend-line.js';
import { CalculationInput } from '../inputs/installation.js';
import { CalculationResult } from '../results/base.js';
import { TrendLine } from '../results/parts.js';

const FITTED_KINDS = ['head', 'efficiency', 'power', 'pressure'] as const;

export type FittedKind = (typeof FITTED_KINDS)[number];

@Shape("A table to fit. The answer is in the table's units, unless `units` names others.")
export class FitInput extends CalculationInput {
  @In.unit('flow', 'The unit of the flows.', { required: true })
  flowUnit!: string;

  @In.unit(FITTED_KINDS, 'The unit of the values.', { required: true })
  unit!: string;

  @In.pair('[flow, value] pairs, in any order.', { required: true, list: { min: 2, max: LIMITS.curvePoints } })
  points!: Pair[];

  @In.shape(() => CurveFitInput, 'The degree, 2 by default, and perhaps a fixed intercept.')
  fit?: CurveFitInput;

  get kind(): FittedKind {
    return FITTED_KINDS.find((kind) => !('fault' in findUnit(kind, this.unit))) ?? 'head';
  }

  protected override impliedUnits(): UnitNames {
    return { flow: this.flowUnit, [this.kind]: this.unit };
  }
}

@Shape("A point beside the trend line. Its values are in the response's unit of `kind`.")
export class FittedPoint {
  @Out.measure('flow', 'The flow.')
  flow!: number;

  @Out.number('The value given.')
  value!: number;

  @Out.number("The trend line's value.")
  fitted!: number;

  @Out.number('The value given, less the fitted one.')
  residual!: number;
}

@Shape('A trend line, as a spreadsheet draws it.')
export class FitResult extends both(TrendLine, CalculationResult) {
  @Out.choice(FITTED_KINDS, 'The kind of the values.')
  kind!: FittedKind;

  @Out.shape(() => FittedPoint, 'The points, in the order given.', { list: true })
  points!: readonly FittedPoint[];
}

export interface FitProblem {
  readonly kind: FittedKind;
  readonly points: readonly Point[];
  readonly fit: Fit;
}

export const fitCalculation: Calculation<FitInput, FitProblem, FitResult> = {
  name: 'fit',
  summary: 'Fit a trend line',
  description: 'The least-squares polynomial of degree 1 to 6 through a table, with its R².',
  input: FitInput,
  result: FitResult,
  example: {
    flowUnit: 'm3/h',
    unit: 'm',
    points: [
      [0, 70],
      [75.6, 60],
      [122.4, 50],
      [154.8, 40],
      [176.4, 30],
      [190.8, 20],
    ],
    fit: { degree: 2, intercept: 70 },
  },

  resolve(input) {
    const unit = unitOf(input.kind, input.unit);
    const points = pointsToSi(input.points, unitOf('flow', input.flowUnit), unit, 'points', true);
    return { kind: input.kind, points, fit: polynomialFit(input.fit, unit) };
  },

  solve({ kind, points, fit }, { words: { units } }) {
    const { curve, coefficients, rSquared } = trendLine(points, fit, 'points', units.flow, units[kind]);
    const shown = (si: number): number => fromSi(si, units[kind]);
    return {
      kind,
      coefficients,
      rSquared,
      points: points.map(([flow, value]) => ({
        flow,
        value: shown(value),
        fitted: shown(curve.at(flow)),
        residual: shown(value - curve.at(flow)),
      })),
    };
  },
};
