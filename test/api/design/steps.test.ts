import { describe, expect, it } from '@jest/globals';
import { ANYONE, codesOf, refusalOf, solve } from '../../support/client.js';
import { near } from '../../support/values.js';
import { placed, PLANT, power, PUMP, table } from './plant.js';

const OIL = { density: '900 kg/m3', kinematicViscosity: '120 cSt' };
const firstPump = async (more) => (await solve('operating-point', { ...PLANT, ...more })).pumps[0];

describe('design-flow', () => {
  it.each([
    [{ flow: '100 L/s' }, 100, 110],
    [{ population: 54_000, perCapita: '264 L/d', safetyFactor: 1 }, 165, 165],
    [{ population: 54_000, perCapita: '264 L', peakFactor: 1.2, hoursPerDay: 18 }, 264, 290.4],
  ])('%j', async (body, baseFlow, flow) => {
    const result = await solve('design-flow', { ...body, units: { flow: 'L/s' } });
    expect(result).toMatchObject({ baseFlow: near(baseFlow), flow: near(flow) });
  });
});

describe('pipe-sizing', () => {
  const diameters = ['300 mm', '100 mm', '200 mm'];
  it.each([
    [{ flow: '40 L/s', k: 1 }, 200, 300],
    [{ flow: '36 L/s', k: 1 }, 100, 200],
    [{ flow: '36 L/s', k: 1, rounding: 'nearest' }, 200, 300],
    [{ flow: '1 L/s', k: 1 }, 100, 100],
    [{ flow: '100 L/s', dischargeVelocity: '2 m/s' }, 300, null],
    [{ flow: '100 L/s', dischargeVelocity: '2 m/s', suctionVelocity: '1 m/s', rounding: 'down' }, 200, 300],
  ])('%j', async (body, discharge, suction) => {
    const result = await solve('pipe-sizing', { ...body, diameters });
    expect([result.discharge.diameter, result.suction.diameter]).toEqual([discharge, suction]);
    expect(placed(result.warnings).includes('suction no-size')).toBe(suction === null);
  });

  it('warns of velocity and of pressure', async () => {
    const body = { flow: '118 m3/h', k: 0.6, series: 'pvc-defofo' };
    expect(placed((await solve('pipe-sizing', { ...body, pressure: '110 mca' })).warnings)).toEqual([
      'discharge pressure-above-rating',
      'discharge high-velocity',
    ]);
    expect((await solve('pipe-sizing', { ...body, k: 1.15, pressure: '9 bar' })).warnings).toEqual([]);
  });
});

describe('the operating range', () => {
  it("has KSB's limits about the peak, and the specific speed", async () => {
    expect((await firstPump({})).operatingRange).toMatchObject({
      bestEfficiencyFlow: near(100),
      specificSpeed: near(3500 / 6 / 30 ** 0.75),
      minShortFlow: near(15),
      minFlow: near(30),
      maxFlow: near(110),
      verdict: 'within',
    });
    expect((await firstPump({ pumps: { ...PUMP, ratedSpeed: '1750 rpm' } })).operatingRange.maxFlow).toEqual(near(125));
    expect((await firstPump({ pumps: { ...PUMP, speed: '2800 rpm' } })).operatingRange.maxFlow).toEqual(near(88));
  });

  it.each([
    [{ fit: { method: 'polynomial', degree: 2 } }, near(211.77, 5e-5)],
    [undefined, near(214.5)],
    [{ constant: '70 %' }, null],
    [table('%', [50, 40], [100, 60]), null],
  ])('finds Qopt of %j', async (efficiency, flow) => {
    const { operatingRange } = await firstPump({ pumps: { model: 'ksb-meganorm-80-200', efficiency } });
    expect(operatingRange.bestEfficiencyFlow).toEqual(flow);
  });

  it.each([
    ['49.7 m', 'below', 'below-minimum-flow'],
    ['48.8 m', 'shortSpellsOnly', 'below-minimum-flow'],
    ['6.8 m', 'above', 'above-maximum-flow'],
  ])('warns against a static head of %s', async (staticHead, verdict, code) => {
    const { pumps, warnings } = await solve('operating-point', { ...PLANT, system: { ...PLANT.system, staticHead } });
    expect([pumps[0].operatingRange.verdict, codesOf(warnings)]).toEqual([verdict, [code]]);
  });
});

