import { describe, expect, it } from '@jest/globals';
import type { PumpedInstallation, PumpNode } from '../../src/domain/installation.js';
import { evenlySpaced, sum } from '../../src/domain/numerics/arrays.js';
import { lineLoss } from '../../src/domain/piping/element.js';
import { systemHead } from '../../src/domain/piping/system.js';
import { pumpHead } from '../../src/domain/pumps/pump.js';
import { mapPumps } from '../../src/domain/pumps/tree.js';
import { operatingPoint } from '../../src/domain/solver/operating-point.js';
import { stateAt } from '../../src/domain/solver/state-at.js';
import { treeHead } from '../../src/domain/solver/tree-curve.js';
import type { InstallationState } from '../../src/domain/state.js';
import {
  installation,
  parallel,
  pipe,
  pump,
  resistance,
  ROUND,
  series,
  solved,
  through,
} from '../support/domain-builders.js';
import { RandomInstallations } from '../support/random-installations.js';

/** Rebuilds the tree's flow and head from the pumps' flows alone, and gives the worst imbalance on the way. */
function audit(plant: PumpedInstallation, state: InstallationState): { head: number; imbalance: number } {
  const flows = state.pumps.map(({ flow }) => flow);
  const gaps: number[] = [];
  const visit = (node: PumpNode): { flow: number; head: number } => {
    const parts = node.kind === 'pump' ? [] : node.members.map(visit);
    const heads = parts.map((part) => part.head);
    let [flow, head] = [sum(parts.map((part) => part.flow)), Math.max(...heads)];
    if (node.kind === 'pump') head = pumpHead(node, (flow = flows.shift()!))!;
    else if (node.kind === 'series') {
      [flow, head] = [parts[0]!.flow, sum(heads)];
      gaps.push(...parts.map((part) => (part.flow - flow) / state.flow));
    } else gaps.push(...parts.filter((part) => part.flow > 0).map((part) => (part.head - head) / 100));
    return { flow, head: head - lineLoss([...node.suction, ...node.discharge], flow, plant) };
  };
  const { flow, head } = visit(plant.pumps);
  return { head, imbalance: Math.max(...[...gaps, flow / state.flow - 1].map(Math.abs)) };
}

function expectBalanced(plant: PumpedInstallation, point: InstallationState): void {
  const { head, imbalance } = audit(plant, point);
  expect(imbalance).toBeLessThan(1e-9);
  expect(head).toBeCloseTo(systemHead(plant, point.flow), 7);
}

function awkward(seed: number, count: number, mostPumps: number): PumpedInstallation[] {
  const random = new RandomInstallations(seed, true);
  return Array.from({ length: count }, (_, i) => random.next(1 + (i % mostPumps)));
}

function flowOf(plant: PumpedInstallation): number {
  const point = operatingPoint(plant, 1);
  return 'failure' in point ? -1 : point.flow;
}

describe('flat, drooping and wavy curves in seeded trees', () => {
  it('balance in flow and head wherever there is an answer', () => {
    const answered = awkward(1, 400, 8).filter((plant) => {
      const point = operatingPoint(plant, 1);
      if (!('failure' in point)) expectBalanced(plant, point);
      return !('failure' in point);
    });
    expect(answered.length).toBeGreaterThan(300);
  });

  it('always settle when throttled, if the pumps can start against the static head', () => {
    const inJump = awkward(6, 400, 8).filter(({ pumps }, i) => {
      const plant = installation(pumps, 0.8 * treeHead(pumps, 0, ROUND)!, [resistance(3000 * 2 ** (i % 7))]);
      const point = solved(plant);
      expectBalanced(plant, point);
      return point.findings.some(({ code }) => code === 'drooping-in-parallel');
    });
    expect(inJump.length).toBeGreaterThan(10);
  });

  it('balance at any given flow', () => {
    const carried = awkward(2, 200, 8).filter((plant, i) => {
      const state = stateAt(plant, 0.002 * (1 + (i % 13)), 1);
      if (!state) return false;
      const { head, imbalance } = audit(plant, state);
      expect(imbalance).toBeLessThan(1e-9);
      expect(state.pumpsHead).toBeCloseTo(head, 7);
      return true;
    });
    expect(carried.length).toBeGreaterThan(150);
  });

  it('give the same flow with the members of every group reversed', () => {
    const reversed = (node: PumpNode): PumpNode =>
      node.kind === 'pump' ? node : { ...node, members: node.members.map(reversed).reverse() };
    for (const plant of awkward(3, 150, 6)) {
      expect(flowOf({ ...plant, pumps: reversed(plant.pumps) })).toBeCloseTo(flowOf(plant), 9);
    }
  });

  it('give the same answer for two copies as for a count of two', () => {
    for (const plant of awkward(4, 100, 3)) {
      const copy = mapPumps(plant.pumps, (one) => ({
        ...one,
        curves: { ...one.curves, head: { ...one.curves.head! } },
      }));
      const counted = operatingPoint({ ...plant, pumps: parallel([plant.pumps, plant.pumps]) }, 1);
      expect(operatingPoint({ ...plant, pumps: parallel([plant.pumps, copy]) }, 1)).toEqual(counted);
    }
  });

  it('miss no intersection that a fine scan of the data finds', () => {
    for (const plant of awkward(5, 120, 2).filter(({ pumps }) => pumps.kind !== 'parallel')) {
      const flows = evenlySpaced(0, 0.018, 300);
      const above = flows.map((flow) => treeHead(plant.pumps, flow, plant)! > systemHead(plant, flow));
      const scanned = flows.filter((_, i) => i > 0 && above[i] !== above[i - 1]);
      const point = operatingPoint(plant, 1);
      const found = 'failure' in point ? [] : point.intersections.map(({ flow }) => flow);
      expect(scanned.filter((flow) => !found.some((one) => Math.abs(one - flow) <= 6e-5))).toEqual([]);
    }
  });
});

