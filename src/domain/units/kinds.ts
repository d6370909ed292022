/** Each kind of quantity, with the unit that results come in unless a request names another. */
export const DEFAULT_UNITS = {
  flow: 'm3/h',
  head: 'm',
  length: 'm',
  diameter: 'mm',
  velocity: 'm/s',
  pressure: 'kPa',
  power: 'kW',
  efficiency: '%',
  speed: 'rpm',
  temperature: 'degC',
  density: 'kg/m3',
  specificWeight: 'N/m3',
  dynamicViscosity: 'Pa.s',
  kinematicViscosity: 'm2/s',
  acceleration: 'm/s2',
  energy: 'kWh',
  frequency: 'Hz',
  volume: 'm3',
} as const;

export type Kind = keyof typeof DEFAULT_UNITS;

export const KINDS = Object.keys(DEFAULT_UNITS) as readonly Kind[];

/** The kinds that every response names. The others are named by the responses that hold them. */
export const COMMON_KINDS: readonly Kind[] = KINDS.slice(0, KINDS.indexOf('temperature') + 1);

/** The kind of the values of each of a pump's curves. */
export const CURVE_KINDS = { head: 'head', efficiency: 'efficiency', npshr: 'head', power: 'power' } as const;

export const LOCALES = ['en', 'pt-BR'] as const;

export type Locale = (typeof LOCALES)[number];
