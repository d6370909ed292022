import { quoted, text, worded, type Message } from '../../../platform/wording/words.js';
import type { Saying } from '../../wording/saying.js';

export const costSays = {
  atShaft: [
    'energy-at-shaft',
    text(
      "Energy is counted at the shaft, without the motor's losses.",
      'A energia é contada no eixo, sem as perdas do motor.',
    ),
  ],
  noDiscount: ['no-discount', text('Later costs are not discounted.', 'Os custos futuros não são descontados.')],
  throttled: ['default-control', text('A valve sets each flow.', 'Uma válvula ajusta cada vazão.')],
  tooManyHours: text(
    'The hours add up to more than a year has. Give the hours of each step in one year.',
    'As horas somam mais do que um ano tem. Informe as horas de cada patamar em um ano.',
  ),
  tooMuchWork: (limit: number): Message =>
    text(
      `Pumps times loads, over all the alternatives, may be ${limit} at the most. Compare fewer at a time.`,
      `Bombas vezes patamares, em todas as alternativas, podem somar no máximo ${limit}. Compare menos de cada vez.`,
    ),
  noPower: text(
    'Nothing gives the power of this alternative. Give it `pumps`, an `efficiency` or a `shaftPower`.',
    'Nada dá a potência desta alternativa. Informe `pumps`, `efficiency` ou `shaftPower`.',
  ),
  noPayback: (name: string, baseline: string): Saying => [
    'no-payback',
    text(
      `${quoted(name)} does not repay its price against ${quoted(baseline)} within the years given.`,
      `${quoted(name)} não se paga frente a ${quoted(baseline)} nos anos informados.`,
    ),
  ],
  atEndOfList: (diameter: number): Saying => [
    'cheapest-at-end',
    worded((words) => [
      `The cheapest, ${words.quantity('diameter', diameter)}, is at an end of the list. Price a size beyond it.`,
      `O mais barato, ${words.quantity('diameter', diameter)}, está num extremo da lista. Cote um diâmetro além dele.`,
    ]),
  ],
} as const;