describe('motor', () => {
  it.each([
    [{ shaftPower: '1 cv' }, { margin: 0.5, kw: 1.5, cv: 2 }],
    [{ shaftPower: '50 kW' }, { margin: 0.1, kw: 55, cv: 75 }],
    [
      { shaftPower: '50 kW', motorMargin: '15 %' },
      { required: near(57.5), kw: 75, cv: 100 },
    ],
    [{ shaftPower: '500 kW' }, { size: null }],
    [{ shaftPower: '500 kW', motorSizes: ['630 kW', '560 kW'] }, { size: 560 }],
    [
      { ...PLANT, pumps: undefined, flow: '100 m3/h', efficiency: 0.8 },
      { shaftPower: near(power(100, 30, 0.8)), kw: 15 },
    ],
  ])('%j', async (body, motor) => {
    expect((await solve('motor', body)).motor).toMatchObject(motor);
  });

  it('looks along the whole curve for overload', async () => {
    const pumps = { head: table('m', [0, 50], [100, 30], [150, 10]), power: table('kW', [0, 5], [100, 9], [150, 14]) };
    const { motor, warnings } = await solve('motor', { system: PLANT.system, pumps });
    expect(motor).toMatchObject({ kw: 11, greatestPower: near(14), overloads: true });
    expect(codesOf(warnings)).toEqual(['motor-overload-on-curve']);
  });

  it.each([
    ['9 kW', ['motor-overload']],
    ['20 kW', []],
  ])('checks a fitted motor of %s at every operating point', async (motor, codes) => {
    expect(codesOf((await solve('operating-point', { ...PLANT, pumps: { ...PUMP, motor } })).warnings)).toEqual(codes);
  });
});

describe('affinity', () => {
  it('scales a point', async () => {
    const point = { flow: '100 m3/h', head: '40 m', shaftPower: '16 kW', npshr: '4 m' };
    expect(await solve('affinity', { ...point, ratedSpeed: '3500 rpm', speed: '1750 rpm' })).toMatchObject({
      flow: 50,
      head: 10,
      shaftPower: 2,
      npshr: 1,
      curves: null,
    });
    expect(await solve('affinity', { ...point, impellerRatio: 0.9, trimLaw: 'originLine' })).toMatchObject({
      flow: near(81),
      head: near(32.4),
      npshr: 4,
    });
  });

  it('gives the equations and the points of a pump', async () => {
    const { curves } = await solve('affinity', {
      pumps: { ...PUMP, npshr: table('m', [50, 2], [100, 4]) },
      speed: '1750 rpm',
    });
    expect(curves.head.coefficients).toEqual([12.5, 0, near(-0.002)]);
    expect(curves.efficiency.coefficients).toEqual([0, near(3.2), near(-0.032)]);
    expect(curves.npshr.points.flat()).toEqual([25, 0.5, 50, 1]);
  });
});

