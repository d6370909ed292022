import type { Kind } from './kinds.js';

/** SI = value × factor + offset. Efficiency is held as a fraction, and speed in rpm. */
export interface Unit {
  /** In ASCII, as responses name it. */
  readonly symbol: string;
  /** As it is printed for people. */
  readonly label: string;
  readonly factor: number;
  readonly offset: number;
  /** Other spellings, apart from case, spaces, dots and the way of writing powers. */
  readonly aliases: readonly string[];
  /** Whether the case of a leading m tells milli from mega. */
  readonly cased: boolean;
}

function unit(symbol: string, factor: number, aliases = '', more: Partial<Unit> = {}): Unit {
  const label = symbol
    .replace(/(?<=[a-z])2/, '²')
    .replace(/(?<=[a-z])3/, '³')
    .replace('.', '·');
  return { symbol, label, factor, offset: 0, aliases: aliases.split(' ').filter(Boolean), cased: false, ...more };
}

// Exact by definition, but for the two horsepowers and the millimetre of mercury, which are conventional values.
const INCH = 0.0254;
const FOOT = 0.3048;
const US_GALLON = 231 * INCH ** 3;
const POUND = 0.45359237;
const KGF = 9.80665;
const LBF = POUND * KGF;
const MMHG = 133.322387415;
const HOUR = 3600;
export const DAY = 86_400;
const CASED = { cased: true };
const WATER_COLUMN = 'mH2O mwc mwg mcda';

const LENGTHS = [
  unit('m', 1, 'metro metros metre metres meter meters'),
  unit('mm', 1e-3, 'milimetro milimetros millimetre millimetres millimeter millimeters'),
  unit('cm', 1e-2, 'centimetro centimetros centimetre centimetres centimeter centimeters'),
  unit('dm', 0.1),
  unit('km', 1e3, 'quilometro quilometros kilometre kilometres kilometer kilometers'),
  unit('um', 1e-6, 'μm micron microns', { label: 'µm' }),
  unit('in', INCH, `" '' inch inches pol polegada polegadas`),
  unit('ft', FOOT, `' foot feet pe pes`),
  unit('yd', 3 * FOOT),
  unit('mi', 5280 * FOOT, 'mile miles'),
];

