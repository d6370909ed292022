import type { InstallationInput } from '../../calculations/inputs/installation.js';
import type { Conditions, Installation, Pipe } from '../../domain/installation.js';
import { specificWeight } from '../../domain/fluids/head.js';
import { sum } from '../../domain/numerics/arrays.js';
import { staticHead, systemState } from '../../domain/piping/system.js';
import type { ElementState } from '../../domain/state.js';
import { text, verbatim, worded, type Message } from '../../platform/wording/words.js';
import { elementsAtWork, type ElementAtWork } from '../parts.js';
import type { Sheet } from '../sheet/sheet.js';
import { REGIME_NAMES, TERM } from '../terms.js';
import { readingOf } from './curves.js';
import { frictionSteps, reynoldsStep, roughnessStep, velocityStep } from './friction.js';
import { sumOf, type Term } from './sums.js';

const MOST_WORKED = 10;

const say = {
  losses: (flow: number) =>
    worded((words) => [
      `Head losses at ${words.quantity('flow', flow)}`,
      `Perdas de carga a ${words.quantity('flow', flow)}`,
    ]),
  table: text('Flow in each element', 'Escoamento em cada trecho'),
  share: text('The share of the flow that passes here.', 'A parcela da vazão que passa aqui.'),
  totalLength: text('Length with fittings', 'Comprimento com acessórios'),
  darcy: text('Darcy-Weisbach.', 'Darcy-Weisbach (fórmula universal).'),
  still: text('Nothing flows here.', 'Não há escoamento aqui.'),
  likewise: (count: number) =>
    text(
      `The first ${MOST_WORKED} of ${count} elements are worked out below. The others follow in the same way.`,
      `Os ${MOST_WORKED} primeiros dos ${count} trechos são calculados abaixo. Os demais seguem o mesmo roteiro.`,
    ),
  suctionLoss: text('Losses in the suction line', 'Perdas na sucção'),
  dischargeLoss: text('Losses in the discharge line', 'Perdas no recalque'),
  system: text('Head of the system', 'Altura do sistema'),
  systemHead: text('Head that the system needs', 'Altura manométrica do sistema'),
  tanks: text(
    'Index 1 is the source and 2 the destination. Pressures are gauge.',
    'O índice 1 é a origem e o 2 o destino. As pressões são manométricas.',
  ),
};

function pipeSteps(sheet: Sheet, pipe: Pipe, state: ElementState, name: string, conditions: Conditions): void {
  const { wall, diameter: D, length: L, equivalentLength: L_eq, k: K } = pipe;
  const [Q, v, Re, f] = [state.flow, state.velocity ?? 0, state.reynolds ?? 0, state.frictionFactor ?? 0];
  velocityStep(sheet, Q, D, v);
  if (wall.law === 'darcy') {
    reynoldsStep(sheet, { v, D, nu: conditions.fluid.kinematicViscosity }, Re);
    if (state.regime !== 'laminar' || wall.method === 'churchill')
      roughnessStep(sheet, wall.roughness, D, wall.roughness / D);
    frictionSteps(sheet, wall.method, Re, wall.roughness / D, f);
  }
  const length = L_eq > 0 ? '(L + L_eq)' : 'L';
  const loss = { title: TERM.loss, name, value: state.loss, kind: 'head' } as const;
  const values = { f, L, L_eq, D, SumK: K, v, Q, g: conditions.gravity };
  if (wall.law !== 'hazenWilliams') {
    const factor = `f * (${length} / D)`;
    const formula = `${K === 0 ? factor : `(${factor} + SumK)`} * (v^2 / (2 * g))`;
    sheet.step({ ...loss, formula, values, note: say.darcy });
    return;
  }
  const { coefficient, flowExponent, diameterExponent } = wall.constants;
  const friction = `${coefficient} * (${length} / D^${diameterExponent}) * (Q / C)^${flowExponent}`;
  const formula = K === 0 ? friction : `${friction} + SumK * (v^2 / (2 * g))`;
  sheet.step({ ...loss, formula, values: { ...values, C: wall.c }, note: verbatim('Hazen-Williams.') });
}

function elementSteps(sheet: Sheet, { element, state, number }: ElementAtWork, conditions: Conditions): void {
  const loss = { title: TERM.loss, name: `h_${number}`, value: state.loss, kind: 'head' } as const;
  if (element.kind === 'curve') {
    const reading = readingOf(element.curve, state.flow, loss, sheet.words);
    sheet.step(reading.value < 0 ? loss : { ...loss, ...reading });
  } else if (element.kind === 'loss') {
    const values = { h_0: element.loss, Q: state.flow, Q_0: element.flow ?? 0, n: element.exponent };
    sheet.step(
      element.flow === null ? { ...loss, note: TERM.isGiven } : { ...loss, formula: 'h_0 * (Q / Q_0)^n', values },
    );
  } else if (state.flow === 0) {
    sheet.step({ ...loss, note: say.still });
  } else {
    pipeSteps(sheet, element, state, loss.name, conditions);
  }
}

