import { GREATEST_SPEED_RATIO, type Unreachable } from '../../../domain/design/duty.js';
import { text, worded, type Message } from '../../../platform/wording/words.js';
import type { Saying } from '../../wording/saying.js';

export type Control = 'throttle' | 'trim' | 'speed';

const TOO_WEAK: Record<Control, Message> = {
  throttle: text(
    'a valve only lowers the flow, and the pumps give less than that.',
    'a válvula só reduz a vazão, e as bombas dão menos que isso.',
  ),
  trim: text(
    'a trim only lowers the flow, and the full impeller gives less than that.',
    'a usinagem só reduz a vazão, e o rotor inteiro dá menos que isso.',
  ),
  speed: text(
    `it would take over ${GREATEST_SPEED_RATIO} times the rated speed.`,
    `seria preciso mais de ${GREATEST_SPEED_RATIO} vezes a rotação nominal.`,
  ),
};

const OTHERWISE = {
  'runs-by-itself': text(
    'more than that runs by gravity alone, so it needs a valve.',
    'mais que isso escoa só por gravidade, e é preciso uma válvula.',
  ),
  unsteady: text(
    'the pumps would not hold steady there, as their curve is flat or rising.',
    'as bombas não ficariam estáveis ali, pois a curva é plana ou ascendente.',
  ),
};

export const dutySays = {
  mains: ['default-mains-frequency', text('The rated speed is that on 60 Hz.', 'A rotação nominal é a de 60 Hz.')],
  unreachable: (control: Control, flow: number, { reason }: Unreachable): Saying => [
    'flow-unreachable',
    worded((words) => {
      const why = (reason === 'too-weak' ? TOO_WEAK[control] : OTHERWISE[reason])(words);
      const wanted = words.quantity('flow', flow);
      return [`${wanted} cannot be reached this way: ${why}`, `Não se chega a ${wanted} desta forma: ${why}`];
    }),
  ],
  short: (flow: number, wanted: number): Saying => [
    'below-wanted-flow',
    worded((words) => [
      `The pumps give ${words.quantity('flow', flow)}, less than the ${words.quantity('flow', wanted)} wanted.`,
      `As bombas dão ${words.quantity('flow', flow)}, menos que os ${words.quantity('flow', wanted)} desejados.`,
    ]),
  ],
  deepTrim: (trim: number): Saying => [
    'excessive-trim',
    worded((words) => [
      `The trim is ${words.number(100 * trim, 3)} %. Over 20 % efficiency falls and the affinity laws are unreliable. Prefer a smaller pump or a lower speed.`,
      `A usinagem é de ${words.number(100 * trim, 3)} %. Acima de 20 % o rendimento cai e as leis de afinidade falham. Prefira uma bomba menor ou menor rotação.`,
    ]),
  ],
  overspeed: (ratio: number): Saying => [
    'speed-above-rated',
    worded((words) => [
      `The speed is ${words.number(100 * ratio)} % of the rated one. Check the pump and the motor with their makers.`,
      `A rotação é ${words.number(100 * ratio)} % da nominal. Consulte os fabricantes da bomba e do motor.`,
    ]),
  ],
  noRating: (field: 'ratedSpeed' | 'ratedImpeller'): Saying => [
    'ratio-only',
    text(
      `A pump has no \`${field}\`, so only the ratio is given.`,
      `Uma bomba não tem \`${field}\`, e só a razão é dada.`,
    ),
  ],
  notOnSystem: [
    'affinity-with-static-head',
    text(
      'With static head, a scaled operating point is not the new one. Use `duty` or `operating-point` for that.',
      'Com altura estática, o ponto de operação em escala não é o novo ponto. Use `duty` ou `operating-point` para isso.',
    ),
  ],
  noValvePipe: [
    'valve-diameter-unknown',
    text(
      "The valve's K needs a discharge pipe that carries the whole flow.",
      'O K da válvula exige um tubo de recalque com toda a vazão.',
    ),
  ],
} as const;