export const UNITS: Readonly<Record<Kind, readonly Unit[]>> = {
  flow: [
    unit('m3/h', 1 / HOUR, 'm3/hr m3/hora m3/hour m3h cmh'),
    unit('L/s', 1e-3, 'lps dm3/s l/seg l/sec litros/s litros/segundo'),
    unit('m3/s', 1, 'm3/seg m3/sec'),
    unit('L/min', 1e-3 / 60, 'lpm dm3/min litros/min litros/minuto'),
    unit('gpm', US_GALLON / 60, 'usgpm gal/min usgal/min'),
    unit('ft3/s', FOOT ** 3, 'cfs'),
    unit('L/h', 1e-3 / HOUR, 'lph l/hr l/hora dm3/h litros/h litros/hora'),
    unit('L/d', 1e-3 / DAY, 'l/day l/dia'),
    unit('m3/min', 1 / 60),
    unit('m3/d', 1 / DAY, 'm3/day m3/dia'),
    unit('cm3/s', 1e-6),
    unit('mL/s', 1e-6, '', CASED),
    unit('mL/min', 1e-6 / 60, '', CASED),
    unit('ML/d', 1e3 / DAY, 'ML/day ML/dia', CASED),
    unit('ft3/min', FOOT ** 3 / 60, 'cfm'),
    unit('gph', US_GALLON / HOUR, 'gal/h'),
    unit('mgd', (1e6 * US_GALLON) / DAY),
    unit('igpm', 4.54609e-3 / 60, 'impgpm ukgpm'),
  ],
  head: [unit('mca', 1, `${WATER_COLUMN} mcl mcf`), ...LENGTHS, unit('mmca', 1e-3, 'mmH2O')],
  length: LENGTHS,
  diameter: LENGTHS,
  velocity: [
    unit('m/s', 1, 'm/seg m/sec'),
    unit('ft/s', FOOT, 'fps'),
    unit('cm/s', 1e-2),
    unit('mm/s', 1e-3),
    unit('m/min', 1 / 60),
    unit('km/h', 1e3 / HOUR),
    unit('ft/min', FOOT / 60, 'fpm'),
  ],
  pressure: [
    unit('kPa', 1e3, 'kN/m2'),
    unit('bar', 1e5),
    unit('mca', 1e3 * KGF, WATER_COLUMN),
    unit('kgf/cm2', 1e4 * KGF, 'kg/cm2'),
    unit('psi', LBF / INCH ** 2, 'lbf/in2 lb/in2 lbf/pol2 lb/pol2'),
    unit('atm', 101_325),
    unit('Pa', 1, 'N/m2 pascal'),
    unit('MPa', 1e6, '', CASED),
    unit('mPa', 1e-3, '', CASED),
    unit('hPa', 100),
    unit('GPa', 1e9),
    unit('N/mm2', 1e6),
    unit('mbar', 100),
    unit('mmHg', MMHG),
    unit('cmHg', 10 * MMHG),
    unit('inHg', 25.4 * MMHG, 'polHg'),
    unit('torr', 101_325 / 760),
    unit('mmca', KGF, 'mmH2O'),
    unit('kgf/m2', KGF),
    unit('psf', LBF / FOOT ** 2, 'lbf/ft2'),
  ],
  power: [
    unit('kW', 1e3, 'kilowatt kilowatts quilowatt quilowatts'),
    unit('cv', 735.49875),
    unit('hp', 745.69987, 'bhp'),
    unit('W', 1, 'watt watts J/s'),
    unit('MW', 1e6, '', CASED),
    unit('mW', 1e-3, '', CASED),
    unit('kgf.m/s', KGF),
  ],
  efficiency: [unit('%', 0.01, 'percent porcento pct'), unit('fraction', 1, 'fracao decimal 1 -', { label: '' })],
  speed: [
    unit('rpm', 1, 'r/min rev/min rot/min 1/min /min'),
    unit('rad/s', 30 / Math.PI),
    unit('rps', 60, 'r/s rev/s rot/s'),
  ],
  temperature: [
    unit('degC', 1, '°C C oC celsius °celsius grausC', { label: '°C', offset: 273.15 }),
    unit('degF', 5 / 9, '°F F oF fahrenheit', { label: '°F', offset: (459.67 * 5) / 9 }),
    unit('K', 1, 'kelvin °K'),
  ],
  density: [
    unit('kg/m3', 1, 'g/L'),
    unit('g/cm3', 1e3, 'g/mL kg/L kg/dm3 t/m3'),
    unit('lb/ft3', POUND / FOOT ** 3, 'lbm/ft3'),
    unit('slug/ft3', LBF / FOOT ** 4),
  ],
  specificWeight: [
    unit('N/m3', 1),
    unit('kgf/m3', KGF),
    unit('kN/m3', 1e3),
    unit('kgf/L', 1e3 * KGF, 'kgf/dm3'),
    unit('lbf/ft3', LBF / FOOT ** 3, 'lb/ft3'),
  ],
  dynamicViscosity: [
    unit('Pa.s', 1, 'N.s/m2 kg/m.s kg/m/s'),
    unit('cP', 1e-3, 'centipoise'),
    unit('mPa.s', 1e-3, '', CASED),
    unit('uPa.s', 1e-6, 'μPa.s', { label: 'µPa·s' }),
    unit('P', 0.1, 'poise'),
    unit('kgf.s/m2', KGF),
    unit('lbf.s/ft2', LBF / FOOT ** 2),
    unit('lb/ft.s', POUND / FOOT),
  ],
  kinematicViscosity: [
    unit('m2/s', 1),
    unit('cSt', 1e-6, 'centistokes'),
    unit('mm2/s', 1e-6),
    unit('St', 1e-4, 'stokes cm2/s'),
    unit('ft2/s', FOOT ** 2),
  ],
  acceleration: [unit('m/s2', 1), unit('ft/s2', FOOT), unit('cm/s2', 1e-2)],
  energy: [
    unit('kWh', 1e3 * HOUR),
    unit('MWh', 1e6 * HOUR, '', CASED),
    unit('Wh', HOUR),
    unit('J', 1),
    unit('kJ', 1e3),
    unit('MJ', 1e6, '', CASED),
    unit('GJ', 1e9),
  ],
  frequency: [unit('Hz', 1, 'hertz')],
  volume: [
    unit('m3', 1),
    unit('L', 1e-3, 'dm3 litro litros litre litres liter liters'),
    unit('gal', US_GALLON, 'usgal'),
    unit('ft3', FOOT ** 3),
  ],
};
