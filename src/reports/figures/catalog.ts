import { Context } from '../../calculations/context.js';
import { resolveConditions } from '../../calculations/resolve/conditions.js';
import { InstallationInput } from '../../calculations/inputs/installation.js';
import { PumpNodeInput } from '../../calculations/inputs/pump-node.js';
import { resolvePump } from '../../calculations/resolve/pump.js';
import type { Catalog, Entry } from '../../catalog/catalog.js';
import { curveSetsOf } from '../../catalog/curve-sets.js';
import { CURVE_SET_FIELDS } from '../../catalog/inputs/curve-set.js';
import { nameOf } from '../../catalog/names.js';
import type { Conditions, Pump } from '../../domain/installation.js';
import { evenlySpaced } from '../../domain/numerics/arrays.js';
import { pumpHead } from '../../domain/pumps/pump.js';
import { dataFlow } from '../../domain/solver/tree-curve.js';
import { joined, text, verbatim, type Message, type Words } from '../../platform/wording/words.js';
import { trace, type Figure, type Series } from '../charts/figure.js';
import { STYLE } from '../charts/styles.js';
import { TERM } from '../terms.js';
import type { DrawnPump } from './pump-curves.js';
import { givenFigure, mainMark, placeOf } from './running.js';

export const MOST_COVERED = 60;
const MOST_SETS = 24;

const say = {
  coverage: text('Coverage of the pump catalogue', 'Cobertura do catálogo de bombas'),
  otherSets: text('Other impellers and speeds', 'Outros rotores e rotações'),
  source: text('Source', 'Fonte'),
  more: (count: number) => text(`${count} more: choose them with ids`, `Mais ${count}: escolha-as com ids`),
};

function conditionsOf(context: Context): Conditions {
  return resolveConditions(new InstallationInput(), { viscosity: false, npsh: false }, context);
}

/** A pump for each of a model's first curve sets. */
function pumpsIn(entry: Entry<'pump'>, most: number, context: Context): Pump[] {
  return curveSetsOf(entry.content)
    .slice(0, most)
    .map((set) => {
      const fields = Object.fromEntries(CURVE_SET_FIELDS.map((field) => [field, set[field]]));
      const input = Object.assign(new PumpNodeInput(), fields, { name: nameOf(entry)(context.words) });
      return { ...resolvePump(input, '', 0, context), suction: [], discharge: [] };
    });
}

function ratingOf({ ratedImpeller, ratedSpeed, name }: Pump): Message {
  return (words) =>
    [
      ratedImpeller && `Ø ${words.quantity('diameter', ratedImpeller)}`,
      ratedSpeed && words.quantity('speed', ratedSpeed),
    ]
      .filter(Boolean)
      .join(', ') || name;
}

/** A catalogue pump's curves, for each of its impellers and speeds. */
export function pumpFigure(entry: Entry<'pump'>, catalog: Catalog, words: Words): Figure {
  const context = new Context(catalog, words);
  const drawn = pumpsIn(entry, MOST_SETS, context).map((pump, style): DrawnPump => {
    return style < STYLE.count ? { pump, style, name: ratingOf(pump) } : { pump, style: 'faint', name: say.otherSets };
  });
  const { source } = entry.content;
  return {
    ...givenFigure(nameOf(entry), drawn, conditionsOf(context), words),
    notes: source ? [joined(': ', say.source, verbatim(source))] : [],
  };
}

/** The head curve of each model's default curve set, numbered, on logarithmic axes. */
export function coverageFigure(
  entries: readonly Entry<'pump'>[],
  duty: { readonly flow: number; readonly head: number } | null,
  catalog: Catalog,
  words: Words,
): Figure {
  const context = new Context(catalog, words);
  const conditions = conditionsOf(context);
  const pumps = entries.slice(0, MOST_COVERED).flatMap((entry) => pumpsIn(entry, 1, context));
  const covered = pumps.flatMap((pump) => {
    const end = pump.curves.head && dataFlow(pump, conditions);
    if (!end) return [];
    // Logarithmic axes reach neither shutoff nor runout.
    const floor = (pumpHead(pump, end / 2) ?? 0) / 4;
    const flows = evenlySpaced(Math.min(end / 2, Math.max(end / 6, pump.curves.head?.range?.[0] ?? 0)), end, 24);
    const runs = trace(flows, (flow) =>
      (pumpHead(pump, flow) ?? 0) > Math.max(floor, 0) ? pumpHead(pump, flow) : null,
    );
    return [{ pump, runs }];
  });
  const series = covered.map(({ runs }, index): Series => ({ runs, style: index % STYLE.count, tag: `${index + 1}` }));
  return {
    title: say.coverage,
    description: duty ? [placeOf(duty)] : [],
    x: { label: TERM.flow, kind: 'flow', log: true },
    panels: [
      { y: { label: TERM.head, kind: 'head', log: true }, height: 440, series, marks: duty ? [mainMark(duty)] : [] },
    ],
    notes: [
      ...covered.map(({ pump }, index) => verbatim(`${index + 1}. ${pump.name}`)),
      ...(entries.length > MOST_COVERED ? [say.more(entries.length - MOST_COVERED)] : []),
    ],
  };
}
