import type { Installation, PumpGroup } from '../installation.js';
import { fieldOf, valueAt } from '../paths.js';
import { alike } from '../pumps/alike.js';
import { pumpsOf } from '../pumps/tree.js';
import { operatingPoint } from '../solver/operating-point.js';
import type { OperatingPoint } from '../state.js';
import type { Point } from './point.js';
import { finiteOrNull } from './values.js';
import { perPoint, type Way, type Working } from './working.js';

// Several mistakes solve a simpler installation, and then scale its operating point.

/** By which a flow and a head are multiplied. Power takes both. */
export interface Factors {
  readonly flow: number;
  readonly head: number;
}

/** Of a group's unlike members, how many are tried as the one pump. */
const MEMBERS_TRIED = 3;

export function operatingPointOf(installation: Installation, { npshMargin }: Point): OperatingPoint | null {
  const { pumps } = installation;
  const found = pumps && operatingPoint({ ...installation, pumps }, npshMargin);
  return !found || 'failure' in found ? null : found;
}

/** A flow, a head, a power or an efficiency of a point, scaled. Null for anything else. */
export function scaledValue(state: OperatingPoint, local: string, { flow, head }: Factors): number | null {
  const power = flow * head;
  const factor = { flow, head, hydraulicPower: power, shaftPower: power, efficiency: 1 }[fieldOf(local)];
  const value = finiteOrNull(valueAt(state, local));
  return factor === undefined || value === null || local.startsWith('pipes') ? null : factor * value;
}

/** One member's operating point, alone in the system, with its flow or its head multiplied by the number of members. */
export function memberMultiplied(working: Working, kind: PumpGroup['kind']): Way[] {
  return Array.from({ length: MEMBERS_TRIED }, (_, tried): Way => {
    const alone = perPoint((point) => {
      const group = point.installation.pumps;
      if (group?.kind !== kind || group.members.length < 2 || !point.isOperating) return null;
      const { members } = group;
      const member = members.filter((one, i) => members.findIndex((other) => alike(one, other)) === i)[tried];
      const state =
        member && operatingPointOf({ ...point.installation, pumps: { ...group, members: [member] } }, point);
      return state ? { state, count: members.length, size: pumpsOf(member).length } : null;
    });
    return (path) => {
      const point = working.pointOf(path);
      const found = point && alone(point);
      if (!point || !found) return null;
      const { state, count, size } = found;
      const [local, pump] = [point.local(path), point.indexIn('pumps', path)];
      if (pump !== null) return valueAt(state, local.replace(/\d+/, String(pump % size)));
      return scaledValue(state, local, kind === 'parallel' ? { flow: count, head: 1 } : { flow: 1, head: count });
    };
  });
}
