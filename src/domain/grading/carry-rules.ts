import { chooseMotor, USUAL_MOTORS } from '../design/motor.js';
import { hydraulicPower } from '../fluids/head.js';
import type { LineElement, Pump } from '../installation.js';
import { sum } from '../numerics/arrays.js';
import { beside, fieldOf, holderOf, valueAt } from '../paths.js';
import { elementLoss, reynolds, velocityIn } from '../piping/element.js';
import { DARCY_METHODS, darcyFactor, regimeOf } from '../piping/friction.js';
import type { InstallationState } from '../state.js';
import type { Point } from './point.js';
import type { Working } from './working.js';

/**
 * One step of a student's working. A step counts only where it gives the key from the key's own values, so a rule
 * need not know which calculation it is in.
 *
 * Steps run one way: flow, velocity, Reynolds number, friction factor, loss, head, efficiency, power; and NPSH, margin,
 * verdict. No answer can therefore vouch for one that vouches for it.
 */
export interface Step {
  readonly needs: readonly string[];
  readonly gives: (...values: number[]) => unknown;
  /** Whether it also counts, from a wrong answer, where it does not give the key. */
  readonly customary?: boolean;
}

/** Of the right flow. Below it the curves are flat, and a made-up flow would earn marks for copying the static head. */
const LEAST_FLOW_SHARE = 0.2;

/** The steps that lead to a path. `answered` are the paths that the student has a number for. */
export function stepsTo(path: string, working: Working, answered: readonly string[]): Step[] {
  const point = working.pointOf(path);
  const plain = plainSteps(path, working);
  if (!point || path === point.flowPath || path.includes('.motor.')) return plain;
  const pump = point.pumps[point.indexIn('pumps', path) ?? -1];
  const element = point.elements[point.indexIn('pipes', path) ?? -1];
  return [
    ...plain,
    ...powerSteps(path, point, working, answered),
    ...flowSteps(path, point),
    ...lossSteps(path, point, working, answered),
    ...(pump ? pumpSteps(path, point, pump) : []),
    ...(element ? pipeSteps(path, point, element) : []),
  ];
}

/** Steps that need no installation. */
function plainSteps(path: string, working: Working): Step[] {
  const step = (fields: string[], gives: Step['gives']): Step[] => [
    { needs: fields.map((field) => beside(path, field)), gives },
  ];
  const right = (field: string): number => working.number(beside(path, field)) ?? NaN;
  if (fieldOf(holderOf(path)) === 'motor') {
    const gives = (power: number): unknown =>
      valueAt(chooseMotor(power, working.problem.motors ?? USUAL_MOTORS), fieldOf(path));
    return [{ needs: [beside(holderOf(path), 'shaftPower')], gives }];
  }
  switch (fieldOf(path)) {
    case 'valveLoss':
      return [{ needs: ['head'], gives: (head) => right('head') - head }];
    case 'margin':
      return step(['available', 'required'], (available, required) => available - required);
    case 'maxSuctionLift':
      return step(['available', 'required'], (a, r) => a - r + right('maxSuctionLift') - right('margin'));
    case 'regime':
      return step(['reynolds'], regimeOf);
    case 'velocity':
      return step(['diameter'], (bore) => (right('velocity') * velocityIn(1, bore)) / velocityIn(1, right('diameter')));
    case 'frictionFactor':
      return DARCY_METHODS.flatMap((method) =>
        step(['reynolds', 'relativeRoughness'], (re, roughness) => darcyFactor(method, re, roughness)),
      );
    default:
      return [];
  }
}

/** Anything read at the student's flow. A head may come from the system's curve or from the pumps'. */
function flowSteps(path: string, point: Point): Step[] {
  const local = point.local(path);
  const isShare = fieldOf(path) === 'flow' || point.indexIn('pipes', path) !== null;
  return (local === 'head' ? ['head', 'pumpsHead'] : [local]).map((place) => ({
    needs: [point.flowPath],
    gives: (flow) => (isShare || flow >= LEAST_FLOW_SHARE * point.flow ? valueAt(point.stateAt(flow), place) : null),
  }));
}

function powerSteps(path: string, point: Point, working: Working, answered: readonly string[]): Step[] {
  const field = fieldOf(path);
  if (field !== 'hydraulicPower' && field !== 'shaftPower') return [];
  const steps: Step[] = [];
  const [hydraulic, efficiency] = [beside(path, 'hydraulicPower'), beside(path, 'efficiency')];
  const ofPumps = point.indexIn('pumps', path) !== null;
  const parts = ofPumps ? [] : point.pumps.map((_, index) => point.path(`pumps[${index}].${field}`));
  const own = parts.filter((part) => answered.includes(part));
  if (own.length > 0) {
    // Pumps that were not asked about are taken to be as far off as those that were.
    const share = sum(own.map((part) => working.number(part) ?? NaN)) / (working.number(path) ?? NaN);
    steps.push({ needs: own, gives: (...powers) => sum(powers) / share });
  }
  if (field === 'hydraulicPower') {
    // With piping in the branches, γQH at the top is not the sum over the pumps, but it is what students are taught.
    const needs = [ofPumps ? beside(path, 'flow') : point.flowPath, beside(path, 'head')];
    return [
      ...steps,
      { needs, gives: (flow, head) => hydraulicPower(flow, head, point.installation), customary: true },
    ];
  }
  if (working.number(hydraulic) === null) {
    const gives: Step['gives'] = (flow, head, share) => hydraulicPower(flow, head, point.installation) / share;
    return [{ needs: [point.flowPath, beside(path, 'head'), efficiency], gives }];
  }
  if (working.number(efficiency) !== null) {
    return [...steps, { needs: [hydraulic, efficiency], gives: (power, share) => power / share }];
  }
  const ratio = (working.number(path) ?? NaN) / (working.number(hydraulic) ?? NaN);
  return [...steps, { needs: [hydraulic], gives: (power) => power * ratio }];
}

