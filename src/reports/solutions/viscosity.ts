import { viscosityCorrectionCalculation } from '../../calculations/design/viscosity-correction.js';
import { hydraulicPower } from '../../domain/fluids/head.js';
import { text, verbatim, worded } from '../../platform/wording/words.js';
import { viscosityFigure } from '../figures/changed.js';
import { viscousSteps } from '../steps/appraisal.js';
import { conditionsData, conditionsSteps } from '../steps/conditions.js';
import { pumpsData } from '../steps/data.js';
import { hydraulicPowerStep, shaftPowerStep } from '../steps/pumps.js';
import { TERM } from '../terms.js';
import { solutionOf } from './solution.js';

const say = {
  title: text('Correction for viscosity', 'Correção para viscosidade'),
  water: text('The best-efficiency point on water', 'O ponto de melhor rendimento com água'),
  point: text('The best-efficiency point on the fluid', 'O ponto de melhor rendimento com o fluido'),
  atBest: text(
    'At this point the factor of head is that of flow.',
    'Neste ponto o fator da altura é igual ao da vazão.',
  ),
  curve: text('The corrected curve', 'A curva corrigida'),
  waterFlow: text('Flow on water', 'Vazão com água'),
  waterHead: text('Head on water', 'Altura com água'),
  gives: (flow: number, head: number) =>
    worded((words) => {
      const [q, h] = [words.quantity('flow', flow), words.quantity('head', head)];
      return [
        `On this fluid the best-efficiency point is ${q} at ${h}.`,
        `Com este fluido o ponto de melhor rendimento é ${q} a ${h}.`,
      ];
    }),
};

export const viscositySolution = solutionOf(viscosityCorrectionCalculation, {
  title: say.title,
  views: { curves: ({ problem, result }, reveal, words) => viscosityFigure(problem, result, reveal, words) },
  data(sheet, { input, problem: { installation, best, efficiency } }) {
    conditionsData(sheet, input, installation, false);
    sheet.facts(
      'point',
      say.water,
      [
        [TERM.flow, best.flow, 'flow'],
        [TERM.head, best.head, 'head'],
        [TERM.speed, best.speed, 'speed'],
        [TERM.efficiency, efficiency, 'efficiency'],
      ],
      'data',
    );
    if (installation.pumps) pumpsData(sheet, installation.pumps, false);
  },
  steps(sheet, { input, problem: { installation, best, efficiency }, result }) {
    const { flow, head } = result;
    const values = {
      C_Q: result.cq,
      C_H: result.ch,
      C_eta: result.cEta,
      Q_0: best.flow,
      H_0: best.head,
      eta_0: efficiency ?? 0,
    };
    const power = hydraulicPower(flow, head, installation);
    conditionsSteps(sheet, input, installation, false);
    viscousSteps(sheet.section('factors', TERM.factors), best, installation.fluid.kinematicViscosity, result);
    sheet.section('point', say.point);
    sheet.step({ title: TERM.flow, name: 'Q', formula: 'C_Q * Q_0', values, value: flow, kind: 'flow' });
    sheet.step({
      title: TERM.head,
      name: 'H',
      formula: 'C_H * H_0',
      values,
      value: head,
      kind: 'head',
      note: say.atBest,
    });
    sheet.step({
      title: TERM.efficiency,
      name: 'eta',
      formula: 'C_eta * eta_0',
      values,
      value: result.efficiency,
      kind: 'efficiency',
    });
    hydraulicPowerStep(sheet, flow, head, power, installation);
    shaftPowerStep(sheet, power, result.efficiency ?? 1, result.shaftPower);
    sheet.section('curve', say.curve).table('points', say.curve, result.points, [
      [say.waterFlow, (point) => point.waterFlow, 'flow'],
      [say.waterHead, (point) => point.waterHead, 'head'],
      [verbatim('CH'), (point) => point.ch],
      [TERM.flow, (point) => point.flow, 'flow'],
      [TERM.head, (point) => point.head, 'head'],
      [TERM.efficiency, (point) => point.efficiency, 'efficiency'],
      [TERM.shaftPower, (point) => point.shaftPower, 'power'],
    ]);
  },
  conclusion: ({ result }) => ({
    verdict: [say.gives(result.flow, result.head)],
    facts: [
      [verbatim('B'), result.b],
      [verbatim('CQ'), result.cq],
      [verbatim('Cη'), result.cEta],
      [TERM.flow, result.flow, 'flow'],
      [TERM.head, result.head, 'head'],
      [TERM.efficiency, result.efficiency, 'efficiency'],
      [TERM.shaftPower, result.shaftPower, 'power'],
    ],
  }),
});
