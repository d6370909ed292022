import type { Entry } from '../../catalog/catalog.js';
import type { Pipe } from '../../domain/installation.js';
import { sortedDistinct } from '../../domain/numerics/arrays.js';
import { equivalentLengthAt, type FittingSize } from '../../domain/piping/fittings.js';
import { nominalDiameterOf, tradeSize } from '../../domain/units/nominal-size.js';
import { invalid, joinPath } from '../../platform/errors/api-error.js';
import { exactlyOne, needed, notWith } from '../../platform/shapes/choose.js';
import type { Context } from '../context.js';
import type { LineElementInput, PipeFittingInput } from '../inputs/line.js';
import { caution } from '../wording/cautions.js';
import { refuse } from '../wording/refusals.js';
import type { Scope } from './scope.js';
import { resolveWall, WALL_FIELDS } from './wall.js';

/** What one fitting adds to its pipe. */
export interface FittingLoss {
  readonly k: number;
  readonly equivalentLength: number;
}

export function innerDiameterIn({ id, content }: Entry<'pipeSeries'>, nominal: number, path: string): number {
  const sizes = content.innerDiameters;
  const row =
    sizes.find(([dn]) => dn / 1000 === nominal) ?? sizes.find(([dn]) => tradeSize(dn / 1000) === tradeSize(nominal));
  if (row) return row[1] / 1000;
  throw invalid(path, 'unknown-size', refuse.noSuchSize(id, sortedDistinct(sizes.map(([dn]) => dn))));
}

/** One of a fitting, whatever its count. */
export function resolveFitting(
  fitting: PipeFittingInput,
  size: FittingSize,
  path: string,
  context: Context,
): FittingLoss {
  const form = exactlyOne(fitting, ['id', 'k', 'equivalentLength'], path);
  if (fitting.id === undefined) {
    notWith(fitting, form, ['revision'], path);
    return { k: fitting.k ?? 0, equivalentLength: fitting.equivalentLength?.si ?? 0 };
  }
  const entry = context.entry('fitting', fitting.id, joinPath(path, 'id'), fitting.revision);
  const { k = 0, equivalentLengths } = entry.content;
  if (!equivalentLengths) return { k, equivalentLength: 0 };

  const table = equivalentLengths.map(([mm, metres]) => [mm / 1000, metres] as const);
  const { length, extrapolated } = equivalentLengthAt(table, size);
  if (extrapolated)
    context.warn(path, caution.fittingExtrapolated(fitting.id, 'nominal' in size ? size.nominal : size.inner, length));
  return { k: 0, equivalentLength: length };
}

export function fittingSizeOf(pipe: LineElementInput, diameter: number): FittingSize {
  return pipe.nominalDiameter ? { nominal: nominalDiameterOf(pipe.nominalDiameter) } : { inner: diameter };
}

function boreOf(pipe: LineElementInput, path: string, context: Context): { diameter: number; material?: string } {
  exactlyOne(pipe, ['diameter', 'series'], path);
  if (pipe.diameter) return { diameter: pipe.diameter.si };
  const series = context.entry('pipeSeries', pipe.series ?? '', joinPath(path, 'series'));
  const sizePath = joinPath(path, 'nominalDiameter');
  const nominal = nominalDiameterOf(needed(pipe.nominalDiameter, sizePath, 'series'));
  return { diameter: innerDiameterIn(series, nominal, sizePath), material: series.content.material };
}

export function resolvePipe(pipe: LineElementInput, path: string, scope: Scope): Pipe {
  const length = needed(pipe.length, joinPath(path, 'length'), 'diameter').si;
  const { diameter, material } = boreOf(pipe, path, scope.context);
  const hasOwnWall = WALL_FIELDS.some((field) => pipe[field] !== undefined);
  const wall = resolveWall(hasOwnWall ? pipe : { material }, diameter, path, scope);

  const size = fittingSizeOf(pipe, diameter);
  let [k, equivalentLength] = [0, 0];
  pipe.fittings?.forEach((fitting, index) => {
    const one = resolveFitting(fitting, size, `${path}.fittings[${index}]`, scope.context);
    k += one.k * (fitting.count ?? 1);
    equivalentLength += one.equivalentLength * (fitting.count ?? 1);
  });
  return { kind: 'pipe', path, name: pipe.name ?? null, length, diameter, wall, k, equivalentLength };
}
