import { beforeAll, describe, expect, it } from '@jest/globals';
import { equation, LIFT, PIPE, pump, table } from '../support/builders.js';
import { ANYONE, codesOf, newWorkspace, refusalOf } from '../support/client.js';
import { near } from '../support/values.js';

let author;
beforeAll(async () => (author = await newWorkspace()));

const idsAt = async (path, caller = ANYONE) => (await caller.ok('GET', path)).items.map(({ id }) => id);
const run = (pumps, more = {}) => author.ok('POST', '/v1/operating-point', { ...LIFT, pumps, ...more });

describe('the built-in catalogue', () => {
  it('gives an entry with its source, note and both names', async () => {
    expect(await ANYONE.ok('GET', '/v1/materials/steel-riveted')).toMatchObject({
      en: 'Riveted steel',
      pt: 'Aço rebitado',
      roughnessMm: [0.092, 9.2],
      source: expect.stringContaining('Gonzaga'),
      note: expect.stringContaining('as printed'),
      revision: 1,
      builtIn: true,
    });
  });

  it('is searched in either language, whatever the case and accents, and takes wildcards as text', async () => {
    expect(await idsAt('/v1/fittings?search=VALVULA%20retencao%20pesada')).toEqual(['metal-check-valve-heavy']);
    expect(await idsAt('/v1/pumps?search=meganorm')).toHaveLength(3);
    expect(await idsAt('/v1/pumps?search=%25')).toEqual([]);
    expect(await idsAt('/v1/pumps?search=_')).toEqual([]);
  });

  it('is listed whole, a page at a time', async () => {
    const ids = [];
    for (let cursor = ''; cursor !== null;) {
      const page = await ANYONE.ok('GET', `/v1/materials?limit=7&cursor=${cursor}`);
      ids.push(...page.items.map(({ id }) => id));
      cursor = page.nextCursor;
    }
    expect(ids).toEqual(await idsAt('/v1/materials'));
    expect(new Set(ids).size).toBe(36);
  });

  it('is read-only, and can be copied', async () => {
    const original = await author.ok('GET', '/v1/pumps/schneider-bc-98');
    expect(refusalOf(await author.put('/v1/pumps/schneider-bc-98', original))).toEqual([403, 'id forbidden']);
    expect(refusalOf(await author.delete('/v1/pumps/schneider-bc-98'))).toEqual([403, 'id forbidden']);
    expect(refusalOf(await author.post('/v1/pumps', original))).toEqual([409, 'id conflict']);
    const copy = await author.ok('POST', '/v1/pumps/schneider-bc-98/copy', { id: 'mine' });
    expect(copy).toMatchObject({ head: original.head, motor: '1/3 cv', builtIn: false });
    expect((await author.ok('PUT', '/v1/pumps/mine', { ...copy, note: 'Worn' })).revision).toBe(2);
  });
});

describe('revisions', () => {
  it('sent back give the same answer where one pump is used at two of them', async () => {
    const author = await newWorkspace();
    await author.ok('POST', '/v1/pumps', { id: 'p', ...pump(50) });
    await author.ok('PUT', '/v1/pumps/p', pump(76));
    const body = { ...LIFT, pumps: { series: [{ model: 'p', revision: 1 }, { model: 'p' }] } };
    const { revisions } = await author.ok('POST', '/v1/operating-point', body);
    await author.ok('PUT', '/v1/pumps/p', pump(30));
    // 50 + 76 − Q²/50 = 18 + Q²/100
    expect((await author.ok('POST', '/v1/operating-point', { ...body, revisions })).flow).toEqual(near(60));
  });

  it('keep old answers, even after a delete, and are named in each result', async () => {
    await author.ok('POST', '/v1/pumps', { id: 'p', ...pump(50) });
    const first = await run({ model: 'p' });
    await author.ok('PUT', '/v1/pumps/p', pump(68));
    expect(first).toMatchObject({ flow: near(40), revisions: [{ kind: 'pump', id: 'p', revision: 1 }] });
    expect(await run({ model: 'p' })).toMatchObject({ flow: near(50), revisions: [{ revision: 2 }] });

    await author.ok('DELETE', '/v1/pumps/p');
    expect(await idsAt('/v1/pumps', author)).not.toContain('p');
    expect((await author.get('/v1/pumps/p')).status).toBe(404);
    expect((await author.post('/v1/operating-point', { ...LIFT, pumps: { model: 'p' } })).body.code).toBe(
      'unknown-reference',
    );
    expect(await author.ok('GET', '/v1/pumps/p?revision=1')).toMatchObject({ ...pump(50), deleted: true });
    expect((await run({ model: 'p', revision: 1 })).flow).toEqual(near(40));
    expect((await run({ model: 'p' }, { revisions: first.revisions })).flow).toEqual(near(40));

    expect((await author.ok('POST', '/v1/pumps', { id: 'p', ...pump(30) })).revision).toBe(3);
    expect((await author.ok('GET', '/v1/pumps/p/revisions')).items.map(({ revision }) => revision)).toEqual([1, 2, 3]);
  });

  it('let one of several simultaneous edits through, and tell the others', async () => {
    await author.ok('POST', '/v1/fittings', { id: 'contested', k: 0 });
    const edits = await Promise.all(
      [1, 2, 3, 4, 5, 6].map((k) => author.put('/v1/fittings/contested', { k, revision: 1 })),
    );
    expect(edits.map(({ status }) => status).sort()).toEqual([200, 409, 409, 409, 409, 409]);
    expect(await author.ok('GET', '/v1/fittings/contested')).toMatchObject({
      revision: 2,
      k: edits.find(({ status }) => status === 200).body.k,
    });
    expect((await author.put('/v1/fittings/contested', { k: 9 }, { 'if-match': '"1"' })).status).toBe(409);
    expect((await author.delete('/v1/fittings/contested?revision=1')).status).toBe(409);
  });

  it('let one of several simultaneous creations through', async () => {
    const made = await Promise.all([1, 2, 3].map((k) => author.post('/v1/fittings', { id: 'raced', k })));
    expect(made.map(({ status }) => status).sort()).toEqual([201, 409, 409]);
  });
});

