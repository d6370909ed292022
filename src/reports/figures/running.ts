import type { RunningPoint } from '../../calculations/results/parts.js';
import type { Conditions, PumpedInstallation } from '../../domain/installation.js';
import { thinned } from '../../domain/numerics/arrays.js';
import { staticHead } from '../../domain/piping/system.js';
import { pumpsOf, stagesOf } from '../../domain/pumps/tree.js';
import { dataFlow } from '../../domain/solver/tree-curve.js';
import type { CurveName } from '../../domain/state.js';
import { CURVE_KINDS } from '../../domain/units/kinds.js';
import { joined, text, verbatim, type Message, type Words } from '../../platform/wording/words.js';
import type { Figure, Mark, Panel, Reveal, Series } from '../charts/figure.js';
import { roundFlow } from '../charts/scale.js';
import { STYLE } from '../charts/styles.js';
import { amount } from '../numerals.js';
import { distinctBy } from '../parts.js';
import { TERM } from '../terms.js';
import {
  asRated,
  curvePanel,
  drawnPumps,
  flowAxis,
  headRuns,
  isBare,
  lastFlow,
  pumpSeries,
  sampledRuns,
  samplesOf,
  SOME_FLOW,
  systemSeries,
  type DrawnPump,
} from './pump-curves.js';

const MOST_STAGES = 8;
const MOST_APART = 8;

const say = {
  title: text('Pump and system curves', 'Curvas da bomba e do sistema'),
  pumpCurves: text('Pump curves', 'Curvas da bomba'),
  netOfLines: text('Less its own lines', 'Descontadas as linhas próprias'),
  fewer: text('With fewer members running', 'Com menos membros ligados'),
  unstable: text('unstable', 'instável'),
  eachPump: text('The small marks show where each pump runs.', 'As marcas pequenas mostram onde cada bomba opera.'),
  stage: (members: number) => text(`${members} running`, `${members} em operação`),
};

type Place = { readonly flow: number; readonly head: number };

export function placeOf({ flow, head }: Place, separator = '; '): Message {
  return (words) => `Q = ${amount('flow', flow)(words)}${separator}H = ${amount('head', head)(words)}`;
}

export function mainMark(place: Place): Mark {
  return { at: [place.flow, place.head], label: placeOf(place, '\n'), guides: true };
}

/** The curves that come with pumps, and nothing that is worked out from them. */
export function givenFigure(
  title: Message,
  drawn: readonly DrawnPump[],
  conditions: Conditions,
  words: Words,
  names: readonly CurveName[] = ['head', 'efficiency', 'power', 'npshr'],
): Figure {
  const ends = drawn.flatMap(({ pump }) => [
    dataFlow(pump, conditions) ?? 0,
    ...names.map((name) => pump.curves[name]?.range?.[1] ?? 0),
  ]);
  const end = roundFlow(Math.max(...ends) || SOME_FLOW, words);
  const panels = names.flatMap((name) => {
    const having = drawn.filter(({ pump }) => pump.curves[name]);
    return curvePanel(
      name,
      having.map((each) => pumpSeries(each, name, end, conditions)),
    );
  });
  const [first = { y: { label: TERM.head, kind: 'head' }, series: [] }, ...rest] = panels;
  return { title, x: flowAxis(end), panels: [{ ...first, height: 300 }, ...rest] };
}

export function givenPumps(installation: PumpedInstallation, words: Words): Figure {
  return givenFigure(say.pumpCurves, drawnPumps(asRated(installation.pumps), true), installation, words);
}

/** Each pump's own point on one of its curves. */
function pumpMarks(point: RunningPoint | null, name: 'head' | 'efficiency' | 'power', alone: boolean): Mark[] {
  const marks = (point?.pumps ?? []).flatMap((pump): Mark[] => {
    const value = name === 'power' ? pump.shaftPower : pump[name];
    const label: Message = amount(CURVE_KINDS[name], value ?? 0);
    return value === null ? [] : [{ at: [pump.flow, value], minor: !alone, ...(name !== 'head' && { label }) }];
  });
  const distinct = distinctBy(marks, ({ at }) => at.map((value) => value.toPrecision(6)).join());
  return distinct.length > 4 ? distinct.map(({ at }) => ({ at, minor: true })) : distinct;
}

interface Drawing {
  readonly end: number;
  readonly hasSystem: boolean;
  /** Where the pumps run, to be marked. */
  readonly point: RunningPoint | null;
  /** The same, marked or not. The curves must reach it. */
  readonly running: RunningPoint | null;
  readonly marks: readonly Mark[];
  readonly behind?: readonly Series[];
}

