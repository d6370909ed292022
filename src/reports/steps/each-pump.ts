import { joined, text, verbatim, type Message } from '../../platform/wording/words.js';
import { groupsBy, type PumpAtWork } from '../parts.js';
import type { Sheet } from '../sheet/sheet.js';
import { TERM } from '../terms.js';

export const MOST_WORKED = 6;

const LIKEWISE = text(
  `The first ${MOST_WORKED} different pumps are worked out here. The others follow in the same way.`,
  `As ${MOST_WORKED} primeiras bombas diferentes são calculadas aqui. As demais seguem o mesmo roteiro.`,
);

export function pumpLabel({ state, number }: PumpAtWork, count: number): string {
  return count > 1 ? `${number}. ${state.name}` : state.name;
}

/** Writes a subsection for each pump. Copies at one flow share theirs, unless `also` tells them apart. */
export function eachPump(
  sheet: Sheet,
  id: string,
  pumps: readonly PumpAtWork[],
  write: (each: PumpAtWork) => void,
  also: (each: PumpAtWork) => string = () => '',
): void {
  const keyOf = (each: PumpAtWork): string => `${each.state.path} ${each.state.flow.toPrecision(9)} ${also(each)}`;
  const different = groupsBy(pumps, keyOf);
  if (different.length > MOST_WORKED) sheet.say(LIKEWISE);
  for (const copies of different.slice(0, MOST_WORKED)) {
    const [each] = copies;
    const numbers = copies.map(({ number }) => `${number}`);
    const list: Message = (words) => (numbers.length > 4 ? `${numbers[0]} … ${numbers.at(-1)}` : words.all(numbers));
    const which = joined(' ', numbers.length > 1 ? TERM.pumps : TERM.pump, list);
    if (pumps.length > 1) sheet.section(`${id}-${each.number}`, joined(': ', which, verbatim(each.state.name)), 2);
    write(each);
  }
}
