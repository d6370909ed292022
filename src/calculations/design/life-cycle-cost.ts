import {
  costOfEnergy,
  discountedPayback,
  presentCosts,
  simplePayback,
  type Horizon,
} from '../../domain/design/costs.js';
import type { Installation } from '../../domain/installation.js';
import { sum } from '../../domain/numerics/arrays.js';
import { pumpsOf } from '../../domain/pumps/tree.js';
import { invalid, joinPath, restating } from '../../platform/errors/api-error.js';
import { atMostOne, exactlyOne, needed, notWith } from '../../platform/shapes/choose.js';
import type { Calculation } from '../calculation.js';
import type { Context } from '../context.js';
import { resolveInstallation, resolveNpshMargin, resolvePumped } from '../resolve/installation.js';
import { STARCH_PLANT } from './examples.js';
import { resolveHorizon } from './horizon.js';
import { HOURS_A_YEAR } from './inputs.js';
import {
  LifeCycleCostInput,
  LifeCycleCostResult,
  type AlternativeCost,
  type CostAlternativeInput,
} from './life-cycle-shapes.js';
import { meetLoads, type Load, type Plant } from './loads.js';
import { trial } from './trial.js';
import { costSays } from './wording/costs.js';

/** Each load is solved for each alternative, at a cost that grows with its pumps. */
const MAX_PUMP_LOADS = 1000;

export interface CostAlternative extends Plant {
  readonly purchase: number;
  readonly upkeep: number;
}

export interface LifeCycleProblem {
  readonly alternatives: readonly CostAlternative[];
  readonly horizon: Horizon;
  readonly tariff: number;
  readonly npshMargin: number;
}

type Costed = Omit<AlternativeCost, 'payback' | 'discountedPayback'> & { readonly upkeep: number };

function loadsOf(input: LifeCycleCostInput, own: CostAlternativeInput, path: string): Load[] {
  if (!own.profile && exactlyOne(input, ['profile', 'hoursPerYear'], '') === 'profile')
    notWith(input, 'profile', ['flow'], '');
  const steps = own.profile ??
    input.profile ?? [{ flow: input.flow, shaftPower: undefined, hoursPerYear: input.hoursPerYear ?? 0 }];
  const at = own.profile ? `${path}.profile` : 'profile';
  if (sum(steps.map((step) => step.hoursPerYear)) > HOURS_A_YEAR.max)
    throw invalid(at, 'out-of-range', costSays.tooManyHours);
  return steps.map(({ flow, shaftPower = own.shaftPower, hoursPerYear }, index) => {
    if (own.efficiency && !shaftPower)
      needed(flow, (own.profile ?? input.profile) ? `${at}[${index}].flow` : 'flow', 'efficiency');
    return { flow: flow?.si ?? null, shaftPower: shaftPower?.si ?? null, hoursPerYear };
  });
}

/** An error in the alternative's own `pumps` or `system` is given the alternative's path. */
function installationOf(
  input: LifeCycleCostInput,
  own: CostAlternativeInput,
  path: string,
  loads: Load[],
  context: Context,
): Installation {
  const request = Object.assign(new LifeCycleCostInput(), input, {
    pumps: own.pumps ?? input.pumps,
    system: own.system ?? input.system,
  });
  const uses = { pumps: false, npsh: false, staticHead: true };
  const isKnown = loads.every((load) => load.shaftPower !== null);
  if (!isKnown && !own.efficiency && !request.pumps) throw invalid(path, 'required', costSays.noPower);
  if (!isKnown) needed(request.system, 'system', 'life-cycle-cost');
  const isOwn = (at: string): boolean =>
    (['pumps', 'system'] as const).some((part) => own[part] && at.startsWith(part));
  return restating(
    (error) => error.at((at) => (isOwn(at) ? joinPath(path, at) : at)),
    () =>
      isKnown || own.efficiency
        ? resolveInstallation(request, uses, isKnown ? context.aside() : context)
        : resolvePumped(request, { ...uses, npsh: true }, 'life-cycle-cost', context),
  );
}

