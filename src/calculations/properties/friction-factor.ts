import type { Conditions, DarcyMethod, Wall } from '../../domain/installation.js';
import { elementLoss, lossCoefficient, reynolds, velocityIn } from '../../domain/piping/element.js';
import { DARCY_METHODS, darcyFactor, regimeOf } from '../../domain/piping/friction.js';
import type { Regime } from '../../domain/state.js';
import type { Quantity } from '../../domain/units/quantity.js';
import { exactlyOne, needed } from '../../platform/shapes/choose.js';
import { In } from '../../platform/shapes/in.js';
import { Out } from '../../platform/shapes/out.js';
import { Shape } from '../../platform/shapes/shape.js';
import type { Calculation } from '../calculation.js';
import type { Context } from '../context.js';
import { FRICTION_METHODS, InstallationInput, type FrictionMethod } from '../inputs/installation.js';
import { DIAMETER_BOUNDS } from '../inputs/line.js';
import { resolveConditions } from '../resolve/conditions.js';
import { checkRoughness, materialProperty, resolveWall } from '../resolve/wall.js';
import { CalculationResult } from '../results/base.js';
import { REGIMES } from '../results/parts.js';
import { assumed } from '../wording/assumptions.js';

@Shape('A Reynolds number and a relative roughness, or the pipe and flow that give them.')
export class FrictionFactorInput extends InstallationInput {
  @In.number('Or `flow`, or `velocity`.', { min: 1e-6, max: 1e12 })
  reynolds?: number;

  @In.quantity('flow', 'With `diameter` and `fluid`, it gives the Reynolds number.', { min: 1e-12, max: 1e6 })
  flow?: Quantity;

  @In.quantity('velocity', 'With `diameter` and `fluid`, it gives the Reynolds number.', { min: 1e-9, max: 1e4 })
  velocity?: Quantity;

  @In.quantity('diameter', 'The inner diameter.', DIAMETER_BOUNDS)
  diameter?: Quantity;

  @In.number('Roughness over diameter; or `roughness`, or `material`.', { min: 0 })
  relativeRoughness?: number;

  @In.quantity('diameter', 'The absolute roughness.', { min: 0 })
  roughness?: Quantity;

  @In.text('The id of a catalogue material.')
  material?: string;

  @In.number('Adds the Darcy factor that gives the same loss as Hazen-Williams. It needs `diameter`.', {
    min: 1,
    max: 1000,
  })
  hazenWilliamsC?: number;
}

@Shape("One method's friction factor.")
export class MethodFactor {
  @Out.choice(FRICTION_METHODS, 'The method.')
  method!: FrictionMethod;

  @Out.number("Darcy's friction factor.")
  frictionFactor!: number;

  @Out.number("Its difference from Colebrook's, as a fraction of that.")
  deviation!: number;
}

@Shape('The Darcy friction factor by every method.')
export class FrictionFactorResult extends CalculationResult {
  @Out.number('The Reynolds number.')
  reynolds!: number;

  @Out.number('Roughness over diameter.')
  relativeRoughness!: number;

  @Out.choice(REGIMES, 'Laminar up to Re 2000, turbulent from 4000.')
  regime!: Regime;

  @Out.number('By the method that `friction` names.')
  frictionFactor!: number;

  @Out.shape(() => MethodFactor, 'Colebrook, Swamee-Jain, Haaland, Churchill, and Hazen-Williams where asked.', {
    list: true,
  })
  methods!: readonly MethodFactor[];
}

export interface FrictionFactorProblem {
  readonly reynolds: number;
  readonly relativeRoughness: number;
  readonly method: FrictionMethod;
  /** The Darcy factor that loses as much as Hazen-Williams does. */
  readonly hazenWilliams: number | null;
}

