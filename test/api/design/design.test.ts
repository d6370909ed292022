import { describe, expect, it } from '@jest/globals';
import { ANYONE, codesOf, newWorkspace, solve } from '../../support/client.js';
import { callField } from '../../support/graphql.js';
import { near } from '../../support/values.js';
import { designExample, equation, PLANT, PUMP, table } from './plant.js';

/** Posts each candidate's pumps to `operating-point`, which must give the candidate's own point. */
async function expectReady(caller, installation, candidates) {
  expect(candidates.length).toBeGreaterThan(0);
  for (const { pumps, flow, head, shaftPower } of candidates) {
    const point = await caller.ok('POST', '/v1/operating-point', { ...installation, pumps });
    expect(point).toMatchObject({
      flow: near(flow, 1e-9),
      head: near(head, 1e-9),
      shaftPower: shaftPower && near(shaftPower, 1e-9),
    });
  }
}

describe('design', () => {
  it('gives the starch plant its lines and a trimmed Meganorm 80-200', async () => {
    const request = { ...designExample('starch-plant'), hoursPerYear: 1000, tariff: 0.5 };
    const design = await solve('design', request);
    expect(design).toMatchObject({
      head: near(78.83231),
      discharge: { diameter: 204.2, dn: 200 },
      suction: { diameter: 252, dn: 250 },
      pump: { model: 'ksb-meganorm-80-200', count: 1, impeller: near(200, 0.002), flow: near(118), estimated: false },
      operatingPoint: { cost: near(500 * design.pump.shaftPower) },
      motor: { kw: 45, cv: 60 },
      options: { asIs: { flow: near(145.9213) }, trim: { impeller: near(design.pump.impeller) } },
    });
    await expectReady(ANYONE, design.installation, design.candidates);
    expect(await callField(ANYONE, 'design', { input: request })).toMatchObject({ result: design });
  });

  it('gives the raw-water main its lines, and Meganorm 80-250s in parallel on an estimated curve', async () => {
    const design = await solve('design', designExample('raw-water-main'));
    expect(design).toMatchObject({
      flow: near(594),
      head: near(101.1719),
      discharge: { diameter: 300 },
      suction: { diameter: 400 },
      pump: { model: 'ksb-meganorm-80-250', arrangement: 'parallel', count: 4, flow: near(594), estimated: true },
    });
    expect(codesOf(design.warnings)).toContain('estimated-curve');
    await expectReady(ANYONE, design.installation, design.candidates);
  });

  it('keeps a pinned revision in the installation that it gives back', async () => {
    const author = await newWorkspace();
    await author.ok('POST', '/v1/fittings', { id: 'valve', k: 1 });
    await author.ok('PUT', '/v1/fittings/valve', { k: 100 });
    const request = designExample('starch-plant');
    request.system.discharge[0].fittings.push({ id: 'valve' });
    const revisions = [{ kind: 'fitting', id: 'valve', revision: 1 }];
    const design = await author.ok('POST', '/v1/design', { ...request, revisions });
    await expectReady(author, design.installation, design.candidates);
  });

  it('offers the three pumps of the source, which fall just short, within a tolerance', async () => {
    const { pump } = await solve('design', { ...designExample('raw-water-main'), flowTolerance: '1 %' });
    expect(pump).toMatchObject({ count: 3, trim: 0, flow: near(594, 0.01) });
    expect(codesOf(pump.warnings)).toContain('below-wanted-flow');
  });

  it.each([
    ['0.7 MPa', 'pressure-above-rating'],
    ['0.78 MPa', 'shutoff-above-rating'],
  ])('checks the pressure against a rating of %s', async (rating, code) => {
    expect(codesOf((await solve('design', { ...designExample('starch-plant'), rating })).warnings)).toContain(code);
  });

  it('still sizes the pipes where no pump serves', async () => {
    const design = await solve('design', { ...designExample('starch-plant'), models: ['schneider-bc-98'] });
    expect(design).toMatchObject({ discharge: { diameter: 204.2 }, pump: null, rejected: [{ code: 'beyond-curve' }] });
    expect(codesOf(design.warnings)).toContain('no-candidate');
  });
});

