import { quoted, text, worded, type Message } from '../../platform/wording/words.js';
import type { Saying } from './saying.js';

/** Each default that can matter to a result. */
export const assumed = {
  temperature: ['default-temperature', text('The temperature is 20 °C.', 'A temperatura é 20 °C.')],
  water: (properties: readonly Message[]): Saying => [
    'water-properties',
    worded((words) => {
      const names = words.all(properties.map((name) => name(words)));
      return [`Taken from water, by IAPWS: ${names}.`, `Valores da água, pela IAPWS: ${names}.`];
    }),
  ],
  gravity: ['standard-gravity', text('Gravity is 9.80665 m/s².', 'A gravidade é 9,80665 m/s².')],
  seaLevel: [
    'sea-level',
    text('The site is at sea level, at 101325 Pa.', 'O local está ao nível do mar, a 101325 Pa.'),
  ],
  friction: ['default-friction', text('Friction factors are by Colebrook.', 'Os fatores de atrito são de Colebrook.')],
  noLift: ['no-static-head', text('The destination is open, at level 0.', 'O destino é aberto, na cota 0.')],
  noSystem: [
    'no-system',
    text(
      'The source is open, at level 0, with no common suction line.',
      'A origem é aberta, na cota 0, sem sucção comum.',
    ),
  ],
  elevation: ['pump-at-source-level', text("The pump is at the source's level.", 'A bomba está no nível da origem.')],
  npshMargin: ['default-npsh-margin', text('A safe NPSH margin is 1 m.', 'A folga segura de NPSH é 1 m.')],
  exponent: [
    'default-exponent',
    text('The loss grows with the square of the flow.', 'A perda cresce com o quadrado da vazão.'),
  ],
  monotone: [
    'monotone-fit',
    text(
      'The curve passes through its points, by monotone cubics (PCHIP).',
      'A curva passa pelos pontos, por cúbicas monótonas (PCHIP).',
    ),
  ],
  trimLaw: [
    'default-trim-law',
    text(
      'Flow scales with the impeller, and head with its square.',
      'A vazão varia com o diâmetro do rotor, e a altura com o seu quadrado.',
    ),
  ],
  flows: ['default-flows', text('The flows span the curve of the pumps.', 'As vazões cobrem a curva das bombas.')],
  middle: (id: string, value: number, unit: string): Saying => [
    'middle-of-range',
    worded((words) => [
      `${quoted(id)} gives a range, and its middle is used: ${words.number(value)}${unit}.`,
      `${quoted(id)} dá uma faixa, e usa-se o valor central: ${words.number(value)}${unit}.`,
    ]),
  ],
  curveSet: (impeller: number | null, speed: number | null): Saying => [
    'curve-set',
    worded((words) => {
      const set = words.all([
        ...(impeller === null ? [] : [words.quantity('diameter', impeller)]),
        ...(speed === null ? [] : [words.quantity('speed', speed)]),
      ]);
      return [`Of the model's curves, those for ${set} are used.`, `Das curvas do modelo, usam-se as de ${set}.`];
    }),
  ],
} as const;
