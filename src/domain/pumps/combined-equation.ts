import type { Weighing } from '../fluids/head.js';
import type { LineElement, PumpNode } from '../installation.js';
import { addPolynomials, stretchPolynomial } from '../numerics/polynomial.js';
import { elementLoss } from '../piping/element.js';
import { flowScale, headScale } from './pump.js';

type Equation = readonly number[] | null;

const HIGHEST_POWER = 6;

/**
 * The tree's net head as one polynomial, in rising powers of its flow, or null where it is not one.
 *
 * @param conditions only their gravity matters, and only to a pipe with a fixed friction factor
 */
export function combinedCoefficients(node: PumpNode, conditions: Weighing): number[] | null {
  const losses = [...node.suction, ...node.discharge].map((element) => lossEquation(element, conditions));
  return total([grossEquation(node, conditions), ...losses.map((loss) => loss && stretchPolynomial(loss, 1, -1))]);
}

function grossEquation(node: PumpNode, conditions: Weighing): Equation {
  if (node.kind === 'pump') {
    const rated = node.curves.head?.coefficients;
    return rated ? stretchPolynomial(rated, flowScale(node), headScale(node)) : null;
  }
  const members = node.members.map((member) => combinedCoefficients(member, conditions));
  if (node.kind === 'series') return total(members);
  const [first] = members;
  if (!first || !members.every((member) => member && equal(first, member))) return null;
  return stretchPolynomial(first, members.length, 1);
}

function lossEquation(element: LineElement, conditions: Weighing): Equation {
  if (element.kind === 'curve') {
    // A loss never goes below zero, so only a polynomial that cannot do so is the loss at every flow.
    const { coefficients } = element.curve;
    return coefficients?.every((coefficient) => coefficient >= 0) ? coefficients : null;
  }
  if (element.kind === 'pipe' && element.wall.law !== 'fixed' && element.length + element.equivalentLength > 0) {
    return null;
  }
  const power = element.kind === 'pipe' ? 2 : element.flow === null ? 0 : element.exponent;
  if (!Number.isInteger(power) || power < 0 || power > HIGHEST_POWER) return null;
  return [...Array<number>(power).fill(0), elementLoss(element, 1, conditions)];
}

function total(parts: readonly Equation[]): number[] | null {
  return parts.reduce<number[] | null>((sum, part) => sum && part && addPolynomials(sum, part), []);
}

function equal(a: readonly number[], b: readonly number[]): boolean {
  const difference = addPolynomials(a, stretchPolynomial(b, 1, -1));
  return difference.every((gap, power) => Math.abs(gap) <= 1e-12 * Math.abs(a[power] ?? 0));
}
