import type { EconomicDiameterResult } from '../../calculations/design/economic-diameter.js';
import type { LifeCycleProblem } from '../../calculations/design/life-cycle-cost.js';
import type { LifeCycleCostResult } from '../../calculations/design/life-cycle-shapes.js';
import { presentCosts } from '../../domain/design/costs.js';
import { evenlySpaced } from '../../domain/numerics/arrays.js';
import { joined, text, verbatim, type Message } from '../../platform/wording/words.js';
import { trace, type Figure, type Reveal, type Series } from '../charts/figure.js';
import { STYLE } from '../charts/styles.js';
import { numeral } from '../numerals.js';
import { TERM } from '../terms.js';

const say = {
  overLife: text('Cost over the years', 'Custo ao longo dos anos'),
  years: text('Years', 'Anos'),
  cost: text('Cost, at present value', 'Custo, a valor presente'),
  bySize: text('Cost of each diameter', 'Custo de cada diâmetro'),
  total: text('Total', 'Total'),
  pipe: text('Pipe', 'Tubulação'),
  energy: text('Energy', 'Energia'),
};

/** What each alternative has cost by the end of each year. Where two lines cross, one has paid back. */
export function lifeCycleFigure(
  { alternatives, horizon }: LifeCycleProblem,
  result: LifeCycleCostResult,
  reveal: Reveal,
): Figure {
  const years = evenlySpaced(0, horizon.years, horizon.years);
  const costed = result.alternatives.flatMap((cost, index) =>
    cost ? [{ ...cost, upkeep: alternatives[index]!.upkeep }] : [],
  );
  const series = costed.map((each, style): Series => {
    const runs = trace(years, (year) => presentCosts(each, { ...horizon, years: year }).total);
    return { name: verbatim(each.name), style: style < STYLE.count ? style : 'faint', runs };
  });
  return {
    title: say.overLife,
    x: { label: say.years, reach: [horizon.years], fixed: true },
    panels: [{ y: { label: say.cost }, height: 320, series: reveal === 'data' ? [] : series }],
    notes: (reveal === 'answer' ? costed : []).map(({ name, total }) =>
      joined(': ', verbatim(name), (words) => numeral(total, words)),
    ),
  };
}

export function diameterFigure(best: EconomicDiameterResult, reveal: Reveal): Figure {
  const options = best.options.toSorted((a, b) => a.diameter - b.diameter);
  const diameters = options.map(({ diameter }) => diameter);
  const line = (name: Message, field: 'total' | 'purchase' | 'presentEnergyCost', style: number): Series => ({
    name,
    style,
    // The smallest pipes can cost so much energy that the rest would be lost at the foot of the chart.
    loose: true,
    runs: trace(diameters, (_, index) => options[index]![field]),
    dots: options.map((option) => [option.diameter, option[field]] as const),
  });
  const pipe = line(say.pipe, 'purchase', STYLE.system);
  const all = [line(say.total, 'total', STYLE.main), pipe, line(say.energy, 'presentEnergyCost', STYLE.other)];
  const costs = options.map(({ total, purchase }) => (reveal === 'data' ? purchase : Math.min(total, 3 * best.total)));
  const label: Message = (words) => `${words.quantity('diameter', best.diameter)}: ${numeral(best.total, words)}`;
  return {
    title: say.bySize,
    description: reveal === 'answer' ? [label] : [],
    x: { label: TERM.diameter, kind: 'diameter', reach: diameters },
    panels: [
      {
        y: { label: say.cost, reach: costs },
        height: 320,
        series: reveal === 'data' ? [pipe] : all,
        marks: reveal === 'answer' ? [{ at: [best.diameter, best.total], label, guides: true }] : [],
      },
    ],
  };
}
