import type { Curve } from '../../domain/curves/curve.js';
import { cellOf } from '../../domain/numerics/arrays.js';
import type { Kind } from '../../domain/units/kinds.js';
import { coefficientsFromSi, fromSi } from '../../domain/units/units.js';
import { joined, text, worded, type Message, type Words } from '../../platform/wording/words.js';
import { numeral } from '../numerals.js';
import type { StepSpec } from '../sheet/step.js';

const say = {
  equation: text("From the curve's equation", 'Pela equação da curva'),
  fitted: (rSquared: number) =>
    worded((words) => [
      `From the least-squares polynomial (R² = ${numeral(rSquared, words, 5)})`,
      `Pelo polinômio de mínimos quadrados (R² = ${numeral(rSquared, words, 5)})`,
    ]),
  onePoint: text('From the parabola estimated from one point', 'Pela parábola estimada a partir de um ponto'),
  constant: text('Taken as constant.', 'Valor tomado como constante.'),
  between: text('Interpolated between the two nearest points', 'Interpolado entre os dois pontos mais próximos'),
  beyond: text('Extrapolated from the two nearest points', 'Extrapolado a partir dos dois pontos mais próximos'),
  inUnits: (kind: Kind) =>
    worded(({ units }) => [
      `with flow in ${units.flow.label}${units[kind].label && ` and the result in ${units[kind].label}`}`,
      `com a vazão em ${units.flow.label}${units[kind].label && ` e o resultado em ${units[kind].label}`}`,
    ]),
  monotone: (from: Message, to: Message) =>
    worded((words) => [
      `Read from the curve, by monotone cubic interpolation between ${from(words)} and ${to(words)}.`,
      `Lido na curva, por interpolação cúbica monótona entre ${from(words)} e ${to(words)}.`,
    ]),
};

/** Says in which units a curve's equation or reading works. */
export function withUnits(subject: Message, kind: Kind): Message {
  return joined(', ', subject, say.inUnits(kind));
}

function noteOf(how: Message, kind: Kind): Message {
  return (words) => `${withUnits(how, kind)(words)}.`;
}

/** `a_0 + a_1 * Q + …`, without the terms that are nothing. */
export function polynomialOf(coefficients: readonly number[], flowName: string): Pick<StepSpec, 'formula' | 'values'> {
  const terms = coefficients.flatMap((coefficient, power) => {
    if (coefficient === 0 && power > 0) return [];
    return [`a_${power}${power > 0 ? ` * ${flowName}` : ''}${power > 1 ? `^${power}` : ''}`];
  });
  return { formula: terms.join(' + '), values: Object.fromEntries(coefficients.map((a, power) => [`a_${power}`, a])) };
}

/** How a value is read from a curve at a flow. `name` and `flowName` are their symbols. */
export function readingOf(
  curve: Curve,
  flow: number,
  { name, flowName = 'Q', kind }: { readonly name: string; readonly flowName?: string; readonly kind: Kind },
  { units }: Words,
): Omit<StepSpec, 'title'> {
  const read = { name, kind, value: curve.at(flow), inUnits: true };
  const at = { [flowName]: fromSi(flow, units.flow) };
  if (curve.coefficients?.length === 1) return { ...read, note: say.constant };
  if (curve.coefficients) {
    const { formula, values } = polynomialOf(coefficientsFromSi(curve.coefficients, units.flow, units[kind]), flowName);
    const given = curve.method === 'onePoint' ? say.onePoint : say.equation;
    const how = curve.rSquared === null ? given : say.fitted(curve.rSquared);
    return { ...read, formula, values: { ...values, ...at }, note: noteOf(how, kind) };
  }

  const flows = curve.points.map(([each]) => each);
  const cell = cellOf(flows, flow);
  const [from, to] = [curve.points[cell]!, curve.points[cell + 1]!];
  const isInside = flow >= from[0] && flow <= to[0];
  if (curve.method === 'monotone' && isInside) {
    const point = ([q, y]: readonly [number, number]): Message => {
      return (words) => `(${words.quantity('flow', q)}; ${words.quantity(kind, y)})`;
    };
    return { ...read, note: say.monotone(point(from), point(to)) };
  }
  const [Q_a, Q_b] = [fromSi(from[0], units.flow), fromSi(to[0], units.flow)];
  return {
    ...read,
    formula: `y_a + (y_b - y_a) * ((${flowName} - Q_a) / (Q_b - Q_a))`,
    values: { Q_a, Q_b, y_a: fromSi(from[1], units[kind]), y_b: fromSi(to[1], units[kind]), ...at },
    note: noteOf(isInside ? say.between : say.beyond, kind),
  };
}
