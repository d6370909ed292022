import {
  associationCalculation,
  type AssociationPoint,
  type AssociationProblem,
} from '../../calculations/hydraulics/association.js';
import { pumpsOf } from '../../domain/pumps/tree.js';
import { stateAt } from '../../domain/solver/state-at.js';
import { text, verbatim, worded, type Message } from '../../platform/wording/words.js';
import { associationFigure } from '../figures/running.js';
import { distinctBy, treeAtWork } from '../parts.js';
import type { ColumnSpec, Sheet } from '../sheet/sheet.js';
import { conditionsSteps } from '../steps/conditions.js';
import { installationData } from '../steps/data.js';
import { lossSections, staticHeadSection } from '../steps/lines.js';
import { balanceSteps, pumpSections } from '../steps/pumps.js';
import { runningFacts, runningSections, runningVerdict } from '../steps/running.js';
import { coefficientsTable } from '../steps/trend.js';
import { TERM } from '../terms.js';
import { solutionOf } from './solution.js';

const MOST_COLUMNS = 3;

const say = {
  rule: text(
    'Pumps in series carry one flow, and their heads add up. Branches in parallel share one head, and their flows add up; the split is found by iteration.',
    'Bombas em série têm a mesma vazão, e suas alturas se somam. Ramos em paralelo têm a mesma altura, e suas vazões se somam; a divisão é achada por iteração.',
  ),
  sample: (flow: number) =>
    worded((words) => [
      `One point of the combined curve, at ${words.quantity('flow', flow)}`,
      `Um ponto da curva da associação, a ${words.quantity('flow', flow)}`,
    ]),
  commonHead: text('Combined head', 'Altura da associação'),
  equation: text('Equation of the combined curve', 'Equação da curva da associação'),
  stages: text('Operating point as each member starts', 'Ponto de operação à medida que cada membro é ligado'),
  members: text('Members running', 'Membros ligados'),
  gives: ({ flow, head }: AssociationPoint) =>
    worded((words) => {
      const [q, h] = [words.quantity('flow', flow), words.quantity('head', head ?? 0)];
      return [`At ${q} the pumps together give a head of ${h}.`, `A ${q} o conjunto fornece uma altura de ${h}.`];
    }),
  nothing: text('The pumps give no head at the flows asked for.', 'As bombas não fornecem altura nas vazões pedidas.'),
};

/** The middle one of the points that have a head. */
function sampleOf(points: readonly AssociationPoint[]): AssociationPoint | undefined {
  const known = points.filter(({ head }) => head !== null);
  return known[Math.floor(known.length / 2)];
}

function sampleSections(sheet: Sheet, { installation, npshMargin }: AssociationProblem, point: AssociationPoint): void {
  const state = stateAt(installation, point.flow, npshMargin);
  if (!state) return;
  const { root, pumps } = treeAtWork(installation, state);
  lossSections(sheet, installation, state, (each) => each.state.path.startsWith('pumps'));
  sheet.section('pumps', say.sample(point.flow));
  pumpSections(sheet, pumps, installation);
  balanceSteps(sheet.section('pumps-together', TERM.together, 2), root);
  if (root.node.kind === 'parallel')
    sheet.step({ title: say.commonHead, name: 'H_p', value: point.head, kind: 'head' });
}

function pointsTable(sheet: Sheet, { installation }: AssociationProblem, points: readonly AssociationPoint[]): void {
  const pumps = pumpsOf(installation.pumps).map(({ path }, index) => ({ path, index }));
  const shown = pumps.length > 1 ? distinctBy(pumps, ({ path }) => path).slice(0, MOST_COLUMNS) : [];
  const own = shown.flatMap(({ index }): ColumnSpec<AssociationPoint>[] => {
    const heading =
      (letter: string): Message =>
      (words) =>
        `${TERM.pump(words)} ${index + 1}: ${letter}`;
    return [
      [heading('Q'), (point) => point.pumps[index]?.flow, 'flow'],
      [heading('H'), (point) => point.pumps[index]?.head, 'head'],
    ];
  });
  sheet.table('points', TERM.combined, points, [
    [TERM.totalFlow, ({ flow }) => flow, 'flow'],
    [say.commonHead, ({ head }) => head, 'head'],
    ...own,
  ]);
}

export const associationSolution = solutionOf(associationCalculation, {
  title: TERM.association,
  views: {
    curves: ({ problem, result }, reveal, words) =>
      associationFigure(problem.installation, result.stages, reveal, words),
  },
  data: (sheet, worked) => installationData(sheet, worked, worked.problem.installation, worked.problem.hasSystem),
  steps(sheet, { input, problem, result: { points, coefficients, stages } }) {
    const { installation, hasSystem, npshMargin } = problem;
    const [sample, all] = [sampleOf(points), stages?.at(-1)];
    conditionsSteps(sheet, input, installation, hasSystem);
    sheet.section('curve', TERM.combined).say(say.rule);
    pointsTable(sheet, problem, points);
    if (coefficients) coefficientsTable(sheet, say.equation, { coefficients }, 'head');
    if (hasSystem) staticHeadSection(sheet, input, installation);
    if (all) runningSections(sheet, installation, all, npshMargin);
    else if (sample) sampleSections(sheet, problem, sample);

    const rows = (stages ?? []).map((stage, index) => ({ stage, members: index + 1 }));
    sheet.section('stages', say.stages).table('stages', say.stages, rows, [
      [say.members, ({ members }) => members],
      [TERM.flow, ({ stage }) => stage?.flow, 'flow'],
      [TERM.head, ({ stage }) => stage?.head, 'head'],
      [TERM.shaftPower, ({ stage }) => stage?.shaftPower, 'power'],
      [verbatim('η'), ({ stage }) => stage?.efficiency, 'efficiency'],
    ]);
  },
  conclusion({ problem, result: { points, stages } }) {
    const [sample, all] = [sampleOf(points), stages?.at(-1)];
    if (all) return { verdict: runningVerdict(problem.installation, all), facts: runningFacts(all) };
    return { verdict: [sample ? say.gives(sample) : say.nothing] };
  },
});
