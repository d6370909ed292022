import type { DutyOptions } from '../../calculations/design/duty-shapes.js';
import type { SolvedOption } from '../../calculations/design/duty.js';
import type { PumpedInstallation } from '../../domain/installation.js';
import { staticHead } from '../../domain/piping/system.js';
import { pumpsOf } from '../../domain/pumps/tree.js';
import { joined, text, verbatim, type Message, type Words } from '../../platform/wording/words.js';
import type { Figure, Mark, Reveal, Series } from '../charts/figure.js';
import { STYLE } from '../charts/styles.js';
import { groupsBy } from '../parts.js';
import { TERM } from '../terms.js';
import {
  drawnPumps,
  flowAxis,
  headRuns,
  isBare,
  lastFlow,
  pumpSeries,
  samplesOf,
  systemSeries,
} from './pump-curves.js';
import { givenPumps, placeOf } from './running.js';

export const WAY_NAMES: Readonly<Record<keyof DutyOptions, Message>> = {
  asIs: text('As it is', 'Como está'),
  throttle: text('Throttled', 'Com válvula estrangulada'),
  trim: text('With a trimmed impeller', 'Com rotor usinado'),
  speed: text('At another speed', 'Com rotação alterada'),
};

const say = {
  throttled: text('System with the valve', 'Sistema com a válvula'),
  impossible: text('not possible', 'inviável'),
};

export interface Way {
  readonly id: keyof DutyOptions;
  readonly letter: string;
  readonly option: SolvedOption | null;
}

export function waysOf(options: DutyOptions): Way[] {
  return (['asIs', 'throttle', 'trim', 'speed'] as const).map((id, index) => ({
    id,
    letter: 'ABCD'.charAt(index),
    option: options[id] as SolvedOption | null,
  }));
}

/** The whole tree's curve. Only a lone pump's has dots. */
export function treeSeries(
  installation: PumpedInstallation,
  end: number,
  look: Pick<Series, 'name' | 'style'>,
): Series {
  const { pumps } = installation;
  if (isBare(pumps)) return pumpSeries({ ...look, pump: pumpsOf(pumps)[0]!, covers: [end] }, 'head', end, installation);
  return { ...look, runs: headRuns(samplesOf(installation, end)) };
}

export function dutyFigure(
  installation: PumpedInstallation,
  { flow, options }: { readonly flow: number; readonly options: DutyOptions },
  reveal: Reveal,
  words: Words,
): Figure {
  if (reveal === 'data') return givenPumps(installation, words);
  const end = lastFlow(installation, [flow, options.asIs?.flow ?? 0], words);
  const ways = reveal === 'answer' ? waysOf(options) : [];
  const found = ways.flatMap(({ option, ...way }) => (option ? [{ ...way, option }] : []));
  const changed = found.flatMap(({ id, option: { installation: each } }): Series[] => {
    if (id === 'throttle') return [{ ...systemSeries(each, end, say.throttled), style: STYLE.other + 3 }];
    const look = { name: WAY_NAMES[id], style: STYLE.other + (id === 'trim' ? 0 : 1) };
    return id === 'asIs' ? [] : [{ ...treeSeries(each, end, look), dots: [] }];
  });
  const places = groupsBy(found, ({ option }) => `${option.flow.toPrecision(4)} ${option.head.toPrecision(4)}`);
  const marks = places.map((here): Mark => {
    const [{ id, option }] = here;
    const label = verbatim(here.map(({ letter }) => letter).join(', '));
    return { at: [option.flow, option.head], label, guides: id !== 'asIs' };
  });
  const name = isBare(installation.pumps) ? drawnPumps(installation.pumps)[0]?.name : TERM.combined;
  const series = [
    treeSeries(installation, end, { name, style: STYLE.main }),
    systemSeries(installation, end),
    ...changed,
  ];
  return {
    title: TERM.ways,
    x: flowAxis(end),
    panels: [{ y: { label: TERM.head, kind: 'head', reach: [staticHead(installation)] }, height: 360, series, marks }],
    notes: ways.map(({ id, letter, option }) => {
      const power = option?.shaftPower ?? null;
      const drawn: Message[] = power === null ? [] : [(each) => `P = ${each.quantity('power', power)}`];
      const outcome = option ? joined('; ', placeOf(option), ...drawn) : say.impossible;
      return joined(': ', joined(' ', verbatim(`${letter}.`), WAY_NAMES[id]), outcome);
    }),
  };
}
