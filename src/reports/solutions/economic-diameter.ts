import { economicDiameterCalculation, type DiameterCost } from '../../calculations/design/economic-diameter.js';
import { unsizedPipes, withSizes } from '../../calculations/design/unsized.js';
import { InstallationInput } from '../../calculations/inputs/installation.js';
import { hydraulicPower } from '../../domain/fluids/head.js';
import { sum } from '../../domain/numerics/arrays.js';
import { nominalDiameterOf } from '../../domain/units/nominal-size.js';
import { text, verbatim, worded } from '../../platform/wording/words.js';
import { diameterFigure } from '../figures/costs.js';
import { numeral } from '../numerals.js';
import { conditionsSteps } from '../steps/conditions.js';
import { COST_COLUMNS, COST_TERMS, horizonData, totalStep, worthSection } from '../steps/costs.js';
import { installationData } from '../steps/data.js';
import { systemSections } from '../steps/lines.js';
import { hydraulicPowerStep, shaftPowerStep } from '../steps/pumps.js';
import { energySteps, runningData } from '../steps/ways.js';
import { TERM } from '../terms.js';
import { solutionOf } from './solution.js';

const say = {
  title: text('Economic diameter', 'Diâmetro econômico'),
  method: text(
    'Each size is costed in the same way. The tables and the steps are for the cheapest.',
    'Cada tamanho é orçado do mesmo modo. As tabelas e os passos são os do mais barato.',
  ),
  prices: text('Prices', 'Preços'),
  price: text('Price of a metre', 'Preço do metro'),
  cost: text('Cost of this size', 'Custo deste tamanho'),
  compared: text('The sizes side by side', 'Comparação dos tamanhos'),
  cheapest: ({ diameter, total }: DiameterCost) =>
    worded((words) => {
      const [d, cost] = [words.quantity('diameter', diameter), numeral(total, words)];
      return [
        `The cheapest size over its life is ${d}, at ${cost}.`,
        `O tamanho mais barato ao longo da vida é ${d}, com ${cost}.`,
      ];
    }),
};

function cheapestIn({ options, total }: { readonly options: readonly DiameterCost[]; readonly total: number }): number {
  return options.findIndex((option) => option.total === total);
}

export const economicDiameterSolution = solutionOf(economicDiameterCalculation, {
  title: say.title,
  views: { costs: ({ result }, reveal) => diameterFigure(result, reveal) },
  data(sheet, { input, problem, result, context }) {
    const { flow, efficiency, horizon, sizes } = problem;
    const nominal = input.prices[cheapestIn(result)]?.nominalDiameter;
    const size = { diameter: result.diameter, nominalDiameter: nominal ? nominalDiameterOf(nominal) : null };
    const sized = Object.assign(new InstallationInput(), input, {
      system: withSizes(input.system ?? {}, input.series, () => size),
    });
    sheet.say(say.method);
    sheet.facts(
      'duty',
      TERM.duty,
      [
        [TERM.designFlow, flow, 'flow'],
        [TERM.efficiency, efficiency, 'efficiency'],
        ...runningData(problem),
        ...horizonData(horizon),
      ],
      'data',
    );
    sheet.table(
      'prices',
      say.prices,
      [...sizes.keys()],
      [
        [TERM.diameter, (i) => sizes[i]?.diameter, 'diameter'],
        [say.price, (i) => input.prices[i]?.price],
      ],
      'data',
    );
    installationData(sheet, { input: sized, context }, sizes[cheapestIn(result)]!.installation, false);
  },
  steps(sheet, { input, problem, result }) {
    const { flow, efficiency, horizon } = problem;
    const { installation } = problem.sizes[cheapestIn(result)]!;
    const power = hydraulicPower(flow, result.head, installation);
    const length = sum(unsizedPipes(input.system ?? {}).map((pipe) => pipe.length?.si ?? 0));
    const values = { c_L: input.prices[cheapestIn(result)]?.price ?? 0, L: length };
    conditionsSteps(sheet, input, installation, false);
    systemSections(sheet, input, installation, flow);
    worthSection(sheet, horizon);
    hydraulicPowerStep(sheet.section('cost', say.cost), flow, result.head, power, installation);
    if (power > 0) shaftPowerStep(sheet, power, efficiency, result.shaftPower);
    energySteps(sheet, result.shaftPower, problem, { energy: result.energy, cost: result.energyCost });
    sheet.step({ title: COST_TERMS.purchase, name: 'C_0', formula: 'c_L * L', values, value: result.purchase });
    totalStep(sheet, result, 0, horizon);
    sheet
      .section('options', say.compared)
      .table('options', say.compared, result.options, [
        [TERM.diameter, ({ diameter }) => diameter, 'diameter'],
        [TERM.velocity, ({ velocity }) => velocity, 'velocity'],
        [verbatim('H'), ({ head }) => head, 'head'],
        [TERM.shaftPower, ({ shaftPower }) => shaftPower, 'power'],
        ...COST_COLUMNS,
      ]);
  },
  conclusion: ({ result }) => ({ verdict: [say.cheapest(result)] }),
});
