import {
  lifeCycleCostCalculation,
  type CostAlternative,
  type LifeCycleProblem,
} from '../../calculations/design/life-cycle-cost.js';
import type { AlternativeCost, LoadControl } from '../../calculations/design/life-cycle-shapes.js';
import { hydraulicPower } from '../../domain/fluids/head.js';
import { systemHead } from '../../domain/piping/system.js';
import { joined, text, verbatim, worded, type Message } from '../../platform/wording/words.js';
import { lifeCycleFigure } from '../figures/costs.js';
import { numeral } from '../numerals.js';
import type { ColumnSpec, Sheet } from '../sheet/sheet.js';
import { COST_COLUMNS, COST_TERMS, horizonData, totalStep, worthSection } from '../steps/costs.js';
import { installationData } from '../steps/data.js';
import { hydraulicPowerStep, shaftPowerStep } from '../steps/pumps.js';
import { sumOf } from '../steps/sums.js';
import { costStep, energyStep, inKwh, RUNNING_TERMS } from '../steps/ways.js';
import { TERM } from '../terms.js';
import { solutionOf } from './solution.js';

const MOST_WORKED = 4;

const CONTROL_NAMES: Readonly<Record<LoadControl, Message>> = {
  throttle: text('valve', 'válvula'),
  trim: text('trim', 'usinagem do rotor'),
  speed: text('speed', 'rotação'),
  onOff: text('on and off', 'liga-desliga'),
};

const say = {
  alternatives: text('Alternatives', 'Alternativas'),
  alternative: text('Alternative', 'Alternativa'),
  control: text('Control', 'Controle'),
  loads: text('Loads', 'Regimes de carga'),
  load: text('Load', 'Regime'),
  solved: text(
    'Each shaft power that is not given comes from solving the pumps on the system at that flow, under this control.',
    'Cada potência no eixo não informada vem de resolver as bombas no sistema, naquela vazão e com este controle.',
  ),
  infeasible: text(
    'It cannot meet every load. The warnings say why.',
    'Não atende a todos os regimes. Os avisos dizem por quê.',
  ),
  payback: text('Simple payback', 'Retorno simples'),
  discounted: text('Discounted payback', 'Retorno descontado'),
  inYears: text('(years)', '(anos)'),
  against: (name: string) =>
    text(`In years, against ${name}, whose index is b.`, `Em anos, em relação a ${name}, de índice b.`),
  compared: text('The alternatives side by side', 'Comparação das alternativas'),
  cheapest: ({ name, total }: AlternativeCost) =>
    worded((words) => [
      `The cheapest over its life is ${name}, at ${numeral(total, words)}.`,
      `A mais barata ao longo da vida é ${name}, com ${numeral(total, words)}.`,
    ]),
  none: text('No alternative meets every load.', 'Nenhuma alternativa atende a todos os regimes.'),
};

function alternativeSteps(
  sheet: Sheet,
  plant: CostAlternative,
  cost: AlternativeCost,
  { tariff, horizon }: LifeCycleProblem,
): void {
  const { installation, efficiency } = plant;
  const { profile } = cost;
  if (installation.pumps) sheet.say(say.solved);
  profile.slice(0, MOST_WORKED).forEach(({ flow, shaftPower, hoursPerYear, energy }, index) => {
    if (efficiency !== null && flow !== null && plant.profile[index]?.shaftPower === null && shaftPower > 0) {
      const head = systemHead(installation, flow);
      const power = hydraulicPower(flow, head, installation);
      hydraulicPowerStep(sheet, flow, head, power, installation);
      shaftPowerStep(sheet, power, efficiency, shaftPower);
    }
    const own =
      profile.length > 1 ? { name: `E_${index + 1}`, title: joined(' ', say.load, verbatim(`${index + 1}`)) } : {};
    energyStep(sheet, { P_s: shaftPower, t: hoursPerYear, eta_m: plant.motorEfficiency }, energy, own);
  });
  if (profile.length > 1) {
    const parts = sumOf(profile.map(({ energy }, index) => [`E_${index + 1}`, inKwh(energy)]));
    sheet.step({
      title: RUNNING_TERMS.energy,
      name: 'E',
      ...parts,
      value: cost.energy,
      kind: 'energy',
      worksIn: 'kWh',
    });
  }
  costStep(sheet, tariff, cost.energy, cost.energyCost);
  totalStep(sheet, cost, plant.upkeep, horizon);
}

