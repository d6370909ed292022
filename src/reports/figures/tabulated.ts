import type { SystemCurveProblem, SystemCurveResult, SystemPoint } from '../../calculations/hydraulics/system-curve.js';
import type { FitProblem, FitResult } from '../../calculations/properties/fit.js';
import { evenlySpaced, thinned } from '../../domain/numerics/arrays.js';
import { polynomialAt } from '../../domain/numerics/polynomial.js';
import type { Kind } from '../../domain/units/kinds.js';
import { coefficientsToSi } from '../../domain/units/units.js';
import { joined, worded, type Message, type Words } from '../../platform/wording/words.js';
import { trace, type Figure, type Mark, type Reveal, type Series } from '../charts/figure.js';
import { roundFlow } from '../charts/scale.js';
import { STYLE } from '../charts/styles.js';
import { numeral, superscript } from '../numerals.js';
import { TERM } from '../terms.js';
import { flowAxis, SOME_FLOW, systemSeries } from './pump-curves.js';
import { mainMark, placeOf } from './running.js';

const say = {
  units: (kind: Kind) =>
    worded(({ units }) => [
      `Q in ${units.flow.label}; y in ${units[kind].label || '1'}`,
      `Q em ${units.flow.label}; y em ${units[kind].label || '1'}`,
    ]),
};

export function atGreatestFlow(points: readonly SystemPoint[]): SystemPoint {
  return points.reduce((a, b) => (b.flow > a.flow ? b : a));
}

type Trend = { readonly coefficients: readonly number[]; readonly rSquared: number | null };

function trendSeries({ coefficients }: Trend, kind: Kind, flows: readonly number[], { units }: Words): Series {
  const si = coefficientsToSi(coefficients, units.flow, units[kind]);
  const along = evenlySpaced(Math.min(...flows), Math.max(...flows), 72);
  return { name: TERM.trendLine, style: STYLE.main, runs: trace(along, (flow) => polynomialAt(si, flow)) };
}

function trendNotes({ coefficients, rSquared }: Trend, kind: Kind): Message[] {
  const equation: Message = (words) => {
    const power = (n: number): string => (n === 0 ? '' : n === 1 ? ' Q' : ` Q${superscript(n)}`);
    const terms = coefficients.map((coefficient, n) => numeral(coefficient, words) + power(n));
    return `y = ${terms.join(' + ').replaceAll('+ −', '− ')}`;
  };
  const quality: Message[] = rSquared === null ? [] : [(words) => `R² = ${numeral(rSquared, words, 5)}`];
  return [equation, joined('; ', say.units(kind), ...quality)];
}

/** Nothing of a system curve is given, so with only the data it is a blank grid to plot on. */
export function systemFigure(
  { installation, flows }: SystemCurveProblem,
  { points, staticHead, fit }: SystemCurveResult,
  reveal: Reveal,
  words: Words,
): Figure {
  const end = roundFlow(Math.max(...flows) * (flows.length === 1 ? 1.25 : 1) || SOME_FLOW, words);
  const curve = { ...systemSeries(installation, end), loose: false };
  const heads = curve.runs.flatMap((run) => run.points.map(([, head]) => head));
  const y = { label: TERM.head, kind: 'head', reach: heads } as const;
  const figure = { title: TERM.system, x: flowAxis(end) };
  if (reveal !== 'answer') return { ...figure, panels: [{ y, height: 320, series: reveal === 'data' ? [] : [curve] }] };

  const last = atGreatestFlow(points);
  const rest = thinned([...points.keys()], 30).map((index) => points[index]!);
  const marks = rest
    .filter((point) => point !== last)
    .map(({ flow, head }): Mark => ({ at: [flow, head], minor: true }));
  const series = [...(fit ? [trendSeries(fit, 'head', flows, words)] : []), curve];
  return {
    ...figure,
    description: [placeOf(last)],
    panels: [{ y, height: 320, series, marks: [mainMark(last), ...marks] }],
    notes: [
      joined(': ', TERM.staticHead, (w) => w.quantity('head', staticHead)),
      ...(fit ? trendNotes(fit, 'head') : []),
    ],
  };
}

export function fitFigure({ kind, points }: FitProblem, result: FitResult, reveal: Reveal, words: Words): Figure {
  const flows = points.map(([flow]) => flow);
  const trend = trendSeries(result, kind, flows, words);
  const series = [{ ...trend, ...(reveal === 'data' && { runs: [] }), dots: points }];
  return {
    title: TERM.trendLine,
    x: flowAxis(roundFlow(Math.max(...flows), words)),
    panels: [{ y: { label: TERM[kind], kind }, height: 320, series }],
    notes: reveal === 'answer' ? trendNotes(result, kind) : [],
  };
}
