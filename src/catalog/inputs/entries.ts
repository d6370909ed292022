import type { Quantity } from '../../domain/units/quantity.js';
import { In } from '../../platform/shapes/in.js';
import { both } from '../../platform/shapes/mixins.js';
import { Shape } from '../../platform/shapes/shape.js';
import { ID, StoredInput } from '../../platform/storage/stored-input.js';
import { CurveSetInput } from './curve-set.js';
import type { Pair } from './curve.js';

const MAX_CURVE_SETS = 50;
const MAX_SIZES = 200;

export type NumberOrRange = number | Pair;

/** What every catalogue entry has. */
export class EntryInput extends StoredInput {
  @In.text('Where the figures come from.', { maxLength: 2000 })
  source?: string;

  @In.text('What a user of the figures should know.', { maxLength: 4000 })
  note?: string;
}

export class NamedEntryInput extends EntryInput {
  @In.text('The name in English.')
  en?: string;

  @In.text('The name in Portuguese.')
  pt?: string;
}

@Shape('A pump model: one curve set in its own fields, or several in `curveSets`.')
export class PumpInput extends both(EntryInput, CurveSetInput) {
  @In.text('Who makes it.')
  maker?: string;

  @In.text("The maker's name for it.")
  model?: string;

  @In.quantity('power', "The rating of the pump's own motor.", { above: 0 })
  motor?: Quantity;

  @In.shape(() => CurveSetInput, 'Curves for several impellers or speeds. The first is the default.', {
    list: { min: 1, max: MAX_CURVE_SETS },
  })
  curveSets?: CurveSetInput[];
}

@Shape('A fitting, with a loss coefficient or a table of equivalent lengths.')
export class FittingInput extends NamedEntryInput {
  @In.number('The loss coefficient.', { min: 0 })
  k?: number;

  @In.pair('[nominal diameter in mm, equivalent length in m] pairs.', { list: { min: 1, max: MAX_SIZES } })
  equivalentLengths?: Pair[];
}

@Shape('A pipe material. A range stands for its middle.')
export class MaterialInput extends NamedEntryInput {
  @In.range('Absolute roughness, in mm.')
  roughnessMm?: NumberOrRange;

  @In.range('The Hazen-Williams coefficient.')
  hazenWilliamsC?: NumberOrRange;
}

@Shape('A range of commercial pipes.')
export class PipeSeriesInput extends NamedEntryInput {
  @In.text('The id of its material.', ID)
  material?: string;

  @In.quantity('pressure', 'The greatest working pressure.', { above: 0 })
  rating?: Quantity;

  @In.pair('[DN, inner diameter in mm] pairs.', { required: true, list: { min: 1, max: MAX_SIZES } })
  innerDiameters!: Pair[];
}
