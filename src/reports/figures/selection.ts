import type { Confirmed } from '../../calculations/design/candidate.js';
import type { Installation } from '../../domain/installation.js';
import { staticHead } from '../../domain/piping/system.js';
import { joined, text, verbatim, type Message, type Words } from '../../platform/wording/words.js';
import type { Figure, Reveal } from '../charts/figure.js';
import { roundFlow } from '../charts/scale.js';
import { STYLE } from '../charts/styles.js';
import { TERM } from '../terms.js';
import { treeSeries } from './duty.js';
import { flowAxis, systemSeries } from './pump-curves.js';
import { mainMark, placeOf } from './running.js';

const MOST_DRAWN = 5;
const TITLE = text('The duty and the candidates', 'O ponto desejado e as candidatas');

/** The candidates are the answer, so without it there is only the system. */
export function selectionFigure(
  installation: Installation,
  duty: { readonly flow: number; readonly head: number },
  candidates: readonly (readonly [name: Message, candidate: Confirmed])[],
  reveal: Reveal,
  words: Words,
): Figure {
  const drawn = reveal === 'answer' ? candidates.slice(0, MOST_DRAWN) : [];
  const end = roundFlow(Math.max(1.5 * duty.flow, ...drawn.map(([, { flow }]) => 1.1 * flow)), words);
  const pumps = drawn.map(([name, candidate], index) => {
    const look = {
      name: joined(' ', verbatim(`${index + 1}.`), name),
      style: index === 0 ? STYLE.main : STYLE.system + index,
    };
    return { ...treeSeries(candidate.installation, end, look), dots: [] };
  });
  const series = [...pumps, ...(reveal === 'data' ? [] : [systemSeries(installation, end)])];
  const y = { label: TERM.head, kind: 'head', reach: [staticHead(installation), 1.2 * duty.head] } as const;
  return {
    title: TITLE,
    description: reveal === 'answer' ? [placeOf(duty)] : [],
    x: flowAxis(end),
    panels: [{ y, height: 340, series, marks: reveal === 'answer' ? [mainMark(duty)] : [] }],
  };
}