describe('pump-selection', () => {
  const { pumps: _, ...SITE } = PLANT;
  const at = (mm, shutoff) => ({ ...PUMP, head: equation('m', shutoff, 0, -0.002), ratedImpeller: `${mm} mm` });
  const CATALOGUE = {
    good: { ...PUMP, npshr: { constant: '3 m' } },
    wasteful: { ...PUMP, efficiency: equation('%', 0, 1.2, -0.006) },
    guessed: { ...PUMP, head: table('m', [80, 27]), efficiency: { constant: '95 %' } },
    sets: { curveSets: [at(220, 60), at(160, 30), at(180, 41)] },
    bare: { head: PUMP.head },
    weak: { ...PUMP, head: equation('m', 20, 0, -0.002) },
    huge: { ...PUMP, efficiency: equation('%', 0, 0.16, -0.00008) },
    thirsty: { ...PUMP, npshr: { constant: '12 m' } },
  };

  async function select(more) {
    const workspace = await newWorkspace();
    for (const [id, pump] of Object.entries(CATALOGUE)) await workspace.ok('POST', '/v1/pumps', { id, ...pump });
    const body = { ...SITE, flow: '80 m3/h', models: Object.keys(CATALOGUE), maxPumps: 1, ...more };
    return { workspace, ...(await workspace.ok('POST', '/v1/pump-selection', body)) };
  }

  it('ranks measured curves first, then by power, and says why the rest fail', async () => {
    const { workspace, candidates, rejected, revisions } = await select({});
    const named = Object.fromEntries(candidates.map((each) => [each.model, each]));
    expect(Object.keys(named)).toEqual(['good', 'sets', 'wasteful', 'bare', 'guessed']);
    expect(named.good).toMatchObject({
      impeller: near(200 * Math.sqrt(0.784)),
      bestEfficiencyShare: near(0.8 / Math.sqrt(0.784)),
      unchecked: [],
    });
    expect(named.sets.impeller).toEqual(near(180 * Math.sqrt(39.2 / 41)));
    expect(named.bare.flow).toEqual(near(100));
    expect(codesOf(named.bare.unchecked)).toEqual([
      'npsh-unchecked',
      'power-unchecked',
      'range-unchecked',
      'trim-unchecked',
    ]);
    expect(rejected.map(({ model, code }) => `${model} ${code}`)).toEqual([
      'thirsty cavitation',
      'huge below-minimum-flow',
      'weak head-too-low',
    ]);
    expect(revisions).toContainEqual({ kind: 'pump', id: 'good', revision: 1 });
    await expectReady(workspace, SITE, candidates);
  });

  it('agrees with duty, which also trims from the nearest measured impeller', async () => {
    const { workspace } = await select({});
    const { options } = await workspace.ok('POST', '/v1/duty', { ...SITE, pumps: { model: 'sets' }, flow: '80 m3/h' });
    expect(options.trim.impeller).toEqual(near(180 * Math.sqrt(39.2 / 41)));
  });

  it('tries groups', async () => {
    const { workspace, candidates } = await select({ models: ['weak'], maxPumps: 6, flow: '60 m3/h' });
    // n (20 d² − 7.2) = 23.6 needs a trim over 20 % from five pumps on.
    expect(candidates.map(({ arrangement, count }) => [arrangement, count]).sort()).toEqual([
      ['series', 2],
      ['series', 3],
      ['series', 4],
    ]);
    await expectReady(workspace, SITE, candidates);
  });

  it('takes a duty point, and bounds its answer', async () => {
    const { candidates, rejected, rejectedCount } = await select({ system: undefined, head: '26.4 m', limit: 2 });
    expect(candidates).toMatchObject([{ model: 'good', flow: near(80), npshMargin: null }, { model: 'thirsty' }]);
    expect([rejectedCount, rejected[0].code]).toEqual([6, 'outranked']);
  });
});

it('serves the EPANET file for download, with its warnings as comments', async () => {
  const { inp } = await solve('epanet', PLANT);
  const { headers, text } = await ANYONE.post('/v1/epanet/file', PLANT);
  expect(headers.get('content-disposition')).toContain('installation.inp');
  expect(text).toMatch(/^;system.discharge\[0\]: EPANET has no pipe/);
  expect(text.endsWith(inp)).toBe(true);
});
