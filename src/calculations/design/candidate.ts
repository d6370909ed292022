import { fittedImpeller } from '../../domain/design/affinity.js';
import { fallsShort } from '../../domain/design/duty.js';
import { runningSpeed } from '../../domain/design/operating-range.js';
import { groupOf, type Proposal } from '../../domain/design/selection.js';
import { needsCorrection } from '../../domain/design/viscosity.js';
import type { PumpedInstallation } from '../../domain/installation.js';
import { operatingPoint } from '../../domain/solver/operating-point.js';
import { isAboutNpsh } from '../../domain/solver/pump-state.js';
import type { OperatingPoint } from '../../domain/state.js';
import type { Remark } from '../../platform/errors/api-error.js';
import { toPlain } from '../../platform/shapes/validate.js';
import type { Context } from '../context.js';
import { failureWarning } from '../wording/failures.js';
import { warningOf } from '../wording/findings.js';
import type { Saying } from '../wording/saying.js';
import { written } from '../written.js';
import { appraise, checkSettings, reportMotor, type Appraised } from './appraise.js';
import type { Offer, SelectionProblem } from './search.js';
import type { PumpCandidate } from './selection-shapes.js';
import { dutySays } from './wording/duty.js';
import { pumpSays } from './wording/pump.js';
import { UNCHECKED } from './wording/selection.js';

export interface Contender extends Proposal {
  readonly offer: Offer;
}

/** A candidate, with the installation that it makes and where that runs. */
export interface Confirmed extends PumpCandidate {
  readonly installation: PumpedInstallation;
  readonly point: Appraised<OperatingPoint>;
}

/** Naming the rated speed and impeller fixes which of several curve sets is read. */
function treeOf(
  { offer: { entry }, pump, arrangement: { kind, count } }: Contender,
  problem: SelectionProblem,
): object {
  const hasSets = (entry.content.curveSets?.length ?? 0) > 1;
  const node = {
    model: entry.id,
    revision: entry.revision,
    ratedSpeed: hasSets ? written('speed', pump.ratedSpeed) : undefined,
    ratedImpeller: hasSets ? written('diameter', pump.ratedImpeller) : undefined,
    impeller: pump.impellerRatio === 1 ? undefined : written('diameter', fittedImpeller(pump)),
    ...problem.placing,
  };
  return toPlain(kind === 'single' ? node : { [kind]: [{ ...node, count }] });
}

function uncheckedOf({ pump }: Contender, point: Appraised<OperatingPoint>, problem: SelectionProblem): Remark[] {
  const lacks: Record<keyof typeof UNCHECKED, boolean> = {
    system: !problem.hasSystem,
    npshr: problem.hasSystem && point.pumps[0]!.npsh.required === null,
    power: point.shaftPower === null,
    efficiency: (point.pumps[0]!.operatingRange?.share ?? null) === null,
    ratedImpeller: pump.ratedImpeller === null && problem.maxTrim > 0,
  };
  return Object.entries(UNCHECKED)
    .filter(([field]) => lacks[field as keyof typeof UNCHECKED])
    .map(([field, [code, message]]) => ({ code, message, path: field === 'system' ? field : `pumps.${field}` }));
}

/** Solves a screened proposal on the system. Gives the reason where it fails there. */
export function confirm(contender: Contender, problem: SelectionProblem, context: Context): Confirmed | Saying {
  const { pump, arrangement, offer } = contender;
  const installation = { ...problem.installation, pumps: groupOf(pump, arrangement) };
  const solved = operatingPoint(installation, problem.npshMargin);
  if ('failure' in solved) return failureWarning(solved);
  if (fallsShort(solved, problem.flow * (1 - problem.flowTolerance))) return dutySays.short(solved.flow, problem.flow);
  const cavitation = problem.hasSystem && solved.findings.find(isAboutNpsh);
  if (cavitation) return warningOf(cavitation);

  const own = context.aside();
  const findings = solved.findings.filter((finding) => !isAboutNpsh(finding));
  const point = appraise({ ...solved, findings }, installation, own, problem.motors);
  const first = point.pumps[0]!;
  if (fallsShort(point, problem.flow)) own.warn('flow', dutySays.short(point.flow, problem.flow));
  if (first.motor) reportMotor(first.path, first.name, first.motor, own);
  if (needsCorrection(pump, installation.fluid.kinematicViscosity)) own.warn(first.path, pumpSays.viscousOnWater);
  checkSettings([pump], 'trim', first.path, own);
  return {
    model: offer.entry.id,
    name: offer.name,
    arrangement: arrangement.kind,
    count: arrangement.count,
    impeller: fittedImpeller(pump),
    trim: 1 - pump.impellerRatio,
    speed: runningSpeed(pump),
    estimated: contender.estimated,
    flow: point.flow,
    head: point.head,
    efficiency: point.efficiency,
    shaftPower: point.shaftPower,
    dutyShaftPower: contender.shaftPower,
    bestEfficiencyShare: first.operatingRange?.share ?? null,
    npshMargin: problem.hasSystem ? first.npsh.margin : null,
    motor: first.motor,
    pumps: treeOf(contender, problem),
    unchecked: uncheckedOf(contender, point, problem),
    warnings: own.remarks().warnings,
    installation,
    point,
  };
}
