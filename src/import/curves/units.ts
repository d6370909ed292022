import type { CellNumber } from '../../files/cell-numbers.js';
import type { Remark } from '../../platform/errors/api-error.js';
import type { CurveOptions } from '../import.inputs.js';
import { unitRequired, type Reading, type UnitParameter } from '../reading.js';
import { KIND_OF, type Label } from './label.js';
import { efficiencyAsFraction } from './remarks.js';
import type { Series } from './series.js';

/** A curve's flows, or its values. */
interface Column {
  readonly label: Label;
  readonly numbers: readonly CellNumber[];
  readonly parameter: UnitParameter;
}

/** The symbols of a curve's two units, from the file or else from the parameters. */
export function unitsOf(series: Series, options: CurveOptions, reading: Reading): { flowUnit: string; unit: string } {
  const symbolOf = ({ label, numbers, parameter }: Column): string => {
    const written = [...label.units.map((unit) => ({ cell: label.cell, unit })), ...numbers];
    return reading.unit(KIND_OF[label.measure], label.cell, written, parameter).symbol;
  };
  return { flowUnit: symbolOf(flowColumn(series, options)), unit: symbolOf(valueColumn(series, options, reading)) };
}

/** One error for each unit parameter that the file needs and lacks, so that a single retry can give them all. */
export function missingUnits(series: readonly Series[], options: CurveOptions, reading: Reading): Remark[] {
  const missing = new Map<string, Remark>();
  for (const column of series.flatMap((one) => [flowColumn(one, options), valueColumn(one, options, reading)])) {
    const { label, parameter } = column;
    if (hasUnit(column) || missing.has(parameter.name)) continue;
    missing.set(parameter.name, unitRequired(label.cell, KIND_OF[label.measure], parameter.name));
  }
  if (missing.has('headUnit')) missing.delete('npshrUnit');
  return [...missing.values()];
}

function hasUnit({ label, numbers, parameter }: Column): boolean {
  return parameter.unit !== undefined || label.units.length > 0 || numbers.some(({ unit }) => unit !== '');
}

function flowColumn({ flowLabel, points }: Series, { flowUnit }: CurveOptions): Column {
  return { label: flowLabel, numbers: points.map(([flow]) => flow), parameter: { name: 'flowUnit', unit: flowUnit } };
}

/** Where nothing names its unit, NPSH takes that of head, and efficiencies up to 1 are fractions. */
function valueColumn({ name, label, points }: Series, options: CurveOptions, reading: Reading): Column {
  const numbers = points.map(([, value]) => value);
  const withUnit = (unit?: string): Column => ({ label, numbers, parameter: { name: `${name}Unit`, unit } });
  const given = withUnit(options[`${name}Unit`]);
  if (hasUnit(given)) return given;
  if (name === 'npshr') return withUnit(options.headUnit);
  if (name !== 'efficiency' || numbers.some(({ value }) => value > 1)) return given;
  reading.assume(efficiencyAsFraction(label.cell));
  return withUnit('fraction');
}
