import { describe, expect, it } from '@jest/globals';
import {
  constantLoss,
  installation,
  lines,
  lossCurve,
  parallel,
  pipe,
  pump,
  resistance,
  series,
  solved,
  through,
} from '../../../test/support/domain-builders.js';
import { constantCurve, polynomialCurve } from '../curves/make.js';
import type { InstallationState } from '../state.js';
import { operatingPoint } from './operating-point.js';

const near = (value: number) => expect.closeTo(value, 8);
const codes = ({ findings }: InstallationState) => findings.map(({ code }) => code);
const flows = ({ pumps }: InstallationState) => pumps.map(({ flow }) => flow);

const parabola = pump([40, 0, -1]);
/** Rises from 30 m to 34 m at a flow of 2. */
const drooping = pump([30, 4, -1]);

describe('falling curves', () => {
  it('meets the system where 40 − Q² = 8 + Q²', () => {
    const point = solved(installation(pump([40, 0, -1], { efficiency: constantCurve(0.8) }), 8, [resistance(1)]));
    expect(point).toMatchObject({ flow: near(4), head: near(24), efficiency: near(0.8), findings: [] });
    expect(point.shaftPower! / 1e6).toEqual(near(1.2));
    expect(point.intersections).toEqual([{ flow: near(4), head: near(24), stable: true }]);
  });

  it('adds heads in series and flows in parallel', () => {
    expect(solved(installation(series([parabola, parabola]), 5, [resistance(1)])).flow).toEqual(near(5));
    expect(flows(solved(installation(parallel([parabola, parabola]), 20, [resistance(1)])))).toEqual([
      near(2),
      near(2),
    ]);
  });

  it('passes only a branch’s own flow through its piping', () => {
    const piped = pump([40, 0, -1], { discharge: [resistance(3)] });
    const point = solved(installation(parallel([parabola, piped]), 15, [resistance(0.25)]));
    expect(point.pumps).toMatchObject([
      { flow: near(4), head: near(24) },
      { flow: near(2), head: near(36) },
    ]);
    expect(point.pipes.map(({ loss }) => loss)).toEqual([near(9), near(12)]);
  });

  it('blocks a branch that cannot reach the head, whose power only a power curve gives', () => {
    const efficiency = constantCurve(0.5);
    const weak = pump([20, 0, -1], { efficiency, name: 'weak' });
    const point = solved(installation(parallel([pump([40, 0, -1], { efficiency }), weak]), 24));
    expect(point.pumps[1]).toMatchObject({ state: 'blocked', flow: 0, head: 20, hydraulicPower: 0, shaftPower: null });
    expect(point).toMatchObject({ flow: near(4), shaftPower: null, efficiency: null });
    expect(point.findings).toEqual([{ code: 'pump-blocked', path: 'pumps', name: 'weak' }]);
  });

  it('says why there is no efficiency where a power curve is below the hydraulic power', () => {
    const point = solved(installation(pump([40, 0, -1], { power: constantCurve(1000) }), 24));
    expect(point.efficiency).toBeNull();
    expect(codes(point)).toEqual(['power-too-low']);
  });

  it('solves laminar flow as Hagen-Poiseuille does', () => {
    const plant = installation(pump([10]), 0, [pipe()]);
    const point = solved({ ...plant, fluid: { ...plant.fluid, kinematicViscosity: 1e-3 } });
    expect(point.flow / ((Math.PI * 10 * 0.1 ** 4 * 10) / (128 * 1e-3 * 100))).toEqual(near(1));
    expect(point.pipes[0]?.regime).toBe('laminar');
  });

  it('reproduces the teaching skid in parallel (Medeiros, 2022) as a separate solver does', () => {
    const table = [0, 1.2, 1.6, 2, 2.3, 2.5, 2.8, 3, 3.2, 3.4, 3.6, 3.7, 3.9, 4.1, 4.2, 4.3, 4.5];
    const points = table.map((flow, i) => [flow / 3600, 18 - i] as const);
    const head = through(points, { method: 'polynomial', degree: 2, intercept: null });
    const wall = { law: 'darcy', method: 'colebrook', roughness: 4.572e-5 } as const;
    const run = (length: number, equivalentLength: number) => [
      pipe({ length, equivalentLength, diameter: 0.025, wall }),
    ];
    const pumps = parallel([
      pump(head, { suction: run(1.502, 14.8), discharge: run(1.208, 4.5) }),
      pump(head, { suction: run(1.502, 15.7), discharge: run(1.428, 20.8) }),
    ]);
    const point = solved({ ...installation(pumps, 0, run(5.55, 13.7)), gravity: 9.81 });
    expect(flows(point).map((flow) => flow * 3600)).toEqual([expect.closeTo(2.804036, 5), expect.closeTo(2.492198, 5)]);
  });
});

