import { readingFindings } from '../curves/findings.js';
import { spendEffort } from '../effort.js';
import type { Weighing } from '../fluids/head.js';
import type { Fluid, LineElement, Pipe } from '../installation.js';
import type { ElementState, Finding } from '../state.js';
import { darcyFactor, regimeOf } from './friction.js';
import { hazenWilliamsLoss } from './hazen-williams.js';

/** Mean velocity of full flow in a round pipe: v = 4Q / (πD²). */
export function velocityIn(flow: number, diameter: number): number {
  return (4 * flow) / (Math.PI * diameter * diameter);
}

/** Reynolds number of full flow in a round pipe: Re = 4Q / (πDν). */
export function reynolds(flow: number, diameter: number, fluid: Fluid): number {
  return (4 * flow) / (Math.PI * diameter * fluid.kinematicViscosity);
}

/** The K that loses so much head at a flow: K = 2gh / v². */
export function lossCoefficient(loss: number, flow: number, diameter: number, gravity: number): number {
  return (2 * gravity * loss) / velocityIn(flow, diameter) ** 2;
}

/** The head, m, lost in one element. */
export function elementLoss(element: LineElement, flow: number, conditions: Weighing): number {
  spendEffort();
  switch (element.kind) {
    case 'pipe':
      return pipeLoss(element, flow, frictionFactorOf(element, flow, conditions.fluid), conditions.gravity);
    case 'loss':
      return element.flow === null ? element.loss : element.loss * (flow / element.flow) ** element.exponent;
    case 'curve':
      return Math.max(0, element.curve.at(flow));
  }
}

/** Minus an element's loss as a function of flow, for a solver that calls it many times. */
export function headChangeIn(element: LineElement, conditions: Weighing): (flow: number) => number {
  if (element.kind !== 'pipe' || element.wall.law !== 'darcy') return (flow) => -elementLoss(element, flow, conditions);
  // Reynolds number is proportional to flow, and the loss to its square and linearly to the friction factor.
  const { method } = element.wall;
  const roughness = element.wall.roughness / element.diameter;
  const reynoldsPerFlow = reynolds(1, element.diameter, conditions.fluid);
  const ofFittings = pipeLoss(element, 1, 0, conditions.gravity);
  const ofWall = pipeLoss(element, 1, 1, conditions.gravity) - ofFittings;
  return (flow) => {
    spendEffort();
    const factor = flow === 0 ? 0 : darcyFactor(method, reynoldsPerFlow * flow, roughness);
    return -((Number.isFinite(factor) ? factor : 0) * ofWall + ofFittings) * flow * flow;
  };
}

/** The head, m, lost in elements that one flow passes through. */
export function lineLoss(elements: readonly LineElement[], flow: number, conditions: Weighing): number {
  let loss = 0;
  for (const element of elements) loss += elementLoss(element, flow, conditions);
  return loss;
}

export function elementState(element: LineElement, flow: number, conditions: Weighing): ElementState {
  spendEffort();
  const pipe = element.kind === 'pipe' ? element : null;
  const re = pipe && reynolds(flow, pipe.diameter, conditions.fluid);
  const frictionFactor = pipe && frictionFactorOf(pipe, flow, conditions.fluid);
  return {
    path: element.path,
    name: element.name,
    flow,
    velocity: pipe && velocityIn(flow, pipe.diameter),
    reynolds: re,
    regime: re ? regimeOf(re) : null,
    frictionFactor,
    equivalentLength: pipe ? pipe.equivalentLength : null,
    loss: pipe ? pipeLoss(pipe, flow, frictionFactor, conditions.gravity) : elementLoss(element, flow, conditions),
  };
}

/** Where an element's loss, in a given state, rests on a formula or a curve outside its range. */
export function elementFindings(element: LineElement, state: ElementState): Finding[] {
  const { path, flow, regime } = state;
  if (element.kind === 'curve') {
    const findings = readingFindings(element.curve, 'loss', path, flow);
    return element.curve.at(flow) < 0 ? [...findings, { code: 'negative-loss', path, flow }] : findings;
  }
  if (element.kind === 'loss' || !state.reynolds || regime === 'turbulent') return [];
  if (element.wall.law === 'hazenWilliams') return [{ code: 'hazen-williams-range', path, reynolds: state.reynolds }];
  const uncertain = element.wall.law === 'darcy' && regime === 'transitional';
  return uncertain ? [{ code: 'transitional-flow', path, reynolds: state.reynolds }] : [];
}

function frictionFactorOf({ wall, diameter }: Pipe, flow: number, fluid: Fluid): number | null {
  if (wall.law === 'hazenWilliams' || flow === 0) return null;
  if (wall.law === 'fixed') return wall.frictionFactor;
  const factor = darcyFactor(wall.method, reynolds(flow, diameter, fluid), wall.roughness / diameter);
  return Number.isFinite(factor) ? factor : null;
}

/** Darcy-Weisbach, h = (f L/D + ΣK) v²/2g, or Hazen-Williams plus ΣK v²/2g. L includes the equivalent lengths. */
function pipeLoss(pipe: Pipe, flow: number, frictionFactor: number | null, gravity: number): number {
  const { wall, diameter } = pipe;
  const length = pipe.length + pipe.equivalentLength;
  const velocity = velocityIn(flow, diameter);
  const loss = ((((frictionFactor ?? 0) * length) / diameter + pipe.k) * velocity * velocity) / (2 * gravity);
  return wall.law === 'hazenWilliams' ? loss + hazenWilliamsLoss(flow, length, diameter, wall.c, wall.constants) : loss;
}
