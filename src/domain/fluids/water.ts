import type { Fluid } from '../installation.js';
import { STANDARD_ATMOSPHERE } from './atmosphere.js';
import { dynamicViscosity, liquidDensity, saturationPressure } from './iapws.js';

/**
 * Liquid water at one atmosphere, or at its vapour pressure where that is greater.
 *
 * @param temperature K, from 273.15 to 473.15
 */
export function water(temperature: number): Fluid {
  const vaporPressure = saturationPressure(temperature);
  const density = liquidDensity(temperature, Math.max(STANDARD_ATMOSPHERE, vaporPressure));
  return { density, kinematicViscosity: dynamicViscosity(temperature, density) / density, vaporPressure };
}

/** K: 20 °C. */
export const ROOM_TEMPERATURE = 293.15;

export const WATER_AT_20C: Fluid = water(ROOM_TEMPERATURE);