function panelsOf(installation: PumpedInstallation, drawing: Drawing): Panel[] {
  const { end, hasSystem, point, running, marks, behind = [] } = drawing;
  const alone = isBare(installation.pumps);
  const several = pumpsOf(installation.pumps).length > 1;
  const drawn = drawnPumps(installation.pumps);
  const samples = alone ? [] : samplesOf(installation, end);
  const coveredBy = ({ pump }: DrawnPump): number[] =>
    (running?.pumps ?? []).filter(({ path, name }) => path === pump.path || name === pump.name).map(({ flow }) => flow);
  // Beside the flow of a great many pumps, one pump's efficiency and power would be a smudge at the axis.
  const isCrowd = pumpsOf(installation.pumps).length > MOST_APART;
  const each = (name: CurveName): Series[] =>
    drawn.map((pump) => pumpSeries({ ...pump, covers: coveredBy(pump) }, name, end, installation));
  const whole = { name: several ? TERM.combined : say.netOfLines, style: STYLE.main };
  const isNear = (flow: number): boolean => Math.abs(flow / (running?.flow ?? 0) - 1) < 0.3;
  const beneath = (name: 'efficiency' | 'power', field: 'efficiency' | 'shaftPower', withTotal: boolean): Panel[] => {
    const runs = sampledRuns(withTotal ? samples : [], (state) => state[field], ['efficiency', 'power']).map((run) =>
      run.extrapolated ? { ...run, points: run.points.filter(([flow]) => isNear(flow)) } : run,
    );
    const value = withTotal ? (point?.[field] ?? null) : null;
    const total: Mark[] =
      point && value !== null ? [{ at: [point.flow, value], label: amount(CURVE_KINDS[name], value) }] : [];
    return curvePanel(name, [...(isCrowd ? [] : each(name)), { ...whole, runs }], {
      marks: [...total, ...(isCrowd ? [] : pumpMarks(point, name, !several))],
    });
  };
  return [
    {
      y: { label: TERM.head, kind: 'head', reach: hasSystem ? [staticHead(installation)] : [] },
      height: 300,
      series: [
        ...behind,
        ...each('head'),
        { ...whole, runs: headRuns(samples) },
        ...(hasSystem ? [systemSeries(installation, end)] : []),
      ],
      marks: [...marks, ...(alone ? [] : pumpMarks(point, 'head', false))],
    },
    ...beneath('efficiency', 'efficiency', isCrowd),
    ...beneath('power', 'shaftPower', several),
  ];
}

/** Pump and system curves with the operating point, and efficiency and power beneath. */
export function runningFigure(
  installation: PumpedInstallation,
  point: RunningPoint,
  reveal: Reveal,
  words: Words,
): Figure {
  if (reveal === 'data') return givenPumps(installation, words);
  const end = lastFlow(installation, [point.flow], words);
  const figure = { title: say.title, x: flowAxis(end) };
  if (reveal === 'curves') {
    return {
      ...figure,
      panels: panelsOf(installation, { end, hasSystem: true, point: null, running: point, marks: [] }),
    };
  }
  const others = point.intersections
    .filter(({ flow }) => flow !== point.flow)
    .slice(0, MOST_STAGES)
    .map(({ flow, head, stable }): Mark => ({
      at: [flow, head],
      minor: true,
      ...(!stable && { label: say.unstable }),
    }));
  return {
    ...figure,
    description: [joined(': ', TERM.operatingPoint, placeOf(point))],
    panels: panelsOf(installation, {
      end,
      hasSystem: true,
      point,
      running: point,
      marks: [mainMark(point), ...others],
    }),
    notes: isBare(installation.pumps) ? [] : [say.eachPump],
  };
}

/** Each pump and the combined curve. With a system, the operating point as each member starts. */
export function associationFigure(
  installation: PumpedInstallation,
  stages: readonly (RunningPoint | null)[] | null,
  reveal: Reveal,
  words: Words,
): Figure {
  if (reveal === 'data') return givenPumps(installation, words);
  const end = lastFlow(installation, stages?.map((stage) => stage?.flow ?? 0) ?? [], words);
  const trees = stagesOf(installation.pumps);
  const picked = stages ? thinned([...trees.keys()], MOST_STAGES) : [];
  const behind = picked
    .filter((index) => index < trees.length - 1 && !isBare(trees[index]!))
    .map((index): Series => {
      const runs = headRuns(samplesOf({ ...installation, pumps: trees[index]! }, end));
      return { name: say.fewer, style: 'faint', runs };
    });
  const found = (reveal === 'answer' ? picked : []).flatMap((index) => {
    const stage = stages?.[index];
    return stage ? [{ stage, members: index + 1 }] : [];
  });
  const marks = found.map(({ stage, members }): Mark => ({
    at: [stage.flow, stage.head],
    label: verbatim(`${members}`),
  }));
  return {
    title: TERM.association,
    x: flowAxis(end),
    panels: panelsOf(installation, {
      end,
      hasSystem: stages !== null,
      point: null,
      running: stages?.[0] ?? null,
      marks,
      behind,
    }),
    notes: found.map(({ stage, members }) => joined(': ', say.stage(members), placeOf(stage))),
  };
}
