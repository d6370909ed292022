import { specificWeight } from '../../domain/fluids/head.js';
import { WATER_AT_20C } from '../../domain/fluids/water.js';
import type { Conditions, Pump } from '../../domain/installation.js';
import { flowScale, pumpEfficiency, TRIM_EXPONENTS } from '../../domain/pumps/pump.js';
import type { CurveName, PumpState } from '../../domain/state.js';
import { CURVE_KINDS } from '../../domain/units/kinds.js';
import { joined, text, verbatim } from '../../platform/wording/words.js';
import { distinctBy, type NodeAtWork, type PumpAtWork } from '../parts.js';
import type { Sheet } from '../sheet/sheet.js';
import { CURVE_NAMES, TERM } from '../terms.js';
import { correctionSteps } from './appraisal.js';
import { readingOf } from './curves.js';
import { eachPump, MOST_WORKED, pumpLabel } from './each-pump.js';
import { sumOf, type Term } from './sums.js';

const say = {
  ratedFlow: text('Corresponding flow on the rated curves', 'Vazão homóloga nas curvas nominais'),
  rated: text('on the rated curve', 'na curva nominal'),
  affinity: text('By the affinity laws.', 'Pelas leis de semelhança.'),
  share: text('Its share of the flow.', 'Sua parcela da vazão.'),
  blocked: text(
    'It cannot reach the head of the pumps in parallel with it, so it delivers nothing.',
    'Ela não alcança a altura das bombas em paralelo, e por isso não fornece vazão.',
  ),
  density: text(
    'The power curve is for water at 20 °C, so it is scaled by density.',
    'A curva de potência é para água a 20 °C, e por isso é corrigida pela massa específica.',
  ),
  series: text('In series the flow is one, and the heads add up', 'Em série a vazão é a mesma e as alturas se somam'),
  parallel: text(
    'In parallel the head is one, and the flows add up',
    'Em paralelo a altura é a mesma e as vazões se somam',
  ),
  net: text('Head less the losses in its own lines', 'Altura descontadas as perdas nas linhas próprias'),
  table: text('Each pump at its own flow', 'Cada bomba na sua vazão'),
  state: text('State', 'Estado'),
  states: { running: text('running', 'operando'), blocked: text('blocked', 'bloqueada') },
};

/** The factors of the affinity laws that are not 1, as `s^a * d^b`. */
function factors({ speedRatio, impellerRatio }: Pump, speedPower: number, impellerPower: number): string[] {
  const raised = (name: string, power: number): string => (power === 1 ? name : `${name}^${power}`);
  return [
    ...(speedRatio === 1 ? [] : [raised('s', speedPower)]),
    ...(impellerRatio === 1 ? [] : [raised('d', impellerPower)]),
  ];
}

export function ratioSteps(sheet: Sheet, { speedRatio: s, impellerRatio: d, ratedSpeed, ratedImpeller }: Pump): void {
  if (s !== 1 && ratedSpeed) {
    const values = { N: s * ratedSpeed, N_0: ratedSpeed };
    sheet.step({ title: TERM.speedRatio, name: 's', formula: 'N / N_0', values, value: s });
  }
  if (d !== 1 && ratedImpeller) {
    const values = { D: d * ratedImpeller, D_0: ratedImpeller };
    sheet.step({ title: TERM.impellerRatio, name: 'd', formula: 'D / D_0', values, value: d });
  }
}

export function hydraulicPowerStep(
  sheet: Sheet,
  Q: number,
  H: number,
  value: number | null,
  conditions: Conditions,
): void {
  const values = { gamma: specificWeight(conditions), Q, H };
  sheet.step({ title: TERM.hydraulicPower, name: 'P_h', formula: 'gamma * Q * H', values, value, kind: 'power' });
}

export function shaftPowerStep(sheet: Sheet, P_h: number, eta: number, value: number | null): void {
  sheet.step({ title: TERM.shaftPower, name: 'P_s', formula: 'P_h / eta', values: { P_h, eta }, value, kind: 'power' });
}

export function efficiencyStep(sheet: Sheet, P_h: number, P_s: number, value: number | null): void {
  sheet.step({
    title: TERM.efficiency,
    name: 'eta',
    formula: 'P_h / P_s',
    values: { P_h, P_s },
    value,
    kind: 'efficiency',
  });
}

