import type { Arrangement, Shortcoming } from '../../../domain/design/selection.js';
import { text, worded, type Message, type Words } from '../../../platform/wording/words.js';
import type { Saying } from '../../wording/saying.js';

function arranged({ kind, count }: Arrangement, words: Words): string {
  if (kind === 'single') return words.pick('Alone', 'Sozinha');
  return words.pick(`With ${count} in ${kind}`, `Com ${count} em ${kind === 'series' ? 'série' : 'paralelo'}`);
}

function shortcomingText(fault: Shortcoming): Message {
  return worded((words) => {
    switch (fault.code) {
      case 'head-too-low': {
        const [head, needed] = [fault.head, fault.needed].map((each) => words.quantity('head', each));
        return [
          `The head is ${head} at the wanted flow, and ${needed} is needed.`,
          `A altura é ${head} na vazão desejada, e são necessários ${needed}.`,
        ];
      }
      case 'beyond-curve':
        return [
          `The curve ends at ${words.quantity('flow', fault.flow)}, short of the wanted flow.`,
          `A curva termina em ${words.quantity('flow', fault.flow)}, antes da vazão desejada.`,
        ];
      default: {
        const percent = words.number(100 * fault.share, 3);
        return [
          `It would run at ${percent} % of the flow that it is made for, outside its operating range.`,
          `Operaria a ${percent} % da vazão para a qual foi feita, fora da faixa de operação.`,
        ];
      }
    }
  });
}

const inArrangement = (arrangement: Arrangement, [code, message]: Saying): Saying => [
  code,
  (words) => `${arranged(arrangement, words)}: ${message(words)}`,
];

export const selectionSays = {
  inArrangement,
  shortcoming: (fault: Shortcoming): Saying => inArrangement(fault.arrangement, [fault.code, shortcomingText(fault)]),
  noHeadCurve: ['no-head-curve', text('It has no head curve.', 'Não tem curva de altura.')],
  outranked: [
    'outranked',
    text(
      'It meets the flow and head, but ranks below those listed. Raise `limit` to see it.',
      'Atende à vazão e à altura, mas fica abaixo das listadas. Aumente `limit` para vê-la.',
    ),
  ],
  none: [
    'no-candidate',
    text(
      'No pump of the catalogue meets the duty. See `rejected`; raise `maxPumps`, or add pumps to the catalogue.',
      'Nenhuma bomba do catálogo atende. Veja `rejected`; aumente `maxPumps`, ou inclua bombas no catálogo.',
    ),
  ],
  noHeadNeeded: text(
    'The system needs no head at this flow, so it needs no pump. Check its levels and losses.',
    'O sistema não exige altura nesta vazão, e dispensa bomba. Confira as cotas e as perdas.',
  ),
  belowStatic: text(
    'The head cannot be less than the static head. Correct one of them.',
    'A altura não pode ser menor que a estática. Corrija uma delas.',
  ),
  pumpsIgnored: [
    'pumps-ignored',
    text(
      'The pumps come from the catalogue: of `pumps`, only `elevation` and `trimLaw` are read. Use `models` to narrow the search.',
      'As bombas vêm do catálogo: de `pumps`, só `elevation` e `trimLaw` são lidos. Use `models` para restringir a busca.',
    ),
  ],
  parabola: [
    'system-through-duty',
    text(
      'The system curve is a parabola from the static head, 0 by default, through the duty point.',
      'A curva do sistema é uma parábola da altura estática, 0 por padrão, até o ponto de trabalho.',
    ),
  ],
  search: (maxPumps: number, maxTrim: number, tolerance: number): Saying => [
    'search-limits',
    worded((words) => {
      const [trim, short] = [maxTrim, tolerance].map((share) => words.number(100 * share));
      return [
        `The search takes up to ${maxPumps} pumps, trims of up to ${trim} %, and a flow up to ${short} % short.`,
        `A busca admite até ${maxPumps} bombas, usinagem de até ${trim} % e vazão até ${short} % menor.`,
      ];
    }),
  ],
} as const;

/** What could not be checked, by the field that would allow it. */
export const UNCHECKED = {
  system: [
    'npsh-unchecked',
    text(
      'Cavitation was not checked, since no system is given.',
      'A cavitação não foi verificada, pois não há sistema.',
    ),
  ],
  npshr: [
    'npsh-unchecked',
    text(
      'Cavitation was not checked, since NPSH required is unknown.',
      'A cavitação não foi verificada, pois falta o NPSH requerido.',
    ),
  ],
  power: [
    'power-unchecked',
    text(
      'The power and the motor are unknown, for lack of an efficiency.',
      'A potência e o motor são desconhecidos, por falta do rendimento.',
    ),
  ],
  efficiency: [
    'range-unchecked',
    text(
      'The operating range was not checked, since the best-efficiency flow is unknown.',
      'A faixa de operação não foi verificada, pois falta a vazão de melhor rendimento.',
    ),
  ],
  ratedImpeller: [
    'trim-unchecked',
    text(
      "No trim was tried, since the impeller's diameter is unknown.",
      'Não se tentou usinagem, pois falta o diâmetro do rotor.',
    ),
  ],
} as const;
