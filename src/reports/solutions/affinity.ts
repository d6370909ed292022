import { affinityCalculation, type AffinityResult } from '../../calculations/design/affinity.js';
import { curvesInUse } from '../../domain/design/affinity.js';
import { TRIM_EXPONENTS } from '../../domain/pumps/pump.js';
import type { CurveName } from '../../domain/state.js';
import { CURVE_KINDS } from '../../domain/units/kinds.js';
import { text, worded } from '../../platform/wording/words.js';
import { affinityFigure } from '../figures/changed.js';
import { correctionSteps } from '../steps/appraisal.js';
import { pointsTable, pumpsData } from '../steps/data.js';
import { ratioSteps } from '../steps/pumps.js';
import { coefficientsTable } from '../steps/trend.js';
import { CURVE_NAMES, TERM } from '../terms.js';
import { solutionOf } from './solution.js';

const say = {
  title: text('Affinity laws', 'Leis de semelhança'),
  point: text('The point at the rated speed and impeller', 'O ponto na rotação e no rotor nominais'),
  flowFactor: text('Factor of flow', 'Fator da vazão'),
  headFactor: text('Factor of head', 'Fator da altura'),
  powerFactor: text('Factor of power', 'Fator da potência'),
  newPoint: text('The new point', 'O novo ponto'),
  eye: text('A trim does not change it.', 'A usinagem do rotor não o altera.'),
  newCurves: text('The new curves', 'As novas curvas'),
  scales: ({ flowFactor, headFactor, powerFactor }: AffinityResult) =>
    worded((words) => {
      const [q, h, p] = [flowFactor, headFactor, powerFactor].map((factor) => words.number(factor));
      return [
        `Flow is multiplied by ${q}, head by ${h} and power by ${p}.`,
        `A vazão é multiplicada por ${q}, a altura por ${h} e a potência por ${p}.`,
      ];
    }),
};

export const affinitySolution = solutionOf(affinityCalculation, {
  title: say.title,
  views: { curves: ({ problem, result }, reveal, words) => affinityFigure(problem, result, reveal, words) },
  printed: ({ result: { curves, flow, head } }) => (curves || (flow !== null && head !== null) ? ['curves'] : []),
  data(sheet, { input, problem: { point, installation } }) {
    sheet.facts(
      'point',
      say.point,
      [
        [TERM.flow, point.flow, 'flow'],
        [TERM.head, point.head, 'head'],
        [TERM.shaftPower, point.shaftPower, 'power'],
        [TERM.npshRequired, point.npshr, 'head'],
        [TERM.speedRatio, input.speedRatio],
        [TERM.impellerRatio, input.impellerRatio],
      ],
      'data',
    );
    if (input.pumps ?? input.ratedSpeed ?? input.ratedImpeller) pumpsData(sheet, installation.pumps, false);
  },
  steps(sheet, { problem: { point, installation }, result }) {
    const pump = installation.pumps;
    const e = TRIM_EXPONENTS[pump.trimLaw];
    const factors = {
      s: result.speedRatio,
      d: result.impellerRatio,
      k_Q: result.flowFactor,
      k_H: result.headFactor,
      k_P: result.powerFactor,
    };
    const values = {
      ...factors,
      Q_0: point.flow ?? 0,
      H_0: point.head ?? 0,
      P_0: point.shaftPower ?? 0,
      NPSH_r0: point.npshr ?? 0,
    };
    ratioSteps(sheet.section('factors', TERM.factors), pump);
    correctionSteps(sheet, pump);
    sheet.step({
      title: say.flowFactor,
      name: 'k_Q',
      formula: e === 1 ? 's * d' : `s * d^${e}`,
      values,
      value: values.k_Q,
    });
    sheet.step({ title: say.headFactor, name: 'k_H', formula: '(s * d)^2', values, value: values.k_H });
    sheet.step({ title: say.powerFactor, name: 'k_P', formula: `s^3 * d^${2 + e}`, values, value: values.k_P });

    sheet.section('point', say.newPoint);
    sheet.step({ title: TERM.flow, name: 'Q', formula: 'k_Q * Q_0', values, value: result.flow, kind: 'flow' });
    sheet.step({ title: TERM.head, name: 'H', formula: 'k_H * H_0', values, value: result.head, kind: 'head' });
    sheet.step({
      title: TERM.shaftPower,
      name: 'P_s',
      formula: 'k_P * P_0',
      values,
      value: result.shaftPower,
      kind: 'power',
    });
    sheet.step({
      title: TERM.npshRequired,
      name: 'NPSH_r',
      formula: 's^2 * NPSH_r0',
      values,
      value: result.npshr,
      kind: 'head',
      note: say.eye,
    });

    pointsTable(sheet.section('curves', say.newCurves), 'curves', say.newCurves, curvesInUse(pump), 'result');
    for (const name of Object.keys(CURVE_NAMES) as CurveName[]) {
      const coefficients = result.curves?.[name]?.coefficients;
      if (coefficients)
        coefficientsTable(sheet, CURVE_NAMES[name], { coefficients }, CURVE_KINDS[name], `${name}-coefficients`);
    }
  },
  conclusion: ({ result }) => ({
    verdict: [say.scales(result)],
    facts: [
      [say.flowFactor, result.flowFactor],
      [say.headFactor, result.headFactor],
      [say.powerFactor, result.powerFactor],
      [TERM.speed, result.speed, 'speed'],
      [TERM.impeller, result.impeller, 'diameter'],
      [TERM.flow, result.flow, 'flow'],
      [TERM.head, result.head, 'head'],
      [TERM.shaftPower, result.shaftPower, 'power'],
      [TERM.npshRequired, result.npshr, 'head'],
    ],
  }),
});
