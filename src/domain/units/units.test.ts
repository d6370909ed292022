import { describe, expect, it } from '@jest/globals';
import fc from 'fast-check';
import { KINDS } from './kinds.js';
import { nominalDiameterOf, readNominalSize, tradeSize } from './nominal-size.js';
import { readNumber } from './number.js';
import { readQuantity } from './quantity.js';
import { UNITS } from './table.js';
import { findUnit, fromSi, toSi } from './units.js';

describe('a typed number', () => {
  it.each([
    ['4,5', 4.5],
    ['4.5', 4.5],
    ['1.234,5', 1234.5],
    ['1,234.5', 1234.5],
    ['1 234,5', 1234.5],
    ['1\u202f234\u00a0567', 1234567],
    ['1.234.567', 1234567],
    ['0.001', 0.001],
    ['0,001', 0.001],
    ['1234,567', 1234.567],
    [',5', 0.5],
    ['−3', -3],
    ['– 3', -3],
    ['1e-6', 1e-6],
    ['1,004E-06', 1.004e-6],
    ['1×10^-6', 1e-6],
    ['1,5 x 10⁻⁶', 1.5e-6],
    ['2·10³', 2000],
    ['1,5.10^3', 1500],
    ['10^-6', 1e-6],
    ['1 1/2', 1.5],
    ['1.1/2', 1.5],
    ['1½', 1.5],
    ['¾', 0.75],
  ])('%s is %d in either locale', (text, value) => {
    for (const locale of ['en', 'pt-BR']) {
      expect(readNumber(text, locale)).toMatchObject({ value, ifGrouped: null, rest: '' });
    }
  });

  it("reads the locale's own mark as decimal, and names both readings of the other", () => {
    expect(readNumber('1.502', 'en')).toMatchObject({ value: 1.502, ifGrouped: null });
    expect(readNumber('1,502', 'pt-BR')).toMatchObject({ value: 1.502, ifGrouped: null });
    expect(readNumber('1,502', 'en')).toMatchObject({ value: 1.502, ifGrouped: 1502 });
    expect(readNumber('-2.600', 'pt-BR')).toMatchObject({ value: -2.6, ifGrouped: -2600 });
  });

  it.each(['', 'm', '1,2,3', '1.2.3', '12,34.5', '1 23', '1e999', '11/2', '1/0', 'NaN', '--1', '2^3', '.'])(
    'refuses %j',
    (text) => expect(readNumber(text, 'en')).toBeNull(),
  );

  it('is finite or refused, whatever is typed', () => {
    const typed = fc.string({ unit: fc.constantFrom(...'0123456789.,e-+ x^/½⁻³') });
    const check = (text) => expect(Number.isFinite(readNumber(text, 'en')?.value ?? 0)).toBe(true);
    fc.assert(fc.property(typed, check), { seed: 1, numRuns: 3000 });
  });
});

describe('a quantity', () => {
  // Factors from NIST Special Publication 811, appendix B, to its seven figures.
  it.each([
    ['flow', '3600 m³/h', 1],
    ['flow', '3600 M^3/H', 1],
    ['flow', '3600 m³ h⁻¹', 1],
    ['flow', '1 L.s-1', 1e-3],
    ['flow', '60 l/min', 1e-3],
    ['flow', '1 gpm', 6.30902e-5],
    ['flow', '1 ft3/s', 2.831685e-2],
    ['diameter', '1 1/2"', 0.0381],
    ['diameter', '2”', 0.0508],
    ['diameter', '2 pol.', 0.0508],
    ['diameter', '45 µm', 45e-6],
    ['length', '10 pés', 3.048],
    ['head', '7 m.c.a.', 7],
    ['pressure', '1 mca', 9806.65],
    ['pressure', '1 kgf/cm²', 98066.5],
    ['pressure', '1 psi', 6894.757],
    ['pressure', '1 mmHg', 133.3224],
    ['pressure', '2 KPA', 2000],
    ['pressure', '2 MPA', 2e6],
    ['power', '1 CV', 735.4988],
    ['power', '1 hp', 745.6999],
    ['power', '1/3 cv', 245.1663],
    ['dynamicViscosity', '1 mPa·s', 1e-3],
    ['kinematicViscosity', '1 cSt', 1e-6],
    ['specificWeight', '1000 kgf/m3', 9806.65],
    ['density', '1 lb/ft3', 16.01846],
    ['temperature', '20 ºC', 293.15],
    ['temperature', '20℃', 293.15],
    ['temperature', '212 °F', 373.15],
    ['speed', '3500 min-1', 3500],
    ['speed', '3500 1/min', 3500],
    ['efficiency', '70%', 0.7],
    ['efficiency', 0.7, 0.7],
    ['length', { value: 2, unit: 'km' }, 2000],
  ])('of %s written %j is %d in SI', (kind, written, si) => {
    expect(readQuantity(written, [kind], 'en').si / si).toBeCloseTo(1, 6);
  });

  it.each([
    ['length', 25, 'unit-required'],
    ['length', '25', 'unit-required'],
    ['temperature', 0, 'unit-required'],
    ['efficiency', 70, 'unit-required'],
    ['length', '3 bar', 'wrong-kind'],
    ['length', '3 cubits', 'unknown-unit'],
    ['length', '3 constructor', 'unknown-unit'],
    ['pressure', '0.2 mpa', 'ambiguous-unit'],
    ['flow', '1 ML/s', 'ambiguous-unit'],
    ['length', '1,502 m', 'ambiguous-number'],
  ])('of %s written %j is refused as %s', (kind, written, fault) => {
    expect(readQuantity(written, [kind], 'en').fault).toBe(fault);
  });

  it('is stored in a form that no locale can misread', () => {
    expect(readQuantity('4,5 m', ['length'], 'pt-BR').toJSON()).toBe('4,5 m');
    expect(readQuantity('1,502 m', ['length'], 'pt-BR').toJSON()).toEqual({ value: 1.502, unit: 'm' });
    expect(readNominalSize('dn80', 'en').toJSON()).toEqual({ value: 80, unit: 'mm' });
  });

  it('can be typed back in every unit as it is printed, and converts both ways', () => {
    for (const kind of KINDS) {
      for (const unit of UNITS[kind]) {
        expect(findUnit(kind, unit.label || unit.symbol)).toBe(unit);
        expect(fromSi(toSi(204.2, unit), unit)).toBe(204.2);
      }
    }
  });
});

it.each([
  ['3"', 0.08],
  ['DN 80', 0.08],
  ['1 1/2 pol', 0.04],
  ['12 in', 0.3],
  ['75 mm', 0.075],
])('the trade size %s is named %d m', (written, size) => {
  expect(nominalDiameterOf(readNominalSize(written, 'en'))).toBe(size);
});

it('gives every name of a trade size one value', () => {
  expect([0.075, 0.08, 3 * 0.0254].map(tradeSize)).toEqual([0.08, 0.08, 0.08]);
  expect([0.0127, 0.0254, 0.03175, 6 * 0.0254, 0.11].map(tradeSize)).toEqual([0.015, 0.025, 0.032, 0.15, 0.11]);
});
