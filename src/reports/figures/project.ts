import { thinned } from '../../domain/numerics/arrays.js';
import { joined, text, verbatim, type Message, type Words } from '../../platform/wording/words.js';
import type { SolvedProject } from '../../projects/solve.js';
import type { Figure, Mark, Reveal, Run, Series } from '../charts/figure.js';
import { STYLE } from '../charts/styles.js';
import { distinctBy, groupsBy } from '../parts.js';
import { TERM } from '../terms.js';
import {
  asRated,
  drawnPumps,
  flowAxis,
  headRuns,
  lastFlow,
  samplesOf,
  SOME_FLOW,
  systemSeries,
} from './pump-curves.js';
import { givenFigure, placeOf } from './running.js';

const MOST_DRAWN = 12;

const say = {
  system: text('System', 'Sistema'),
  others: text('Other scenarios', 'Outros cenários'),
  unsolved: text('no operating point', 'sem ponto de operação'),
  more: (count: number) =>
    text(`${count} more scenarios are not drawn`, `Outros ${count} cenários não foram desenhados`),
};

interface Shared {
  readonly kind: Message;
  readonly runs: readonly Run[];
  readonly loose: boolean;
  readonly number: number;
}

function numbersOf(scenarios: readonly { readonly number: number }[]): Message {
  return verbatim(scenarios.map(({ number }) => number).join(', '));
}

/** Scenarios that have one curve share its line, which is named by their numbers. */
function sharedSeries(curves: readonly Shared[]): Series[] {
  const keyOf = ({ runs, loose }: Shared): string =>
    `${loose} ${runs.flatMap(({ points }) => thinned(points.flat(), 9).map((value) => value.toPrecision(7))).join()}`;
  return groupsBy(curves, keyOf).map((alike, style): Series => {
    const [{ kind, runs, loose }] = alike;
    if (style >= STYLE.count) return { runs, loose, style: 'faint', name: say.others };
    return { runs, loose, style, name: joined(' ', kind, numbersOf(alike)) };
  });
}

/** A project's scenarios together, by their numbers. */
export function projectFigure({ name: title, scenarios: all }: SolvedProject, reveal: Reveal, words: Words): Figure {
  const scenarios = all.slice(0, MOST_DRAWN).map((scenario, index) => ({ ...scenario, number: index + 1 }));
  const solved = scenarios.flatMap(({ solved: one, number }) =>
    one ? [{ ...one.problem, point: one.result, number }] : [],
  );
  const [first] = solved;
  if (reveal === 'data' && first) {
    const members = distinctBy(
      solved.flatMap(({ installation }) => drawnPumps(asRated(installation.pumps))),
      ({ pump }) => JSON.stringify(pump.curves),
    );
    const pumps = members.map(({ pump }, index) => ({ ...pump, path: `${index}` }));
    const drawn = drawnPumps({ kind: 'series', path: '', suction: [], discharge: [], members: pumps }, true);
    return givenFigure(title, drawn, first.installation, words);
  }

  const end =
    Math.max(0, ...solved.map(({ installation, point }) => lastFlow(installation, [point.flow], words))) || SOME_FLOW;
  const curves = solved.flatMap(({ installation, number }): Shared[] => [
    { kind: TERM.pumps, runs: headRuns(samplesOf(installation, end)), loose: false, number },
    { kind: say.system, runs: systemSeries(installation, end).runs, loose: true, number },
  ]);
  const isShown = reveal === 'answer';
  const places = groupsBy(solved, ({ point }) => `${point.flow.toPrecision(5)} ${point.head.toPrecision(5)}`);
  const marks = (isShown ? places : []).map((here): Mark => {
    const [{ point }] = here;
    return { at: [point.flow, point.head], label: numbersOf(here) };
  });
  const notes = scenarios.map(({ name, number, solved: one }) => {
    const outcome = isShown ? [one ? placeOf(one.result) : say.unsolved] : [];
    return joined(': ', joined(' ', verbatim(`${number}.`), name), ...outcome);
  });
  return {
    title,
    x: flowAxis(end),
    panels: [{ y: { label: TERM.head, kind: 'head' }, height: 360, series: sharedSeries(curves), marks }],
    notes: [...notes, ...(all.length > MOST_DRAWN ? [say.more(all.length - MOST_DRAWN)] : [])],
  };
}
