import { nominalDiameterOf } from '../../domain/units/nominal-size.js';
import { Quantity } from '../../domain/units/quantity.js';
import { DEFAULT_CHOICE, fromSi, toSi } from '../../domain/units/units.js';
import { isBlank } from '../../files/cell-numbers.js';
import { columnOf } from '../../files/grid.js';
import type { Cell, Row } from '../../files/sheet.js';
import type { FittingOptions } from '../import.inputs.js';
import type { Reading, WrittenUnit } from '../reading.js';
import { lengthUnitIn, namesOuterDiameter, sizeIn, sizeUnitIn } from './headings.js';
import { negative, notASize, outerDiameters } from './remarks.js';
import type { FittingTable } from './tables.js';

export interface EquivalentLength {
  readonly cell: Cell;
  /** Nominal, mm. */
  readonly size: number;
  /** m */
  readonly length: number;
}

/** A reader of each row's equivalent lengths: one under each size, or one beside the row's own size. */
export function lengthsReader(
  table: FittingTable,
  units: FittingOptions,
  reading: Reading,
): (row: Row) => EquivalentLength[] {
  const { titles, header, sizeRows, sizeColumns, columns } = table;
  const titled = titles.flat().flatMap(lengthUnitIn).slice(-1);
  const lengthAt = (cell: Cell, heading: Cell, written: readonly WrittenUnit[]): number => {
    const number = reading.numbers.read(cell);
    if (number.value < 0) throw negative(cell);
    const parameter = { name: 'lengthUnit', unit: units.lengthUnit };
    const unit = reading.unit('length', heading, [...written, number], parameter);
    return Number(toSi(number.value, unit).toPrecision(12));
  };
  const sizeAt = (cell: Cell, written: readonly WrittenUnit[]): number => {
    const size = sizeIn(cell);
    if (!size) throw notASize(cell);
    // 1.000 may be a thousand millimetres: this throws where it is in doubt.
    if (/^\d+[.,]\d{3}$/.test(cell.text)) reading.numbers.read(cell);
    const parameter = { name: 'diameterUnit', unit: units.diameterUnit };
    const unit = reading.unit('diameter', cell, size.unit === '' ? written : [size], parameter);
    return fromSi(nominalDiameterOf(new Quantity(size.value, unit, 'diameter')), DEFAULT_CHOICE.diameter);
  };

  if (sizeColumns.length > 0) {
    const lead = (row: Row): Row => row.slice(0, sizeColumns[0]);
    const nominal = sizeRows.find((row) => !lead(row).some(namesOuterDiameter));
    const outer = lead(header).find(namesOuterDiameter) ?? titles.flat().find(namesOuterDiameter);
    if (outer && (!nominal || sizeRows.length === 1)) throw outerDiameters(outer);
    const own = lead(nominal ?? header).flatMap(sizeUnitIn);
    const written = own.length > 0 ? own.slice(-1) : titles.flat().flatMap(sizeUnitIn);
    const headed = [...titled, ...lead(header).flatMap(lengthUnitIn)];
    const sized = sizeColumns.map((column) => {
      const heading = (nominal ?? header)[column] as Cell;
      return { column, heading, size: sizeAt(heading, written), named: [...headed, ...lengthUnitIn(heading)] };
    });
    return (row) => {
      const inRow = lead(row).flatMap(lengthUnitIn);
      return sized.flatMap(({ column, heading, size, named }) => {
        const cell = row[column] as Cell;
        return isBlank(cell) ? [] : { cell, size, length: lengthAt(cell, heading, [...named, ...inRow]) };
      });
    };
  }

  if (columns.size === undefined || columns.length === undefined) return () => [];
  const { size, length } = columns;
  const [sizeHeading, heading] = [header[size], header[length]] as [Cell, Cell];
  if (namesOuterDiameter(sizeHeading)) throw outerDiameters(sizeHeading);
  const sizeUnits = columnOf(sizeRows, size).flatMap(sizeUnitIn).slice(-1);
  const lengthUnits = [...titled, ...columnOf(sizeRows, length).flatMap(lengthUnitIn)];
  return (row) => {
    const cell = row[length] as Cell;
    return isBlank(cell)
      ? []
      : [{ cell, size: sizeAt(row[size] as Cell, sizeUnits), length: lengthAt(cell, heading, lengthUnits) }];
  };
}
