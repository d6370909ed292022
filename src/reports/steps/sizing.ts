import type { DesignFlow, DesignFlowProblem } from '../../calculations/design/design-flow.js';
import type { LineSize } from '../../calculations/design/pipe-sizing.js';
import { ABNT_COEFFICIENT, LINES, type Line, type Rounding, type Sizing } from '../../domain/design/pipe-sizing.js';
import { text, verbatim, worded, type Message } from '../../platform/wording/words.js';
import type { Fact, Sheet } from '../sheet/sheet.js';
import type { StepSpec } from '../sheet/step.js';
import { TERM } from '../terms.js';
import { velocityStep } from './friction.js';

const ROUNDING_NOTES: Readonly<Record<Rounding, Message>> = {
  up: text('The next size up.', 'O tamanho imediatamente superior.'),
  down: text('The next size down.', 'O tamanho imediatamente inferior.'),
  nearest: text('The nearest size.', 'O tamanho mais próximo.'),
};

const say = {
  population: text('Population', 'População'),
  perCapita: text('Use by each (L/d)', 'Consumo per capita (L/d)'),
  peakFactor: text('Peak-day factor', 'Coeficiente do dia de maior consumo'),
  hoursPerDay: text('Hours pumped a day', 'Horas de bombeamento por dia'),
  safetyFactor: text('Safety factor', 'Fator de segurança'),
  peakDay: text("The peak day's water, pumped in T hours.", 'A água do dia de maior consumo, bombeada em T horas.'),
  sizing: text('Pipe sizing', 'Dimensionamento das tubulações'),
  line: text('Line', 'Linha'),
  computed: text('Computed diameter', 'Diâmetro calculado'),
  chosen: text('Chosen diameter', 'Diâmetro adotado'),
  larger: text('One size larger than the discharge.', 'Um tamanho acima do recalque.'),
  bresse: text("Bresse's formula.", 'Fórmula de Bresse.'),
  abnt: text('The ABNT formula, with T in hours a day.', 'Fórmula da ABNT, com T em horas por dia.'),
  economic: text('From the economic velocity.', 'Pela velocidade econômica.'),
  velocityIn: {
    suction: text('Economic velocity, suction', 'Velocidade econômica na sucção'),
    discharge: text('Economic velocity, discharge', 'Velocidade econômica no recalque'),
  },
  sizes: (lines: Readonly<Record<Line, LineSize>>) =>
    worded((words) => {
      const size = ({ diameter, dn }: LineSize): string =>
        diameter === null
          ? words.pick('of no size on offer', 'de nenhum tamanho disponível')
          : `${words.pick('', 'de ')}${words.quantity('diameter', diameter)}${dn ? ` (DN ${dn})` : ''}`;
      const [suction, discharge] = [size(lines.suction), size(lines.discharge)];
      return [
        `The suction line is ${suction}, and the discharge line ${discharge}.`,
        `A sucção é ${suction}, e o recalque ${discharge}.`,
      ];
    }),
};

export const sizesVerdict = say.sizes;
export const SIZING_TITLE = say.sizing;

export function demandData({ wanted, safetyFactor }: DesignFlowProblem): Fact[] {
  const safety: Fact = [say.safetyFactor, safetyFactor];
  if (typeof wanted === 'number') return [[TERM.wantedFlow, wanted, 'flow'], safety];
  return [
    [say.population, wanted.population],
    [say.perCapita, Number((wanted.perCapita * 86_400_000).toPrecision(12))],
    [say.peakFactor, wanted.peakFactor],
    [say.hoursPerDay, wanted.hoursPerDay],
    safety,
  ];
}

export function designFlowSection(
  sheet: Sheet,
  { wanted }: DesignFlowProblem,
  { baseFlow, safetyFactor, flow }: DesignFlow,
): void {
  sheet.section('design-flow', TERM.designFlow);
  if (typeof wanted !== 'number') {
    const values = { P: wanted.population, q: wanted.perCapita, k_1: wanted.peakFactor, T: wanted.hoursPerDay };
    const formula = 'P * q * k_1 * (24 / T)';
    sheet.step({
      title: TERM.wantedFlow,
      name: 'Q_0',
      formula,
      values,
      value: baseFlow,
      kind: 'flow',
      note: say.peakDay,
    });
  }
  const values = { F: safetyFactor, Q_0: baseFlow };
  sheet.step({ title: TERM.designFlow, name: 'Q', formula: 'F * Q_0', values, value: flow, kind: 'flow' });
}

export function sizingData({ rule }: Sizing): Fact[] {
  if (rule.method === 'bresse') return [[verbatim('K (Bresse)'), rule.k]];
  if (rule.method === 'abnt') return [[say.hoursPerDay, rule.hoursPerDay]];
  return [
    [say.velocityIn.suction, rule.suctionVelocity, 'velocity'],
    [say.velocityIn.discharge, rule.dischargeVelocity, 'velocity'],
  ];
}

function ruleOf({ rule, flow: Q }: Sizing, line: Line): Pick<StepSpec, 'formula' | 'values' | 'note'> {
  if (rule.method === 'bresse') return { formula: 'K * sqrt(Q)', values: { K: rule.k, Q }, note: say.bresse };
  if (rule.method === 'abnt') {
    return { formula: `${ABNT_COEFFICIENT} * T^0.25 * sqrt(Q)`, values: { T: rule.hoursPerDay, Q }, note: say.abnt };
  }
  return { formula: 'sqrt(4 * Q / (pi * v))', values: { Q, v: rule[`${line}Velocity`] ?? 0 }, note: say.economic };
}

export function sizingSections(sheet: Sheet, sizing: Sizing, lines: Readonly<Record<Line, LineSize>>): void {
  const { rule, rounding, flow } = sizing;
  sheet.section('sizing', say.sizing);
  for (const line of LINES.toReversed()) {
    const { computed, diameter, velocity } = lines[line];
    const hasOwnRule = line === 'discharge' || (rule.method === 'velocity' && rule.suctionVelocity !== null);
    const isAboveFormula = rule.method !== 'velocity' && rounding === 'down';
    const note = hasOwnRule ? ROUNDING_NOTES[rounding] : isAboveFormula ? ROUNDING_NOTES.up : say.larger;
    sheet.section(`sizing-${line}`, TERM[line], 2);
    if (hasOwnRule)
      sheet.step({ title: say.computed, name: 'D_c', ...ruleOf(sizing, line), value: computed, kind: 'diameter' });
    sheet.step({ title: say.chosen, name: 'D', value: diameter, kind: 'diameter', note });
    velocityStep(sheet, flow, diameter ?? NaN, velocity);
  }
  sheet.section('sizing-summary', TERM.summary, 2).table('sizes', say.sizing, LINES, [
    [say.line, (line) => TERM[line]],
    [say.computed, (line) => lines[line].computed, 'diameter'],
    [say.chosen, (line) => lines[line].diameter, 'diameter'],
    [verbatim('DN'), (line) => lines[line].dn],
    [TERM.velocity, (line) => lines[line].velocity, 'velocity'],
  ]);
}
