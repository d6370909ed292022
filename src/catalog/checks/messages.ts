import { text, worded } from '../../platform/wording/words.js';

export const say = {
  badRow: text(
    'A row is a nominal size from 1 to 20000 mm, and a positive value. Check the numbers and their order.',
    'Uma linha é um diâmetro nominal de 1 a 20000 mm e um valor positivo. Confira os números e a ordem deles.',
  ),
  badC: text('Write a coefficient from 1 to 1000, such as 130.', 'Escreva um coeficiente de 1 a 1000, como 130.'),
  duplicateSize: (other: number) =>
    text(
      `Row ${other} has the same size. Remove one of them.`,
      `A linha ${other} tem o mesmo diâmetro. Remova uma delas.`,
    ),
  duplicateSet: text(
    'An earlier curve set has the same speed and impeller. Give each its own ratedSpeed or ratedImpeller.',
    'Um conjunto de curvas anterior tem a mesma rotação e o mesmo rotor. Dê a cada um o seu ratedSpeed ou ratedImpeller.',
  ),
  oddLength: text(
    'This row looks wrong. Sizes are in mm, and lengths in m.',
    'Esta linha parece errada. Os diâmetros são em mm, e os comprimentos em m.',
  ),
  oddRoughness: text(
    'This is an unusual roughness. It must be in mm.',
    'Esta rugosidade é incomum. Ela deve estar em mm.',
  ),
  oddBore: text(
    'The inner diameter is far from the nominal one. Both must be in mm.',
    'O diâmetro interno está longe do nominal. Ambos devem estar em mm.',
  ),
  oddHead: text(
    'These heads or flows are unusual for a centrifugal pump. Check `unit` and `flowUnit`.',
    'Estas alturas ou vazões são incomuns para uma bomba centrífuga. Confira `unit` e `flowUnit`.',
  ),
  oddNpsh: text('This is an unusually high NPSH. Check `unit`.', 'Este NPSH é incomumente alto. Confira `unit`.'),
  oddPower: text(
    'With this power the efficiency never reaches 5 %. Check the units of power and flow.',
    'Com esta potência o rendimento nunca chega a 5 %. Confira as unidades de potência e de vazão.',
  ),
  efficiencyAsFraction: text(
    'No efficiency here is above 1 %. If these are fractions, write "unit": "fraction".',
    'Nenhum rendimento aqui passa de 1 %. Se são frações, escreva "unit": "fraction".',
  ),
  efficiencyAbove: (efficiency: number) =>
    worded((words) => [
      `The efficiency reaches ${words.number(100 * efficiency)} %. Calculations leave out any above 100 %. Check the values and \`unit\`.`,
      `O rendimento chega a ${words.number(100 * efficiency)} %. Os cálculos omitem valores acima de 100 %. Confira os valores e \`unit\`.`,
    ]),
  otherFlows: (flow: number, headFlow: number) =>
    worded((words) => [
      `This curve ends at ${words.quantity('flow', flow)}, and the head curve at ${words.quantity('flow', headFlow)}. Check \`flowUnit\`.`,
      `Esta curva termina em ${words.quantity('flow', flow)}, e a de altura em ${words.quantity('flow', headFlow)}. Confira \`flowUnit\`.`,
    ]),
  powerMismatch: ({ flow, given, implied }: { flow: number; given: number; implied: number }) =>
    worded((words) => {
      const at = words.quantity('flow', flow);
      const [read, due] = [given, implied].map((power) => words.quantity('power', power));
      return [
        `At ${at} the power curve gives ${read}, but head and efficiency imply ${due}. Calculations use efficiency. Check the values and units.`,
        `Em ${at} a curva de potência dá ${read}, mas altura e rendimento implicam ${due}. Os cálculos usam o rendimento. Confira valores e unidades.`,
      ];
    }),
  powerBelowHydraulic: ({ flow, given, hydraulic }: { flow: number; given: number; hydraulic: number }) =>
    worded((words) => {
      const at = words.quantity('flow', flow);
      const [read, due] = [given, hydraulic].map((power) => words.quantity('power', power));
      return [
        `At ${at} the power curve gives ${read}, less than the ${due} that the water receives. Check the values and units.`,
        `Em ${at} a curva de potência dá ${read}, menos que os ${due} que a água recebe. Confira valores e unidades.`,
      ];
    }),
};
