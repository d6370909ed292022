import fc from 'fast-check';
import { causeOf, workbook } from '../../../test/support/import-files.js';
import { scattered } from '../../../test/support/scatter.js';
import { readQuantity } from '../../domain/units/quantity.js';
import { ApiError } from '../../platform/errors/api-error.js';
import { parseCurves } from './parse-curves.js';

const parse = (file, options = {}) => parseCurves(Buffer.from(file), options);
const setsOf = (file, options = {}) => JSON.parse(JSON.stringify(parse(file, options).curveSets));
const codes = (remarks) => remarks.map(({ code, path }) => `${code} ${path}`);
const curve = (unit, ...values) => ({
  flowUnit: 'm3/h',
  unit,
  points: values.map((value, index) => [[0, 12.5, 25][index], value]),
});
const head = curve('m', 32, 30, 24);
const UNITS = { flowUnit: 'm3/h', headUnit: 'm' };

describe('layouts', () => {
  it.each([
    ['a title, empty rows and any order', 'Bomba X;\n;\nVAZÃO [m³/h];Altura manométrica [m]\n25;24\n;\n0;32\n12,5;30'],
    ['units in a row beneath', 'Vazao\tAltura\n(m3/h)\t(m)\n0\t32\n12,5\t30\n25\t24'],
    ['symbols beneath names', 'Vazão;Altura\nQ;H\nm³/h;m\n0;32\n12,5;30\n25;24'],
    ['units beside the numbers', 'Q;H\n0 m3/h;32 m\n12,5 m³/h;30 m\n25 m3/h;24m'],
    ['head first', 'total_head_m,flow_m3_h\n32,0\n30,12.5\n24,25'],
    ['sideways', 'Curva\n\nH_B (m);32;30;24\nQ (m³/h);0;12,5;25'],
    ['sideways, with a column of units', 'Q;m3/h;0;12,5;25\nH;m;32;30;24'],
    ['an offset table', ';;\n;Q (m3/h);H (m)\n;0;32\n;12,5;30\n;25;24'],
    ['spaces', 'Flow rate (m3/h) Total head (m)\n0 32\n12.5 30\n25 24'],
    ['Markdown', '```\n| Q (m3/h) | H (m) |\n|---|---:|\n| 0 | 32 |\n| 12,5 | 30 |\n| 25 | 24 |\n```'],
    ['a repeated point and an empty value', 'Q (m3/h),H (m)\n0,32\n0,32\n5,-\n6,\n12.5,30\n25,24'],
    ['a duty point among the titles', 'Flow;12;Head;30\nQ (m3/h);H (m)\n0;32\n12,5;30\n25;24'],
    ['a workbook with a cover sheet', workbook({ Capa: [['Bomba']], Curva: [['Q (m3/h)', 'H (m)'], ...head.points] })],
  ])('reads %s', (_, file) => {
    expect(setsOf(file)).toEqual([{ head }]);
    expect(parse(file).warnings).toEqual([]);
  });

  it.each([
    ['Vazão em m³/h', 'Altura manométrica total, m', 'Rendimento %', 'NPSH requerido (m)', 'Potência no eixo (cv)'],
    ['Q/(m^3/h)', 'Hm [m]', 'n (%)', 'NPSH_r (m)', 'N (CV)'],
    ['Capacity (Q) (m3/h)', 'TDH (m)', 'η (%)', 'NPSHR m', 'Shaft power P2 [cv]'],
  ])('knows the headings %s, %s, %s, %s and %s', (...headings) => {
    expect(setsOf(`${headings.join(';')}\n0;32;0;1;2\n12,5;30;50;2;3\n25;24;70;3;4`)).toEqual([
      { head, efficiency: curve('%', 0, 50, 70), npshr: curve('m', 1, 2, 3), power: curve('cv', 2, 3, 4) },
    ]);
  });

  it.each([
    'Q (m3/h),H (m),,Q (L/s),Eff (%)\n0,32,,3,50\n12.5,30,,6,70\n25,24,,,',
    'Q (m3/h),H (m),Q (L/s),Eff (%)\n0,32,3,50\n12.5,30,6,70\n25,24',
    'H (m),Q (m3/h),Eff (%),Q (L/s)\n32,0,50,3\n30,12.5,70,6\n24,25',
    'Q (m3/h),H (m)\n0,32\n12.5,30\n25,24\n\nEfficiency\nQ (L/s),Eff (%)\n3,50\n6,70',
    'Q (m3/h),0,12.5,25\nH (m),32,30,24\n\nQ (L/s),3,6\nEff (%),50,70',
  ])('gives each of two tables its own flows: %j', (file) => {
    const points = [
      [3, 50],
      [6, 70],
    ];
    expect(setsOf(file)).toEqual([{ head, efficiency: { flowUnit: 'L/s', unit: '%', points } }]);
  });

  it.each([
    'Q (m3/h);H Ø160 mm (m);H Ø174 mm (m)\n0;27;32\n12,5;25;30\n25;20;24',
    'Q (m3/h);H (m);\n;160 mm;174 mm\n0;27;32\n12,5;25;30\n25;20;24',
    ';Altura (m);\nQ (m3/h);160 mm;174 mm\n0;27;32\n12,5;25;30\n25;20;24',
    'Rotor 160 mm;;;Rotor 174 mm\nQ (m3/h);H (m);;Q (m3/h);H (m)\n0;27;;0;32\n12,5;25;;12,5;30\n25;20;;25;24',
    'Rotor (mm);160\nQ (m3/h);H (m)\n0;27\n12,5;25\n25;20\nRotor (mm);174\nQ (m3/h);H (m)\n0;32\n12,5;30\n25;24',
    'Rotor (mm);Q (m3/h);H (m)\n160;0;27\n;12,5;25\n;25;20\n174;0;32\n174;12,5;30\n174;25;24',
  ])('makes a set for each impeller, the largest first: %j', (file) => {
    expect(setsOf(`Bomba X, 3.500 rpm\n${file}`)).toEqual([
      { head, ratedImpeller: '174 mm', ratedSpeed: '3500 rpm' },
      { head: curve('m', 27, 25, 20), ratedImpeller: '160 mm', ratedSpeed: '3500 rpm' },
    ]);
  });

  it.each(['10 1/2"', '10.1/2"', '10-1/2"', '10½"', '10,5 pol'])('reads an impeller of %s', (size) => {
    const file = `Rotor ${size}\nQ (m3/h);H (m)\n0;32\n12,5;30\n25;24`;
    expect(setsOf(file, { impellerUnit: 'in' })).toEqual([{ head, ratedImpeller: '10.5 in' }]);
  });

  it('does not take a pipe in a title for the impeller', () => {
    expect(setsOf('Sucção Ø 32 mm\nQ (m3/h);H (m)\n0;32\n12,5;30\n25;24')).toEqual([{ head }]);
  });

  it('shares one NPSH curve among impellers', () => {
    const file = 'Q (m3/h);H 160 mm (m);H 174 mm (m);NPSH (m)\n0;27;32;1\n12,5;25;30;2';
    expect(setsOf(file).map((set) => set.npshr)).toEqual([curve('m', 1, 2), curve('m', 1, 2)]);
    expect(codes(parse(file).assumptions)).toEqual(['shared-npshr file.D1']);
  });

  it('reads cells formatted as percentages', () => {
    const rows = head.points.map((point, index) => [...point, { t: 'n', v: [0, 0.415, 0.632][index], z: '0%' }]);
    const file = workbook({ Curva: [['Q (m3/h)', 'H (m)', 'Rendimento'], ...rows] });
    expect(setsOf(file)).toEqual([{ head, efficiency: curve('%', 0, 41.5, 63.2) }]);
  });

  it('says what it leaves out', () => {
    const file =
      'Q (m3/h);H (m);NPSH disponível (m);Head loss (m);P (bar)\n0;32;9;0;3\n12,5;30;8;1;2\n25;24;7;4;1\nFonte: catálogo';
    expect(setsOf(file)).toEqual([{ head }]);
    expect(codes(parse(file).warnings)).toEqual([
      'column-ignored file.C1',
      'column-ignored file.D1',
      'column-ignored file.E1',
      'row-ignored file.A5',
    ]);
  });
});