/** The system's head, or NPSH available, with the student's own losses and static head in place of the right ones. */
function lossSteps(path: string, point: Point, working: Working, answered: readonly string[]): Step[] {
  const local = point.local(path);
  const pump = point.pumps[point.indexIn('pumps', path) ?? -1];
  if (local !== 'head' && !(pump && fieldOf(path) === 'available')) return [];
  const bears = (place: string): boolean => {
    const [, owner = '', line] = /^(.*)\.(suction|discharge)\[\d+\]$/.exec(place) ?? [];
    if (!pump) return owner === 'system';
    return line === 'suction' && (owner === 'system' || `${pump.path}.`.startsWith(`${owner}.`));
  };
  // Copies of a branch share their elements' paths, and only one of them is on this pump's way.
  const byElement = new Map<string, string>();
  point.elements.forEach((element, index) => {
    const loss = `pipes[${index}].loss`;
    if (bears(element.path) && answered.includes(point.path(loss))) byElement.set(element.path, loss);
  });
  const losses = [...byElement.values()];
  const lift = !pump && answered.includes('staticHead') ? ['staticHead'] : [];
  if (losses.length + lift.length === 0) return [];

  const number = (state: InstallationState, place: string): number => Number(valueAt(state, place) ?? NaN);
  const gives = (flow: number, ...own: number[]): number => {
    const state = point.stateAt(flow);
    const right = sum(losses.map((loss) => number(state, loss))) + sum(lift.map((place) => working.number(place) ?? 0));
    return number(state, local) + (pump ? -1 : 1) * (sum(own) - right);
  };
  return [{ needs: [point.flowPath, ...losses.map((loss) => point.path(loss)), ...lift], gives }];
}

/** A pump's curves, read at the student's flow for that pump; and its verdict, from their margin. */
function pumpSteps(path: string, point: Point, pump: Pump): Step[] {
  const [item = '', ...rest] = point.local(path).split('.');
  const place = rest.join('.');
  if (place === 'npsh.verdict') {
    const flow = Number(valueAt(point.state, `${item}.flow`));
    const shortfall = point.pumpAt(pump, flow).npsh.margin ?? NaN;
    return [
      { needs: [beside(path, 'margin')], gives: (own) => point.pumpAt(pump, flow, own - shortfall).npsh.verdict },
    ];
  }
  if (!['head', 'efficiency', 'shaftPower', 'npsh.required'].includes(place)) return [];
  const least = LEAST_FLOW_SHARE * Number(valueAt(point.state, `${item}.flow`));
  const gives = (flow: number): unknown => (flow < least ? null : valueAt(point.pumpAt(pump, flow), place));
  return [{ needs: [point.path(`${item}.flow`)], gives }];
}

function pipeSteps(path: string, { installation }: Point, element: LineElement): Step[] {
  const step = (fields: string[], gives: Step['gives']): Step => ({
    needs: fields.map((field) => beside(path, field)),
    gives,
  });
  const field = fieldOf(path);
  if (element.kind !== 'pipe') {
    return field === 'loss' ? [step(['flow'], (flow) => elementLoss(element, flow, installation))] : [];
  }
  const { diameter, wall } = element;
  const flowAt = (velocity: number): number => velocity / velocityIn(1, diameter);
  if (field === 'velocity') return [step(['flow'], (flow) => velocityIn(flow, diameter))];
  if (field === 'reynolds') return [step(['velocity'], (v) => reynolds(flowAt(v), diameter, installation.fluid))];
  if (field === 'frictionFactor' && wall.law === 'darcy') {
    return [step(['reynolds'], (re) => darcyFactor(wall.method, re, wall.roughness / diameter))];
  }
  if (field !== 'loss') return [];
  const loss = (velocity: number, equivalentLength: number, frictionFactor?: number): number => {
    const own = frictionFactor === undefined ? wall : ({ law: 'fixed', frictionFactor } as const);
    return elementLoss({ ...element, equivalentLength, wall: own }, flowAt(velocity), installation);
  };
  return [step(['velocity', 'equivalentLength', ...(wall.law === 'hazenWilliams' ? [] : ['frictionFactor'])], loss)];
}