function resolveAlternative(
  input: LifeCycleCostInput,
  own: CostAlternativeInput,
  index: number,
  context: Context,
): CostAlternative {
  const path = `alternatives[${index}]`;
  const source = atMostOne(own, ['pumps', 'efficiency', 'shaftPower'], path);
  if (source && source !== 'pumps') notWith(own, source, ['control'], path);
  const profile = loadsOf(input, own, path);
  const installation = installationOf(input, own, path, profile, context);
  const motorEfficiency = own.motorEfficiency ?? input.motorEfficiency;
  if (!motorEfficiency) context.assume('motorEfficiency', costSays.atShaft);
  if (installation.pumps && !own.control && profile.some(({ flow }) => flow !== null))
    context.assume(`${path}.control`, costSays.throttled);
  return {
    name: own.name ?? String(index + 1),
    purchase: own.purchase ?? 0,
    upkeep: own.upkeep ?? 0,
    installation,
    control: own.control ?? 'throttle',
    efficiency: own.efficiency?.si ?? null,
    motorEfficiency: motorEfficiency?.si ?? 1,
    profile,
  };
}

function costed(alternative: CostAlternative, problem: LifeCycleProblem, context: Context): Costed | null {
  const met = meetLoads(alternative, problem.npshMargin, context);
  if (!('profile' in met)) {
    context.warn('', met);
    return null;
  }
  const { profile } = met;
  const { name, purchase, upkeep } = alternative;
  const energy = sum(profile.map((load) => load.energy));
  const outlay = { purchase, upkeep, energyCost: costOfEnergy(energy, problem.tariff) };
  return { name, profile, energy, ...outlay, ...presentCosts(outlay, problem.horizon) };
}

export const lifeCycleCostCalculation: Calculation<LifeCycleCostInput, LifeCycleProblem, LifeCycleCostResult> = {
  name: 'life-cycle-cost',
  heavy: true,
  summary: 'Compare alternatives over their life',
  description: 'Purchase, upkeep and discounted energy over a load profile, with payback.',
  input: LifeCycleCostInput,
  result: LifeCycleCostResult,
  example: {
    ...STARCH_PLANT,
    years: 15,
    discountRate: '8 %',
    tariff: 0.65,
    profile: [
      { flow: '118 m3/h', hoursPerYear: 4000 },
      { flow: '80 m3/h', hoursPerYear: 2000 },
    ],
    alternatives: [
      { name: 'Valve', purchase: 30_000, upkeep: 1500 },
      { name: 'Drive', purchase: 55_000, upkeep: 2000, control: 'speed' },
    ],
  },

  resolve(input, context) {
    const tariff = needed(input.tariff, 'tariff', this.name);
    const alternatives = input.alternatives.map((own, index) => resolveAlternative(input, own, index, context));
    const work = sum(
      alternatives.map(({ installation: { pumps }, profile }) => (pumps ? pumpsOf(pumps).length * profile.length : 0)),
    );
    if (work > MAX_PUMP_LOADS) throw invalid('alternatives', 'limit-exceeded', costSays.tooMuchWork(MAX_PUMP_LOADS));
    const npshMargin = alternatives.some(({ installation }) => installation.pumps)
      ? resolveNpshMargin(input, context)
      : 0;
    return { alternatives, horizon: resolveHorizon(input, context), tariff, npshMargin };
  },

  solve(problem, context) {
    const all = problem.alternatives.map((each, index) =>
      trial(`alternatives[${index}]`, context, (aside) => costed(each, problem, aside)),
    );
    const feasible = all.filter((each) => each !== null).sort((a, b) => a.total - b.total);
    const [cheapest] = feasible;
    const [baseline] = feasible.toSorted((a, b) => a.purchase - b.purchase);
    if (!cheapest || !baseline) return { alternatives: all.map(() => null), cheapest: null, baseline: null };

    const alternatives = all.map((each, index) => {
      if (!each || each === baseline) return each && { ...each, payback: null, discountedPayback: null };
      const discounted = discountedPayback(each, baseline, problem.horizon);
      if (discounted === null) context.warn(`alternatives[${index}]`, costSays.noPayback(each.name, baseline.name));
      return { ...each, payback: simplePayback(each, baseline), discountedPayback: discounted };
    });
    return { alternatives, cheapest: all.indexOf(cheapest), baseline: all.indexOf(baseline) };
  },
};
