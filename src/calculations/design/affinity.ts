import { IMPELLER_BOUNDS, SPEED_BOUNDS } from '../../catalog/inputs/curve-set.js';
import { curvesInUse, fittedImpeller, valueScales } from '../../domain/design/affinity.js';
import { adjustedPump } from '../../domain/design/duty.js';
import { runningSpeed } from '../../domain/design/operating-range.js';
import type { Installation, Pump, TrimLaw } from '../../domain/installation.js';
import { flowScale } from '../../domain/pumps/pump.js';
import { pumpsOf } from '../../domain/pumps/tree.js';
import type { Quantity } from '../../domain/units/quantity.js';
import { atMostOne, exactlyOne, needed, notWith } from '../../platform/shapes/choose.js';
import { In } from '../../platform/shapes/in.js';
import { NULLABLE, Out } from '../../platform/shapes/out.js';
import { Shape } from '../../platform/shapes/shape.js';
import type { Calculation } from '../calculation.js';
import type { Context } from '../context.js';
import { FLOW_BOUNDS } from '../inputs/flows.js';
import { InstallationInput } from '../inputs/installation.js';
import { TRIM_LAWS } from '../inputs/pump-node.js';
import { resolveInstallation } from '../resolve/installation.js';
import { CalculationResult } from '../results/base.js';
import { assumed } from '../wording/assumptions.js';
import { caution } from '../wording/cautions.js';
import { checkSettings } from './appraise.js';
import { POWER } from './inputs.js';
import { requireOnePump, ScaledCurves, shownCurves } from './pump-curves.js';
import { dutySays } from './wording/duty.js';

const RATIO = { min: 0.01, max: 100 };

@Shape('A point, or one pump in `pumps`, and its new speed or impeller.')
export class AffinityInput extends InstallationInput {
  @In.quantity('flow', "The point's flow.", FLOW_BOUNDS)
  flow?: Quantity;

  @In.quantity('head', "The point's head.", { min: 0 })
  head?: Quantity;

  @In.quantity('power', "The point's shaft power.", POWER)
  shaftPower?: Quantity;

  @In.quantity('head', "The point's NPSH required.", { min: 0 })
  npshr?: Quantity;

  @In.quantity('speed', 'The speed at which the point holds.', SPEED_BOUNDS)
  ratedSpeed?: Quantity;

  @In.quantity('diameter', 'The impeller with which the point holds.', IMPELLER_BOUNDS)
  ratedImpeller?: Quantity;

  @In.quantity('speed', 'The new speed; or `speedRatio`.', SPEED_BOUNDS)
  speed?: Quantity;

  @In.quantity('diameter', 'The new impeller; or `impellerRatio`.', IMPELLER_BOUNDS)
  impeller?: Quantity;

  @In.number('The new speed over the rated one.', RATIO)
  speedRatio?: number;

  @In.number('The new impeller over the rated one.', RATIO)
  impellerRatio?: number;

  @In.choice(TRIM_LAWS, 'Flow scales with the impeller to the power 1 (the default), 2 or 3.')
  trimLaw?: TrimLaw;
}

@Shape('A point and a pump at the new speed and impeller. What was not given is null.')
export class AffinityResult extends CalculationResult {
  @Out.number('s, the speed over the rated one.')
  speedRatio!: number;

  @Out.number('d, the impeller over the rated one.')
  impellerRatio!: number;

  @Out.number('What multiplies flow: s·dᵉ.')
  flowFactor!: number;

  @Out.number('What multiplies head: (s·d)².')
  headFactor!: number;

  @Out.number('What multiplies power: s³·d^(2+e).')
  powerFactor!: number;

  @Out.measure('speed', 'The new speed.', NULLABLE)
  speed!: number | null;

  @Out.measure('diameter', 'The new impeller.', NULLABLE)
  impeller!: number | null;

  @Out.measure('flow', "The point's new flow.", NULLABLE)
  flow!: number | null;

  @Out.measure('head', 'Its new head.', NULLABLE)
  head!: number | null;

  @Out.measure('power', 'Its new shaft power.', NULLABLE)
  shaftPower!: number | null;

  @Out.measure('head', 'Its new NPSH required, which a trim does not change.', NULLABLE)
  npshr!: number | null;

  @Out.shape(() => ScaledCurves, "The pump's new curves and equations.", NULLABLE)
  curves!: ScaledCurves | null;
}

