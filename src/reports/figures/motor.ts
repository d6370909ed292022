import type { MotorProblem, MotorResult } from '../../calculations/design/motor.js';
import { pumpsOf } from '../../domain/pumps/tree.js';
import { joined, text, verbatim, type Message, type Words } from '../../platform/wording/words.js';
import { trace, type Figure, type Mark, type Reveal, type Series } from '../charts/figure.js';
import { STYLE } from '../charts/styles.js';
import { TERM } from '../terms.js';
import { flowAxis, lastFlow, pumpSeries } from './pump-curves.js';
import { givenPumps } from './running.js';

const TITLE = text('Shaft power and motor', 'Potência no eixo e motor');

/** The power curve of the pump that draws most, under the line of its motor. */
export function motorFigure(
  { installation, flow: given }: MotorProblem,
  { motor, pumps }: MotorResult,
  reveal: Reveal,
  words: Words,
): Figure {
  const tree = installation.pumps;
  if (reveal === 'data' && tree) return givenPumps({ ...installation, pumps: tree }, words);
  const index = Math.max(
    0,
    pumps.findIndex((each) => each.motor === motor),
  );
  const pump = tree && pumpsOf(tree)[index];
  const flow = pumps[index]?.flow ?? given;
  const end = lastFlow({ ...installation, pumps: pump ?? null }, [flow ?? 0], words);
  const series: Series[] = pump
    ? [
        pumpSeries(
          { pump, name: verbatim(pump.name), style: STYLE.main, covers: [flow ?? 0] },
          'power',
          end,
          installation,
        ),
      ]
    : [];
  const marks: Mark[] = [];
  const power = (name: Message, value: number): Message => joined(' ', name, (each) => each.quantity('power', value));
  if (reveal === 'answer' && motor) {
    const level = (name: Message, value: number, style: number): Series => ({
      name: power(name, value),
      style,
      runs: trace([0, end], () => value),
    });
    if (motor.size !== null) series.push(level(TERM.motor, motor.size, STYLE.system));
    if (flow === null) series.push(level(TERM.shaftPower, motor.shaftPower, STYLE.main));
    else marks.push({ at: [flow, motor.shaftPower], label: power(TERM.shaftPower, motor.shaftPower), guides: true });
  }
  return {
    title: TITLE,
    description: marks.map(({ label }) => label!),
    x: flowAxis(end),
    panels: [{ y: { label: TERM.power, kind: 'power' }, height: 300, series, marks }],
  };
}