export const lifeCycleCostSolution = solutionOf(lifeCycleCostCalculation, {
  title: COST_TERMS.total,
  views: { costs: ({ problem, result }, reveal) => lifeCycleFigure(problem, result, reveal) },
  printed: ({ result }) => (result.cheapest === null ? [] : ['costs']),
  data(sheet, worked) {
    const { horizon, tariff, alternatives } = worked.problem;
    sheet.facts('duty', TERM.duty, [...horizonData(horizon), [RUNNING_TERMS.tariff, tariff]], 'data');
    const columns: ColumnSpec<CostAlternative>[] = [
      [say.alternative, ({ name }) => name],
      [COST_TERMS.purchase, ({ purchase }) => purchase],
      [COST_TERMS.upkeep, ({ upkeep }) => upkeep],
      [say.control, ({ control, installation }) => installation.pumps && CONTROL_NAMES[control]],
      [TERM.efficiency, ({ efficiency }) => efficiency, 'efficiency'],
      [RUNNING_TERMS.motorEfficiency, ({ motorEfficiency }) => motorEfficiency, 'efficiency'],
    ];
    sheet.table('alternative-data', say.alternatives, alternatives, columns, 'data');
    const plain = alternatives[worked.input.alternatives.findIndex(({ pumps, system }) => !pumps && !system)];
    if (plain && worked.input.system) installationData(sheet, worked, plain.installation, false);
  },
  steps(sheet, { problem, result }) {
    worthSection(sheet, problem.horizon);
    const [base, baseCost] = [problem.alternatives[result.baseline ?? 0]!, result.alternatives[result.baseline ?? 0]];
    problem.alternatives.forEach((plant, index) => {
      const cost = result.alternatives[index];
      sheet.section(`alternative-${index + 1}`, joined(': ', say.alternative, verbatim(plant.name)));
      if (!cost) {
        sheet.say(say.infeasible);
        return;
      }
      alternativeSteps(sheet, plant, cost, problem);
      sheet.step({
        title: say.payback,
        name: 't',
        formula: '(C_0 - C_0_b) / (C_E_b + C_M_b - C_E - C_M)',
        values: {
          C_0: cost.purchase,
          C_E: cost.energyCost,
          C_M: plant.upkeep,
          C_0_b: base.purchase,
          C_E_b: baseCost?.energyCost ?? 0,
          C_M_b: base.upkeep,
        },
        value: cost.payback,
        note: say.against(base.name),
      });
      sheet.table(`loads-${index + 1}`, joined(': ', say.loads, verbatim(plant.name)), cost.profile, [
        [TERM.flow, ({ flow }) => flow, 'flow'],
        [RUNNING_TERMS.hours, ({ hoursPerYear }) => hoursPerYear],
        [TERM.shaftPower, ({ shaftPower }) => shaftPower, 'power'],
        [RUNNING_TERMS.energy, ({ energy }) => energy, 'energy'],
      ]);
    });
    sheet.section('alternatives', say.compared).table(
      'alternatives',
      say.compared,
      result.alternatives.filter((each) => each !== null),
      [
        [say.alternative, ({ name }) => name],
        ...COST_COLUMNS.slice(0, -1),
        [COST_TERMS.presentUpkeep, ({ presentUpkeep }) => presentUpkeep],
        ...COST_COLUMNS.slice(-1),
        [joined(' ', say.payback, say.inYears), ({ payback }) => payback],
        [joined(' ', say.discounted, say.inYears), ({ discountedPayback }) => discountedPayback],
      ],
    );
  },
  conclusion({ result: { alternatives, cheapest } }) {
    const best = alternatives[cheapest ?? 0];
    return { verdict: [best ? say.cheapest(best) : say.none] };
  },
});
