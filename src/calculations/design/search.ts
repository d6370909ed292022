import type { Entry } from '../../catalog/catalog.js';
import { curveSetsOf } from '../../catalog/curve-sets.js';
import { nameOf } from '../../catalog/names.js';
import { GREATEST_TRIM } from '../../domain/design/duty.js';
import type { MotorPolicy } from '../../domain/design/motor.js';
import { arrangementsUpTo, GROUPINGS, type Arrangement } from '../../domain/design/selection.js';
import { corrected } from '../../domain/design/viscosity.js';
import type { Installation, Pump } from '../../domain/installation.js';
import type { Context } from '../context.js';
import type { PumpNodeInput } from '../inputs/pump-node.js';
import { resolveNpshMargin } from '../resolve/installation.js';
import { resolvePump } from '../resolve/pump.js';
import { assumed } from '../wording/assumptions.js';
import type { Saying } from '../wording/saying.js';
import { motorPolicyOf, type MotorPolicyInput } from './inputs.js';
import type { SearchInput } from './selection-shapes.js';
import { pumpSays } from './wording/pump.js';
import { selectionSays } from './wording/selection.js';

const DEFAULTS = { maxPumps: 4, flowTolerance: 0, limit: 10 };

/** A catalogue pump, ready to be tried. */
export interface Offer {
  readonly entry: Entry<'pump'>;
  readonly name: string;
  /** For each speed, its curve sets by rising impeller. */
  readonly speeds: readonly (readonly [Pump, ...Pump[]])[];
  /** Why it has no set to try. */
  readonly unusable: Saying;
}

export interface SelectionProblem {
  /** With no pumps. */
  readonly installation: Installation;
  readonly flow: number;
  /** Whether the system is the user's own, so that its NPSH means something. */
  readonly hasSystem: boolean;
  readonly offers: readonly Offer[];
  /** What every candidate's pumps are given. */
  readonly placing: Pick<PumpNodeInput, 'elevation' | 'trimLaw'>;
  readonly arrangements: readonly Arrangement[];
  readonly maxTrim: number;
  readonly flowTolerance: number;
  readonly limit: number;
  readonly npshMargin: number;
  readonly motors: MotorPolicy;
}

function offerOf(
  entry: Entry<'pump'>,
  placing: SelectionProblem['placing'],
  installation: Installation,
  corrects: boolean,
  context: Context,
): Offer {
  const bySpeed = new Map<number | null, [Pump, ...Pump[]]>();
  let unusable: Saying = selectionSays.noHeadCurve;
  for (const { head, ratedSpeed, ratedImpeller } of curveSetsOf(entry.content)) {
    if (!head) continue;
    const node = { ...placing, model: entry.id, revision: entry.revision, ratedSpeed, ratedImpeller };
    const water = {
      ...resolvePump(node, 'pumps', installation.system.source.level, context),
      suction: [],
      discharge: [],
    };
    const pump = corrects ? corrected(water, installation.fluid.kinematicViscosity) : water;
    if ('fault' in pump) unusable = ['not-correctable', pumpSays.uncorrectable(pump)];
    else bySpeed.set(pump.ratedSpeed, [pump, ...(bySpeed.get(pump.ratedSpeed) ?? [])]);
  }
  const speeds = [...bySpeed.values()].map((sets) =>
    sets.sort((a, b) => (a.ratedImpeller ?? 0) - (b.ratedImpeller ?? 0)),
  );
  return { entry, name: nameOf(entry)(context.words), speeds, unusable };
}

export function resolveSearch(
  input: MotorPolicyInput & SearchInput,
  installation: Installation,
  flow: number,
  context: Context,
): SelectionProblem {
  const { elevation, trimLaw, ...others } = input.pumps ?? {};
  if (Object.values(others).some((value) => value !== undefined)) context.warn('pumps', selectionSays.pumpsIgnored);
  const placing = { elevation: input.elevation ?? elevation, trimLaw: input.trimLaw ?? trimLaw };
  const { maxPumps = DEFAULTS.maxPumps, limit = DEFAULTS.limit, system } = input;
  const maxTrim = input.maxTrim?.si ?? GREATEST_TRIM;
  const flowTolerance = input.flowTolerance?.si ?? DEFAULTS.flowTolerance;
  if (!input.maxPumps || !input.maxTrim || !input.flowTolerance)
    context.assume('', selectionSays.search(maxPumps, maxTrim, flowTolerance));
  if (system && !placing.elevation) context.assume('elevation', assumed.elevation);
  if (maxTrim > 0 && !placing.trimLaw) context.assume('trimLaw', assumed.trimLaw);

  // Only the models that the answer names count as used, so the rest are read aside.
  const aside = context.aside();
  const ids = input.models ?? context.catalog.all('pump').map(({ id }) => id);
  const entries = new Set(ids.map((id, index) => aside.entry('pump', id, `models[${index}]`)));
  return {
    installation,
    flow,
    hasSystem: Boolean(system),
    offers: [...entries].map((entry) =>
      offerOf(entry, placing, installation, input.viscosityCorrection ?? false, aside),
    ),
    placing,
    arrangements: arrangementsUpTo(maxPumps, [...new Set(input.arrangements ?? GROUPINGS)]),
    maxTrim,
    flowTolerance,
    limit,
    npshMargin: system ? resolveNpshMargin(input, context) : 0,
    motors: motorPolicyOf(input),
  };
}
