import type { DarcyMethod } from '../../domain/installation.js';
import { evenlySpaced } from '../../domain/numerics/arrays.js';
import { darcyFactor, LAMINAR_LIMIT, TURBULENT_LIMIT } from '../../domain/piping/friction.js';
import type { ElementState } from '../../domain/state.js';
import { joined, text, verbatim, type Message } from '../../platform/wording/words.js';
import { trace, type Figure, type Mark, type Reveal, type Run, type Series } from '../charts/figure.js';
import { STYLE } from '../charts/styles.js';
import { numeral } from '../numerals.js';
import { distinctBy, elementsAtWork, groupsBy, type Layout } from '../parts.js';
import { METHOD_NAMES, TERM } from '../terms.js';

const ROUGHNESSES = [0.05, 0.03, 0.02, 0.01, 0.005, 0.002, 0.001, 5e-4, 2e-4, 1e-4, 5e-5, 1e-5, 0];
const MOST_POINTS = 12;
const MOST_OWN_CURVES = 4;

const say = {
  title: text('Moody diagram', 'Diagrama de Moody'),
  laminar: text('Laminar, 64/Re', 'Laminar, 64/Re'),
  transition: text('Transition', 'Transição'),
  family: text('Colebrook, with ε/D at the right', 'Colebrook, com ε/D à direita'),
  smooth: text('smooth', 'liso'),
  more: (count: number) => text(`${count} more are not marked.`, `Outros ${count} não estão marcados.`),
  none: text(
    'No pipe has a Darcy friction factor at this flow.',
    'Nenhum tubo tem fator de atrito de Darcy nesta vazão.',
  ),
};

interface MoodyPoint {
  readonly reynolds: number;
  readonly frictionFactor: number;
  /** The curve that it lies on, unless its factor was given. */
  readonly curve: { readonly method: DarcyMethod; readonly relativeRoughness: number } | null;
  readonly pipe?: { readonly number: number; readonly name: Message };
}

function runsOf(method: DarcyMethod, roughness: number, from: number, to: number): Run[] {
  const numbers = evenlySpaced(Math.log10(from), Math.log10(to), 40).map((power) => 10 ** power);
  return trace(numbers, (reynolds) => darcyFactor(method, reynolds, roughness));
}

function valuesOf({ reynolds, frictionFactor }: MoodyPoint, separator: string): Message {
  return (words) => `Re = ${numeral(reynolds, words)}${separator}f = ${numeral(frictionFactor, words)}`;
}

/** Without the answer it is the plain diagram, the same for every problem. */
export function moodyFigure(all: readonly MoodyPoint[], reveal: Reveal): Figure {
  const points = reveal === 'answer' ? all.slice(0, MOST_POINTS) : [];
  const numbers = points.map(({ reynolds }) => reynolds);
  const from = Math.min(600, ...numbers.map((number) => 0.7 * number));
  const to = 10 ** Math.ceil(Math.log10(Math.max(1e8, ...numbers)));
  const factors = points.flatMap(({ frictionFactor }) => [0.9 * frictionFactor, 1.1 * frictionFactor]);

  const family = ROUGHNESSES.map((roughness): Series => {
    const endLabel: Message = roughness === 0 ? say.smooth : (words) => numeral(roughness, words);
    return { name: say.family, style: 'faint', runs: runsOf('colebrook', roughness, TURBULENT_LIMIT, to), endLabel };
  });
  const curves = points.flatMap(({ curve, reynolds }) => (curve && reynolds > LAMINAR_LIMIT ? [curve] : []));
  const own = distinctBy(curves, ({ method, relativeRoughness }) => `${method} ${relativeRoughness}`)
    .slice(0, MOST_OWN_CURVES)
    .map(({ method, relativeRoughness }, index): Series => ({
      name: joined(', ', (words) => `ε/D = ${numeral(relativeRoughness, words)}`, METHOD_NAMES[method]),
      style: STYLE.system + index,
      runs: [
        ...runsOf(method, relativeRoughness, LAMINAR_LIMIT, TURBULENT_LIMIT),
        ...runsOf(method, relativeRoughness, TURBULENT_LIMIT, to),
      ],
    }));
  const places = groupsBy(points, (point) => `${point.reynolds} ${point.frictionFactor}`);
  const marks = places.map((here): Mark => {
    const [point] = here;
    const label =
      places.length === 1 ? valuesOf(point, '\n') : verbatim(here.map(({ pipe }) => pipe?.number).join(', '));
    return { at: [point.reynolds, point.frictionFactor], label, guides: places.length <= 2 };
  });
  const notes = points.flatMap((point) => (point.pipe ? [joined(': ', point.pipe.name, valuesOf(point, '; '))] : []));
  if (reveal === 'answer' && all.length > MOST_POINTS) notes.push(say.more(all.length - MOST_POINTS));
  if (all.length === 0) notes.push(say.none);
  return {
    title: say.title,
    description: points.filter(({ pipe }) => !pipe).map((point) => valuesOf(point, '; ')),
    x: { label: TERM.reynolds, log: true, fixed: true, reach: [from, to] },
    panels: [
      {
        y: { label: TERM.frictionFactor, log: true, fixed: true, reach: [0.005, 0.1, ...factors] },
        height: 420,
        series: [
          { name: say.laminar, style: STYLE.main, runs: runsOf('colebrook', 0, from, LAMINAR_LIMIT) },
          ...family,
          ...own,
        ],
        marks,
        bands: [{ name: say.transition, from: LAMINAR_LIMIT, to: TURBULENT_LIMIT, tone: 'light' }],
      },
    ],
    notes,
  };
}

/** The diagram with an installation's pipes marked on it. */
export function pipesOnMoody(layout: Layout, pipes: readonly ElementState[], reveal: Reveal): Figure {
  const points = elementsAtWork(layout, pipes).flatMap(({ element, state, number, name }): MoodyPoint[] => {
    const { reynolds, frictionFactor } = state;
    if (element.kind !== 'pipe' || !reynolds || !frictionFactor) return [];
    const { wall, diameter } = element;
    const curve = wall.law === 'darcy' ? { method: wall.method, relativeRoughness: wall.roughness / diameter } : null;
    return [{ reynolds, frictionFactor, curve, pipe: { number, name } }];
  });
  return moodyFigure(points, reveal);
}
