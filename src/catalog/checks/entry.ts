import { invalid, type Remark } from '../../platform/errors/api-error.js';
import { exactlyOne, needed } from '../../platform/shapes/choose.js';
import type { EntryKind } from '../catalog.js';
import type { Pair } from '../inputs/curve.js';
import type { EntryInput, FittingInput, MaterialInput, PipeSeriesInput } from '../inputs/entries.js';
import { say } from './messages.js';
import { checkPump } from './pump.js';

/** In mm. The sizes that a pipe may have in a calculation. */
const SIZES = { least: 1, greatest: 20_000 };

function doubt(path: string, message: Remark['message']): Remark {
  return { path, code: 'likely-wrong-unit', message };
}

/** A table by nominal size has one row for each size, and no negative value. */
function checkSizes(rows: readonly Pair[], field: string): void {
  const seen = new Map<number, number>();
  rows.forEach(([size, value], index) => {
    const path = `${field}[${index}]`;
    if (size < SIZES.least || size > SIZES.greatest || value < 0 || value > 1e6)
      throw invalid(path, 'out-of-range', say.badRow);
    const other = seen.get(size);
    if (other !== undefined) throw invalid(path, 'duplicate-size', say.duplicateSize(other));
    seen.set(size, index);
  });
}

function checkFitting(fitting: FittingInput): Remark[] {
  exactlyOne(fitting, ['k', 'equivalentLengths'], '');
  const rows = fitting.equivalentLengths ?? [];
  checkSizes(rows, 'equivalentLengths');
  // No pipe is under DN 6, and no open fitting is worth 2,000 diameters.
  const odd = rows.findIndex(([size, length]) => size < 6 || length > 2 * size);
  return odd < 0 ? [] : [doubt(`equivalentLengths[${odd}]`, say.oddLength)];
}

function checkMaterial({ roughnessMm, hazenWilliamsC }: MaterialInput): Remark[] {
  needed(roughnessMm ?? hazenWilliamsC, 'roughnessMm', 'material');
  if ([hazenWilliamsC ?? []].flat().some((c) => c < 1 || c > 1000))
    throw invalid('hazenWilliamsC', 'out-of-range', say.badC);
  // Drawn tubing, the smoothest pipe, has 0.0015 mm.
  const odd = [roughnessMm ?? []].flat().some((mm) => (mm > 0 && mm < 0.001) || mm > 30);
  return odd ? [doubt('roughnessMm', say.oddRoughness)] : [];
}

function checkSeries({ innerDiameters }: PipeSeriesInput): Remark[] {
  checkSizes(innerDiameters, 'innerDiameters');
  const closed = innerDiameters.findIndex(([, inner]) => inner < 0.1 || inner > SIZES.greatest);
  if (closed >= 0) throw invalid(`innerDiameters[${closed}]`, 'out-of-range', say.badRow);
  const odd = innerDiameters.findIndex(([size, inner]) => inner < size / 2 || inner > size * 2);
  return odd < 0 ? [] : [doubt(`innerDiameters[${odd}]`, say.oddBore)];
}

const CHECKS = { pump: checkPump, fitting: checkFitting, material: checkMaterial, pipeSeries: checkSeries };

/** Refuses an entry that no calculation could use, and warns of one whose figures look wrong. */
export function checkEntry(kind: EntryKind, input: EntryInput): Remark[] {
  return CHECKS[kind](input as PipeSeriesInput);
}
