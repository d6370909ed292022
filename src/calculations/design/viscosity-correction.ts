import { SPEED_BOUNDS } from '../../catalog/inputs/curve-set.js';
import {
  bestPointOf,
  GREATEST_B,
  headFactor,
  onWater,
  viscousFactors,
  type BestPoint,
} from '../../domain/design/viscosity.js';
import { hydraulicPower } from '../../domain/fluids/head.js';
import type { Installation } from '../../domain/installation.js';
import { flowScale, pumpEfficiency, pumpHead } from '../../domain/pumps/pump.js';
import { pumpsOf } from '../../domain/pumps/tree.js';
import type { Quantity } from '../../domain/units/quantity.js';
import { exactlyOne, needed, notWith } from '../../platform/shapes/choose.js';
import { In } from '../../platform/shapes/in.js';
import { both } from '../../platform/shapes/mixins.js';
import { NULLABLE, Out } from '../../platform/shapes/out.js';
import { Shape } from '../../platform/shapes/shape.js';
import type { Calculation } from '../calculation.js';
import { InstallationInput } from '../inputs/installation.js';
import { resolveInstallation } from '../resolve/installation.js';
import { viscousError } from '../resolve/viscosity.js';
import { CalculationResult } from '../results/base.js';
import { EFFICIENCY, WANTED_FLOW, WANTED_HEAD } from './inputs.js';
import { requireOnePump } from './pump-curves.js';

/** Where a curve given as an equation is tabulated, as shares of Qopt. */
const SHARES = [0, 0.2, 0.4, 0.6, 0.8, 1, 1.2];

@Shape('A `fluid` with its viscosity, and one pump in `pumps` or its best-efficiency point on water.')
export class ViscosityCorrectionInput extends InstallationInput {
  @In.quantity('flow', 'The best-efficiency flow on water; or `pumps`.', WANTED_FLOW)
  flow?: Quantity;

  @In.quantity('head', 'The head of one stage there.', WANTED_HEAD)
  head?: Quantity;

  @In.quantity('speed', 'The speed.', SPEED_BOUNDS)
  speed?: Quantity;

  @In.quantity('efficiency', 'The best efficiency on water.', EFFICIENCY)
  efficiency?: Quantity;
}

@Shape('A point of the water curve, and what it becomes with the viscous fluid.')
export class ViscousPoint {
  @Out.measure('flow', 'On water.')
  waterFlow!: number;

  @Out.measure('head', 'On water.')
  waterHead!: number;

  @Out.number('CH, which multiplies head.')
  ch!: number;

  @Out.measure('flow', 'With the fluid.')
  flow!: number;

  @Out.measure('head', 'With the fluid.')
  head!: number;

  @Out.measure('efficiency', 'With the fluid.', NULLABLE)
  efficiency!: number | null;

  @Out.measure('power', 'With the fluid.', NULLABLE)
  shaftPower!: number | null;
}

@Shape('The factors of ANSI/HI 9.6.7, and the corrected best-efficiency point.')
export class ViscosityCorrectionResult extends both(ViscousPoint, CalculationResult) {
  @Out.number('The parameter B. There is no correction up to 1.')
  b!: number;

  @Out.number('CQ, which multiplies flow.')
  cq!: number;

  @Out.number('Cη, which multiplies efficiency.')
  cEta!: number;

  @Out.shape(() => ViscousPoint, "The pump's whole curve. Empty where only a point is given.", { list: true })
  points!: readonly ViscousPoint[];
}

export interface ViscosityProblem {
  /** Its pump, if it has one, is on water. */
  readonly installation: Installation;
  readonly best: BestPoint;
  readonly efficiency: number | null;
}

export const viscosityCorrectionCalculation: Calculation<
  ViscosityCorrectionInput,
  ViscosityProblem,
  ViscosityCorrectionResult
> = {
  name: 'viscosity-correction',
  summary: 'Correct a pump for a viscous fluid',
  description: 'The factors for flow, head and efficiency by the ANSI/HI 9.6.7 method, and the corrected curve.',
  input: ViscosityCorrectionInput,
  result: ViscosityCorrectionResult,
  example: {
    fluid: { kinematicViscosity: '120 cSt', density: '900 kg/m3' },
    flow: '110 m3/h',
    head: '77 m',
    speed: '2950 rpm',
    efficiency: '68 %',
  },

  resolve(input, context) {
    needed(input.fluid?.kinematicViscosity ?? input.fluid?.dynamicViscosity, 'fluid.kinematicViscosity', this.name);
    const form = exactlyOne(input, ['flow', 'pumps'], '');
    requireOnePump(input.pumps);
    const request = Object.assign(new ViscosityCorrectionInput(), input, { viscosityCorrection: true });
    const resolved = resolveInstallation(request, { pumps: true, npsh: false, staticHead: false }, context);
    if (!resolved.pumps) {
      const given = (field: 'flow' | 'head' | 'speed'): number => needed(input[field], field, form).si;
      const best = { flow: given('flow'), head: given('head'), speed: given('speed') };
      return { installation: resolved, best, efficiency: input.efficiency?.si ?? null };
    }
    notWith(input, form, ['head', 'speed', 'efficiency'], '');
    const pump = onWater(pumpsOf(resolved.pumps)[0]!);
    const best = bestPointOf(pump);
    if ('fault' in best) throw viscousError(best, 'pumps');
    return { installation: { ...resolved, pumps: pump }, best, efficiency: pumpEfficiency(pump, best.flow) };
  },

  solve({ installation, best, efficiency: bestEfficiency }) {
    const factors = viscousFactors(best, installation.fluid.kinematicViscosity);
    if (factors.b >= GREATEST_B) throw viscousError({ fault: 'too-viscous', b: factors.b }, 'pumps');
    const pointOf = (waterFlow: number, waterHead: number, waterEfficiency: number | null): ViscousPoint => {
      const ch = headFactor(factors.cq, waterFlow / best.flow);
      const [flow, head] = [factors.cq * waterFlow, ch * waterHead];
      const efficiency = waterEfficiency !== null && flow > 0 && head > 0 ? factors.cEta * waterEfficiency : null;
      const shaftPower = efficiency && hydraulicPower(flow, head, installation) / efficiency;
      return { waterFlow, waterHead, ch, flow, head, efficiency, shaftPower };
    };
    const points = (installation.pumps ? pumpsOf(installation.pumps) : []).flatMap((pump) => {
      const data = pump.curves.head?.points.map(([flow]) => flow * flowScale(pump)) ?? [];
      const flows = data.length > 1 ? data : SHARES.map((share) => share * best.flow);
      return flows.map((flow) => pointOf(flow, pumpHead(pump, flow) ?? 0, pumpEfficiency(pump, flow)));
    });
    return { ...factors, ...pointOf(best.flow, best.head, bestEfficiency), points };
  },
};
