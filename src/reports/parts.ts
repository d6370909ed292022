import type { LineElement, Pump, PumpNode, System } from '../domain/installation.js';
import { sum } from '../domain/numerics/arrays.js';
import type { ElementState, PumpState } from '../domain/state.js';
import type { Message } from '../platform/wording/words.js';
import { TERM } from './terms.js';

// The solver lists states flat. Here each is put back beside the pump or the pipe that it is about.

export interface Layout {
  readonly system: System;
  readonly pumps: PumpNode | null;
}

export interface NamedElement {
  readonly element: LineElement;
  /** Its number in tables and formulas, from 1. Copies share it. */
  readonly number: number;
  readonly name: Message;
}

export interface ElementAtWork extends NamedElement {
  readonly state: ElementState;
}

export interface PumpAtWork {
  readonly pump: Pump;
  readonly state: PumpState;
  /** Its place in the result's `pumps`, from 1. */
  readonly number: number;
  /** Lost between the source and its inlet, but for what `headBefore` is already net of. */
  readonly suctionLoss: number;
  /** The net head of the pumps before it in series. */
  readonly headBefore: number;
}

export interface NodeAtWork {
  readonly node: PumpNode;
  readonly flow: number;
  /** Before and after the losses in its own lines. */
  readonly grossHead: number;
  readonly head: number;
  readonly members: readonly NodeAtWork[];
  /** The numbers of its pumps. */
  readonly first: number;
  readonly last: number;
}

/** Every element, copies included, in the order of a result's `pipes`. */
function everyElement({ system, pumps }: Layout): NamedElement[] {
  const known = new Map<string, NamedElement>();
  let pumpCount = 0;
  const linesOf = (owner: System | PumpNode, pump?: number): NamedElement[] =>
    (['suction', 'discharge'] as const).flatMap((side) =>
      owner[side].map((element) => {
        const of: Message = (words) => (pump ? ` (${TERM.pump(words).toLowerCase()} ${pump})` : '');
        const number = known.size + 1;
        const name: Message = (words) => `${number}. ${element.name || TERM[side](words) + of(words)}`;
        if (!known.has(element.path)) known.set(element.path, { element, number, name });
        return known.get(element.path)!;
      }),
    );
  const within = (node: PumpNode): NamedElement[] => [
    ...linesOf(node, node.kind === 'pump' ? ++pumpCount : undefined),
    ...(node.kind === 'pump' ? [] : node.members.flatMap(within)),
  ];
  return [...linesOf(system), ...(pumps ? within(pumps) : [])];
}

export function elementsOf(layout: Layout): NamedElement[] {
  return [...new Set(everyElement(layout))];
}

/** Items of one key together, in the order in which each key first comes. */
export function groupsBy<T>(items: readonly T[], keyOf: (item: T) => unknown): [T, ...T[]][] {
  const groups = new Map<unknown, [T, ...T[]]>();
  for (const item of items) {
    const key = keyOf(item);
    const group = groups.get(key);
    if (group) group.push(item);
    else groups.set(key, [item]);
  }
  return [...groups.values()];
}

export function distinctBy<T>(items: readonly T[], keyOf: (item: T) => unknown): T[] {
  return groupsBy(items, keyOf).map(([first]) => first);
}

/** Copies that carry the same flow are listed once. */
export function elementsAtWork(layout: Layout, pipes: readonly ElementState[]): ElementAtWork[] {
  const elements = everyElement(layout);
  const paired = pipes.flatMap((state, index) => (elements[index] ? [{ ...elements[index], state }] : []));
  return distinctBy(paired, ({ state }) => `${state.path} ${state.flow.toPrecision(9)}`);
}

export function treeAtWork(
  { system, pumps: tree }: Layout & { readonly pumps: PumpNode },
  states: { readonly pumps: readonly PumpState[]; readonly pipes: readonly ElementState[] },
): { root: NodeAtWork; pumps: PumpAtWork[] } {
  const pumps: PumpAtWork[] = [];
  let next = 0;
  const lossIn = ({ length }: readonly LineElement[]): number =>
    sum(states.pipes.slice(next, (next += length)).map(({ loss }) => loss));

  const walk = (node: PumpNode, lost: number, headBefore: number): NodeAtWork => {
    const [suction, discharge] = [lossIn(node.suction), lossIn(node.discharge)];
    const first = pumps.length + 1;
    const members: NodeAtWork[] = [];
    const done = (flow: number, grossHead: number): NodeAtWork => {
      return { node, flow, grossHead, head: grossHead - suction - discharge, members, first, last: pumps.length };
    };
    if (node.kind === 'pump') {
      const state = states.pumps[pumps.length]!;
      pumps.push({ pump: node, state, number: first, suctionLoss: lost + suction, headBefore });
      return done(state.flow, state.head ?? 0);
    }
    const heads = (): number[] => members.map(({ head }) => head);
    for (const member of node.members) {
      members.push(walk(member, lost + suction, headBefore + (node.kind === 'series' ? sum(heads()) : 0)));
    }
    if (node.kind === 'series') return done(members[0]?.flow ?? 0, sum(heads()));
    return done(sum(members.map(({ flow }) => flow)), Math.max(...heads()));
  };
  const suction = lossIn(system.suction);
  next += system.discharge.length;
  return { root: walk(tree, suction, 0), pumps };
}
