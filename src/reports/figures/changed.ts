import type { AffinityProblem, AffinityResult } from '../../calculations/design/affinity.js';
import type { ViscosityCorrectionResult, ViscosityProblem } from '../../calculations/design/viscosity-correction.js';
import { corrected } from '../../domain/design/viscosity.js';
import type { Installation, Pump } from '../../domain/installation.js';
import { pumpsOf } from '../../domain/pumps/tree.js';
import { joined, text, type Message, type Words } from '../../platform/wording/words.js';
import type { Figure, Mark, Reveal } from '../charts/figure.js';
import { roundFlow } from '../charts/scale.js';
import { STYLE } from '../charts/styles.js';
import { TERM } from '../terms.js';
import { asRated, flowAxis, type DrawnPump } from './pump-curves.js';
import { givenFigure, placeOf } from './running.js';

const say = {
  affinity: text('The pump before and after the change', 'A bomba antes e depois da mudança'),
  before: text('Rated', 'Nominal'),
  after: text('Changed', 'Alterada'),
  viscosity: text('The pump on water and on the fluid', 'A bomba com água e com o fluido'),
  water: text('On water', 'Com água'),
  fluid: text('On the fluid', 'Com o fluido'),
};

interface State {
  readonly name: Message;
  readonly pump: Pump | null;
  readonly flow: number | null;
  readonly head: number | null;
}

/** A pump, or one point of it, before and after a change. What comes after is the answer. */
function changeFigure(title: Message, states: readonly State[], installation: Installation, words: Words): Figure {
  const drawn = states.flatMap(({ name, pump }, index): DrawnPump[] =>
    pump ? [{ name, pump, style: index === 0 ? STYLE.main : STYLE.other }] : [],
  );
  const marks = states.flatMap(({ name, flow, head }): Mark[] =>
    flow === null || head === null
      ? []
      : [{ at: [flow, head], label: joined('\n', name, placeOf({ flow, head })), guides: true }],
  );
  const figure = givenFigure(title, drawn, installation, words);
  const [first, ...rest] = figure.panels;
  const hasCurves = first!.series.length > 0;
  const end = Math.max(...(hasCurves ? (figure.x.reach ?? []) : []), ...marks.map(({ at }) => 1.25 * at[0]));
  const isHead = first!.y.label === TERM.head;
  return {
    ...figure,
    description: marks.map(({ label }) => label!),
    x: end > 0 ? flowAxis(roundFlow(end, words)) : figure.x,
    panels: [{ ...first!, marks: isHead ? marks : [] }, ...rest],
  };
}

export function affinityFigure(
  { installation, point }: AffinityProblem,
  result: AffinityResult,
  reveal: Reveal,
  words: Words,
): Figure {
  const before = { ...point, name: say.before, pump: pumpsOf(asRated(installation.pumps))[0]! };
  const after = { ...result, name: say.after, pump: installation.pumps };
  return changeFigure(say.affinity, reveal === 'answer' ? [before, after] : [before], installation, words);
}

export function viscosityFigure(
  { installation, best }: ViscosityProblem,
  result: ViscosityCorrectionResult,
  reveal: Reveal,
  words: Words,
): Figure {
  const pump = installation.pumps && pumpsOf(installation.pumps)[0]!;
  const viscous = pump && corrected(pump, installation.fluid.kinematicViscosity);
  const isGiven = reveal === 'answer' || !pump;
  const before = { ...(isGiven ? best : { flow: null, head: null }), name: say.water, pump };
  const after = { ...result, name: say.fluid, pump: viscous && !('fault' in viscous) ? viscous : null };
  const figure = changeFigure(say.viscosity, reveal === 'answer' ? [before, after] : [before], installation, words);
  // The power curve is for water alone, and NPSH required does not change.
  return { ...figure, panels: figure.panels.filter(({ y }) => y.label === TERM.head || y.label === TERM.efficiency) };
}
