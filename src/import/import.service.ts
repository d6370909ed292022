import { Injectable } from '@nestjs/common';
import { CatalogService } from '../catalog/catalog.service.js';
import { checkEntry } from '../catalog/checks/entry.js';
import { FittingInput, PumpInput } from '../catalog/inputs/entries.js';
import { cellRemark } from '../files/file-error.js';
import type { Cell } from '../files/sheet.js';
import type { Caller } from '../platform/access/caller.js';
import { ApiError, restating, type Remark } from '../platform/errors/api-error.js';
import { toPlain, validate } from '../platform/shapes/validate.js';
import { parseCurves } from './curves/parse-curves.js';
import { parseFittings, type ParsedFitting } from './fittings/parse-fittings.js';
import type { CurveFileParams, FittingFileParams, PumpFileParams } from './import.inputs.js';
import type { ImportedFittings, ParsedCurves } from './import.results.js';

/** What is read from a file passes the same validation and checks as what is posted as JSON. */
@Injectable()
export class ImportService {
  constructor(private readonly catalog: CatalogService) {}

  preview(file: Buffer, params: CurveFileParams): ParsedCurves {
    const { curveSets, warnings, assumptions } = parseCurves(file, params);
    const pump = validate(PumpInput, toPlain({ curveSets }));
    return { curveSets: pump.curveSets ?? [], warnings: [...warnings, ...checkEntry('pump', pump)], assumptions };
  }

  async importPump(caller: Caller, file: Buffer, params: PumpFileParams): Promise<object> {
    const { id, maker, model, motor, source, note } = params;
    const { curveSets, warnings, assumptions } = parseCurves(file, params);
    const curves = curveSets.length === 1 ? curveSets[0] : { curveSets };
    const pump = validate(PumpInput, toPlain({ id, maker, model, motor, source, note, ...curves }));
    const [saved] = (await this.catalog.createMany(caller, 'pump', [pump])) as [{ warnings: Remark[] }];
    // A stored pump has no list of assumptions, and its curves say for themselves how they were smoothed.
    const assumed = assumptions.filter(({ code }) => code !== 'smoothed');
    return { ...saved, warnings: [...warnings, ...assumed, ...saved.warnings] };
  }

  async importFittings(caller: Caller, file: Buffer, params: FittingFileParams): Promise<ImportedFittings> {
    const { fittings, warnings } = parseFittings(file, params);
    const inputs = fittings.map(({ cell, fitting }) => checkedFitting(fitting, cell));
    return { items: await this.catalog.createMany(caller, 'fitting', inputs), warnings };
  }
}

function atCell(error: ApiError, cell: Cell): ApiError {
  const errors = error.errors.map(({ path, code, message }) =>
    cellRemark(cell, code, (words) => [path, message(words)].filter(Boolean).join(': ')),
  );
  return new ApiError(error.code, errors, { row: cell.row, column: cell.column });
}

/** Refuses a fitting as the catalogue would, but at the cell that names it. */
function checkedFitting(fitting: ParsedFitting, cell: Cell): FittingInput {
  return restating(
    (error) => atCell(error, cell),
    () => {
      const input = validate(FittingInput, toPlain(fitting));
      checkEntry('fitting', input);
      return input;
    },
  );
}
