import { npshCalculation } from '../../calculations/hydraulics/npsh.js';
import { operatingPointCalculation } from '../../calculations/hydraulics/operating-point.js';
import type { RunningPoint } from '../../calculations/results/parts.js';
import { text, worded } from '../../platform/wording/words.js';
import { pipesOnMoody } from '../figures/moody.js';
import { npshFigure } from '../figures/npsh.js';
import { runningFigure } from '../figures/running.js';
import { conditionsSteps } from '../steps/conditions.js';
import { installationData } from '../steps/data.js';
import { lossSections, staticHeadSection } from '../steps/lines.js';
import { npshSections, npshVerdict } from '../steps/npsh.js';
import { atWork, runningFacts, runningSections, runningVerdict } from '../steps/running.js';
import { TERM } from '../terms.js';
import { solutionOf } from './solution.js';

const say = {
  npsh: text('Cavitation check', 'Verificação de cavitação'),
  running: text(
    "The operating point, where the pumps' curve meets the system's, found by iteration.",
    'O ponto de operação, onde a curva das bombas encontra a do sistema, achado por iteração.',
  ),
  maxFlow: text(
    'The greatest flow at which every pump keeps the margin, found by repeating the check at other flows.',
    'A maior vazão em que todas as bombas mantêm a folga, achada repetindo a verificação em outras vazões.',
  ),
  upTo: (flow: number) =>
    worded((words) => [
      `The margin is kept up to ${words.quantity('flow', flow)}.`,
      `A folga se mantém até ${words.quantity('flow', flow)}.`,
    ]),
};

export function knowsNpshr({ pumps }: Pick<RunningPoint, 'pumps'>): boolean {
  return pumps.some(({ npsh }) => typeof npsh?.required === 'number');
}

export const operatingPointSolution = solutionOf(operatingPointCalculation, {
  title: TERM.operatingPoint,
  views: {
    curves: ({ problem, result }, reveal, words) => runningFigure(problem.installation, result, reveal, words),
    npsh: ({ problem, result }, reveal, words) => npshFigure({ ...problem, ...result }, reveal, words),
    moody: ({ problem, result }, reveal) => pipesOnMoody(problem.installation, result.pipes, reveal),
  },
  printed: ({ result }) => (knowsNpshr(result) ? ['curves', 'npsh'] : ['curves']),
  data: (sheet, worked) => installationData(sheet, worked, worked.problem.installation, true),
  steps(sheet, { input, problem: { installation, npshMargin }, result }) {
    conditionsSteps(sheet, input, installation, true);
    staticHeadSection(sheet, input, installation);
    runningSections(sheet, installation, result, npshMargin);
  },
  conclusion: ({ problem, result }) => ({
    verdict: runningVerdict(problem.installation, result),
    facts: runningFacts(result),
  }),
});

export const npshSolution = solutionOf(npshCalculation, {
  title: say.npsh,
  views: {
    npsh: ({ problem, result }, reveal, words) => npshFigure({ ...problem, ...result }, reveal, words),
    moody: ({ problem, result }, reveal) => pipesOnMoody(problem.installation, result.pipes, reveal),
  },
  printed: () => ['npsh'],
  data: (sheet, worked) => installationData(sheet, worked, worked.problem.installation, true),
  steps(sheet, { input, problem: { installation, npshMargin, flow }, result }) {
    conditionsSteps(sheet, input, installation, true);
    const note = flow === null ? say.running : TERM.isGiven;
    sheet.section('flow', TERM.flow).step({ title: TERM.flow, name: 'Q', value: result.flow, kind: 'flow', note });
    lossSections(sheet, installation, result, ({ state }) => !state.path.startsWith('system.discharge'));
    npshSections(sheet, atWork(installation, result).pumps, installation, npshMargin);
    sheet.section('max-flow', TERM.maxFlow);
    sheet.step({ title: TERM.maxFlow, name: 'Q_max', value: result.maxFlow, kind: 'flow', note: say.maxFlow });
  },
  conclusion: ({ problem, result }) => ({
    verdict: [
      npshVerdict(atWork(problem.installation, result).pumps),
      ...(result.maxFlow === null ? [] : [say.upTo(result.maxFlow)]),
    ],
    facts: [
      [TERM.flow, result.flow, 'flow'],
      [TERM.maxFlow, result.maxFlow, 'flow'],
    ],
  }),
});
