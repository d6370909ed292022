import { inputFile, type Working } from '../../domain/design/epanet/inp.js';
import type { Installation } from '../../domain/installation.js';
import { rootBetween } from '../../domain/numerics/roots.js';
import { systemHead, systemState } from '../../domain/piping/system.js';
import { operatingPoint } from '../../domain/solver/operating-point.js';
import { isAboutNpsh } from '../../domain/solver/pump-state.js';
import { dataFlow } from '../../domain/solver/tree-curve.js';
import { needed } from '../../platform/shapes/choose.js';
import { Out } from '../../platform/shapes/out.js';
import { Shape } from '../../platform/shapes/shape.js';
import type { Calculation } from '../calculation.js';
import type { Context } from '../context.js';
import { NpshMarginInput } from '../inputs/installation.js';
import { resolveInstallation } from '../resolve/installation.js';
import { requireHeadCurves } from '../resolve/pump-tree.js';
import { CalculationResult } from '../results/base.js';
import { failureWarning } from '../wording/failures.js';
import { STARCH_PLANT } from './examples.js';
import { WANTED_FLOW } from './inputs.js';
import { EXPORT_NOTES } from './wording/epanet.js';

/** m³/s. How far tables go where nothing flows. */
const ANY_FLOW = 0.1;

@Shape('An installation to export. With no `pumps` it runs by gravity.')
export class EpanetInput extends NpshMarginInput {}

@Shape('A link of the EPANET file.')
export class EpanetLink {
  @Out.text('Its id in the file. `L1` carries the whole flow, and pumps are `P1`, `P2`, … depth-first.')
  id!: string;

  @Out.text('Its place in the request. Null for a joint that stands for a missing line.', { nullable: true })
  path!: string | null;
}

@Shape('An EPANET input file. The warnings say what EPANET cannot express.')
export class EpanetResult extends CalculationResult {
  @Out.text('The text of the .inp file, in L/s, m and mm.')
  inp!: string;

  @Out.shape(() => EpanetLink, 'Its links, in the order of the flow.', { list: true })
  links!: readonly EpanetLink[];
}

export interface EpanetProblem {
  readonly installation: Installation;
}

function workingFlows(installation: Installation, context: Context): Working {
  const { pumps } = installation;
  if (!pumps) {
    const flow = rootBetween((each) => systemHead(installation, each), 0, WANTED_FLOW.max) || ANY_FLOW;
    return { flow, pumps: [], lines: systemState(installation, flow).pipes };
  }
  const point = operatingPoint({ ...installation, pumps }, 0);
  if ('failure' in point) {
    context.warn('pumps', failureWarning(point));
    return { flow: dataFlow(pumps, installation) || ANY_FLOW, pumps: [], lines: [] };
  }
  context.report(point.findings.filter((finding) => !isAboutNpsh(finding)));
  return { flow: point.flow || ANY_FLOW, pumps: point.pumps.map(({ flow }) => flow), lines: point.pipes };
}

export const epanetCalculation: Calculation<EpanetInput, EpanetProblem, EpanetResult> = {
  name: 'epanet',
  heavy: true,
  summary: 'Export to EPANET',
  description: 'The installation as an .inp file, with a warning for whatever EPANET cannot express.',
  input: EpanetInput,
  result: EpanetResult,
  example: STARCH_PLANT,

  resolve(input, context) {
    needed(input.system, 'system', this.name);
    const installation = resolveInstallation(input, { pumps: true, npsh: false, staticHead: true }, context);
    if (installation.pumps) requireHeadCurves(installation.pumps);
    return { installation };
  },

  solve({ installation }, context) {
    const { text, notes, links } = inputFile(installation, workingFlows(installation, context));
    for (const { code, path } of notes) context.warn(path, [`epanet-${code}`, EXPORT_NOTES[code]]);
    return { inp: text, links: links.map(({ id, part }) => ({ id, path: part?.path ?? null })) };
  },
};