describe('viscous fluids', () => {
  // 77 m at its best-efficiency flow of 110 m³/h.
  const pumps = {
    head: table('m', [0, 95], [66, 87.3], [110, 77], [132, 69.7]),
    efficiency: table('%', [66, 60], [110, 68], [132, 66]),
    ratedSpeed: '2950 rpm',
  };
  const factors = { b: near(5.52, 1e-3), cq: near(0.938, 1e-3), cEta: near(0.738, 1e-3) };

  it('gives the published factors, for a point and for a pump', async () => {
    expect(
      await solve('viscosity-correction', { fluid: OIL, flow: '110 m3/h', head: '77 m', speed: '2950 rpm' }),
    ).toMatchObject(factors);
    const result = await solve('viscosity-correction', { fluid: OIL, pumps });
    expect(result).toMatchObject(factors);
    expect(result.points[1].ch).toEqual(near(1 - 0.062 * 0.6 ** 0.75, 1e-3));
  });

  it('corrects nothing for water', async () => {
    expect(await solve('viscosity-correction', { fluid: { kinematicViscosity: '1 cSt' }, pumps })).toMatchObject({
      cq: 1,
      cEta: 1,
    });
  });

  it('runs on the corrected curve on request, and warns otherwise', async () => {
    const { flow, head, efficiency } = await solve('viscosity-correction', { fluid: OIL, pumps });
    const body = { fluid: OIL, pumps, system: { staticHead: { value: head, unit: 'm' } } };
    const point = await solve('operating-point', { ...body, viscosityCorrection: true });
    expect(point).toMatchObject({ flow: near(flow), efficiency: near(efficiency), warnings: [] });
    expect(codesOf((await solve('operating-point', body)).warnings)).toContain('viscous-fluid');
  });

  it('corrects again at the speed that duty finds', async () => {
    const body = { fluid: OIL, pumps, system: PLANT.system, viscosityCorrection: true };
    const { speed } = (await solve('duty', { ...body, flow: '70 m3/h' })).options.speed;
    const point = await solve('operating-point', {
      ...body,
      pumps: { ...pumps, speed: { value: speed, unit: 'rpm' } },
    });
    expect(point.flow).toEqual(near(70));
  });
});

// 0.85 m³/h of water in 100 mm is Re 3000.
const SLOW = {
  system: { staticHead: '10 m', discharge: [{ length: '10 m', diameter: '100 mm', roughness: 0 }] },
  flow: '0.85 m3/h',
};

it.each([
  ['motor', { ...SLOW, efficiency: 0.5 }, 'system.discharge[0] transitional-flow'],
  [
    'life-cycle-cost',
    { ...SLOW, years: 1, tariff: 1, hoursPerYear: 1, alternatives: [{ efficiency: 0.5 }] },
    'alternatives[0] transitional-flow',
  ],
  [
    'friction-factor',
    { reynolds: 1000, roughness: 0, diameter: '100 mm', hazenWilliamsC: 130 },
    'hazen-williams-range',
  ],
  ['affinity', { flow: '1 L/s', impellerRatio: 1.1 }, 'impeller impeller-above-rated'],
])('%s warns of a formula outside its range, with no pump given', async (name, body, warning) => {
  expect(placed((await solve(name, body)).warnings)).toEqual([warning]);
});

it.each([
  ['design-flow', { population: 100 }, 'perCapita required'],
  ['design-flow', { flow: '1 L/s', peakFactor: 2 }, 'peakFactor conflicting-fields'],
  ['pipe-sizing', { flow: '1 L/s' }, 'series required'],
  ['pipe-sizing', { flow: '1 L/s', method: 'abnt', k: 1, series: 'pvc-defofo' }, 'k conflicting-fields'],
  ['duty', { ...PLANT, flow: '1 L/s', tariff: 1 }, 'hoursPerYear required'],
  ['motor', {}, 'shaftPower required'],
  ['affinity', { flow: '1 L/s', speed: '1000 rpm' }, 'ratedSpeed required'],
  ['affinity', { flow: '1 L/s' }, 'speed required'],
  [
    'viscosity-correction',
    { fluid: { kinematicViscosity: '7000 cSt' }, flow: '110 m3/h', head: '77 m', speed: '2950 rpm' },
    'fluid too-viscous',
  ],
  [
    'operating-point',
    { ...PLANT, viscosityCorrection: true, fluid: OIL, pumps: { head: PUMP.head } },
    'pumps.efficiency required',
  ],
  ['pump-selection', { flow: '1 L/s' }, 'system required'],
  ['design', { ...PLANT, flow: '1 L/s', series: 'pvc-defofo' }, 'system required'],
])('%s refuses bad input (%#)', async (name, body, error) => {
  expect(refusalOf(await ANYONE.post(`/v1/${name}`, body))).toEqual([400, error]);
});
