import type { Point } from '../../domain/curves/curve.js';
import { pchip } from '../../domain/numerics/pchip.js';
import { DENSE_POINTS, isScattered, rootMeanSquare, rounded, smoothed } from '../../domain/smoothing/smooth.js';
import type { CellNumber } from '../../files/cell-numbers.js';
import { LIMITS } from '../../platform/limits.js';
import type { CurveOptions } from '../import.inputs.js';
import type { Reading } from '../reading.js';
import { duplicateFlow, outOfRange, smoothedCurve, strayPoint, tooManyPoints } from './remarks.js';
import type { Series } from './series.js';
import { unitsOf } from './units.js';

/** A curve as a request or the catalogue takes it, in the file's own units. */
export interface ParsedCurve {
  readonly flowUnit: string;
  readonly unit: string;
  readonly points: readonly Point[];
  readonly rawPoints?: readonly Point[];
  readonly smoothing?: { readonly method: string; readonly rmsError: number; readonly maxError: number };
}

const MAX_MAGNITUDE = 1e9;
/** Of a curve's greatest value: how far a digitizer's click may miss the axis. */
const AXIS_SLIP = 0.02;
/** Of a curve's greatest value: a point farther than this from the smoothed curve is reported. */
const STRAY = 0.05;

export function curveOf(series: Series, options: CurveOptions, reading: Reading): ParsedCurve {
  const { label, digitized } = series;
  if (series.points.length > LIMITS.curvePoints) throw tooManyPoints(label.cell, series.points.length);
  const sorted = series.points.toSorted(([a], [b]) => a.value - b.value);
  const flows = sorted.map(([flow]) => flow);
  const values = sorted.map(([, value]) => value);
  const { flowUnit, unit } = unitsOf(series, options, reading);

  const dense = sorted.length >= DENSE_POINTS;
  const slip = digitized || dense ? AXIS_SLIP : 0;
  // Only a head may be negative, as it is past runout.
  const signed = series.name === 'head';
  checkRange(flows, -slip * greatest(flows));
  checkRange(values, signed ? -MAX_MAGNITUDE : -slip * greatest(values));
  const raw = sorted.map(([flow, value]): Point => [
    Math.max(0, flow.value),
    signed ? value.value : Math.max(0, value.value),
  ]);
  const unique = raw.filter(([flow, value], index) => flow !== raw[index - 1]?.[0] || value !== raw[index - 1]?.[1]);
  const wanted = options.smooth ?? (unique.length >= DENSE_POINTS && (digitized || isScattered(unique)));
  const points = wanted ? smoothed(raw) : null;
  if (!points) {
    checkDistinct(raw, flows);
    return { flowUnit, unit, points: unique };
  }

  const curve = pchip(
    points.map(([flow]) => flow),
    points.map(([, value]) => value),
  );
  const errors = raw.map(([flow, value]) => Math.abs(curve(flow) - value));
  const [rmsError, maxError] = [rounded(rootMeanSquare(errors)), Math.max(...errors)];
  const farthest = values[errors.indexOf(maxError)];
  if (farthest && maxError > Math.max(STRAY * greatest(values), 4 * rmsError)) {
    reading.warn(strayPoint(farthest.cell, maxError, unit));
  }
  reading.assume(smoothedCurve(label.cell, raw.length, rmsError, unit));
  const smoothing = { method: 'loess', rmsError, maxError: rounded(maxError) };
  return { flowUnit, unit, points, rawPoints: raw, smoothing };
}

function greatest(numbers: readonly CellNumber[]): number {
  return Math.max(0, ...numbers.map(({ value }) => value));
}

function checkRange(numbers: readonly CellNumber[], least: number): void {
  const wrong = numbers.find(({ value }) => value < least || value > MAX_MAGNITUDE);
  if (wrong) throw outOfRange(wrong.cell);
}

function checkDistinct(points: readonly Point[], flows: readonly CellNumber[]): void {
  const index = points.findIndex(([flow, value], i) => flow === points[i - 1]?.[0] && value !== points[i - 1]?.[1]);
  const [first, second] = [flows[index - 1], flows[index]];
  if (first && second) throw duplicateFlow(second.cell, first.cell);
}
