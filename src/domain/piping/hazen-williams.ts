import type { HazenWilliamsConstants } from '../installation.js';

/** The SI constants. Textbooks round them differently. */
export const HAZEN_WILLIAMS: HazenWilliamsConstants = {
  coefficient: 10.667,
  flowExponent: 1.852,
  diameterExponent: 4.871,
};

/** h = 10.667 L (Q/C)^1.852 / D^4.871, in m. Empirical, for water in turbulent flow. */
export function hazenWilliamsLoss(
  flow: number,
  length: number,
  diameter: number,
  c: number,
  { coefficient, flowExponent, diameterExponent }: HazenWilliamsConstants,
): number {
  return (coefficient * length * (flow / c) ** flowExponent) / diameter ** diameterExponent;
}
