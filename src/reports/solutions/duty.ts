import { dutyCalculation } from '../../calculations/design/duty.js';
import { text, worded } from '../../platform/wording/words.js';
import { dutyFigure } from '../figures/duty.js';
import { conditionsSteps } from '../steps/conditions.js';
import { installationData } from '../steps/data.js';
import { systemSections } from '../steps/lines.js';
import { runningData, waysSections, waysVerdict } from '../steps/ways.js';
import { TERM } from '../terms.js';
import { solutionOf } from './solution.js';

const say = {
  impeller: text('Trimmed impeller', 'Rotor usinado'),
  speed: text('New speed', 'Nova rotação'),
  needs: (flow: number, head: number) =>
    worded((words) => {
      const [q, h] = [words.quantity('flow', flow), words.quantity('head', head)];
      return [`At the wanted ${q} the system needs ${h}.`, `Na vazão desejada de ${q} o sistema exige ${h}.`];
    }),
};

export const dutySolution = solutionOf(dutyCalculation, {
  title: TERM.ways,
  views: { curves: ({ problem, result }, reveal, words) => dutyFigure(problem.installation, result, reveal, words) },
  data(sheet, worked) {
    sheet.facts(
      'duty',
      TERM.duty,
      [[TERM.wantedFlow, worked.problem.flow, 'flow'], ...runningData(worked.problem)],
      'data',
    );
    installationData(sheet, worked, worked.problem.installation, true);
  },
  steps(sheet, { input, problem, result }) {
    const { installation, flow } = problem;
    conditionsSteps(sheet, input, installation, true);
    systemSections(sheet, input, installation, flow);
    waysSections(sheet, installation, result, problem);
  },
  conclusion: ({ result: { flow, head, options } }) => ({
    verdict: [say.needs(flow, head), waysVerdict(options)],
    facts: [
      [TERM.wantedFlow, flow, 'flow'],
      [TERM.head, head, 'head'],
      [TERM.valveLoss, options.throttle?.valveLoss, 'head'],
      [say.impeller, options.trim?.impeller, 'diameter'],
      [say.speed, options.speed?.speed, 'speed'],
    ],
  }),
});
