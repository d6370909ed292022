import { fitCalculation } from '../../calculations/properties/fit.js';
import { fluidCalculation } from '../../calculations/properties/fluid.js';
import { sum } from '../../domain/numerics/arrays.js';
import { fromSi } from '../../domain/units/units.js';
import { text, worded, type Message } from '../../platform/wording/words.js';
import { fitFigure } from '../figures/tabulated.js';
import { amount, numeral } from '../numerals.js';
import { conditionsData, conditionsSteps } from '../steps/conditions.js';
import { polynomialOf, withUnits } from '../steps/curves.js';
import { coefficientsTable } from '../steps/trend.js';
import { TERM } from '../terms.js';
import { solutionOf } from './solution.js';

const say = {
  fluid: text('Properties of the fluid', 'Propriedades do fluido'),
  vaporHead: text('Vapour pressure as a head', 'Pressão de vapor em altura de fluido'),
  atmosphericHead: text('Atmospheric pressure as a head', 'Pressão atmosférica em altura de fluido'),
  properties: (density: number, viscosity: number, vaporPressure: number) =>
    worded((words) => {
      const [rho, pv] = [words.quantity('density', density), words.quantity('pressure', vaporPressure)];
      const nu = amount('kinematicViscosity', viscosity)(words);
      return [
        `The density is ${rho}, the kinematic viscosity ${nu} and the vapour pressure ${pv}.`,
        `A massa específica é de ${rho}, a viscosidade cinemática de ${nu} e a pressão de vapor de ${pv}.`,
      ];
    }),
  leastSquares: text(
    'The coefficients are those that make the sum of the squared residuals least.',
    'Os coeficientes são os que tornam mínima a soma dos quadrados dos resíduos.',
  ),
  fixed: text('The intercept is fixed beforehand.', 'O intercepto é fixado de antemão.'),
  residuals: text('Residuals', 'Resíduos'),
  given: text('Given', 'Dado'),
  fitted: text('Fitted', 'Ajustado'),
  residual: text('Residual', 'Resíduo'),
  lastPoint: text('The trend line at the last point', 'A linha de tendência no último ponto'),
  rSquared: text('Coefficient of determination', 'Coeficiente de determinação'),
  squares: text(
    'From the sums of squares of the residuals, and of the values about their mean.',
    'Pelas somas dos quadrados dos resíduos e dos valores em torno da média.',
  ),
  fits: (degree: number, count: number, rSquared: number | null) =>
    worded((words) => {
      const quality = rSquared === null ? '' : ` (R² = ${numeral(rSquared, words, 5)})`;
      return [
        `A polynomial of degree ${degree} is fitted to ${count} points${quality}.`,
        `Um polinômio de grau ${degree} foi ajustado a ${count} pontos${quality}.`,
      ];
    }),
};

export const fluidSolution = solutionOf(fluidCalculation, {
  title: say.fluid,
  views: {},
  data: (sheet, { input, problem }) => conditionsData(sheet, input, problem.conditions, true),
  steps(sheet, { input, problem, result }) {
    conditionsSteps(sheet, input, problem.conditions, true);
    const { density: rho, kinematicViscosity: nu, specificWeight: gamma } = result;
    const values = { rho, nu, gamma, p_v: result.vaporPressure, p_atm: result.atmosphericPressure };
    if (input.fluid?.kinematicViscosity) {
      const value = result.dynamicViscosity;
      sheet.step({
        title: TERM.dynamicViscosity,
        name: 'mu',
        formula: 'nu * rho',
        values,
        value,
        kind: 'dynamicViscosity',
      });
    }
    const head = { values, kind: 'head' } as const;
    sheet.step({ title: say.vaporHead, name: 'h_v', formula: 'p_v / gamma', value: result.vaporHead, ...head });
    sheet.step({
      title: say.atmosphericHead,
      name: 'h_atm',
      formula: 'p_atm / gamma',
      value: result.atmosphericHead,
      ...head,
    });
  },
  conclusion: ({ result }) => ({
    verdict: [say.properties(result.density, result.kinematicViscosity, result.vaporPressure)],
    facts: [
      [TERM.temperature, result.temperature, 'temperature'],
      [TERM.density, result.density, 'density'],
      [TERM.specificWeight, result.specificWeight, 'specificWeight'],
      [TERM.dynamicViscosity, result.dynamicViscosity, 'dynamicViscosity'],
      [TERM.kinematicViscosity, result.kinematicViscosity, 'kinematicViscosity'],
      [TERM.vaporPressure, result.vaporPressure, 'pressure'],
      [say.vaporHead, result.vaporHead, 'head'],
      [TERM.atmosphericPressure, result.atmosphericPressure, 'pressure'],
      [say.atmosphericHead, result.atmosphericHead, 'head'],
    ],
  }),
});

export const fitSolution = solutionOf(fitCalculation, {
  title: TERM.trendLine,
  views: { curves: ({ problem, result }, reveal, words) => fitFigure(problem, result, reveal, words) },
  data(sheet, { problem: { kind, points } }) {
    sheet.table(
      'given',
      TERM.givenPoints,
      points,
      [
        [TERM.flow, ([flow]) => flow, 'flow'],
        [TERM[kind], ([, value]) => value, kind],
      ],
      'data',
    );
  },
  steps(sheet, { problem: { kind, fit }, result }) {
    const { points, coefficients, rSquared } = result;
    const { units } = sheet.words;
    const isFixed = fit.method === 'polynomial' && fit.intercept !== null;
    sheet.section('fit', TERM.trendLine).say(say.leastSquares, ...(isFixed ? [say.fixed] : []));
    coefficientsTable(sheet, TERM.trendLine, result, kind);

    const last = points.at(-1)!;
    const { formula, values } = polynomialOf(coefficients, 'Q');
    const at = { values: { ...values, Q: fromSi(last.flow, units.flow) }, value: last.fitted, unit: units[kind].label };
    sheet.section('residuals', say.residuals);
    sheet.step({
      title: withUnits(say.lastPoint, kind),
      name: 'y',
      formula,
      ...at,
    });
    const mean = sum(points.map(({ value }) => value)) / points.length;
    const squares = {
      S_res: sum(points.map(({ residual }) => residual ** 2)),
      S_tot: sum(points.map(({ value }) => (value - mean) ** 2)),
    };
    // Level points leave nothing but rounding in either sum.
    if (Math.sqrt(squares.S_tot) > 1e-9 * Math.abs(mean)) {
      sheet.step({
        title: say.rSquared,
        name: 'R2',
        formula: '1 - S_res / S_tot',
        values: squares,
        value: rSquared,
        note: say.squares,
      });
    }
    const inUnit =
      (title: Message): Message =>
      (words) =>
        title(words) + (units[kind].label && ` (${units[kind].label})`);
    sheet.table('points', say.residuals, points, [
      [TERM.flow, ({ flow }) => flow, 'flow'],
      [inUnit(say.given), ({ value }) => value],
      [inUnit(say.fitted), ({ fitted }) => fitted],
      [inUnit(say.residual), ({ residual, value }) => (Math.abs(residual) < 1e-11 * Math.abs(value) ? 0 : residual)],
    ]);
  },
  conclusion: ({ result }) => ({
    verdict: [say.fits(result.coefficients.length - 1, result.points.length, result.rSquared)],
  }),
});
