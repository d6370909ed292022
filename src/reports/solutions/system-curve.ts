import { systemCurveCalculation, type SystemPoint } from '../../calculations/hydraulics/system-curve.js';
import { text, worded } from '../../platform/wording/words.js';
import { pipesOnMoody } from '../figures/moody.js';
import { atGreatestFlow, systemFigure } from '../figures/tabulated.js';
import { elementsAtWork } from '../parts.js';
import { conditionsSteps } from '../steps/conditions.js';
import { installationData } from '../steps/data.js';
import { lossSections, pipesTable, staticHeadSection, systemHeadSection } from '../steps/lines.js';
import { hydraulicPowerStep, shaftPowerStep } from '../steps/pumps.js';
import { coefficientsTable } from '../steps/trend.js';
import { TERM } from '../terms.js';
import { solutionOf } from './solution.js';

/** Of elements times flows. */
const MOST_STATES = 5000;

const say = {
  likewise: text(
    'The same steps, at each of the other flows, give the tables below.',
    'Os mesmos passos, em cada uma das outras vazões, dão as tabelas abaixo.',
  ),
  byFlow: text('Each element at each flow', 'Cada trecho em cada vazão'),
  needs: (staticHead: number, { flow, head }: SystemPoint) =>
    worded((words) => {
      const [h, q, still] = [
        words.quantity('head', head),
        words.quantity('flow', flow),
        words.quantity('head', staticHead),
      ];
      return [
        `At ${q} the system needs a head of ${h}. Its static head is ${still}.`,
        `A ${q} o sistema exige uma altura manométrica de ${h}. A altura estática é de ${still}.`,
      ];
    }),
};

export const systemCurveSolution = solutionOf(systemCurveCalculation, {
  title: TERM.system,
  views: {
    curves: ({ problem, result }, reveal, words) => systemFigure(problem, result, reveal, words),
    moody: ({ problem, result }, reveal) =>
      pipesOnMoody(problem.installation, atGreatestFlow(result.points).pipes, reveal),
  },
  printed: () => ['curves'],
  data: (sheet, worked) => installationData(sheet, worked, worked.problem.installation, false),
  steps(sheet, { input, problem: { installation, efficiency }, result: { points, fit } }) {
    const point = atGreatestFlow(points);
    conditionsSteps(sheet, input, installation, false);
    staticHeadSection(sheet, input, installation);
    lossSections(sheet, installation, point);
    systemHeadSection(sheet, installation, point);
    hydraulicPowerStep(sheet, point.flow, point.head, point.hydraulicPower, installation);
    shaftPowerStep(sheet, point.hydraulicPower, efficiency ?? 1, point.shaftPower);

    sheet.section('curve', TERM.system).say(...(points.length > 1 ? [say.likewise] : []));
    sheet.table('points', TERM.system, points, [
      [TERM.flow, ({ flow }) => flow, 'flow'],
      [TERM.head, ({ head }) => head, 'head'],
      [TERM.hydraulicPower, ({ hydraulicPower }) => hydraulicPower, 'power'],
      [TERM.shaftPower, ({ shaftPower }) => shaftPower, 'power'],
    ]);
    if (points.length > 1 && points.length * point.pipes.length <= MOST_STATES) {
      const states = points.flatMap(({ pipes }) => elementsAtWork(installation, pipes));
      pipesTable(
        sheet,
        states.toSorted((a, b) => a.number - b.number),
        'pipes-by-flow',
        say.byFlow,
      );
    }
    if (fit) coefficientsTable(sheet, TERM.trendLine, fit, 'head');
  },
  conclusion: ({ result: { staticHead, points } }) => ({
    verdict: [say.needs(staticHead, atGreatestFlow(points))],
    facts: [[TERM.staticHead, staticHead, 'head']],
  }),
});
