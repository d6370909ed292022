import { readdirSync } from 'node:fs';
import { casesIn, SKID, SKID_PARALLEL } from '../../support/cases.js';

const curve = (unit, points, more = {}) => ({ flowUnit: 'm3/h', unit, points, ...more });
const pipe = (more = {}) => ({
  length: '60 m',
  diameter: '100 mm',
  roughness: '0.05 mm',
  fittings: [{ k: 3 }],
  ...more,
});

export const PUMP = {
  ratedSpeed: '3500 rpm',
  ratedImpeller: '200 mm',
  head: curve('m', [
    [0, 50],
    [40, 47],
    [80, 38],
    [120, 22],
  ]),
  efficiency: curve('%', [
    [20, 45],
    [70, 76],
    [120, 60],
  ]),
  npshr: curve('m', [
    [20, 1.5],
    [120, 6],
  ]),
};

export const PLANT = {
  system: { destination: { level: '20 m' }, suction: [pipe({ length: '4 m' })], discharge: [pipe()] },
  pumps: PUMP,
};

const withPump = (more) => ({ ...PLANT, pumps: { ...PUMP, ...more } });
const withSystem = (more) => ({ ...PLANT, system: { ...PLANT.system, ...more } });
const oil = (cSt) => ({ kinematicViscosity: `${cSt} cSt`, specificWeight: '8800 N/m3' });
const byPower = {
  efficiency: undefined,
  power: curve('kW', [
    [0, 6],
    [120, 13],
  ]),
};
const unsized = {
  destination: { level: '30 m' },
  suction: [{ length: '5 m' }],
  discharge: [{ length: '300 m', fittings: [{ k: 5 }] }],
};
const costs = { years: 12, tariff: 0.5, hoursPerYear: 3000 };

export const US_UNITS = {
  flow: 'gpm',
  head: 'ft',
  length: 'ft',
  diameter: 'in',
  velocity: 'ft/s',
  pressure: 'psi',
  power: 'hp',
  efficiency: 'fraction',
  energy: 'MJ',
};

/** 64 different pumps, with 200 line elements among them. */
export const LARGEST = {
  system: {
    staticHead: '20 m',
    discharge: Array(136).fill(pipe({ length: '1 m', diameter: '900 mm', fittings: [{ k: 0.1 }] })),
  },
  pumps: {
    parallel: Array.from({ length: 64 }, (_, i) => ({
      ...PUMP,
      speed: `${3000 + 8 * i} rpm`,
      discharge: [pipe({ length: '3 m' })],
    })),
  },
};

/** A model with curves for two impellers. Those of the smaller are well below the larger's, scaled. */
export const TWO_IMPELLERS = {
  id: 'two',
  model: 'Two',
  curveSets: [
    PUMP,
    {
      ...PUMP,
      ratedImpeller: '180 mm',
      head: curve('m', [
        [0, 38],
        [100, 18],
      ]),
    },
  ],
};

const WORKED_CASES = readdirSync(new URL('../../../examples/cases', import.meta.url))
  .flatMap((file) => casesIn(file.replace('.json', '')))
  .filter(({ route }) => route !== '/v1/grade')
  .map(({ title, route, request }) => [title, route.replace('/v1/', ''), request]);

const lone = (title, request) => [title, 'operating-point', request];

