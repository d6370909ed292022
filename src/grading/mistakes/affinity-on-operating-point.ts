import { onPumps } from '../../domain/grading/edits.js';
import { operatingPointOf, scaledValue } from '../../domain/grading/scaled-point.js';
import { perPoint, type Way, type Working } from '../../domain/grading/working.js';
import { fieldOf } from '../../domain/paths.js';
import { staticHead } from '../../domain/piping/system.js';
import { text } from '../../platform/wording/words.js';
import type { Mistake } from './mistake.js';

const atRatedSpeed = onPumps((pump) => ({ ...pump, speedRatio: 1 }));

/** The rated operating point, scaled to the speed in use. */
function scaledToTheSpeed(working: Working): Way {
  const rated = perPoint((point) => operatingPointOf(atRatedSpeed(point.installation), point));
  return (path) => {
    const point = working.pointOf(path);
    const [ratio = 1, ...others] = new Set(point?.pumps.map((pump) => pump.speedRatio));
    const state = point && ratio !== 1 && others.length === 0 && point.isOperating ? rated(point) : null;
    return point && state && scaledValue(state, point.local(path), { flow: ratio, head: ratio ** 2 });
  };
}

/** The speed for a duty, from the ratio of the wanted flow or head to that of the pumps as they are. */
function scaledToTheDuty(working: Working, by: 'flow' | 'head'): Way {
  return (path) => {
    if (!path.startsWith('options.speed.')) return null;
    const asIs = (field: string): number => working.number(`options.asIs.${field}`) ?? NaN;
    const ratio = ((working.number(by) ?? NaN) / asIs(by)) ** (by === 'flow' ? 1 : 1 / 2);
    const field = fieldOf(path);
    if (field === 'shaftPower' || field === 'hydraulicPower') return asIs(field) * ratio ** 3;
    const [now] = working.pointOf('flow')?.pumps ?? [];
    const [then] = working.pointOf(path)?.pumps ?? [];
    if (!now || !then || !['speed', 'ratio', 'frequency'].includes(field)) return null;
    return ((working.number(path) ?? NaN) * ratio * now.speedRatio) / then.speedRatio;
  };
}

export const affinityOnOperatingPoint: Mistake = {
  code: 'affinity-on-operating-point',
  message: text(
    "You may have applied the affinity laws to the operating point. With static head they move only the pump's curve: find where it now meets the system's.",
    'Talvez você tenha aplicado as leis de semelhança ao ponto de operação. Com altura estática, elas só deslocam a curva da bomba: ache o novo encontro com a do sistema.',
  ),
  ways(working) {
    const { installation } = working.problem;
    if (!installation || staticHead(installation) === 0) return [];
    return [scaledToTheSpeed(working), scaledToTheDuty(working, 'flow'), scaledToTheDuty(working, 'head')];
  },
};