describe('drooping curves', () => {
  it('lists both intersections and takes the stable one', () => {
    const point = solved(installation(drooping, 33));
    expect(point.intersections).toMatchObject([
      { flow: near(1), stable: false },
      { flow: near(3), stable: true },
    ]);
    expect(point.flow).toEqual(near(3));
    expect(codes(point)).toEqual(['multiple-intersections']);
  });

  it('finds a close pair away from the peak', () => {
    // 30 + 4Q − Q² − (32 − 2e-8 + Q²) = 2e-8 − 2 (Q − 1)²
    const { intersections } = solved(installation(drooping, 32 - 2e-8, [resistance(1)]));
    expect(intersections.map(({ flow }) => flow)).toEqual([expect.closeTo(0.9999, 6), expect.closeTo(1.0001, 6)]);
  });

  it('finds a close pair in series with unequal parallel pumps', () => {
    // The bank gives 10 − Q²/9, so the tree gives 40 + 4Q − 10Q²/9, which peaks at 43.6 m where Q = 1.8.
    const pumps = series([drooping, parallel([pump([10, 0, -1]), pump([10, 0, -0.25])])]);
    expect(solved(installation(pumps, 43.6 - 1e-3 / 9)).flow).toBeCloseTo(1.81, 6);
    expect(operatingPoint(installation(pumps, 44), 1)).toMatchObject({ greatestHead: near(43.6) });
  });

  it('runs on the rising side against a steeper system, alone or beside a blocked pump', () => {
    for (const pumps of [drooping, parallel([drooping]), parallel([drooping, pump([20, 0, -1])])]) {
      expect(solved(installation(pumps, 23, [resistance(10)])).flow).toEqual(near(1));
    }
  });

  it('keeps parallel branches on their falling sides', () => {
    expect(flows(solved(installation(parallel([drooping, pump([37, 0, -1])]), 33)))).toEqual([near(3), near(2)]);
    expect(flows(solved(installation(parallel([drooping, drooping]), 33)))).toEqual([near(3), near(3)]);
  });

  it('takes the greatest stable flow of a curve with a hollow', () => {
    const { flow, intersections } = solved(installation(pump(lines(0, 30, 1, 20, 2, 30, 3, 10)), 25));
    expect(intersections.map(({ stable }) => stable)).toEqual([true, false, true]);
    expect(flow).toEqual(near(2.25));
  });

  it('starts from a shutoff head equal to the static head only if the curve droops', () => {
    expect(solved(installation(drooping, 30)).intersections).toMatchObject([{ flow: near(4) }]);
    expect(operatingPoint(installation(pump([0.1 + 0.2, -1]), 0.3), 1)).toMatchObject({ reason: 'too-weak' });
  });
});

