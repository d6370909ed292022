import type { MotorChoice } from '../../../domain/design/motor.js';
import type { OperatingRange } from '../../../domain/design/operating-range.js';
import { GREATEST_B, type ViscousFault } from '../../../domain/design/viscosity.js';
import { quoted, text, worded, type Message } from '../../../platform/wording/words.js';
import type { Saying } from '../../wording/saying.js';

const OUT_OF_RANGE = {
  above: text(
    'That is above its greatest flow. Throttle it, or choose a larger pump.',
    'Isso passa da vazão máxima. Estrangule-a, ou escolha uma bomba maior.',
  ),
  shortSpellsOnly: text(
    'Under 30 % it may run only for short spells.',
    'Abaixo de 30 % ela só pode operar por pouco tempo.',
  ),
  below: text(
    'That is too little even for short spells. Choose a smaller pump.',
    'É pouco até para períodos curtos. Escolha uma bomba menor.',
  ),
};

/** What there is to say of one pump's range, motor and fluid. */
export const pumpSays = {
  outOfRange: (name: string, { share, verdict }: OperatingRange): Saying => [
    verdict === 'above' ? 'above-maximum-flow' : 'below-minimum-flow',
    worded((words) => {
      const percent = words.number(100 * (share ?? 0), 3);
      const advice = verdict && verdict !== 'within' ? OUT_OF_RANGE[verdict](words) : '';
      return [
        `${quoted(name)} runs at ${percent} % of its best-efficiency flow. ${advice}`,
        `${quoted(name)} opera a ${percent} % da vazão de melhor rendimento. ${advice}`,
      ];
    }),
  ],
  noPeak: [
    'best-efficiency-unknown',
    text(
      'The efficiency curve has no peak, so the operating range is unknown. Give points on both sides of the peak.',
      'A curva de rendimento não tem pico, e a faixa de operação é desconhecida. Informe pontos dos dois lados do pico.',
    ),
  ],
  overload: (name: string, { shaftPower, greatestPower, fitted, size }: MotorChoice): Saying => {
    const rating = fitted ?? size ?? 0;
    const isNow = shaftPower > rating;
    return [
      isNow ? 'motor-overload' : 'motor-overload-on-curve',
      worded((words) => {
        const [drawn, motor] = [isNow ? shaftPower : (greatestPower ?? 0), rating].map((p) =>
          words.quantity('power', p),
        );
        const where = isNow
          ? words.pick('here', 'neste ponto')
          : words.pick('elsewhere on its curve', 'em outro ponto da curva');
        return [
          `${quoted(name)} draws ${drawn} ${where}, more than a motor of ${motor} gives. Limit the flow, or fit a larger motor.`,
          `${quoted(name)} consome ${drawn} ${where}, mais do que dá um motor de ${motor}. Limite a vazão, ou use um motor maior.`,
        ];
      }),
    ];
  },
  noPower: (name: string): Saying => [
    'power-unknown',
    text(
      `The shaft power of ${quoted(name)} at work is unknown. It needs a flow, and an \`efficiency\` or a \`power\` curve.`,
      `A potência no eixo de ${quoted(name)} em carga é desconhecida. É preciso haver vazão, e uma curva \`efficiency\` ou \`power\`.`,
    ),
  ],
  noMotorSize: (required: number): Saying => [
    'no-motor-size',
    worded((words) => [
      `No listed motor gives ${words.quantity('power', required)}. Give larger \`motorSizes\`, or share the duty among more pumps.`,
      `Nenhum motor da lista dá ${words.quantity('power', required)}. Informe \`motorSizes\` maiores, ou use mais bombas.`,
    ]),
  ],
  usualMargin: [
    'default-motor-margin',
    text(
      "The motor's margin is 50 % up to 2 cv, 30 % to 5 cv, 20 % to 10 cv, 15 % to 20 cv and 10 % above.",
      'A folga do motor é 50 % até 2 cv, 30 % até 5 cv, 20 % até 10 cv, 15 % até 20 cv e 10 % acima.',
    ),
  ],
  viscousOnWater: [
    'viscous-fluid',
    text(
      'The fluid is viscous, and pump curves are for water: the true flow, head and efficiency are lower. Set `viscosityCorrection` to true.',
      'O fluido é viscoso, e as curvas são para água: vazão, altura e rendimento reais são menores. Use `viscosityCorrection` com true.',
    ),
  ],
  corrected: (b: number): Saying => [
    'viscosity-corrected',
    worded((words) => [
      `The curves are corrected for viscosity by ANSI/HI 9.6.7, with B = ${words.number(b, 3)}. NPSH required is left as for water.`,
      `As curvas foram corrigidas para a viscosidade pela ANSI/HI 9.6.7, com B = ${words.number(b, 3)}. O NPSH requerido é o da água.`,
    ]),
  ],
  uncorrectable: (fault: ViscousFault): Message =>
    worded((words) => {
      if (fault.fault === 'too-viscous') {
        return [
          `B is ${words.number(fault.b, 3)}, and the correction holds only below ${GREATEST_B}. Warm the fluid, or use a larger or a positive-displacement pump.`,
          `B é ${words.number(fault.b, 3)}, e a correção só vale abaixo de ${GREATEST_B}. Aqueça o fluido, ou use uma bomba maior ou volumétrica.`,
        ];
      }
      return fault.fault === 'no-speed'
        ? [
            'The viscous correction needs the speed. Give `ratedSpeed`.',
            'A correção de viscosidade precisa da rotação. Informe `ratedSpeed`.',
          ]
        : [
            'The viscous correction needs the best-efficiency point. Give a head curve, and an efficiency curve with a peak.',
            'A correção de viscosidade precisa do ponto de melhor rendimento. Informe a curva de altura, e uma de rendimento com pico.',
          ];
    }),
} as const;
