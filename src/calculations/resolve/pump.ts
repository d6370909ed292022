import { curveSetFor } from '../../catalog/curve-sets.js';
import { curveOf } from '../../catalog/curves.js';
import type { CurveSetInput } from '../../catalog/inputs/curve-set.js';
import { nameOf } from '../../catalog/names.js';
import type { Curve } from '../../domain/curves/curve.js';
import type { MeasuredPump } from '../../domain/design/duty.js';
import type { MotorPump } from '../../domain/design/motor.js';
import type { Piping } from '../../domain/installation.js';
import type { CurveName } from '../../domain/state.js';
import { invalid, joinPath } from '../../platform/errors/api-error.js';
import { needed } from '../../platform/shapes/choose.js';
import type { Context } from '../context.js';
import type { PumpNodeInput } from '../inputs/pump-node.js';
import { assumed } from '../wording/assumptions.js';
import { caution } from '../wording/cautions.js';
import { refuse } from '../wording/refusals.js';
import { written } from '../written.js';

/** A ratio this near 1 is the noise of converting units. */
const SAME = 1e-9;

function resolveCurve(
  name: CurveName,
  pump: PumpNodeInput,
  model: CurveSetInput,
  pumpPath: string,
  context: Context,
): Curve | null {
  const path = joinPath(pumpPath, name);
  const own = pump[name];
  const refit = own && Object.keys(own).length === 1 ? own.fit : undefined;
  const input = own && !refit ? own : model[name];
  if (refit && !input?.points) throw invalid(joinPath(path, 'points'), 'required', refuse.nothingToRefit);
  if (!input) return null;

  const curve = curveOf(input, name, path, refit);
  if (curve.method === 'monotone' && !own?.fit) context.assume(joinPath(path, 'fit'), assumed.monotone);
  const isTiny = name === 'efficiency' && curve.points.length > 0 && curve.points.every(([, value]) => value <= 0.01);
  if (isTiny) context.warn(path, caution.efficiencyAsFraction);
  return curve;
}

function ratio(wanted: number | undefined, rated: number | undefined, ratedPath: string, field: string): number {
  const value = wanted === undefined ? 1 : wanted / needed(rated, ratedPath, field);
  return Math.abs(value - 1) < SAME ? 1 : value;
}

/** A pump, but for its piping. With no name and no model, its name is left empty for the tree to number. */
export function resolvePump(
  pump: PumpNodeInput,
  path: string,
  sourceLevel: number,
  context: Context,
): Omit<MotorPump & MeasuredPump, keyof Piping> {
  if (pump.revision !== undefined) needed(pump.model, joinPath(path, 'model'), 'revision');
  const entry =
    pump.model === undefined ? null : context.entry('pump', pump.model, joinPath(path, 'model'), pump.revision);

  // A head curve of the user's own is for the rating that they state, or else for the model's default one.
  const hasOwnHead = Boolean(pump.head?.points ?? pump.head?.coefficients ?? pump.head?.constant);
  const model: CurveSetInput = entry
    ? curveSetFor(entry.content, {
        speed: (pump.ratedSpeed ?? (hasOwnHead ? undefined : pump.speed))?.si,
        impeller: (pump.ratedImpeller ?? (hasOwnHead ? undefined : pump.impeller))?.si,
      })
    : {};
  const ratedSpeed = (pump.ratedSpeed ?? model.ratedSpeed)?.si;
  const ratedImpeller = (pump.ratedImpeller ?? model.ratedImpeller)?.si;
  const [usual, ...others] = entry?.content.curveSets ?? [];
  if (others.length > 0) {
    context.assume(
      joinPath(path, 'model'),
      assumed.curveSet(model.ratedImpeller?.si ?? null, model.ratedSpeed?.si ?? null),
    );
  }

  // What is left out stays as in the default set, even where another set is the nearest to what is given.
  const speed = (pump.speed ?? pump.ratedSpeed ?? (model.ratedSpeed && usual?.ratedSpeed))?.si;
  const impeller = (pump.impeller ?? pump.ratedImpeller ?? (model.ratedImpeller && usual?.ratedImpeller))?.si;
  const speedRatio = ratio(speed, ratedSpeed, joinPath(path, 'ratedSpeed'), 'speed');
  const impellerRatio = ratio(impeller, ratedImpeller, joinPath(path, 'ratedImpeller'), 'impeller');
  if (impellerRatio > 1) context.warn(joinPath(path, 'impeller'), caution.impellerAboveRated);
  if (impellerRatio !== 1 && !pump.trimLaw) context.assume(joinPath(path, 'trimLaw'), assumed.trimLaw);

  const withImpeller = (size: number): Omit<MeasuredPump, keyof Piping> =>
    resolvePump({ ...pump, impeller: written('diameter', size) }, path, sourceLevel, context.aside());
  const curve = (name: CurveName): Curve | null => resolveCurve(name, pump, model, path, context);
  return {
    kind: 'pump',
    path,
    name: pump.name ?? (entry ? nameOf(entry)(context.words) : ''),
    curves: { head: curve('head'), efficiency: curve('efficiency'), npshr: curve('npshr'), power: curve('power') },
    ratedSpeed: ratedSpeed ?? null,
    ratedImpeller: ratedImpeller ?? null,
    speedRatio,
    impellerRatio,
    trimLaw: pump.trimLaw ?? 'affinity',
    elevation: pump.elevation?.si ?? sourceLevel,
    motor: (pump.motor ?? entry?.content.motor)?.si,
    withImpeller: others.length > 0 && !hasOwnHead && !pump.ratedImpeller ? withImpeller : undefined,
  };
}
