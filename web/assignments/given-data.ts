import type { Api } from '../api/types.js';
import { draftAt, isDraft, listAt, valueAt, type Draft } from '../forms/draft.js';
import { written } from '../forms/typed.js';
import { CURVE_NAMES, curveSetOf } from '../installation/curve-set.js';
import { equationOf, fitOf, fitWord } from '../installation/curve.js';
import { arrangementWord, trimWord } from '../installation/pumps.js';
import { arrangementOf, itemPaths, memberPaths, nodeLabel, nodePaths, placeOf } from '../installation/tree.js';
import { exact, measure, unitLabel } from '../language/numbers.js';
import { methodWord, term } from '../language/terms.js';
import { fill, lower, nameOf, wordFor, words } from '../language/words.js';
import type { Solved } from './given.js';
import { elementPaths } from './offers.js';

const MOST_POINTS = 30;

const say = words({
  water: ['water at {0}', 'água a {0}'],
  method: ['Friction', 'Perda de carga'],
  fittings: ['fittings', 'acessórios'],
  inAll: ['equivalent length in all', 'comprimento equivalente total'],
  asAbove: ['as {0}', 'igual à de {0}'],
  middle: ['take the middle', 'adote o ponto médio'],
  seeFigure: ['see the figure', 'veja a figura'],
  fit: ['fit', 'ajuste'],
  degree: ['degree {0}', 'grau {0}'],
  atZero: ['{0} at Q = 0', '{0} em Q = 0'],
  corrected: [
    "The pumps' curves are corrected for viscosity.",
    'As curvas das bombas são corrigidas pela viscosidade.',
  ],
});

interface Given extends Solved {
  /** The parameter that sets each path. */
  readonly parameters: ReadonlyMap<string, string>;
}

/** In a statement, braces would name a parameter. */
export const braceless = (name: string): string => name.replaceAll('{', '(').replaceAll('}', ')');

function shown({ installation, parameters }: Given, path: string): string {
  return parameters.has(path) ? `{${parameters.get(path)}}` : written(valueAt(installation, path));
}

function fields(given: Given, parent: string, names: readonly (keyof typeof term)[]): string[] {
  return names.flatMap((name) =>
    shown(given, `${parent}.${name}`) ? `${lower(term[name])} ${shown(given, `${parent}.${name}`)}` : [],
  );
}

function curveText(curve: Draft): string {
  const { unit = '', flowUnit = '', points, coefficients } = curve as Api['HeadCurveInput'];
  const [y, q] = [unitLabel(unit), unitLabel(flowUnit)];
  if (coefficients) return `${equationOf(coefficients)} (${y}; Q: ${q})`;
  if (!points) return written(curve.constant);
  const { method, degree = 2, intercept } = fitOf(draftAt(curve, 'fit'));
  const fit = [
    lower(wordFor(fitWord, method)),
    method === 'polynomial' && fill(say.degree, Number(degree)),
    intercept !== undefined && fill(say.atZero, written(intercept)),
  ];
  const table =
    points.length > MOST_POINTS
      ? say.seeFigure
      : `(Q ${q}; ${y}) = ${points.map((point) => `(${point.map(exact).join(';\u00a0')})`).join(' ')}`;
  return `${table}; ${say.fit}: ${fit.filter(Boolean).join(', ')}`;
}

function wallText(material: Draft, { friction }: Draft): string {
  const isHazen = friction === 'hazenWilliams';
  const values = [isHazen ? material.hazenWilliamsC : material.roughnessMm].flat().map((each) => written(each));
  const text = isHazen ? `C = ${values.join('–')}` : `ε = ${values.join('–')} mm`;
  return values.length > 1 ? `${text}, ${say.middle}` : text;
}

function elementText(given: Given, path: string): string[] {
  const { installation, entries, bores, parameters, result } = given;
  const curve = valueAt(installation, `${path}.curve`);
  const [series, material] = [entries.get(`${path}.series`), entries.get(`${path}.material`)];
  const bore = bores.get(path);
  const fittings = itemPaths(installation, `${path}.fittings`).map((each) => {
    const fitting = draftAt(installation, each);
    const entry = entries.get(`${each}.id`);
    const k = fitting.k ?? entry?.k;
    const parts = [
      entry ? nameOf(entry) : fitting.name,
      k !== undefined && `K = ${written(k)}`,
      fitting.equivalentLength && `Le = ${written(fitting.equivalentLength)}`,
    ];
    return braceless(`${written(fitting.count ?? 1)} × ${parts.filter(Boolean).join(' ')}`);
  });
  // An equivalent length depends on the pipe's size, so it cannot be stated where that differs between students.
  const length = parameters.has(`${path}.diameter`)
    ? null
    : result.pipes.find((pipe) => pipe.path === path)?.equivalentLength;
  return [
    ...fields(given, path, [
      'length',
      'diameter',
      'nominalDiameter',
      'roughness',
      'frictionFactor',
      'hazenWilliamsC',
      'loss',
      'flow',
      'exponent',
    ]),
    ...(series ? [braceless(nameOf(series))] : []),
    ...(bore ? [`${lower(term.diameter)} ${measure(bore, 'mm', 6)}`] : []),
    ...(material ? [`${braceless(nameOf(material))} (${wallText(material, installation)})`] : []),
    ...(isDraft(curve) ? [`${lower(term.loss)} ${curveText(curve)}`] : []),
    ...(fittings.length > 0 ? [`${say.fittings}: ${fittings.join(', ')}`] : []),
    ...(length ? [`${say.inAll} ${measure(length, result.units.length)}`] : []),
  ];
}

