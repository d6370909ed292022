import { CURVE_NAMES } from '../../catalog/inputs/curve-set.js';
import { sum } from '../../domain/numerics/arrays.js';
import { firstFilled, type Grid } from '../../files/sheet.js';
import { ApiError, type Remark } from '../../platform/errors/api-error.js';
import type { CurveOptions } from '../import.inputs.js';
import { openSheet } from '../open-sheet.js';
import { assembleSets, type ParsedCurveSet } from './curve-sets.js';
import { labelOf } from './label.js';
import { MAX_CURVES, MAX_FILE_POINTS, noHeadCurve, noTable, tooManyCurves, unknownColumns } from './remarks.js';
import { seriesOf, type Series } from './series.js';
import { tableOfColumns, tablesOf, type Table } from './tables.js';
import { missingUnits } from './units.js';

export interface FoundCurves {
  readonly curveSets: readonly ParsedCurveSet[];
  readonly warnings: readonly Remark[];
  readonly assumptions: readonly Remark[];
}

/** The pump curves in a file. Throws an `ApiError` that names the cell wherever it would have to guess. */
export function parseCurves(bytes: Buffer, options: CurveOptions = {}): FoundCurves {
  const columns = options.columns === undefined ? undefined : columnNames(options.columns);
  const withUnits = CURVE_NAMES.filter((name) => options[`${name}Unit`]);
  const unnamed = withUnits.length === 1 ? withUnits[0] : undefined;
  const find = (rows: Grid): Table[] | undefined => (columns ? tableOfColumns(rows, columns) : tablesOf(rows, unnamed));
  const { tables, reading } = openSheet(bytes, options, find, noTable);

  const series: Series[] = [];
  for (const table of tables) {
    if (series.push(...seriesOf(table, reading)) > MAX_CURVES) throw tooManyCurves();
  }
  if (sum(series.map(({ points }) => points.length)) > MAX_FILE_POINTS) throw tooManyCurves();
  if (!series.some(({ name }) => name === 'head')) {
    throw noHeadCurve(firstFilled(tables.map(({ headings }) => headings)), series.length > 0);
  }
  try {
    const curveSets = assembleSets(series, options, reading);
    return { curveSets, warnings: reading.warnings, assumptions: reading.assumptions };
  } catch (error) {
    if (!(error instanceof ApiError) || error.errors[0]?.code !== 'unit-required') throw error;
    const { path } = error.errors[0];
    const others = missingUnits(series, options, reading).filter((remark) => remark.path !== path);
    throw new ApiError(error.code, [...error.errors, ...others], error.details);
  }
}

function columnNames(list: string): string[] {
  const names = list.split(',').map((name) => name.trim());
  const measures = names.map((text) => (text === 'skip' ? text : labelOf({ row: 0, column: 0, text })?.measure));
  if (measures.includes(undefined) || !measures.includes('flow') || !measures.includes('head')) throw unknownColumns();
  return names;
}