describe('a system that passes through the jump of a drooping branch', () => {
  const falling = pump([38, 0, -1]);

  it('blocks the branch where the others hold more than its shutoff head, in either order', () => {
    // 38 − Q² = 25.525 + 1.5 Q² at 33.01 m.
    const alone = Math.sqrt(4.99);
    const point = solved(installation(parallel([drooping, falling]), 25.525, [resistance(1.5)]));
    expect(flows(point)).toEqual([0, near(alone)]);
    expect(codes(point)).toEqual(['pump-blocked', 'drooping-in-parallel']);
    expect(flows(solved(installation(parallel([falling, drooping]), 25.525, [resistance(1.5)])))).toEqual([
      near(alone),
      0,
    ]);
  });

  it('prefers the greater flow of the branch just short of its peak', () => {
    // At 33.99 m the branches give 1.9 and 2.1, and the system needs 17.99 + 4².
    const point = solved(installation(parallel([drooping, pump([38.4, 0, -1])]), 17.99, [resistance(1)]));
    expect(flows(point)).toEqual([near(1.9), near(2.1)]);
    expect(point.head).toEqual(near(33.99));
  });

  it('runs the first of two equal pumps, and lists their even share as unstable', () => {
    // Alone, 30 + 4Q − Q² = 23 + 10Q² at Q = 1. Together, 30 + 2Q − Q²/4 meets it.
    const point = solved(installation(parallel([drooping, drooping]), 23, [resistance(10)]));
    expect(flows(point)).toEqual([near(1), 0]);
    expect(point.intersections).toMatchObject([
      { flow: near((2 + Math.sqrt(291)) / 20.5), stable: false },
      { flow: near(1), stable: true },
    ]);
  });

  it('counts a pump in series with the group', () => {
    const pumps = series([pump([11, -1]), parallel([drooping, drooping])]);
    expect(flows(solved(installation(pumps, 33, [resistance(10)])))).toEqual([near(1), near(1), 0]);
  });

  it('lets another pump run where the one with the highest peak never meets the system', () => {
    // 30 + 4Q − Q² stays below 31 + 7Q², which 33 − Q² meets at Q = 0.5.
    const point = solved(installation(parallel([drooping, pump([33, 0, -1])]), 31, [resistance(7)]));
    expect(flows(point)).toEqual([0, near(0.5)]);
  });

  it('settles in a group within a branch of another', () => {
    // At 43 m the branches give 1, by (11 − Q) + (30 + 4Q − Q²), and 2, by 47 − Q². The system needs 7 + 4 · 3².
    const boosted = series([pump([11, -1]), parallel([drooping, drooping])]);
    const point = solved(installation(parallel([boosted, pump([47, 0, -1])]), 7, [resistance(4)]));
    expect(flows(point)).toEqual([near(1), near(1), 0, near(2)]);
    expect(codes(point)).toEqual(['pump-blocked', 'drooping-in-parallel']);
  });

  it('settles in two groups at once, in series or side by side', () => {
    const pair = parallel([drooping, drooping]);
    // 2 (30 + 4Q − Q²) = 46 + 20Q² at Q = 1.
    expect(flows(solved(installation(series([pair, pair]), 46, [resistance(20)])))).toEqual([near(1), 0, near(1), 0]);
    // 30 + 4q − q² − q² = 22.5 + (2q)² at q = 1.5.
    const station = { ...pair, discharge: [resistance(1)] };
    const point = solved(installation(parallel([station, station]), 22.5, [resistance(1)]));
    expect(flows(point)).toEqual([near(1.5), 0, near(1.5), 0]);
  });

  it('runs as many of a large group as can hold their falling sides', () => {
    // Ten give 2.1 each at 33.99 m, and the system needs 11.94 + 21² / 20. Eleven at their peak would need 36.14 m.
    const point = solved(installation(parallel(Array(64).fill(drooping)), 11.94, [resistance(0.05)]));
    expect(flows(point)).toEqual([...Array(10).fill(near(2.1)), ...Array(54).fill(0)]);
  });
});

