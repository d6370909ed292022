import type { Kind } from '../domain/units/kinds.js';
import { UNITS, type Unit } from '../domain/units/table.js';
import { findUnit, unitOf } from '../domain/units/units.js';
import type { CellNumbers } from '../files/cell-numbers.js';
import { cellError, cellRemark, errorAt } from '../files/file-error.js';
import { isFilled, type Cell, type Sheet } from '../files/sheet.js';
import type { Remark } from '../platform/errors/api-error.js';
import { KIND_NAMES } from '../platform/wording/kind-names.js';
import { quoted, text, worded } from '../platform/wording/words.js';

/** Longer text is no heading, and is spared the patterns that read one. */
export const MAX_HEADING_LENGTH = 200;
export const MAX_TITLE_ROWS = 20;
const MAX_REMARKS = 100;

/** A unit as a file writes it, in a heading or beside a number. */
export interface WrittenUnit {
  readonly cell: Cell;
  readonly unit: string;
}

/** The parameter that gives a unit where the file has none. */
export interface UnitParameter {
  readonly name: string;
  readonly unit: string | undefined;
}

/** One reading of one sheet: its numbers and units, and what the caller should be told about it. */
export class Reading {
  readonly warnings: Remark[] = [];
  readonly assumptions: Remark[] = [];

  constructor(
    readonly sheet: Sheet,
    readonly numbers: CellNumbers,
  ) {}

  warn(remark: Remark): void {
    addOnce(this.warnings, remark);
  }

  assume(remark: Remark): void {
    addOnce(this.assumptions, remark);
  }

  /** The one unit that the file gives a column, or else the parameter's. There is no default. */
  unit(kind: Kind, heading: Cell, written: readonly WrittenUnit[], parameter: UnitParameter): Unit {
    let found: Unit | undefined;
    for (const { cell, unit: spelled } of written.filter(({ unit }) => unit !== '')) {
      const unit = findUnit(kind, spelled);
      if ('fault' in unit) throw unknownUnit(cell, spelled, kind);
      if (found && found.factor !== unit.factor) throw mixedUnits(cell, unit, found);
      found ??= unit;
    }
    const given = parameter.unit === undefined ? undefined : unitOf(kind, parameter.unit);
    if (found && given && found.factor !== given.factor) {
      this.warn(parameterIgnored(heading, parameter.name, found.symbol));
    }
    const unit = found ?? given;
    if (unit) return unit;
    throw errorAt(heading, unitRequired(heading, kind, parameter.name));
  }

  /** Warns that a column is left out. Numbers under no heading in comma-separated text are cut decimals, and an error. */
  leaveOut(heading: Cell, cells: readonly Cell[]): void {
    const first = cells.find(isFilled);
    if (!first) return;
    const cut = cells.find((cell) => /^\d+$/.test(cell.text));
    if (cut && !isFilled(heading) && this.sheet.separator === ',') throw cutDecimal(cut);
    const message = isFilled(heading)
      ? text(
          `${quoted(heading.text)} is not a heading that Voluta knows, so its values were left out.`,
          `${quoted(heading.text)} não é um cabeçalho que o Voluta conheça, e os seus valores ficaram de fora.`,
        )
      : text('these values have no heading, and were left out.', 'estes valores não têm cabeçalho e ficaram de fora.');
    this.warn(cellRemark(isFilled(heading) ? heading : first, 'column-ignored', message));
  }

  /** Warns that a line among or beneath the data was taken for a note. */
  passOver(cell: Cell): void {
    const typed = quoted(cell.text);
    const message = text(
      `${typed} was taken for a note, and left out.`,
      `${typed} foi tomado como nota e ficou de fora.`,
    );
    this.warn(cellRemark(cell, 'row-ignored', message));
  }
}

export function parameterIgnored(cell: Cell, parameter: string, inFile: string): Remark {
  const message = text(
    `the file says ${inFile}, so the parameter ${parameter} was not used here.`,
    `o arquivo diz ${inFile}, e o parâmetro ${parameter} não foi usado aqui.`,
  );
  return cellRemark(cell, 'parameter-ignored', message);
}

function addOnce(remarks: Remark[], remark: Remark): void {
  const known = remarks.some(({ path, code }) => path === remark.path && code === remark.code);
  if (!known && remarks.length < MAX_REMARKS) remarks.push(remark);
}

function examples(kind: Kind): string[] {
  return UNITS[kind].slice(0, 3).map(({ symbol }) => symbol);
}

function unknownUnit(cell: Cell, unit: string, kind: Kind): Error {
  const message = worded((words) => [
    `${quoted(unit)} is not a unit of ${KIND_NAMES[kind](words)}. Use one such as ${words.either(examples(kind))}.`,
    `${quoted(unit)} não é unidade de ${KIND_NAMES[kind](words)}. Use uma como ${words.either(examples(kind))}.`,
  ]);
  return cellError(cell, 'unknown-unit', message);
}

function mixedUnits(cell: Cell, here: Unit, before: Unit): Error {
  const message = text(
    `this is in ${here.symbol}, but the rest is in ${before.symbol}. Use one unit for all of it.`,
    `isto está em ${here.symbol}, mas o resto está em ${before.symbol}. Use uma só unidade.`,
  );
  return cellError(cell, 'mixed-units', message);
}

export function unitRequired(cell: Cell, kind: Kind, parameter: string): Remark {
  const message = worded((words) => [
    `no unit of ${KIND_NAMES[kind](words)} is named. Write it in the heading, in brackets, or set the parameter ` +
      `${parameter} to one such as ${words.either(examples(kind))}.`,
    `falta a unidade de ${KIND_NAMES[kind](words)}. Escreva-a no cabeçalho, entre parênteses, ou defina o parâmetro ` +
      `${parameter} com uma como ${words.either(examples(kind))}.`,
  ]);
  return cellRemark(cell, 'unit-required', message);
}

function cutDecimal(cell: Cell): Error {
  const message = text(
    'this number has no heading. If commas also mark decimals here, part the cells with semicolons, or quote the numbers.',
    'este número não tem cabeçalho. Se a vírgula também marca os decimais, separe as células com ponto e vírgula ou ponha os números entre aspas.',
  );
  return cellError(cell, 'extra-cell', message);
}