describe('at the limits', () => {
  it('solves 64 unequal pumps nested 6 deep', () => {
    const nest = (depth: number, index: number, kindAt: (depth: number) => typeof series): PumpNode => {
      if (depth === 0) return pump([40 + index / 16, 0, -40_000 - 100 * index], { discharge: [pipe({ length: 5 })] });
      const members = [0, 1].map((i) => nest(depth - 1, 2 * index + i, kindAt));
      return kindAt(depth)(members, { discharge: [resistance(1 + index)] });
    };
    for (const kindAt of [() => parallel, (depth: number) => (depth % 2 ? series : parallel)]) {
      const plant = installation(nest(6, 0, kindAt), 20, [resistance(10)]);
      const point = solved(plant);
      expectBalanced(plant, point);
      expect(point.pumps.filter(({ state }) => state === 'running')).toHaveLength(64);
    }
  });

  it('lists every intersection of a 2,000-point saw', () => {
    const saw = through(Array.from({ length: 2000 }, (_, i) => [i / 1000, i % 2 ? 19 : 21] as const));
    const point = solved(installation(pump(saw), 20));
    expect(point.intersections).toHaveLength(1999);
    expect(point.flow).toBeCloseTo(1.9985, 12);
  });

  it('keeps its accuracy over many orders of magnitude', () => {
    // Branches H(1 − (q/Q)²) and H(1 − (q/2Q)²) carry 3Q√(1 − h/H) at the head h = rH(flow/Q)².
    for (const Q of [1e-9, 1, 1e6]) {
      for (const H of [1e-3, 1, 1e9]) {
        for (const r of [1e-3, 1, 1e3]) {
          const pumps = parallel([1, 4].map((n) => pump([H, 0, -H / (n * Q * Q)])));
          const { flow } = solved(installation(pumps, 0, [resistance((r * H) / (Q * Q))]));
          expect(flow / Q / Math.sqrt(9 / (1 + 9 * r))).toBeCloseTo(1, 8);
        }
      }
    }
  });

  it('answers absurd sizes with finite numbers or a failure', () => {
    const sizes = [1e-300, 1e-30, 1, 1e30, 1e300];
    for (const head of sizes) {
      for (const fall of sizes) {
        for (const diameter of sizes) {
          const pumps = parallel([pump([head, 0, -fall]), pump([head, -fall], { discharge: [pipe({ diameter })] })]);
          const plant = installation(pumps, head / 2, [pipe({ diameter })]);
          JSON.stringify([operatingPoint(plant, 1), stateAt(plant, 1, 1)], (key, value) => {
            if (typeof value === 'number' && !Number.isFinite(value)) expect({ key, head, fall, diameter }).toBeNull();
            return value;
          });
        }
      }
    }
    expect(solved(installation(pump([40, 0, -1]), 0, [resistance(1e40)])).flow * 1e20).toBeCloseTo(Math.sqrt(40), 8);
  });
});
