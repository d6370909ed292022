import type { PumpResult } from '../../calculations/results/parts.js';
import type { PumpedInstallation } from '../../domain/installation.js';
import { rootBetween } from '../../domain/numerics/roots.js';
import { pumpsOf } from '../../domain/pumps/tree.js';
import { stateAt } from '../../domain/solver/state-at.js';
import type { InstallationState } from '../../domain/state.js';
import { joined, text, verbatim, worded, type Message, type Words } from '../../platform/wording/words.js';
import type { Band, Figure, Mark, Reveal, Series } from '../charts/figure.js';
import { STYLE } from '../charts/styles.js';
import { amount } from '../numerals.js';
import { TERM, VERDICT_NAMES } from '../terms.js';
import {
  asRated,
  drawnPumps,
  flowAxis,
  lastFlow,
  pumpSeries,
  sampledRuns,
  samplesOf,
  type Sample,
} from './pump-curves.js';
import { givenFigure } from './running.js';

const say = {
  title: text('NPSH available and required', 'NPSH disponível e requerido'),
  cavitates: text('Cavitation', 'Cavitação'),
  marginal: (margin: number) =>
    worded((words) => [
      `Margin under ${words.quantity('head', margin)}`,
      `Folga menor que ${words.quantity('head', margin)}`,
    ]),
  weakest: (name: string) =>
    text(
      `The curves are for the pump with the least margin: ${name}`,
      `As curvas são da bomba de menor folga: ${name}`,
    ),
  range: ({ name, from, to }: Band) =>
    worded((words) => {
      const [low, high] = [words.quantity('flow', from), words.quantity('flow', to)];
      return [`${name(words)}: from ${low} to ${high}`, `${name(words)}: de ${low} a ${high}`];
    }),
};

export interface NpshCheck {
  readonly installation: PumpedInstallation;
  readonly npshMargin: number;
  readonly flow: number;
  readonly pumps: readonly PumpResult[];
  readonly maxFlow?: number | null;
}

/** The ranges of flow in which some pump's margin is under a threshold. */
function rangesUnder(threshold: number, samples: readonly Sample[], installation: PumpedInstallation): number[][] {
  const spare = (state: InstallationState | null): number =>
    Math.min(1e9, ...(state?.pumps ?? []).map(({ npsh }) => (npsh.margin ?? Infinity) - threshold + 1e-9));
  const edges: number[] = [];
  samples.forEach(({ flow, state }, index) => {
    const isUnder = spare(state) < 0;
    if (isUnder === (edges.length % 2 === 1)) return;
    const before = samples[index - 1]?.flow ?? flow;
    edges.push((index > 0 && rootBetween((at) => spare(stateAt(installation, at, 0)), before, flow, 1e-7)) || before);
  });
  if (edges.length % 2 === 1) edges.push(samples.at(-1)!.flow);
  return edges.flatMap((edge, index) => (index % 2 === 0 ? [[edge, edges[index + 1]!]] : []));
}

/** NPSH against the total flow, for the pump nearest to cavitating. The shading is for all the pumps. */
export function npshFigure(check: NpshCheck, reveal: Reveal, words: Words): Figure {
  const { installation, npshMargin, flow, pumps, maxFlow = null } = check;
  if (reveal === 'data') {
    return givenFigure(TERM.npshRequired, drawnPumps(asRated(installation.pumps), true), installation, words, [
      'npshr',
    ]);
  }
  const margins = pumps.map(({ npsh }) => npsh?.margin ?? 1e9 + (npsh?.available ?? 0));
  const index = margins.indexOf(Math.min(...margins));
  const { name, npsh } = pumps[index]!;
  const end = lastFlow(installation, maxFlow !== null && maxFlow < 3 * flow ? [flow, maxFlow] : [flow], words);
  const samples = samplesOf(installation, end, npshMargin);
  const required = { name: TERM.npshRequired, style: STYLE.main };
  const series: Series[] = [
    {
      name: TERM.npshAvailable,
      style: STYLE.system,
      loose: true,
      runs: sampledRuns(samples, (state) => state.pumps[index]!.npsh.available),
    },
    pumps.length === 1
      ? pumpSeries({ ...required, pump: pumpsOf(installation.pumps)[0]!, covers: [end] }, 'npshr', end, installation)
      : { ...required, runs: sampledRuns(samples, (state) => state.pumps[index]!.npsh.required, ['npshr']) },
  ];
  // NPSH available plunges at high flows. Little of what lies below zero is worth the room.
  const available = series[0]!.runs.flatMap(({ points }) => points.map(([, value]) => value));
  const y = { label: verbatim('NPSH'), kind: 'head', reach: [Math.max(...available), available[0] ?? 0] } as const;
  const figure = { title: say.title, x: { ...flowAxis(end), label: pumps.length > 1 ? TERM.totalFlow : TERM.flow } };
  if (reveal === 'curves' || !npsh) return { ...figure, panels: [{ y, height: 320, series }] };

  const bandsUnder = (threshold: number, label: Message, tone: Band['tone']): Band[] =>
    rangesUnder(threshold, samples, installation).map(([from = 0, to = 0]) => ({ name: label, from, to, tone }));
  const cavitating = bandsUnder(0, say.cavitates, 'strong');
  const bands = [...(npshMargin > 0 ? bandsUnder(npshMargin, say.marginal(npshMargin), 'light') : []), ...cavitating];
  const head = (label: Message, value: number): Message => joined(' ', label, amount('head', value));
  const mark = (label: Message, value: number | null): Mark[] =>
    value === null ? [] : [{ at: [flow, value], label: head(label, value), guides: true }];
  const marks = [...mark(TERM.npshAvailable, npsh.available), ...mark(TERM.npshRequired, npsh.required)];
  const atFlow: Message = (w) => `Q = ${w.quantity('flow', flow)}`;
  const outcome = npsh.verdict ? [joined(', ', head(TERM.margin, npsh.margin ?? 0), VERDICT_NAMES[npsh.verdict])] : [];
  return {
    ...figure,
    description: [...marks.map(({ label }) => label!), ...cavitating.map(say.range)],
    panels: [{ y, height: 320, series, marks, bands }],
    notes: [
      joined(': ', atFlow, ...outcome),
      ...(maxFlow === null ? [] : [joined(': ', TERM.maxFlow, amount('flow', maxFlow))]),
      ...(pumps.length > 1 ? [say.weakest(name)] : []),
    ],
  };
}
