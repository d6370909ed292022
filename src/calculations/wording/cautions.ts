import { say } from '../../catalog/checks/messages.js';
import type { SafeFlow } from '../../domain/state.js';
import { quoted, text, worded, type Message } from '../../platform/wording/words.js';
import type { Saying } from './saying.js';

const NO_MAX_FLOW: Record<Extract<SafeFlow, { flow: null }>['reason'], Message> = {
  'npshr-unknown': text(
    'There is no greatest safe flow, since a pump has no NPSH required. Give `npshr`.',
    'Não há vazão máxima segura, pois uma bomba não tem NPSH requerido. Informe `npshr`.',
  ),
  'never-safe': text('No flow keeps the NPSH margin.', 'Nenhuma vazão mantém a folga de NPSH.'),
  unbounded: text('The NPSH margin sets no limit to the flow.', 'A folga de NPSH não limita a vazão.'),
};

/** Warnings that come of the request, where the solver's own are findings. */
export const caution = {
  fittingExtrapolated: (id: string, size: number, length: number): Saying => [
    'fitting-extrapolated',
    worded((words) => {
      const [at, taken] = [words.quantity('diameter', size), words.quantity('length', length)];
      return [
        `The table of ${quoted(id)} does not reach ${at}. Its nearest row was scaled, giving ${taken}.`,
        `A tabela de ${quoted(id)} não chega a ${at}. A linha mais próxima foi posta em proporção, dando ${taken}.`,
      ];
    }),
  ],
  veryRough: [
    'roughness-range',
    text(
      'The roughness is over 5 % of the diameter, beyond the data behind the friction formulas. Check its unit.',
      'A rugosidade passa de 5 % do diâmetro, além dos dados das fórmulas de atrito. Confira a unidade.',
    ),
  ],
  boils: [
    'fluid-boils',
    text(
      "The vapour pressure is above the source's pressure, so the fluid would boil there. A closed tank needs its `pressure`.",
      'A pressão de vapor supera a pressão na origem, e o fluido ferveria ali. Um tanque fechado precisa de `pressure`.',
    ),
  ],
  impellerAboveRated: [
    'impeller-above-rated',
    text(
      'The impeller is larger than the rated one, and may not fit the casing.',
      'O rotor é maior que o nominal, e pode não caber na carcaça.',
    ),
  ],
  efficiencyAsFraction: ['likely-wrong-unit', say.efficiencyAsFraction],
  gravityFlow: [
    'gravity-flow',
    text(
      'Where the head is negative the fluid runs by itself, so there is no shaft power.',
      'Onde a altura é negativa o fluido escoa sozinho, e não há potência no eixo.',
    ),
  ],
  pastRunout: (flow: number): Saying => [
    'beyond-runout',
    worded((words) => [
      `${words.quantity('flow', flow)} is past the end of the pumps' curve, so it has no head.`,
      `${words.quantity('flow', flow)} está além do fim da curva das bombas, e não tem altura.`,
    ]),
  ],
  unsharedFlow: (flow: number): Saying => [
    'no-balanced-point',
    worded((words) => [
      `The pumps cannot share ${words.quantity('flow', flow)} steadily, so it has no head.`,
      `As bombas não dividem ${words.quantity('flow', flow)} de forma estável, e não há altura.`,
    ]),
  ],
  /** Says of a warning or a failure that it is about the first `members` members running. */
  inStage: (members: number, [code, message]: Saying): Saying => [
    code,
    worded((words) => [`With ${members} running: ${message(words)}`, `Com ${members} em operação: ${message(words)}`]),
  ],
  noMaxFlow: (reason: keyof typeof NO_MAX_FLOW): Saying => [
    reason === 'npshr-unknown' ? reason : `max-flow-${reason}`,
    NO_MAX_FLOW[reason],
  ],
} as const;