it("uses a workspace's own series, material and fitting in a pipe", async () => {
  await author.ok('POST', '/v1/materials', { id: 'm', hazenWilliamsC: [90, 110] });
  await author.ok('POST', '/v1/pipe-series', { id: 's', material: 'm', innerDiameters: [[100, 100]] });
  await author.ok('POST', '/v1/fittings', {
    id: 'f',
    equivalentLengths: [
      [150, 30],
      [50, 10],
    ],
  });
  const pipe = { length: PIPE.length, series: 's', nominalDiameter: '4"', fittings: [{ id: 'f' }] };
  const { points, revisions } = await author.ok('POST', '/v1/system-curve', {
    friction: 'hazenWilliams',
    system: { discharge: [pipe] },
    flows: ['10 L/s'],
  });
  expect(points[0].head).toEqual(near((10.667 * 120 * 1e-4 ** 1.852) / 0.1 ** 4.871));
  expect(revisions.map(({ id }) => id).sort()).toEqual(['f', 'm', 's']);
});

it('stores numbers exactly, and in a form that any locale reads alike', async () => {
  const head = table([
    [0.1 + 0.2, 19.986998947059263],
    [1, 1 / 3],
  ]);
  const { id } = await author.ok('POST', '/v1/pumps', {
    locale: 'pt-BR',
    maker: 'Bombas São João',
    model: 'A/1',
    motor: '1,500 cv',
    head,
  });
  expect(id).toBe('bombas-sao-joao-a-1');
  expect(await author.ok('GET', `/v1/pumps/${id}`)).toMatchObject({ head, motor: { value: 1.5, unit: 'cv' } });
});

describe('a model with several curve sets', () => {
  const set = (shutoff, impeller, speed = 3500) => ({
    head: equation(shutoff),
    ratedImpeller: `${impeller} mm`,
    ratedSpeed: `${speed} rpm`,
  });
  beforeAll(() =>
    author.ok('POST', '/v1/pumps', {
      id: 'sets',
      curveSets: [set(50, 200), set(39, 180), set(30, 160), set(12, 200, 1750)],
    }),
  );

  it.each([
    [{}, 50],
    [{ impeller: '18 cm' }, 39],
    [{ impeller: '162 mm' }, 39 * 0.81],
    [{ impeller: '144 mm' }, 30 * 0.81],
    [{ impeller: '220 mm' }, 50 * 1.21],
    [{ speed: '1750 rpm' }, 12],
    [{ speed: '3150 rpm' }, 50 * 0.81],
    [{ speed: '1750 rpm', impeller: '180 mm' }, 39 / 4],
  ])('with %j gives %d m', async (fields, head) => {
    const { points } = await author.ok('POST', '/v1/association', { pumps: { model: 'sets', ...fields }, flows: [0] });
    expect(points[0].head).toEqual(near(head));
  });
});

describe('saving', () => {
  const head = table([
    [0, 40],
    [36, 30],
    [72, 10],
  ]);
  const curve = (unit, points, flowUnit = 'm3/h') => ({ flowUnit, unit, points });
  const efficiency = curve('%', [
    [18, 50],
    [36, 70],
    [54, 60],
  ]);

  it.each([
    [[], { efficiency, power: curve('kW', [[36, 4.2]]) }],
    [['power-mismatch'], { efficiency, power: curve('cv', [[36, 4.2]]) }],
    [
      ['power-mismatch'],
      {
        power: curve('W', [
          [18, 3],
          [36, 4],
        ]),
      },
    ],
    [
      ['efficiency-above-100'],
      {
        efficiency: curve('%', [
          [18, 50],
          [36, 104],
        ]),
      },
    ],
    [
      ['likely-wrong-unit'],
      {
        efficiency: curve('%', [
          [18, 0.5],
          [36, 0.7],
        ]),
      },
    ],
    [
      ['likely-wrong-unit'],
      {
        npshr: curve(
          'm',
          [
            [10, 2],
            [70, 4],
          ],
          'L/s',
        ),
      },
    ],
    [['likely-wrong-unit'], { head: { ...head, flowUnit: 'm3/s' } }],
  ])('warns %j of %j', async (codes, curves) => {
    expect(codesOf((await author.ok('POST', '/v1/pumps', { head, ...curves })).warnings)).toEqual(codes);
  });

  it.each([
    ['pumps', {}, [400, 'head required']],
    ['pumps', { id: 'export', head }, [400, 'id reserved-id']],
    ['pumps', { id: 'a b', head }, [400, 'id invalid-text']],
    ['pumps', { head, curveSets: [{ head }] }, [400, 'head conflicting-fields']],
    ['pumps', { curveSets: [{ head }, { head }] }, [400, 'curveSets[1] duplicate-curve-set']],
    [
      'fittings',
      {
        equivalentLengths: [
          [25, 1],
          [25, 2],
        ],
      },
      [400, 'equivalentLengths[1] duplicate-size'],
    ],
    ['materials', { roughnessMm: [2, 1] }, [400, 'roughnessMm wrong-type']],
    ['pipe-series', { material: 'cheese', innerDiameters: [[25, 25]] }, [422, 'material unknown-reference']],
  ])('refuses %s %j', async (plural, body, refusal) => {
    expect(refusalOf(await author.post(`/v1/${plural}`, body))).toEqual(refusal);
  });
});
