import type { PumpCurves } from '../../domain/installation.js';
import type { CurveName } from '../../domain/state.js';
import { CURVE_KINDS } from '../../domain/units/kinds.js';
import { coefficientsFromSi, fromSi } from '../../domain/units/units.js';
import { invalid } from '../../platform/errors/api-error.js';
import { NULLABLE, Out } from '../../platform/shapes/out.js';
import { Shape } from '../../platform/shapes/shape.js';
import { text, type Words } from '../../platform/wording/words.js';
import type { PumpNodeInput } from '../inputs/pump-node.js';

const ONE_PUMP = text(
  'This takes one pump, not a group. Give one of its members.',
  'Aqui cabe uma bomba, não um grupo. Informe um dos membros.',
);

@Shape("A curve, in the response's units.")
export class ScaledCurve {
  @Out.text('The unit of its flows.')
  flowUnit!: string;

  @Out.text('The unit of its values.')
  unit!: string;

  @Out.pair('[flow, value] pairs. Empty for a curve given as an equation.', { list: true })
  points!: readonly (readonly [number, number])[];

  @Out.number('Its equation in rising powers of flow. Null for an interpolated curve.', { list: true, nullable: true })
  coefficients!: readonly number[] | null;
}

@Shape("A pump's curves. One that it lacks is null.")
export class ScaledCurves {
  @Out.shape(() => ScaledCurve, 'Head.', NULLABLE)
  head!: ScaledCurve | null;

  @Out.shape(() => ScaledCurve, 'Efficiency.', NULLABLE)
  efficiency!: ScaledCurve | null;

  @Out.shape(() => ScaledCurve, 'NPSH required.', NULLABLE)
  npshr!: ScaledCurve | null;

  @Out.shape(() => ScaledCurve, 'Shaft power, for water at 20 °C.', NULLABLE)
  power!: ScaledCurve | null;
}

export function shownCurves(curves: PumpCurves, { units }: Words): ScaledCurves {
  const shown = (name: CurveName): ScaledCurve | null => {
    const curve = curves[name];
    const unit = units[CURVE_KINDS[name]];
    return (
      curve && {
        flowUnit: units.flow.symbol,
        unit: unit.symbol,
        points: curve.points.map(([flow, value]) => [fromSi(flow, units.flow), fromSi(value, unit)]),
        coefficients: curve.coefficients && coefficientsFromSi(curve.coefficients, units.flow, unit),
      }
    );
  };
  return { head: shown('head'), efficiency: shown('efficiency'), npshr: shown('npshr'), power: shown('power') };
}

export function requireOnePump(pumps: PumpNodeInput | undefined): void {
  if (pumps?.series ?? pumps?.parallel) throw invalid('pumps', 'conflicting-fields', ONE_PUMP);
}
