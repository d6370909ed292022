import { sum } from '../numerics/arrays.js';
import { rootBetween } from '../numerics/roots.js';
import { shutoffHead, type Chain } from './chain.js';
import { ownHead } from './sampling.js';
import type { Split } from './split.js';

// Flows change so as to raise W = Σ ∫ h(q) dq over all chains, and are stable where W has a maximum with no flow
// below zero. Newton's method climbs to one from any start, in a tree of any shape. It needs only W's slopes.

const MOST_STEPS = 400;
/** Of the scale of heads. */
const TOLERANCE = 1e-12;
/** Of the scale of heads over that of flows. It stands for a level curve. */
const LEAST_RESISTANCE = 1e-5;
/** These two are shares of a chain's reach. */
const DIFFERENCE = 1e-7;
const LONGEST_STEP = 0.1;
/** Parts equal pumps on a rising side, which would otherwise share their flow for ever. The first ones gain. */
const UPSET = 1e-9;

interface Scale {
  readonly flow: number;
  readonly head: number;
}

/** A straight line about the present flow: head − resistance × step. */
interface Line {
  head: number;
  resistance: number;
}

/** One chain and its flow. At no flow its check valve is shut. */
class Stream {
  readonly banks: readonly (readonly Stream[])[];
  readonly reach: number;
  flow: number;
  step = 0;
  readonly own: Line = { head: 0, resistance: 0 };
  private whole: Line = this.own;
  private bankLines: Line[] = [];

  constructor(
    readonly chain: Chain,
    shut: ReadonlySet<Chain>,
    scale: Scale,
  ) {
    this.banks = chain.banks.map(({ branches }) => branches.map((branch) => new Stream(branch.chain, shut, scale)));
    this.reach = chain.reach || scale.flow;
    this.flow = shut.has(chain) ? 0 : Math.min(this.reach, ...this.banks.map(totalFlow));
  }

  /** Itself and all within it, depth-first. */
  all(): Stream[] {
    return [this, ...this.banks.flat().flatMap((branch) => branch.all())];
  }

  /** Takes a flow, and scales its branches' to add up to it. Where all are shut, the strongest opens. */
  carry(flow: number): void {
    this.flow = flow;
    for (const branches of this.banks) {
      const total = totalFlow(branches);
      const opening = total > 0 ? null : strongest(branches);
      for (const branch of branches) branch.carry(flow * (opening ? Number(branch === opening) : branch.flow / total));
    }
  }

  /** Combines the lines from the leaves up. False if the branches of a bank would drift apart. */
  combine(): boolean {
    let steady = true;
    this.bankLines = this.banks.map((branches) => {
      let [conductance, drive, rising] = [0, 0, 0];
      for (const branch of branches) {
        if (branch.flow === 0) continue;
        steady = branch.combine() && steady;
        conductance += 1 / branch.whole.resistance;
        drive += branch.whole.head / branch.whole.resistance;
        if (branch.whole.resistance < 0) rising++;
      }
      // One branch may rise, if its flow changes more with head than all the others' together.
      steady &&= rising === 0 || (rising === 1 && conductance < 0);
      return { head: drive / conductance, resistance: 1 / conductance };
    });
    this.whole = { head: this.own.head, resistance: this.own.resistance };
    for (const { head, resistance } of this.bankLines) {
      this.whole.head += head;
      this.whole.resistance += resistance;
    }
    return steady;
  }

  /** Finds the steps that bring its line to a head. */
  aimAt(head: number): void {
    this.step = (this.whole.head - head) / this.whole.resistance;
    this.bankLines.forEach((line, b) => {
      for (const branch of this.banks[b]!) if (branch.flow > 0) branch.aimAt(line.head - line.resistance * this.step);
    });
  }

  falls(): boolean {
    return this.whole.resistance > 0;
  }

  /** Opens, a crack, each shut valve whose pumps can pass the head beyond it. True if any did. */
  openAgainst(head: number, scale: Scale): boolean {
    if (this.flow > 0) {
      const opened = this.banks.flatMap((branches, b) =>
        branches.filter((branch) => branch.openAgainst(this.bankLines[b]!.head, scale)),
      );
      return opened.length > 0;
    }
    if (shutoffHead(this.chain) <= head + 100 * TOLERANCE * scale.head) return false;
    this.carry(DIFFERENCE * this.reach);
    return true;
  }

  split(): Split {
    return { flow: this.flow, banks: this.banks.map((branches) => branches.map((branch) => branch.split())) };
  }
}

/**
 * The stable state in which a chain comes to rest with no head to spare, or null if it finds none.
 *
 * @param chain each of its branches has a count of 1
 * @param shut the branches that start with no flow. The others start far down their curves
 */
export function comeToRest(chain: Chain, shut: ReadonlySet<Chain>): Split | null {
  const scale = { flow: chain.reach, head: greatestSize(chain) };
  const root = new Stream(chain, shut, scale);
  const streams = root.all();
  for (let step = 0; step < MOST_STEPS; step++) {
    root.carry(root.flow);
    const running = streams.filter(({ flow }) => flow > 0);
    const steady = running.length === 0 || aim(root, running, scale);
    if (!running.every(({ step }) => Number.isFinite(step))) return null;
    const atRest =
      steady && running.every(({ step, own }) => Math.abs(step * own.resistance) <= TOLERANCE * scale.head);
    if (!atRest) advance(running, steady);
    else if (!root.openAgainst(0, scale)) return root.split();
  }
  return null;
}

/** Sets Newton's steps, and says whether the state is stable. If not, rising curves count as level, so that W still rises. */
function aim(root: Stream, running: readonly Stream[], scale: Scale): boolean {
  const least = (LEAST_RESISTANCE * scale.head) / scale.flow;
  for (const { chain, reach, flow, own } of running) {
    const difference = DIFFERENCE * Math.max(reach, flow);
    own.head = ownHead(chain, flow, false);
    own.resistance = (own.head - ownHead(chain, flow + difference, false)) / difference;
    if (Math.abs(own.resistance) < least) own.resistance = least;
  }
  const steady = root.combine() && root.falls();
  if (!steady) {
    running.forEach(({ own }, index) => {
      if (own.resistance > 0) return;
      own.resistance = least;
      own.head -= index * UPSET * scale.head;
    });
    root.combine();
  }
  root.aimAt(0);
  return steady;
}

/** Goes along the steps until W stops rising or a valve shuts, and never so far as to leap over a maximum. */
function advance(running: readonly Stream[], steady: boolean): void {
  let most = steady ? 1 : Infinity;
  for (const { reach, flow, step } of running) {
    const longest = LONGEST_STEP * Math.max(reach, flow);
    most = Math.min(most, (step < 0 ? Math.min(flow, longest) : longest) / Math.abs(step));
  }
  const gain = (share: number): number =>
    sum(running.map(({ chain, flow, step }) => step * ownHead(chain, Math.max(0, flow + share * step), false)));
  const share = gain(most) >= 0 ? most : rootBetween(gain, 0, most, 0.01) || most;
  for (const stream of running) {
    const flow = stream.flow + share * stream.step;
    stream.flow = flow > TOLERANCE * stream.flow ? flow : 0;
  }
}

function greatestSize({ size, banks }: Chain): number {
  return Math.max(size, ...banks.flatMap(({ branches }) => branches.map(({ chain }) => greatestSize(chain))));
}

function totalFlow(branches: readonly Stream[]): number {
  return sum(branches.map(({ flow }) => flow));
}

function strongest(branches: readonly Stream[]): Stream {
  return branches.reduce((best, branch) => (shutoffHead(branch.chain) > shutoffHead(best.chain) ? branch : best));
}
