import { pressureHead, specificWeight } from '../../domain/fluids/head.js';
import { ROOM_TEMPERATURE } from '../../domain/fluids/water.js';
import type { Conditions } from '../../domain/installation.js';
import { Out } from '../../platform/shapes/out.js';
import { Shape } from '../../platform/shapes/shape.js';
import type { Calculation } from '../calculation.js';
import { InstallationInput } from '../inputs/installation.js';
import { resolveConditions } from '../resolve/conditions.js';
import { CalculationResult } from '../results/base.js';

@Shape('An installation, of which only `fluid` and `site` are read.')
export class FluidInput extends InstallationInput {}

@Shape('The properties of a fluid at a site.')
export class FluidResult extends CalculationResult {
  @Out.measure('temperature', "Null where none was given and no property is water's.", { nullable: true })
  temperature!: number | null;

  @Out.measure('density', 'Mass per volume.')
  density!: number;

  @Out.measure('specificWeight', 'Density times gravity.')
  specificWeight!: number;

  @Out.measure('dynamicViscosity', 'The dynamic viscosity.')
  dynamicViscosity!: number;

  @Out.measure('kinematicViscosity', 'Dynamic viscosity over density.')
  kinematicViscosity!: number;

  @Out.measure('pressure', 'Absolute.')
  vaporPressure!: number;

  @Out.measure('head', 'The vapour pressure as a head of this fluid.')
  vaporHead!: number;

  @Out.measure('pressure', 'Absolute.')
  atmosphericPressure!: number;

  @Out.measure('head', 'The atmospheric pressure as a head of this fluid.')
  atmosphericHead!: number;

  @Out.measure('acceleration', 'The acceleration of gravity.')
  gravity!: number;
}

export interface FluidProblem {
  readonly conditions: Conditions;
  readonly temperature: number | null;
}

export const fluidCalculation: Calculation<FluidInput, FluidProblem, FluidResult> = {
  name: 'fluid',
  summary: "Find a fluid's properties",
  description:
    'Density, viscosity and vapour pressure of water by IAPWS, or of another fluid, and the atmosphere at the site.',
  input: FluidInput,
  result: FluidResult,
  example: { fluid: { temperature: '60 degC' }, site: { altitude: '1100 m' } },

  resolve(input, context) {
    const conditions = resolveConditions(input, { viscosity: true, npsh: true }, context);
    const isWater = context.remarks().assumptions.some(({ path }) => path === 'fluid.temperature');
    return { conditions, temperature: input.fluid?.temperature?.si ?? (isWater ? ROOM_TEMPERATURE : null) };
  },

  solve({ conditions, temperature }) {
    const { fluid, gravity, atmosphericPressure } = conditions;
    return {
      temperature,
      ...fluid,
      specificWeight: specificWeight(conditions),
      dynamicViscosity: fluid.kinematicViscosity * fluid.density,
      vaporHead: pressureHead(fluid.vaporPressure, conditions),
      atmosphericPressure,
      atmosphericHead: pressureHead(atmosphericPressure, conditions),
      gravity,
    };
  },
};
