import type { Point } from '../../domain/curves/curve.js';
import { onWater } from '../../domain/design/viscosity.js';
import type { Conditions, Installation, Pump, PumpedInstallation, PumpNode } from '../../domain/installation.js';
import { evenlySpaced, sortedDistinct, thinned } from '../../domain/numerics/arrays.js';
import { systemHead } from '../../domain/piping/system.js';
import { alike } from '../../domain/pumps/alike.js';
import { curveFlowScale, pumpHead, pumpNpshr, pumpShaftPower } from '../../domain/pumps/pump.js';
import { mapPumps, pumpsOf } from '../../domain/pumps/tree.js';
import { pumpState } from '../../domain/solver/pump-state.js';
import { stateAt } from '../../domain/solver/state-at.js';
import { dataFlow, runoutFlow } from '../../domain/solver/tree-curve.js';
import type { CurveName, InstallationState } from '../../domain/state.js';
import { CURVE_KINDS } from '../../domain/units/kinds.js';
import { text, verbatim, type Message, type Words } from '../../platform/wording/words.js';
import { trace, type Axis, type Panel, type Run, type Series } from '../charts/figure.js';
import { roundFlow } from '../charts/scale.js';
import { STYLE } from '../charts/styles.js';
import { CURVE_NAMES, TERM } from '../terms.js';

const CELLS = 72;
/** m³/s, where nothing gives a scale. */
export const SOME_FLOW = 0.01;
const NO_TANK = { level: 0, pressure: 0 };
const NO_SYSTEM = { source: NO_TANK, destination: NO_TANK, suction: [], discharge: [] };
const OTHER_PUMPS = text('Other pumps', 'Outras bombas');

/** A pump as a chart draws it, standing for its copies too. */
export interface DrawnPump extends Pick<Series, 'name' | 'style'> {
  readonly pump: Pump;
  /** Flows to which its curves are extrapolated, however far from their data. */
  readonly covers?: readonly number[];
}

/** The tree at one flow, where it can carry it. */
export type Sample = { readonly flow: number; readonly state: InstallationState | null };

export function flowAxis(end: number): Axis {
  return { label: TERM.flow, kind: 'flow', reach: [end], fixed: true };
}

function flowsTo(end: number, breaks: readonly number[] = [], cells = CELLS): number[] {
  return sortedDistinct([...evenlySpaced(0, end, cells), ...breaks.filter((flow) => flow > 0 && flow < end)]);
}

/** Where the flow axis ends: past the pumps' data, and past the flows that matter. */
export function lastFlow(installation: Installation, marked: readonly number[], words: Words): number {
  const { pumps } = installation;
  const greatest = Math.max(0, ...marked);
  const data = (pumps && dataFlow(pumps, installation)) || 1.5 * greatest || SOME_FLOW;
  // A nearly flat equation reaches zero so far away that the rest would be lost in the corner.
  const measured = pumps && pumpsOf(pumps).some(({ curves }) => curves.head?.range);
  return roundFlow(Math.max(measured || !greatest ? data : Math.min(data, 4 * greatest), 1.1 * greatest), words);
}

/** The pumps as the catalogue gives them, before any change of speed, impeller or fluid. */
export function asRated(node: PumpNode): PumpNode {
  return mapPumps(node, (pump) => ({ ...onWater(pump), speedRatio: 1, impellerRatio: 1 }));
}

/** Whether the tree's curve is just its one pump's. */
export function isBare(node: PumpNode): boolean {
  const hasLines = node.suction.length + node.discharge.length > 0;
  return !hasLines && (node.kind === 'pump' || (node.members.length === 1 && node.members.every(isBare)));
}

function sameCurves(a: Pump, b: Pump): boolean {
  const others = ({ curves }: Pump): string => JSON.stringify([curves.efficiency, curves.power, curves.npshr]);
  const bare = (pump: Pump): Pump => ({ ...pump, suction: [], discharge: [] });
  return a.path === b.path || (alike(bare(a), bare(b)) && others(a) === others(b));
}

/** Each different pump once. Those for which the styles do not suffice go into the background. */
export function drawnPumps(node: PumpNode, alone = isBare(node)): DrawnPump[] {
  const groups: Pump[][] = [];
  for (const pump of pumpsOf(node)) {
    const group = groups.find(([first]) => sameCurves(first!, pump));
    if (group) group.push(pump);
    else groups.push([pump]);
  }
  return groups.map((group, index) => {
    const pump = group[0]!;
    const names = [...new Set(group.map(({ name }) => name))];
    const listed = names.length > 3 ? `${names[0]} … ${names.at(-1)}` : names.join(', ');
    const name = verbatim(names.length < group.length || names.length > 3 ? `${listed} (×${group.length})` : listed);
    const style = alone && groups.length === 1 ? STYLE.main : STYLE.other + index;
    return style < STYLE.count ? { pump, name, style } : { pump, name: OTHER_PUMPS, style: 'faint' };
  });
}

