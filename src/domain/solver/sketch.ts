import { GREATEST_FLOW } from '../curves/shape.js';
import type { Chain } from './chain.js';
import { fallingSide, flowsAt, inParallel, inSeries, Trace, widened, type Polyline } from './polyline.js';
import { firstSamples, type Scope } from './sampling.js';

// A sketch is the tree with every curve replaced by a polyline. Polylines combine exactly in series and in parallel,
// so a sketch is solved in one pass however deep the tree, blocked branches and flat stretches included.

export interface Sketch {
  readonly chain: Chain;
  readonly scope: Scope;
  /** The chain's terms alone: exact at each vertex. */
  readonly own: Polyline;
  readonly banks: readonly BankSketch[];
  /** The whole chain. */
  readonly line: Polyline;
}

export interface BranchSketch {
  readonly sketch: Sketch;
  readonly count: number;
  /** The falling side of one copy's line. */
  readonly side: Polyline;
}

export interface BankSketch {
  readonly branches: readonly BranchSketch[];
  /** The branch that reaches the greatest head. */
  readonly leader: BranchSketch | null;
  /** The greatest head of any other branch. */
  readonly rivalHead: number;
  /** Up to this flow the leader runs alone, and so follows its whole curve, rises included. */
  readonly loneFlow: number;
  readonly line: Polyline;
}

/** m³/s, where no curve gives a scale. */
const USUAL_FLOW = 0.1;
const LANDMARKS_UNDIVIDED = 8192;
const LANDMARKS_IN_ALL = 2048;

/** The first flow to sketch up to. */
export function firstLimit(chain: Chain): number {
  return Math.min(2 * chain.reach || USUAL_FLOW, GREATEST_FLOW);
}

export function sketchOf(root: Chain, limit: number, tails: boolean): Sketch {
  // Every landmark of a branch becomes a vertex of each line above it, so branches share a budget.
  const landmarks =
    root.banks.length === 0 ? LANDMARKS_UNDIVIDED : Math.max(32, Math.floor(LANDMARKS_IN_ALL / chainCount(root)));
  const scope = { limit, tails, landmarks };
  const draw = (chain: Chain): Sketch => {
    const banks = chain.banks.map(({ branches }) =>
      bankSketch(branches.map((branch) => branchSketch(draw(branch.chain), branch.count))),
    );
    const lines = banks.map(({ line }) => line);
    return chainSketch(chain, scope, firstSamples(chain, lines, scope), banks);
  };
  return draw(root);
}

export function chainSketch(chain: Chain, scope: Scope, own: Polyline, banks: readonly BankSketch[]): Sketch {
  return { chain, scope, own, banks, line: banks.reduce((line, bank) => inSeries(line, bank.line), own) };
}

export function branchSketch(sketch: Sketch, count: number): BranchSketch {
  return { sketch, count, side: fallingSide(sketch.line) };
}

export function bankSketch(branches: readonly BranchSketch[]): BankSketch {
  const top = (branch: BranchSketch): number => branch.side.heads[0]!;
  const leader = branches.reduce((best, branch) => (top(branch) > top(best) ? branch : best));
  const alone = widened(leader.sketch.line, leader.count);
  if (branches.length === 1) return { branches, leader, rivalHead: -Infinity, loneFlow: Infinity, line: alone };

  const together = inParallel(branches.map(({ side, count }) => widened(side, count)));
  const rivalHead = branches.reduce((head, one) => (one === leader ? head : Math.max(head, top(one))), -Infinity);
  if (leader.side === leader.sketch.line) return { branches, leader: null, rivalHead, loneFlow: 0, line: together };

  const loneFlow = leader.count * flowsAt(leader.side, rivalHead)[0];
  const line = new Trace();
  alone.flows.forEach((flow, i) => {
    if (flow < loneFlow) line.add(flow, alone.heads[i]!);
  });
  together.flows.forEach((flow, i) => {
    if (together.heads[i]! <= rivalHead) line.add(flow, together.heads[i]!);
  });
  return { branches, leader, rivalHead, loneFlow, line };
}

export function chainCount(chain: Chain): number {
  let count = 1;
  for (const { branches } of chain.banks) for (const branch of branches) count += chainCount(branch.chain);
  return count;
}
