import { byMerit, nearness, screen, type DutyPoint, type Requirement } from '../../domain/design/selection.js';
import type { Installation, KnownLoss } from '../../domain/installation.js';
import { systemHead } from '../../domain/piping/system.js';
import { invalid } from '../../platform/errors/api-error.js';
import { exactlyOne, notWith } from '../../platform/shapes/choose.js';
import type { Calculation } from '../calculation.js';
import type { Context } from '../context.js';
import { resolveInstallation } from '../resolve/installation.js';
import type { Saying } from '../wording/saying.js';
import { confirm, type Confirmed, type Contender } from './candidate.js';
import { STARCH_SYSTEM } from './examples.js';
import { resolveSearch, type Offer, type SelectionProblem } from './search.js';
import { MAX_LISTED, PumpSelectionInput, PumpSelectionResult, type Ranking } from './selection-shapes.js';
import { selectionSays } from './wording/selection.js';

/** A shortcoming's nearness is at most 1, and these come before it. */
const NEARNESS = { outranked: 3, failedOnSystem: 2, unusable: -1 };

/** The nearest that each model came to being a candidate. */
class Misses {
  private readonly nearest = new Map<Offer, { nearness: number; saying: Saying }>();

  note(offer: Offer, nearness: number, saying: Saying): void {
    if (nearness > (this.nearest.get(offer)?.nearness ?? -Infinity)) this.nearest.set(offer, { nearness, saying });
  }

  besides(chosen: ReadonlySet<Offer>): { offer: Offer; saying: Saying }[] {
    return [...this.nearest]
      .filter(([offer]) => !chosen.has(offer))
      .sort(([, a], [, b]) => b.nearness - a.nearness)
      .map(([offer, { saying }]) => ({ offer, saying }));
  }
}

function contendersOf(problem: SelectionProblem, requirement: Requirement, misses: Misses): Contender[] {
  const contenders: Contender[] = [];
  for (const offer of problem.offers) {
    if (offer.speeds.length === 0) misses.note(offer, NEARNESS.unusable, offer.unusable);
    for (const impellers of offer.speeds) {
      let suffices = false;
      for (const arrangement of problem.arrangements) {
        const outcome = screen(impellers, arrangement, requirement);
        if (!('pump' in outcome)) {
          misses.note(offer, nearness(outcome, requirement.wanted), selectionSays.shortcoming(outcome));
          continue;
        }
        // Where fewer pumps suffice, more in series only add head to throttle away. In parallel they may save NPSH.
        if (!(suffices && outcome.oversized && arrangement.kind === 'series')) contenders.push({ ...outcome, offer });
        suffices ||= arrangement.kind !== 'parallel';
      }
    }
  }
  return contenders.sort(byMerit);
}

/** Screens every model, then solves the best in turn until the list is full. */
export function rank(
  problem: SelectionProblem,
  context: Context,
): Omit<Ranking, 'candidates'> & DutyPoint & { candidates: Confirmed[] } {
  const { installation, flow, maxTrim } = problem;
  const onSystem = (at: number): DutyPoint => ({ flow: at, head: systemHead(installation, at) });
  const wanted = onSystem(flow);
  if (wanted.head <= 0) throw invalid('system', 'out-of-range', selectionSays.noHeadNeeded);
  const least = onSystem(flow * (1 - problem.flowTolerance));

  const misses = new Misses();
  const chosen = new Set<Offer>();
  const candidates: Confirmed[] = [];
  for (const contender of contendersOf(problem, { wanted, least, maxTrim, conditions: installation }, misses)) {
    const { offer, arrangement } = contender;
    const outcome = candidates.length < problem.limit ? confirm(contender, problem, context) : null;
    if (!outcome) misses.note(offer, NEARNESS.outranked, selectionSays.outranked);
    else if ('point' in outcome) {
      candidates.push(outcome);
      chosen.add(offer);
    } else misses.note(offer, NEARNESS.failedOnSystem, selectionSays.inArrangement(arrangement, outcome));
  }
  if (candidates.length === 0) context.warn('', selectionSays.none);

  const others = misses.besides(chosen);
  const listed = others.slice(0, MAX_LISTED);
  for (const { entry } of [...chosen, ...listed.map(({ offer }) => offer)])
    context.entry('pump', entry.id, 'models', entry.revision);
  const rejected = listed.map(({ offer, saying: [code, message] }) => ({
    model: offer.entry.id,
    name: offer.name,
    code,
    message,
  }));
  return { ...wanted, candidates, rejected, rejectedCount: others.length };
}

function throughDuty(installation: Installation, { flow, head }: DutyPoint, lift: number): Installation {
  if (lift > head) throw invalid('staticHead', 'out-of-range', selectionSays.belowStatic);
  const loss: KnownLoss = { kind: 'loss', path: 'head', name: null, loss: head - lift, flow, exponent: 2 };
  const system = { ...installation.system, destination: { level: lift, pressure: 0 }, discharge: [loss] };
  return { ...installation, system };
}

export const pumpSelectionCalculation: Calculation<PumpSelectionInput, SelectionProblem, PumpSelectionResult> = {
  name: 'pump-selection',
  heavy: true,
  summary: 'Rank the catalogue for a duty',
  description:
    'Tries every model, impeller and trim, alone and in groups, and says why each of the others was rejected.',
  input: PumpSelectionInput,
  result: PumpSelectionResult,
  example: { system: STARCH_SYSTEM, flow: '118 m3/h' },

  resolve(input, context) {
    const hasSystem = exactlyOne(input, ['system', 'head'], '') === 'system';
    if (hasSystem) notWith(input, 'system', ['staticHead'], '');
    else context.assume('head', selectionSays.parabola);
    const given = resolveInstallation(input, { pumps: false, npsh: hasSystem, staticHead: hasSystem }, context);
    const flow = input.flow.si;
    const installation = input.head
      ? throughDuty(given, { flow, head: input.head.si }, input.staticHead?.si ?? 0)
      : given;
    return resolveSearch(input, installation, flow, context);
  },

  solve: rank,
};