export interface AffinityProblem {
  /** Its one pump has the new speed and impeller. For a bare point that pump has no curves. */
  readonly installation: Installation & { readonly pumps: Pump };
  /** At the rated speed and impeller. */
  readonly point: Readonly<Record<'flow' | 'head' | 'shaftPower' | 'npshr', number | null>>;
}

function changedPump(input: AffinityInput, context: Context): AffinityProblem['installation'] {
  const { pumps: own, speed, impeller, trimLaw, ratedSpeed, ratedImpeller } = input;
  if (own) notWith(input, 'pumps', ['ratedSpeed', 'ratedImpeller'], '');
  else if (speed) needed(ratedSpeed, 'ratedSpeed', 'speed');
  if (!own && impeller) needed(ratedImpeller, 'ratedImpeller', 'impeller');
  const pumps = {
    ...(own ?? { ratedSpeed, ratedImpeller }),
    speed: speed ?? own?.speed,
    impeller: impeller ?? own?.impeller,
    trimLaw: trimLaw ?? own?.trimLaw,
  };
  const changed = Object.assign(new AffinityInput(), input, {
    pumps,
    viscosityCorrection: own && input.viscosityCorrection,
  });
  const uses = { pumps: true, npsh: false, staticHead: false };
  const installation = resolveInstallation(changed, uses, own ? context : context.aside());
  let pump = pumpsOf(installation.pumps!)[0]!;
  if (input.speedRatio) pump = adjustedPump(pump, 'speedRatio', input.speedRatio / pump.speedRatio);
  if (input.impellerRatio) pump = adjustedPump(pump, 'impellerRatio', input.impellerRatio / pump.impellerRatio);
  if (pump.impellerRatio !== 1 && !pumps.trimLaw) context.assume(own ? 'pumps.trimLaw' : 'trimLaw', assumed.trimLaw);
  return { ...installation, pumps: pump };
}

export const affinityCalculation: Calculation<AffinityInput, AffinityProblem, AffinityResult> = {
  name: 'affinity',
  summary: 'Scale a point or a pump',
  description: 'A point or a whole pump at another speed or impeller, with the new equations.',
  input: AffinityInput,
  result: AffinityResult,
  example: { flow: '100 m3/h', head: '86 m', shaftPower: '37 kW', ratedSpeed: '3500 rpm', speed: '1750 rpm' },

  resolve(input, context) {
    const { flow, head, shaftPower, npshr, pumps } = input;
    requireOnePump(pumps);
    if (!(pumps ?? head ?? shaftPower ?? npshr ?? flow)) exactlyOne(input, ['flow', 'pumps'], '');
    const changes = [
      atMostOne(input, ['speed', 'speedRatio'], ''),
      atMostOne(input, ['impeller', 'impellerRatio'], ''),
    ];
    if (!changes.some(Boolean) && !(pumps?.speed ?? pumps?.impeller)) exactlyOne(input, ['speed', 'impeller'], '');
    const point = {
      flow: flow?.si ?? null,
      head: head?.si ?? null,
      shaftPower: shaftPower?.si ?? null,
      npshr: npshr?.si ?? null,
    };
    return { installation: changedPump(input, context), point };
  },

  solve({ installation: { pumps: pump, system }, point }, context) {
    checkSettings([pump], 'trim', 'impeller', context);
    checkSettings([pump], 'speed', 'speed', context);
    const hasCurves = Object.values(pump.curves).some(Boolean);
    if (pump.impellerRatio > 1) context.warn(hasCurves ? 'pumps.impeller' : 'impeller', caution.impellerAboveRated);
    if (system.destination.level !== system.source.level || system.destination.pressure !== system.source.pressure)
      context.warn('system', dutySays.notOnSystem);
    const scales = valueScales(pump);
    return {
      speedRatio: pump.speedRatio,
      impellerRatio: pump.impellerRatio,
      flowFactor: flowScale(pump),
      headFactor: scales.head,
      powerFactor: scales.power,
      speed: runningSpeed(pump),
      impeller: fittedImpeller(pump),
      flow: point.flow && point.flow * flowScale(pump),
      head: point.head && point.head * scales.head,
      shaftPower: point.shaftPower && point.shaftPower * scales.power,
      npshr: point.npshr && point.npshr * scales.npshr,
      curves: hasCurves ? shownCurves(curvesInUse(pump), context.words) : null,
    };
  },
};