/** `[title, calculation, request]`: the worked cases, and one problem for each branch of a worked solution. */
export const PROBLEMS = [
  ...WORKED_CASES,
  ...['colebrook', 'swameeJain', 'haaland', 'churchill'].flatMap((friction) => [
    lone(`turbulent, ${friction}`, { ...PLANT, friction }),
    lone(`transitional, ${friction}`, { ...PLANT, friction, fluid: oil(90) }),
    lone(`laminar, ${friction}`, { ...PLANT, friction, fluid: oil(400) }),
  ]),
  lone('Hazen-Williams', withSystem({ discharge: [pipe({ roughness: undefined, hazenWilliamsC: 120 })] })),
  lone("a textbook's Hazen-Williams", {
    ...withSystem({
      suction: [],
      discharge: [pipe({ roughness: undefined, hazenWilliamsC: 140, fittings: [{ equivalentLength: '9 m' }] })],
    }),
    hazenWilliams: { coefficient: 10.65, flowExponent: 1.85, diameterExponent: 4.87 },
  }),
  lone(
    'known losses',
    withSystem({
      discharge: [
        { loss: '2 m' },
        { loss: '5 m', flow: '60 m3/h', exponent: 1.8 },
        {
          curve: curve(
            'm',
            [
              [0, 0],
              [50, 1],
              [99, 5],
            ],
            { fit: { method: 'linear' } },
          ),
        },
        pipe({ roughness: undefined, frictionFactor: 0.02 }),
      ],
    }),
  ),
  lone('tanks under pressure, at altitude', {
    ...withSystem({ source: { level: '-3 m', pressure: '-20 kPa' }, destination: { level: '5 m', pressure: '1 bar' } }),
    site: { altitude: '1500 m' },
    fluid: { temperature: '70 degC' },
  }),
  lone(
    'a negative static head',
    withSystem({ destination: { level: '-6 m' }, discharge: [pipe({ length: '400 m' })] }),
  ),
  lone('a flat curve', withPump({ head: { constant: '30 m' } })),
  lone('one point', withPump({ head: curve('m', [[70, 40]]) })),
  lone('a drooping curve', {
    ...withSystem({ destination: { level: '41 m' } }),
    pumps: {
      head: curve('m', [
        [0, 40],
        [30, 46],
        [60, 44],
        [100, 25],
      ]),
    },
  }),
  ...['affinity', 'originLine', 'similarity'].flatMap((trimLaw) => [
    lone(`a trim, ${trimLaw}`, withPump({ trimLaw, impeller: '180 mm' })),
    lone(
      `a trim and a speed, by power, ${trimLaw}`,
      withPump({ ...byPower, trimLaw, impeller: '190 mm', speed: '3200 rpm' }),
    ),
  ]),
  lone('corrected for viscosity', { ...PLANT, fluid: oil(120), viscosityCorrection: true }),
  lone('a blocked pump', { ...PLANT, pumps: { parallel: [PUMP, { ...PUMP, ...byPower, speed: '2000 rpm' }] } }),
  lone('a nested tree', {
    ...PLANT,
    pumps: {
      suction: [{ loss: '0.3 m' }],
      series: [
        {
          parallel: [
            { ...PUMP, count: 2, suction: [pipe({ length: '1 m' })] },
            { ...PUMP, discharge: [pipe()] },
          ],
          discharge: [{ loss: '1 m' }],
        },
        { series: [{ ...PUMP, count: 2, speed: '3900 rpm', elevation: '4 m', suction: [pipe({ length: '2 m' })] }] },
      ],
    },
  }),
  ['NPSH with no head curve', 'npsh', { flow: '50 m3/h', pumps: { npshr: PUMP.npshr } }],
  ['NPSH with no curve at all', 'npsh', { flow: '50 m3/h', system: PLANT.system, pumps: { elevation: '2 m' } }],
  ['NPSH at rest', 'npsh', { ...SKID_PARALLEL, flow: 0 }],
  ['a system at rest', 'system-curve', { system: PLANT.system, flows: [0] }],
  ['a system with power', 'system-curve', { system: PLANT.system, flows: ['50 m3/h'], efficiency: '70 %' }],
  ['an association with no system', 'association', { pumps: SKID_PARALLEL.pumps }],
  ['an association past runout', 'association', { pumps: SKID.pumps, flows: ['90 m3/h'] }],
  ['an association too weak', 'association', withSystem({ destination: { level: '200 m' } })],
  ['friction from Re', 'friction-factor', { reynolds: 3000, relativeRoughness: 0 }],
  ['creeping flow', 'friction-factor', { reynolds: 0.01, relativeRoughness: 0.3, friction: 'churchill' }],
  [
    'friction by Hazen-Williams',
    'friction-factor',
    { velocity: '2 m/s', diameter: '0.2 m', roughness: '0.1 mm', hazenWilliamsC: 130, friction: 'hazenWilliams' },
  ],
  ['an oil', 'fluid', { fluid: oil(50) }],
  [
    'a level trend',
    'fit',
    {
      flowUnit: 'L/s',
      unit: '%',
      points: [
        [1, 5],
        [2, 5],
        [3, 5],
      ],
      fit: { degree: 1 },
    },
  ],
  [
    'a trend of degree 6',
    'fit',
    { flowUnit: 'L/s', unit: 'm', points: [1, 2, 3, 4, 5, 6, 7, 8].map((q) => [q + 20, 40 / q]), fit: { degree: 6 } },
  ],
  [
    'a duty for two',
    'duty',
    {
      ...PLANT,
      pumps: { parallel: [{ ...PUMP, count: 2 }] },
      flow: '90 m3/h',
      motorEfficiency: '90 %',
      hoursPerYear: 100,
      tariff: 1,
    },
  ],
  ['a duty out of reach', 'duty', { ...PLANT, flow: '900 m3/h' }],
  ['sizes by ABNT', 'pipe-sizing', { flow: '30 m3/h', hoursPerDay: 8, series: 'pvc-defofo' }],
  [
    'sizes by velocity',
    'pipe-sizing',
    { flow: '30 m3/h', suctionVelocity: '1 m/s', dischargeVelocity: '2 m/s', diameters: ['80 mm'] },
  ],
  [
    'a design with energy',
    'design',
    { population: 2000, perCapita: '200 L/d', hoursPerDay: 12, tariff: 0.6, series: 'pvc-defofo', system: unsized },
  ],
  [
    'a design with no pump',
    'design',
    { flow: '50 m3/h', series: 'pvc-defofo', system: { ...unsized, destination: { level: '3000 m' } } },
  ],
  ['a selection for a point', 'pump-selection', { flow: '30 m3/h', head: '40 m', staticHead: '10 m' }],
  ['a selection that runs past its duty', 'pump-selection', { flow: '30 m3/h', system: PLANT.system }],
  ['a motor for a power', 'motor', { shaftPower: '900 kW' }],
  ['a motor for a point', 'motor', { flow: '50 m3/h', head: '30 m', efficiency: '70 %' }],
  ['a motor for a system', 'motor', { flow: '50 m3/h', system: PLANT.system, efficiency: '70 %' }],
  ['a motor at a flow', 'motor', { flow: '50 m3/h', pumps: PUMP }],
  ['a motor with no power', 'motor', SKID],
  [
    'affinity of a pump',
    'affinity',
    {
      pumps: { ...PUMP, head: { ...PUMP.head, fit: { degree: 2 } } },
      impeller: '170 mm',
      trimLaw: 'originLine',
      npshr: '3 m',
    },
  ],
  ['affinity of a head', 'affinity', { head: '30 m', speedRatio: 0.5 }],
  ['viscosity of a pump', 'viscosity-correction', { fluid: oil(200), pumps: PUMP }],
  [
    'costs with a rising tariff',
    'life-cycle-cost',
    {
      ...costs,
      system: PLANT.system,
      flow: '50 m3/h',
      discountRate: '6 %',
      tariffGrowth: '3 %',
      alternatives: [
        { efficiency: '60 %', purchase: 1000 },
        { efficiency: '80 %', purchase: 4000, upkeep: 90 },
        { pumps: { head: { constant: '1 m' } } },
      ],
    },
  ],
  ['costs undiscounted', 'life-cycle-cost', { ...costs, alternatives: [{ shaftPower: '5 kW' }] }],
  [
    'a tariff that rises as money falls',
    'life-cycle-cost',
    { ...costs, discountRate: '5 %', tariffGrowth: '5 %', alternatives: [{ shaftPower: '5 kW' }] },
  ],
];