/** `stated` holds the curves written out so far, each with its pump, so that none is written twice. */
function nodeLines(given: Given, path: string, stated: Map<string, string>): [string, string[]][] {
  const { installation, entries } = given;
  const node = draftAt(installation, path);
  const label = nodeLabel(installation, path);
  const arrangement = arrangementOf(node);
  if (arrangement) {
    const members = memberPaths(installation, path).map((member) => braceless(nodeLabel(installation, member)));
    return [
      [label, [`${members.join(', ')} ${lower(arrangementWord[arrangement])}`, ...fields(given, path, ['count'])]],
    ];
  }
  const entry = entries.get(`${path}.model`);
  // Of a model with several curve sets, the figure shows the one in use.
  const model: Draft = entry && listAt(entry, 'curveSets').length === 0 ? entry : {};
  const set = curveSetOf(node, model);
  const rated = (['ratedSpeed', 'ratedImpeller'] as const).flatMap((name) =>
    set[name] ? `${lower(term[name])} ${written(set[name])}` : [],
  );
  const trim = node.impeller ? [wordFor(trimWord, String(node.trimLaw ?? 'affinity'))] : [];
  const curves = CURVE_NAMES.flatMap((name): [string, string[]][] => {
    if (!set[name]) return [];
    const text = curveText(draftAt(set, name));
    const twin = stated.get(name + text);
    if (!twin) stated.set(name + text, braceless(label));
    return [[`${label} › ${term[name]}`, [twin ? fill(say.asAbove, twin) : text]]];
  });
  return [
    [
      label,
      [
        ...(entry ? [braceless(nameOf(entry))] : []),
        ...fields(given, path, ['count', 'elevation', 'speed', 'impeller']),
        ...rated,
        ...trim,
      ],
    ],
    ...curves,
  ];
}

/** All that a student is given, as lines of a statement, with `{name}` where a parameter sets a value. */
export function givenData(given: Given): string {
  const { installation } = given;
  const { coefficient, flowExponent, diameterExponent } = draftAt(installation, 'hazenWilliams');
  const constants =
    Object.keys(draftAt(installation, 'hazenWilliams')).length > 0
      ? [
          `h = ${written(coefficient ?? 10.667)} L (Q/C)^${written(flowExponent ?? 1.852)} / D^${written(diameterExponent ?? 4.871)}`,
        ]
      : [];
  const tank = (name: string): string[] => [
    `${lower(term.level)} ${shown(given, `system.${name}.level`) || '0 m'}`,
    ...fields(given, `system.${name}`, ['pressure']),
  ];
  const properties = fields(given, 'fluid', [
    'density',
    'specificWeight',
    'dynamicViscosity',
    'kinematicViscosity',
    'vaporPressure',
  ]);
  const temperature = shown(given, 'fluid.temperature') || (properties.length < 3 ? '20 °C' : '');
  const stated = new Map<string, string>();
  const lines: [string, string[]][] = [
    [term.fluid, [...(temperature ? [fill(say.water, temperature)] : []), ...properties]],
    [term.site, fields(given, 'site', ['altitude', 'atmosphericPressure', 'gravity'])],
    [say.method, [wordFor(methodWord, String(installation.friction ?? 'colebrook')), ...constants]],
    [term.source, tank('source')],
    valueAt(installation, 'system.staticHead')
      ? [term.staticHead, [shown(given, 'system.staticHead')]]
      : [term.destination, tank('destination')],
    ...elementPaths(installation).map((path): [string, string[]] => [
      String(valueAt(installation, `${path}.name`) ?? placeOf(installation, path)),
      elementText(given, path),
    ]),
    ...nodePaths(installation).flatMap((path) => nodeLines(given, path, stated)),
  ];
  const texts = lines
    .filter(([, parts]) => parts.length > 0)
    .map(([label, parts]) => `• ${braceless(label)}: ${parts.join('; ')}.`);
  return [...texts, ...(installation.viscosityCorrection ? [`• ${say.corrected}`] : [])].join('\n');
}
