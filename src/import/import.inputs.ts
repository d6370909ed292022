import type { Kind } from '../domain/units/kinds.js';
import type { Quantity } from '../domain/units/quantity.js';
import { IMPELLER_BOUNDS, SPEED_BOUNDS } from '../catalog/inputs/curve-set.js';
import { PumpInput } from '../catalog/inputs/entries.js';
import { LocalizedInput } from '../platform/shapes/common.js';
import { In } from '../platform/shapes/in.js';
import { both, only } from '../platform/shapes/mixins.js';
import { Shape } from '../platform/shapes/shape.js';
import { ID } from '../platform/storage/stored-input.js';

function UnitOf(kind: Kind, what: string): PropertyDecorator {
  return In.unit(kind, `The unit of ${what}, where the file names none.`);
}

class FileParams extends LocalizedInput {
  @In.text('The sheet of a workbook to read. Needed only where several hold a table.')
  sheet?: string;
}

@Shape('What a file of curves does not say for itself.')
export class CurveFileParams extends FileParams {
  @UnitOf('flow', 'flow')
  flowUnit?: string;

  @UnitOf('head', 'head')
  headUnit?: string;

  @UnitOf('efficiency', 'efficiency')
  efficiencyUnit?: string;

  @In.unit('head', 'The unit of NPSH required, where the file names none. `headUnit` by default.')
  npshrUnit?: string;

  @UnitOf('power', 'shaft power')
  powerUnit?: string;

  @UnitOf('diameter', 'impeller diameters')
  impellerUnit?: string;

  @UnitOf('speed', 'a column of speeds')
  speedUnit?: string;

  @In.quantity('speed', 'The speed at which the curves hold, where the file names none.', SPEED_BOUNDS)
  ratedSpeed?: Quantity;

  @In.quantity('diameter', 'The impeller with which the curves hold, where the file names none.', IMPELLER_BOUNDS)
  ratedImpeller?: Quantity;

  @In.text('For a file with no header, its columns in order, such as `flow,head,skip,efficiency`.', { maxLength: 1000 })
  columns?: string;

  @In.boolean('Whether to smooth. By default, curves of 20 points or more are smoothed if digitized or scattered.')
  smooth?: boolean;
}

@Shape('A pump model to save from a file of curves.')
export class PumpFileParams extends both(
  CurveFileParams,
  only(PumpInput, ['id', 'maker', 'model', 'motor', 'source', 'note']),
) {}

@Shape('What a table of fittings does not say for itself.')
export class FittingFileParams extends FileParams {
  @UnitOf('diameter', 'nominal sizes')
  diameterUnit?: string;

  @UnitOf('length', 'equivalent lengths')
  lengthUnit?: string;

  @In.text('Goes before each id that is made from a name: `acme` gives `acme-joelho-90`.', { ...ID, maxLength: 40 })
  idPrefix?: string;

  @In.text('Where the figures come from, for the fittings that do not say.', { maxLength: 2000 })
  source?: string;
}

export type CurveOptions = Omit<CurveFileParams, 'words'>;
export type FittingOptions = Omit<FittingFileParams, 'words'>;