function reading(pump: Pump, name: CurveName, flow: number, conditions: Conditions): number | null {
  if (name === 'head') return pumpHead(pump, flow);
  if (name === 'npshr') return pumpNpshr(pump, flow);
  if (name === 'power') return pumpShaftPower(pump, flow, conditions);
  const installation = { ...conditions, system: NO_SYSTEM, pumps: pump };
  return pumpState(pump, { flow, blocked: false, inletHead: 0 }, installation, 0).efficiency;
}

/** One of a pump's curves at its own speed and impeller, up to runout, with its data as dots. */
export function pumpSeries(drawn: DrawnPump, name: CurveName, end: number, conditions: Conditions): Series {
  const { pump, style } = drawn;
  const { curves } = pump;
  // Power follows from efficiency where both are given, and efficiency from power where it is not.
  const isPowerOrEfficiency = name === 'power' || name === 'efficiency';
  const source = isPowerOrEfficiency ? (curves.efficiency ? 'efficiency' : 'power') : name;
  const scale = curveFlowScale(pump, source);
  const [from = 0, to = Infinity] = curves[source]?.range?.map((flow) => flow * scale) ?? [];
  const knots = thinned(curves[source]?.points.map(([flow]) => flow * scale) ?? [], 40);
  const runout = runoutFlow({ ...pump, suction: [], discharge: [] }, conditions) || Infinity;
  const last = Math.min(end, name === 'head' ? Math.max(runout, to < Infinity ? to : 0) : runout * (1 - 1e-9));
  const flows = flowsTo(last, knots, style === 'faint' ? 24 : CELLS);
  const isBeyond = (flow: number): boolean => flow < from * (1 - 1e-9) || flow > to * (1 + 1e-9);
  // Far from its data a curve says little, and γQH/η tends to 0/0 at both ends.
  const { covers = [] } = drawn;
  const least =
    isPowerOrEfficiency && source === 'efficiency' ? Math.min(0.7 * from, ...covers.map((flow) => 0.9 * flow)) : -1;
  const most = Math.max(1.25 * to, ...covers.map((flow) => 1.1 * flow));
  const isWild = (flow: number): boolean => flow <= least || flow > most;
  const runs = trace(flows, (flow) => (isWild(flow) ? null : reading(pump, name, flow, conditions)), isBeyond);

  // A head curve corrected for viscosity is a close table of its own, not data.
  const isData = source === name && (name !== 'head' || onWater(pump).curves.head === curves.head);
  const dots = (isData && style !== 'faint' ? (curves[name]?.points ?? []) : []).flatMap(([flow, value]) => {
    const constant = { ...curves[name]!, at: (): number => value };
    const scaled = reading({ ...pump, curves: { ...curves, [name]: constant } }, name, flow * scale, conditions);
    return scaled === null ? [] : [[flow * scale, scaled] as Point];
  });
  return { name: drawn.name, style, runs, dots };
}

/** A panel for one kind of curve, or none where no pump has it. */
export function curvePanel(name: CurveName, series: readonly Series[], more: Partial<Panel> = {}): Panel[] {
  if (series.every(({ runs }) => runs.length === 0)) return [];
  const label = name === 'power' ? TERM.power : CURVE_NAMES[name];
  return [{ y: { label, kind: CURVE_KINDS[name] }, height: name === 'head' ? 300 : 120, series, ...more }];
}

/** The tree from shutoff to `end`, or to runout if that is sooner. */
export function samplesOf(installation: PumpedInstallation, end: number, npshMargin = 0): Sample[] {
  const { pumps } = installation;
  const last = Math.min(end, runoutFlow(pumps, installation) || end);
  const cells = pumpsOf(pumps).length > 8 ? CELLS / 3 : CELLS;
  const flows = flowsTo(last, [dataFlow(pumps, installation) ?? 0], cells);
  return flows.map((flow) => ({ flow, state: stateAt(installation, flow, npshMargin) }));
}

/** A quantity of the whole tree, dashed where it rests on an extrapolation of one of the given curves. */
export function sampledRuns(
  samples: readonly Sample[],
  read: (state: InstallationState) => number | null,
  curves: readonly string[] = [],
): Run[] {
  const stateOf = (index: number): InstallationState | null => samples[index]?.state ?? null;
  return trace(
    samples.map(({ flow }) => flow),
    (_, index) => (stateOf(index) ? read(stateOf(index)!) : null),
    (_, index) => stateOf(index)!.findings.some((each) => each.code === 'extrapolated' && curves.includes(each.curve)),
  );
}

export function headRuns(samples: readonly Sample[]): Run[] {
  return sampledRuns(samples, ({ pumpsHead }) => pumpsHead, ['head']);
}

export function systemSeries(installation: Installation, end: number, name: Message = TERM.system): Series {
  return { name, style: STYLE.system, loose: true, runs: trace(flowsTo(end), (at) => systemHead(installation, at)) };
}
