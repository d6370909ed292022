import { describe, expect, it } from '@jest/globals';
import {
  constantLoss,
  lines,
  parallel,
  pipe,
  pump,
  resistance,
  ROUND,
  series,
} from '../../../test/support/domain-builders.js';
import { polynomialCurve } from '../curves/make.js';
import { combinedCoefficients } from './combined-equation.js';
import { pumpEfficiency, pumpHead, pumpNpshr, pumpShaftPower } from './pump.js';
import { pumpsOf, stagesOf } from './tree.js';

const near = (value: number) => expect.closeTo(value, 9);

describe('speed and trim', () => {
  const curves = { efficiency: polynomialCurve([0, 0.4]), npshr: polynomialCurve([1, 1]) };
  const changed = { speedRatio: 0.5, impellerRatio: 0.8 };

  it.each([
    ['affinity', 0.8],
    ['originLine', 0.64],
    ['similarity', 0.512],
  ] as const)('%s moves the rated point at a flow of 2 to %d', (trimLaw, flow) => {
    const trimmed = pump([40, 0, -1], { ...curves, ...changed, trimLaw });
    expect(pumpHead(trimmed, flow)).toEqual(near(36 * 0.16));
    expect(pumpEfficiency(trimmed, flow)).toEqual(near(0.8));
    expect(pumpNpshr(trimmed, 1)).toEqual(near(0.75));
  });

  it('scales the power curve by s³·d^(2+e) and by density', () => {
    const trimmed = pump([40], { ...changed, trimLaw: 'originLine', power: polynomialCurve([1000, 500]) });
    expect(pumpShaftPower(trimmed, 0.64, ROUND)).toBeCloseTo((2000 * 0.125 * 0.4096 * 1000) / 998.2060925, 6);
  });
});

describe('combinedCoefficients', () => {
  const one = pump([40, -2, -4]);

  it('combines series, equal parallel pumps and polynomial piping', () => {
    const pumps = series([parallel([one, pump([40, -2, -4])]), pump([10, -1])], {
      discharge: [resistance(2), constantLoss(5)],
    });
    expect(combinedCoefficients(pumps, ROUND)).toEqual([45, -2, -3]);
    expect(combinedCoefficients({ ...one, speedRatio: 0.5 }, ROUND)).toEqual([10, -1, -4]);
  });

  it('is null for anything else', () => {
    const piped = [pipe(), resistance(1, 1.852)].map((element) => ({ ...one, suction: [element] }));
    const others = [parallel([one, pump([41, -2, -4])]), pump(lines(0, 9, 1, 8, 2, 0)), ...piped];
    expect(others.map((node) => combinedCoefficients(node, ROUND))).toEqual([null, null, null, null]);
  });
});

it('stages the members of the root group', () => {
  const one = pump([40]);
  expect(stagesOf(parallel([one, series([one, one]), one])).map((stage) => pumpsOf(stage).length)).toEqual([1, 3, 4]);
});