describe('parameters', () => {
  it('supply units, columns and the speed', () => {
    const ratedSpeed = readQuantity('1750 rpm', ['speed'], 'en');
    expect(setsOf('Q,H\n0,32\n12.5,30\n25,24', { ...UNITS, ratedSpeed })).toEqual([{ head, ratedSpeed: '1750 rpm' }]);
    expect(setsOf('32, 7, 0\n30, 7, 12.5\n24, 7, 25', { ...UNITS, columns: 'head,skip,flow' })).toEqual([{ head }]);
    expect(setsOf(',Head\nY,X\n32,0\n30,12.5\n24,25', UNITS)).toEqual([{ head }]);
    expect(setsOf('Default Dataset,\nX,Y\n0,32\n12.5,30\n25,24', UNITS)).toEqual([{ head }]);
  });

  it('yield to the file, with a warning', () => {
    const { curveSets, warnings } = parse('Q (L/s),H\n0,32\n5,30', UNITS);
    expect(curveSets[0].head.flowUnit).toBe('L/s');
    expect(codes(warnings)).toEqual(['parameter-ignored file.A1']);
  });
});

describe('digitized curves', () => {
  const large = scattered((flow) => 34 - 0.016 * flow ** 2, 35, 0.3);
  const small = scattered((flow) => 20 - 0.016 * flow ** 2, 28, 0.3, 120);
  const rows = large.map((point, index) => [...(small[index] ?? ['', '']), ...point].join());
  const file = ['197_1_headxflow,,261_1_headxflow,', 'X,Y,X,Y', ...rows].join('\n');

  it('are smoothed, with the raw points and the error', () => {
    const sets = setsOf(file, UNITS);
    expect(sets.map((set) => set.ratedImpeller)).toEqual(['261 mm', '197 mm']);
    expect(sets.map((set) => set.head.rawPoints)).toEqual([large, small]);
    const { points, smoothing } = sets[0].head;
    for (const [flow, value] of points) expect(Math.abs(value - (34 - 0.016 * flow ** 2))).toBeLessThan(0.15);
    // Noise spread evenly over ±0.3 has an RMS of 0.3 / √3.
    expect(smoothing).toMatchObject({ method: 'loess', rmsError: expect.closeTo(0.173, 1) });
    expect(smoothing.maxError).toBeGreaterThan(0.25);
    expect(smoothing.maxError).toBeLessThan(0.45);
  });

  it('are left alone on request, as a long clean table always is', () => {
    expect(setsOf(file, { ...UNITS, smooth: false })[0].head).toEqual({ ...head, points: large });
    const clean = scattered((flow) => 34 - 0.016 * flow ** 2, 35, 0, 50);
    expect(setsOf(['Q (m3/h),H (m)', ...clean].join('\n'))[0].head).toEqual({ ...head, points: clean });
  });

  it('have a stray click reported, and a click just left of the axis accepted', () => {
    const { curveSets, warnings } = parse(['H x Q,', 'X,Y', '-0.02,34', '20.01,3', ...large].join('\n'), UNITS);
    expect(codes(warnings)).toEqual(['stray-point file.B4']);
    expect(curveSets[0].head.points[0][0]).toBe(0);
  });
});