describe('flat curves', () => {
  it('shares flow between flat stretches by their widths', () => {
    const pumps = parallel([pump(lines(0, 20, 1, 20, 2, 10)), pump(lines(0, 30, 1, 20, 4, 20, 5, 0))]);
    expect(flows(solved(installation(pumps, 11, [resistance(1)])))).toEqual([near(0.5), near(2.5)]);
  });

  it('takes heads that differ by rounding as one', () => {
    const pumps = parallel([pump(lines(0, 0.3, 1, 0.3, 2, 0)), pump(lines(0, 0.1 + 0.2, 3, 0.1 + 0.2, 4, 0))]);
    expect(flows(solved(installation(pumps, 0, [resistance(0.075)])))).toEqual([near(0.5), near(1.5)]);
  });

  it('lets a constant-head pump take what the others leave', () => {
    expect(flows(solved(installation(parallel([pump([24]), parabola]), 0, [resistance(0.24)])))).toEqual([
      near(6),
      near(4),
    ]);
  });

  it('leaves a whole flat stretch to a branch whose curve stays level for ever', () => {
    const pumps = parallel([pump([20]), pump(lines(0, 20, 1, 20, 2, 10))]);
    expect(flows(solved(installation(pumps, 11, [resistance(1)])))).toEqual([near(3), near(0)]);
  });

  it('takes the end of a flat stretch that lies on the system curve', () => {
    expect(solved(installation(pump(lines(0, 20, 1, 20, 2, 10)), 20)).flow).toEqual(near(1));
  });
});

describe('polynomials that turn upward', () => {
  /** 40 − 10Q + Q², least at Q = 5, from data that end at 3. */
  const points = [0, 1, 2, 3].map((flow) => [flow, 40 - 10 * flow + flow * flow] as const);
  const convex = pump(through(points, { method: 'polynomial', degree: 2, intercept: null }));

  it('ignores the tail, alone and in parallel', () => {
    expect(solved(installation(convex, 24)).intersections).toMatchObject([{ flow: near(2) }]);
    expect(flows(solved(installation(parallel([convex, parabola]), 24)))).toEqual([near(2), near(4)]);
  });

  it('ignores a hump far beyond the data', () => {
    // 20 − (Q − 1)(Q − 10)(Q − 20) / 10
    const cubic = [0, 1, 2, 3].map((q) => [q, 20 - ((q - 1) * (q - 10) * (q - 20)) / 10] as const);
    const humped = pump(through(cubic, { method: 'polynomial', degree: 3, intercept: null }));
    expect(solved(installation(humped, 20)).intersections).toMatchObject([{ flow: near(1) }]);
  });

  it('follows the tail, with a warning, when the only intersection is there', () => {
    const point = solved(installation(convex, 7, [resistance(0.25)]));
    expect(point.flow).toEqual(near(6));
    expect(codes(point)).toContain('extrapolated');
  });
});

describe('systems', () => {
  it('takes a negative static head, and a constant loss', () => {
    expect(solved(installation(parabola, -12, [resistance(1), constantLoss(2)])).flow).toEqual(near(5));
  });

  it('warns of one pump past runout, and fails when the whole tree is', () => {
    const point = solved(installation(series([parabola, pump([10, 0, -1])]), 18));
    expect(point.findings).toMatchObject([{ code: 'beyond-runout', head: near(-6) }]);
    expect(operatingPoint(installation(parabola, -9), 1)).toEqual({
      failure: 'beyond-runout',
      flow: near(7),
      head: -9,
    });
  });

  it('says how high pumps that are too weak reach', () => {
    const failure = { failure: 'no-operating-point', reason: 'too-weak', greatestHead: near(34), staticHead: 35 };
    expect(operatingPoint(installation(drooping, 35), 1)).toEqual(failure);
    expect(operatingPoint(installation(parallel([drooping, pump([32, -1])]), 35), 1)).toEqual(failure);
  });

  it('says when nothing limits the flow', () => {
    expect(operatingPoint(installation(pump([30]), 10), 1)).toMatchObject({ reason: 'unbounded' });
  });

  it('takes a loss curve that dips below zero as no loss', () => {
    const point = solved(installation(parabola, 39, [lossCurve(polynomialCurve([0, -2, 1]))]));
    expect(point.flow).toEqual(near(1));
    expect(codes(point)).toEqual(['negative-loss']);
  });
});
