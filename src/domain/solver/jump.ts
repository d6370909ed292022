import type { Chain } from './chain.js';
import { comeToRest } from './come-to-rest.js';
import { isCrossing, type Crossing } from './crossings.js';
import { chainCount, firstLimit, sketchOf } from './sketch.js';
import type { Split } from './split.js';

// A bank's curve keeps each branch on its falling side, so it jumps at the peak of one that droops. A system that
// passes through the jump still settles: with check valves shut, or with a branch short of its peak. Where it settles
// depends on which drooping branches run at first, so each choice of them is tried.

/** Every choice is tried up to this many choices times chains squared: each takes about a step for each chain. */
const MOST_WORK = 50_000;
const MOST_STATES = 6;
/** States whose flows differ by less than this share are one. */
const SAME_FLOW = 1e-7;

/** Equal branches of one bank, whose own terms have a peak. */
interface Drooping {
  readonly copies: readonly Chain[];
  readonly peak: number;
}

/** Stable states in which a drooping branch is shut, or short of its peak: those of greatest flow. */
export function crossingsInJump(root: Chain): Crossing[] {
  const drooping: Drooping[] = [];
  const chain = withMembersApart(root, drooping);
  if (drooping.length === 0) return [];

  const choices = drooping.reduce((product, { copies }) => product * (copies.length + 1), 1);
  const search = choices * chainCount(chain) ** 2 <= MOST_WORK ? fromEveryChoice : fromHighestPeaks;
  const crossings: Crossing[] = [];
  for (const split of search(chain, drooping)) {
    if (!split || split.flow === 0 || !isCrossing(chain, split)) continue;
    if (crossings.every((known) => Math.abs(known.split.flow - split.flow) > SAME_FLOW * split.flow)) {
      crossings.push({ chain, split, stable: true });
    }
  }
  return crossings.sort((a, b) => b.split.flow - a.split.flow).slice(0, MOST_STATES);
}

/** Equal members need not carry equal flows here, so each is a branch of its own. Notes those that droop. */
function withMembersApart(chain: Chain, drooping: Drooping[]): Chain {
  const banks = chain.banks.map(({ branches, branchOf }) => {
    const members = branchOf.map((branch) => withMembersApart(branches[branch]!.chain, drooping));
    branches.forEach((branch, i) => {
      const peak = lastPeak(branch.chain);
      if (peak !== null) drooping.push({ copies: members.filter((_, member) => branchOf[member] === i), peak });
    });
    return { branches: members.map((member) => ({ chain: member, count: 1 })), branchOf: [...branchOf.keys()] };
  });
  return { ...chain, banks };
}

/** The head at the last peak of a chain's own terms, or null if they never rise. */
function lastPeak(chain: Chain): number | null {
  const { heads } = sketchOf({ ...chain, banks: [] }, firstLimit(chain), false).line;
  return heads.findLast((head, i) => i > 0 && head > heads[i - 1]!) ?? null;
}

/** Of equal branches, the first ones run. */
function fromEveryChoice(chain: Chain, drooping: readonly Drooping[]): (Split | null)[] {
  let choices: Chain[][] = [[]];
  for (const { copies } of drooping) {
    const tails = [...copies.map((_, running) => copies.slice(running)), []];
    choices = choices.flatMap((shut) => tails.map((tail) => shut.concat(tail)));
  }
  return choices.map((shut) => comeToRest(chain, new Set(shut)));
}

/** Bisects for the most branches, in the order of their peaks, that all stay running. */
function fromHighestPeaks(chain: Chain, drooping: readonly Drooping[]): (Split | null)[] {
  const inOrder = drooping.toSorted((a, b) => b.peak - a.peak).flatMap(({ copies }) => copies);
  const splits: (Split | null)[] = [];
  for (let low = 0, high = inOrder.length; low < high;) {
    const count = Math.ceil((low + high) / 2);
    const split = comeToRest(chain, new Set(inOrder.slice(count)));
    const running = new Set(split ? runningIn(chain, split) : []);
    if (inOrder.slice(0, count).every((branch) => running.has(branch))) low = count;
    else high = count - 1;
    splits.push(split);
  }
  return splits;
}

function runningIn(chain: Chain, { flow, banks }: Split): Chain[] {
  if (flow === 0) return [];
  const within = chain.banks.map(({ branches }, b) => branches.map((one, i) => runningIn(one.chain, banks[b]![i]!)));
  return [chain, ...within.flat(2)];
}
