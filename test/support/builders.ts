/** Water with round properties, so that expected values can be worked by hand: γ = 10,000 N/m³. */
export const ROUND = {
  fluid: { density: '1000 kg/m3', kinematicViscosity: '1e-6 m2/s', vaporPressure: '0 Pa' },
  site: { gravity: '10 m/s2', atmosphericPressure: '10 m' },
};

/** A curve in m against m³/h, from its rising powers or from its points. */
export const equation = (...coefficients) => ({ flowUnit: 'm3/h', unit: 'm', coefficients });
export const table = (points, more = {}) => ({ flowUnit: 'm3/h', unit: 'm', points, ...more });

/** H = shutoff − 0.01 Q² */
export const pump = (shutoff = 50, more = {}) => ({ head: equation(shutoff, 0, -0.01), ...more });

/** H = staticHead + 0.01 Q² */
export const system = (staticHead = 18, more = {}) => ({
  staticHead: `${staticHead} m`,
  discharge: [{ loss: '1 m', flow: '10 m3/h' }],
  ...more,
});

/** It runs at 40 m³/h and 34 m. */
export const LIFT = { ...ROUND, system: system(), pumps: pump() };

export const PIPE = { length: '100 m', diameter: '100 mm', roughness: '0.1 mm' };

/** The same JSON, too large for the serving thread to keep. */
export const padded = (body) => JSON.stringify(body) + ' '.repeat(200_000);

export const BUILT_IN_PUMP = 'ksb-meganorm-40-160';

/** A workspace's export that holds these pumps, by their ids. */
export const archiveOf = (pumps) => ({
  format: 'voluta-workspace',
  version: 1,
  items: Object.entries(pumps).map(([id, content]) => ({
    kind: 'pump',
    id,
    revisions: [{ createdAt: '2026-01-01T00:00:00Z', content }],
  })),
});