export function pipesTable(
  sheet: Sheet,
  elements: readonly ElementAtWork[],
  id = 'pipes',
  title: Message = say.table,
): void {
  sheet.table(id, title, elements, [
    [TERM.element, ({ name }) => name],
    [TERM.flow, ({ state }) => state.flow, 'flow'],
    [TERM.velocity, ({ state }) => state.velocity, 'velocity'],
    [verbatim('Re'), ({ state }) => state.reynolds],
    [TERM.regime, ({ state }) => state.regime && REGIME_NAMES[state.regime]],
    [verbatim('f'), ({ state }) => state.frictionFactor],
    [
      say.totalLength,
      ({ element }) => (element.kind === 'pipe' ? element.length + element.equivalentLength : null),
      'length',
    ],
    [TERM.loss, ({ state }) => state.loss, 'head'],
  ]);
}

/** The loss in each element while the installation carries `flow`. `only` picks the elements that matter. */
export function lossSections(
  sheet: Sheet,
  installation: Installation,
  { flow, pipes }: { readonly flow: number; readonly pipes: readonly ElementState[] },
  only: (each: ElementAtWork) => boolean = () => true,
): void {
  const elements = elementsAtWork(installation, pipes).filter(only);
  sheet.section('losses', say.losses(flow));
  if (elements.length > MOST_WORKED) sheet.say(say.likewise(elements.length));
  for (const each of elements.slice(0, MOST_WORKED)) {
    sheet.section(`element-${each.number}`, (words) => `${TERM.element(words)} ${each.name(words)}`, 2);
    if (Math.abs(each.state.flow - flow) > 1e-9 * flow) {
      sheet.step({ title: TERM.flow, name: 'Q', value: each.state.flow, kind: 'flow', note: say.share });
    }
    elementSteps(sheet, each, installation);
  }
  pipesTable(sheet.section('losses-summary', TERM.summary, 2), elements);
}

export function staticHeadSection(sheet: Sheet, input: InstallationInput, installation: Installation): void {
  const isGiven = input.system?.staticHead !== undefined;
  const { source, destination } = installation.system;
  const step = { title: TERM.staticHead, name: 'H_st', value: staticHead(installation), kind: 'head' } as const;
  const gamma = specificWeight(installation);
  const values = { z_1: source.level, z_2: destination.level, p_1: source.pressure, p_2: destination.pressure, gamma };
  const formula = source.pressure === destination.pressure ? 'z_2 - z_1' : 'z_2 - z_1 + (p_2 - p_1) / gamma';
  sheet.section('static-head', TERM.staticHead);
  sheet.step(isGiven ? { ...step, note: TERM.isGiven } : { ...step, formula, values, note: say.tanks });
}

/** Static head plus the losses in the system's own lines. */
export function systemHeadSection(
  sheet: Sheet,
  installation: Installation,
  { head, pipes }: { readonly head: number; readonly pipes: readonly ElementState[] },
): void {
  const { suction, discharge } = installation.system;
  sheet.section('system-head', say.system);
  const losses = pipes.slice(0, suction.length + discharge.length).map(({ loss }, i): Term => [`h_${i + 1}`, loss]);
  const sides = [
    { name: 'Sumh_s', title: say.suctionLoss, terms: losses.slice(0, suction.length) },
    { name: 'Sumh_d', title: say.dischargeLoss, terms: losses.slice(suction.length) },
  ];
  const totals = sides.flatMap(({ name, title, terms }): Term[] => {
    if (terms.length < 2) return terms;
    const value = sum(terms.map(([, loss]) => loss));
    sheet.step({ title, name, ...sumOf(terms), value, kind: 'head' });
    return [[name, value]];
  });
  const parts = sumOf([['H_st', staticHead(installation)], ...totals]);
  sheet.step({ title: say.systemHead, name: 'H_sys', ...parts, value: head, kind: 'head' });
}

/** The system's head at one flow, from its static head on. */
export function systemSections(sheet: Sheet, input: InstallationInput, installation: Installation, flow: number): void {
  const state = { flow, ...systemState(installation, flow) };
  staticHeadSection(sheet, input, installation);
  lossSections(sheet, installation, state);
  systemHeadSection(sheet, installation, state);
}
