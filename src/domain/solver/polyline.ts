import { spendEffort } from '../effort.js';
import { alongCell, last } from '../numerics/arrays.js';

/** Head against flow, in straight pieces from zero flow. Flows rise strictly. */
export interface Polyline {
  readonly flows: readonly number[];
  readonly heads: readonly number[];
}

/** Collects the vertices of a polyline, from left to right. */
export class Trace implements Polyline {
  readonly flows: number[] = [];
  readonly heads: number[] = [];
  private end = -1;

  /** A vertex that does not move the line forward is left out. */
  add(flow: number, head: number): void {
    spendEffort();
    if (!(flow > this.end)) return;
    this.flows.push(flow);
    this.heads.push(head);
    this.end = flow;
  }
}

/** Heads added at equal flows, as far as both lines go. */
export function inSeries(a: Polyline, b: Polyline): Polyline {
  const line = new Trace();
  line.add(0, a.heads[0]! + b.heads[0]!);
  for (let i = 1, j = 1; i < a.flows.length && j < b.flows.length;) {
    const flow = Math.min(a.flows[i]!, b.flows[j]!);
    line.add(flow, alongCell(a.flows, a.heads, i - 1, flow) + alongCell(b.flows, b.heads, j - 1, flow));
    if (a.flows[i]! === flow) i++;
    if (b.flows[j]! === flow) j++;
  }
  return line;
}

/** Flows added at equal heads, for one or more lines that never rise. */
export function inParallel(lines: readonly Polyline[]): Polyline {
  const [only] = lines;
  if (only && lines.length === 1) return only;
  const half = lines.length >> 1;
  const a = inParallel(lines.slice(0, half));
  const b = inParallel(lines.slice(half));
  const line = new Trace();
  for (let i = 0, j = 0; i < a.heads.length || j < b.heads.length;) {
    const head = Math.max(headOrEnd(a, i), headOrEnd(b, j));
    const least = flowBefore(a, i, head) + flowBefore(b, j, head);
    const width = flatWidth(a, i, head) + flatWidth(b, j, head);
    line.add(least, head);
    line.add(least + width, head);
    while (headOrEnd(a, i) >= head) i++;
    while (headOrEnd(b, j) >= head) j++;
  }
  return line;
}

/** The line of `count` copies in parallel that share the flow evenly. */
export function widened(line: Polyline, count: number): Polyline {
  return count === 1 ? line : { flows: line.flows.map((flow) => flow * count), heads: line.heads };
}

/** The least line above this one that never rises: its falling sides, with a level bridge over each hollow. */
export function fallingSide(line: Polyline): Polyline {
  const { flows, heads } = line;
  if (heads.every((head, i) => i === 0 || head <= heads[i - 1]!)) return line;
  const backwards: [flow: number, head: number][] = [[last(flows), last(heads)]];
  let level = last(heads);
  for (let i = flows.length - 2; i >= 0; i--) {
    if (heads[i]! < level) continue;
    if (heads[i + 1]! < level) backwards.push([alongCell(heads, flows, i, level), level]);
    level = heads[i]!;
    backwards.push([flows[i]!, level]);
  }
  backwards.push([0, level]);
  const side = new Trace();
  for (const [flow, head] of backwards.reverse()) side.add(flow, head);
  return side;
}

/** The least and the greatest flow at which a line that never rises has a head. They differ on a flat stretch. */
export function flowsAt(line: Polyline, head: number): [least: number, greatest: number] {
  let low = 0;
  let high = line.heads.length;
  while (low < high) {
    const middle = (low + high) >> 1;
    if (line.heads[middle]! > head) low = middle + 1;
    else high = middle;
  }
  const least = flowBefore(line, low, head);
  return [least, least + flatWidth(line, low, head)];
}

/** The flow of a vertex, and those halfway to its neighbours: where to look for the turn of a curve near it. */
export function aroundVertex({ flows }: Polyline, index: number): number[] {
  const flow = flows[index]!;
  return [((flows[index - 1] ?? flow) + flow) / 2, flow, (flow + (flows[index + 1] ?? flow)) / 2];
}

function headOrEnd(line: Polyline, index: number): number {
  return index < line.heads.length ? line.heads[index]! : -Infinity;
}

/** @param next the first vertex that is not above `head` */
function flowBefore(line: Polyline, next: number, head: number): number {
  if (next === 0) return 0;
  return next === line.flows.length ? last(line.flows) : alongCell(line.heads, line.flows, next - 1, head);
}

function flatWidth(line: Polyline, next: number, head: number): number {
  if (headOrEnd(line, next) !== head) return 0;
  let end = next;
  while (headOrEnd(line, end + 1) === head) end++;
  return line.flows[end]! - line.flows[next]!;
}