describe('refusals', () => {
  const H = 'Q (m3/h),H (m)\n';

  it.each([
    ['unit-required', 'file.A1', 'Q,H (m)\n0,32'],
    ['unit-required', 'file.C1', 'Q (m3/h),H (m),Efficiency\n5,32,60'],
    ['unit-required', 'file.B1', 'Q (m3/h),H 174 (m)\n0,32'],
    ['unknown-unit', 'file.B1', 'Q (m3/h),H (bar)\n0,3'],
    ['mixed-units', 'file.B3', `${H}0,32\n5,90 ft`],
    ['not-a-number', 'file.B3', `${H}0,32\n5,#DIV/0!`],
    ['not-a-number', 'file.A3', `${H}0,32\nRotor menor\n0,20`],
    ['not-a-number', 'file.C2', 'Q (m3/h),0,5\nH (m),32,abc'],
    ['ambiguous-number', 'file.A3', 'Q (L/h);H (m)\n500;32\n1.500;30'],
    ['extra-cell', 'file.C3', `${H}0,32\n4,5,30`],
    ['missing-flow', 'file.A2', `${H},32\n5,30`],
    ['duplicate-flow', 'file.A4', `${H}0,32\n5,30\n5,29`],
    ['out-of-range', 'file.A2', `${H}-1,32\n5,30`],
    ['duplicate-curve', 'file.C1', 'Q (m3/h),H1 (m),H2 (m)\n0,32,30'],
    ['ambiguous-flow', 'file.A1', 'H (m),Q (m3/h),Eff (%),Q (L/s),NPSH (m)\n1,2,3,4,5'],
    ['ambiguous-curve-set', 'file.D1', 'Q (m3/h),H 160 mm (m),H 174 mm (m),Eff (%)\n5,27,32,60'],
    ['no-header', 'file.A1', '0,32\n5,30'],
    ['no-points', 'file.A1', H],
    ['no-head-curve', 'file.A1', 'Q (m3/h),Eff (%)\n5,60'],
    ['too-many-points', 'file.B1', H + Array.from({ length: 2001 }, (_, flow) => `${flow},1`).join('\n')],
    ['several-sheets', 'sheet', workbook({ A: [['Q', 'H']], B: [['Q', 'H']] })],
  ])('%s at %s', (code, path, file) => {
    expect(causeOf(() => parse(file))).toMatchObject({ code, path });
  });

  it.each([
    [{}, ['A1', 'B1', 'D1', 'E1']],
    [{ flowUnit: 'm3/h', powerUnit: 'cv' }, ['B1', 'D1']],
  ])('lists every missing unit at once, given %j', (options, cells) => {
    const errors = cells.map((cell) => expect.objectContaining({ code: 'unit-required', path: `file.${cell}` }));
    expect(() => parse('Q,H,NPSH,Efficiency,Power\n0,32,1,0,2\n5,30,2,60,3', options)).toThrow(
      expect.objectContaining({ errors }),
    );
  });

  it('gives finite curves or a refusal for any table', () => {
    const words = [
      'Q (m3/h)',
      'H (m)',
      'Q',
      'X',
      'Y',
      'm',
      '%',
      'Rotor (mm)',
      '174 mm',
      '107_1_headxflow',
      '',
      '',
      '"',
    ];
    const cell = fc.oneof(fc.constantFrom(...words), fc.double().map(String), fc.nat(50).map(String));
    const table = fc.array(fc.array(cell, { maxLength: 4 }), { maxLength: 5 });
    const header = fc.constantFrom('', 'Q;H\n', 'X;Y\n');
    const property = fc.property(header, table, (first, rows) => {
      try {
        const { curveSets } = parse(first + rows.map((row) => row.join(';')).join('\n'), UNITS);
        return curveSets.every((set) => set.head.points.flat().every(Number.isFinite));
      } catch (error) {
        return error instanceof ApiError;
      }
    });
    fc.assert(property, { seed: 3, numRuns: 1500 });
  });
});