/** One pump's head, efficiency and power at its own flow. */
export function pumpSteps(sheet: Sheet, pump: Pump, state: Omit<PumpState, 'npsh'>, conditions: Conditions): void {
  const { flow: Q, head, efficiency, hydraulicPower, shaftPower } = state;
  const e = TRIM_EXPONENTS[pump.trimLaw];
  const isScaled = factors(pump, 1, 1).length > 0;
  const Q_0 = Q / flowScale(pump);
  const values = { s: pump.speedRatio, d: pump.impellerRatio, Q };
  const read = (curveName: CurveName, name: string, isFinal: boolean): number => {
    const curve = pump.curves[curveName];
    if (!curve) return NaN;
    const symbols = { name, flowName: isScaled ? 'Q_0' : 'Q', kind: CURVE_KINDS[curveName] };
    const title = joined(' ', CURVE_NAMES[curveName], ...(isFinal ? [] : [say.rated]));
    sheet.step({ title, ...readingOf(curve, Q_0, symbols, sheet.words) });
    return curve.at(Q_0);
  };

  correctionSteps(sheet, pump);
  ratioSteps(sheet, pump);
  const formula = `Q / (${factors(pump, 1, e).join(' * ')})`;
  if (isScaled) sheet.step({ title: say.ratedFlow, name: 'Q_0', formula, values, value: Q_0, kind: 'flow' });
  const H_0 = read('head', isScaled ? 'H_0' : 'H', !isScaled);
  if (isScaled) {
    const scaling = { formula: [...factors(pump, 2, 2), 'H_0'].join(' * '), values: { ...values, H_0 } };
    sheet.step({ title: TERM.head, name: 'H', ...scaling, value: head, kind: 'head', note: say.affinity });
  }
  const byEfficiency = efficiency !== null && pumpEfficiency(pump, Q) !== null;
  if (byEfficiency) read('efficiency', 'eta', true);
  hydraulicPowerStep(sheet, Q, head ?? NaN, hydraulicPower, conditions);
  if (byEfficiency && hydraulicPower !== null) return shaftPowerStep(sheet, hydraulicPower, efficiency, shaftPower);
  if (shaftPower === null) return;
  const P_0 = read('power', 'P_0', false);
  sheet.step({
    title: TERM.shaftPower,
    name: 'P_s',
    formula: ['P_0', ...factors(pump, 3, 2 + e), '(rho / rho_0)'].join(' * '),
    values: { ...values, P_0, rho: conditions.fluid.density, rho_0: WATER_AT_20C.density },
    value: shaftPower,
    kind: 'power',
    note: say.density,
  });
  if (!byEfficiency) efficiencyStep(sheet, hydraulicPower ?? NaN, shaftPower, efficiency);
}

export function pumpSections(sheet: Sheet, pumps: readonly PumpAtWork[], conditions: Conditions, id = 'pump'): void {
  eachPump(sheet, id, pumps, ({ pump, state }) => {
    const note = state.state === 'blocked' ? say.blocked : say.share;
    if (pumps.length > 1) sheet.step({ title: TERM.flow, name: 'Q', value: state.flow, kind: 'flow', note });
    pumpSteps(sheet, pump, state, conditions);
  });
}

/** How heads and flows add up through the tree, from its leaves to its root. */
export function balanceSteps(sheet: Sheet, root: NodeAtWork): void {
  const everyNode = (each: NodeAtWork): NodeAtWork[] => [...each.members.flatMap(everyNode), each];
  const numbers = ({ first, last }: NodeAtWork): string => (first === last ? `${first}` : `${first}to${last}`);
  const nameIn = (letter: string, each: NodeAtWork): string =>
    each === root ? (letter === 'H' ? 'H_p' : 'Q') : `${letter}_${numbers(each)}`;
  const worked = everyNode(root).filter(({ members, head, grossHead }) => members.length > 1 || head !== grossHead);
  const different = distinctBy(worked, ({ node, flow }) => `${node.path} ${flow.toPrecision(9)}`);
  for (const each of different.slice(-2 * MOST_WORKED)) {
    const { node, members, flow, head, grossHead } = each;
    const which = joined(
      ' ',
      each.first === each.last ? TERM.pump : TERM.pumps,
      verbatim(numbers(each).replace('to', '–')),
    );
    const hasLines = head !== grossHead;
    if (members.length > 1 && node.kind === 'parallel') {
      const terms = members.map((member): Term => [nameIn('Q', member), member.flow]);
      sheet.step({
        title: joined('. ', which, say.parallel),
        name: nameIn('Q', each),
        ...sumOf(terms),
        value: flow,
        kind: 'flow',
      });
    } else if (members.length > 1) {
      const terms = members.map((member): Term => [nameIn('H', member), member.head]);
      const name = hasLines ? 'H' : nameIn('H', each);
      sheet.step({ title: joined('. ', which, say.series), name, ...sumOf(terms), value: grossHead, kind: 'head' });
    }
    if (!hasLines) continue;
    const net = { formula: 'H - Sumh', values: { H: grossHead, Sumh: grossHead - head } };
    sheet.step({ title: joined('. ', which, say.net), name: nameIn('H', each), ...net, value: head, kind: 'head' });
  }
}

export function pumpsTable(sheet: Sheet, pumps: readonly PumpAtWork[], id = 'pumps'): void {
  const anyBlocked = pumps.some(({ state }) => state.state === 'blocked');
  sheet.table(id, say.table, pumps, [
    [TERM.pump, (each) => pumpLabel(each, pumps.length)],
    [say.state, ({ state }) => (anyBlocked ? say.states[state.state] : null)],
    [TERM.flow, ({ state }) => state.flow, 'flow'],
    [TERM.head, ({ state }) => state.head, 'head'],
    [TERM.efficiency, ({ state }) => state.efficiency, 'efficiency'],
    [TERM.hydraulicPower, ({ state }) => state.hydraulicPower, 'power'],
    [TERM.shaftPower, ({ state }) => state.shaftPower, 'power'],
  ]);
}