/** A metre of pipe has K = f / D. */
function equivalentFactor(wall: Wall, flow: number, diameter: number, conditions: Conditions): number {
  const pipe = { kind: 'pipe', path: '', name: null, length: 1, diameter, wall, k: 0, equivalentLength: 0 } as const;
  return diameter * lossCoefficient(elementLoss(pipe, flow, conditions), flow, diameter, conditions.gravity);
}

function resolve(input: FrictionFactorInput, context: Context): FrictionFactorProblem {
  const given = exactlyOne(input, ['reynolds', 'flow', 'velocity'], '');
  const wallField = exactlyOne(input, ['relativeRoughness', 'roughness', 'material'], '');
  const wantsHazenWilliams = input.hazenWilliamsC !== undefined || input.friction === 'hazenWilliams';
  const usesFluid = given !== 'reynolds' || wantsHazenWilliams;
  const conditions = resolveConditions(input, { viscosity: true, npsh: false }, usesFluid ? context : context.aside());
  const diameter = (by: string): number => needed(input.diameter, 'diameter', by).si;

  const flow = (): number => {
    const bore = diameter(given === 'reynolds' ? 'hazenWilliamsC' : given);
    if (input.reynolds !== undefined) return input.reynolds / reynolds(1, bore, conditions.fluid);
    return input.flow?.si ?? (input.velocity?.si ?? 0) / velocityIn(1, bore);
  };
  const roughness = (): number =>
    input.roughness?.si ?? materialProperty(input.material ?? '', 'roughness', 'material', context);
  const relativeRoughness = input.relativeRoughness ?? roughness() / diameter(wallField);
  checkRoughness(relativeRoughness, wallField, context);
  if (!input.friction) context.assume('friction', assumed.friction);

  const hazenWilliams = (): number => {
    const c = input.material ? input.hazenWilliamsC : needed(input.hazenWilliamsC, 'hazenWilliamsC', 'hazenWilliams');
    const bore = diameter('hazenWilliamsC');
    const wall = resolveWall(c === undefined ? { material: input.material } : { hazenWilliamsC: c }, bore, '', {
      input,
      conditions,
      context,
    });
    return equivalentFactor(wall, flow(), bore, conditions);
  };
  return {
    reynolds: input.reynolds ?? reynolds(flow(), diameter(given), conditions.fluid),
    relativeRoughness,
    method: input.friction ?? 'colebrook',
    hazenWilliams: wantsHazenWilliams ? hazenWilliams() : null,
  };
}

export const frictionFactorCalculation: Calculation<FrictionFactorInput, FrictionFactorProblem, FrictionFactorResult> =
  {
    name: 'friction-factor',
    summary: 'Compare the friction methods',
    description: "Darcy's friction factor by every method, side by side.",
    input: FrictionFactorInput,
    result: FrictionFactorResult,
    example: { flow: '4.5 m3/h', diameter: '25 mm', material: 'steel-commercial' },
    resolve,

    solve({ reynolds: number, relativeRoughness, method: chosen, hazenWilliams }, context) {
      const regime = regimeOf(number);
      if (regime === 'transitional') context.report([{ code: 'transitional-flow', path: '', reynolds: number }]);
      if (regime !== 'turbulent' && hazenWilliams !== null)
        context.report([{ code: 'hazen-williams-range', path: '', reynolds: number }]);
      const darcy = (method: DarcyMethod): number => darcyFactor(method, number, relativeRoughness);
      const factors: [FrictionMethod, number][] = DARCY_METHODS.map((method) => [method, darcy(method)]);
      if (hazenWilliams !== null) factors.push(['hazenWilliams', hazenWilliams]);
      return {
        reynolds: number,
        relativeRoughness,
        regime,
        frictionFactor: chosen === 'hazenWilliams' ? (hazenWilliams ?? NaN) : darcy(chosen),
        methods: factors.map(([method, frictionFactor]) => ({
          method,
          frictionFactor,
          deviation: frictionFactor / darcy('colebrook') - 1,
        })),
      };
    },
  };
