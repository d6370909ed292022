import { USUAL_VELOCITIES, type Line } from '../../../domain/design/pipe-sizing.js';
import { text, worded } from '../../../platform/wording/words.js';
import type { Saying } from '../../wording/saying.js';

export const sizingSays = {
  safetyFactor: ['default-safety-factor', text('The safety factor is 1.1.', 'O fator de segurança é 1,1.')],
  peakFactor: ['no-peak-factor', text('The peak factor is 1.', 'O coeficiente do dia de maior consumo é 1.')],
  allDay: ['round-the-clock', text('The pumps run 24 hours a day.', 'As bombas operam 24 horas por dia.')],
  bresse: [
    'default-bresse-k',
    text("Bresse's formula is used, with K = 1.2.", 'Usa-se a fórmula de Bresse, com K = 1,2.'),
  ],
  noSize: [
    'no-size',
    text(
      'No size on offer is large enough for this line. Add larger diameters, or choose another series.',
      'Nenhum diâmetro disponível basta para esta linha. Inclua diâmetros maiores, ou escolha outra série.',
    ),
  ],
  beyondSizes: (computed: number): Saying => [
    'beyond-sizes',
    worded((words) => [
      `${words.quantity('diameter', computed)} is outside the sizes on offer, so the nearest was taken.`,
      `${words.quantity('diameter', computed)} está fora dos diâmetros disponíveis, e adotou-se o mais próximo.`,
    ]),
  ],
  velocity: (line: Line, velocity: number): Saying => [
    velocity < USUAL_VELOCITIES[line][0] ? 'low-velocity' : 'high-velocity',
    worded((words) => {
      const [given, least, most] = [velocity, ...USUAL_VELOCITIES[line]].map((v) => words.quantity('velocity', v, 3));
      return [
        `The velocity is ${given}, where ${least} to ${most} is usual for a ${line} line.`,
        `A velocidade é ${given}, e o usual ${line === 'suction' ? 'na sucção' : 'no recalque'} é de ${least} a ${most}.`,
      ];
    }),
  ],
  overRating: (pressure: number, rating: number): Saying => [
    'pressure-above-rating',
    worded((words) => {
      const [given, most] = [pressure, rating].map((each) => words.quantity('pressure', each));
      return [
        `The pressure reaches ${given}, and the pipe is rated for ${most}. Choose a stronger pipe.`,
        `A pressão chega a ${given}, e o tubo suporta ${most}. Escolha um tubo de classe maior.`,
      ];
    }),
  ],
  overRatingAtShutoff: (pressure: number, rating: number): Saying => [
    'shutoff-above-rating',
    worded((words) => {
      const [given, most] = [pressure, rating].map((each) => words.quantity('pressure', each));
      return [
        `Against a closed valve the pressure reaches ${given}, and the pipe is rated for ${most}.`,
        `Com a válvula fechada a pressão chega a ${given}, e o tubo suporta ${most}.`,
      ];
    }),
  ],
  noRating: [
    'rating-unknown',
    text(
      "The pipe's rating is unknown, so its pressure was not checked. Give `rating`.",
      'A classe do tubo é desconhecida, e a pressão não foi verificada. Informe `rating`.',
    ),
  ],
  nothingToSize: text(
    'Every pipe has a diameter already. Leave it out of the pipes that are to be sized.',
    'Todos os tubos já têm diâmetro. Omita-o nos tubos a dimensionar.',
  ),
} as const;
