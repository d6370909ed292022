import type { Quantity } from '../domain/units/quantity.js';
import { ProblemInput } from '../grading/inputs.js';
import { MeasuredInput } from '../platform/shapes/common.js';
import { In } from '../platform/shapes/in.js';
import { both } from '../platform/shapes/mixins.js';
import { Shape } from '../platform/shapes/shape.js';
import { RevisionParams } from '../platform/storage/shelf-operations.js';
import { MOST_COVERED } from './figures/catalog.js';

const REPORT_FORMATS = ['html', 'markdown', 'json', 'csv'] as const;

class RevealParams {
  @In.boolean('Draws the curves, but neither marks nor states what is read from them.')
  hideAnswer?: boolean;

  @In.boolean('Draws only what a student is given, such as the catalogue curves. It implies `hideAnswer`.')
  dataOnly?: boolean;
}

export class ChartParams extends RevealParams {
  @In.text('Which chart, where there are several.')
  view?: string;
}

export class ProjectChartParams extends both(RevisionParams, RevealParams) {}

export class ReportParams {
  @In.choice(REPORT_FORMATS, '`html` by default.')
  format?: (typeof REPORT_FORMATS)[number];

  @In.text('With `csv`: the id of one table, to have it alone.')
  table?: string;
}

export class PumpChartParams extends both(MeasuredInput, RevisionParams) {}

export class CoverageParams extends MeasuredInput {
  @In.text(`The pumps to draw; the first ${MOST_COVERED} by default.`, { list: { min: 1, max: MOST_COVERED } })
  ids?: string[];

  @In.quantity('flow', 'With `head`, a duty to mark.', { min: 1e-9, max: 1e6 })
  flow?: Quantity;

  @In.quantity('head', 'With `flow`, a duty to mark.', { min: 1e-6, max: 1e6 })
  head?: Quantity;
}

@Shape('Any one calculation.')
export class AnyProblemInput {
  @In.shape(() => ProblemInput, 'A request, under the name of its calculation.', { required: true })
  problem!: ProblemInput;
}
