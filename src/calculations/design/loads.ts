import { energyDrawn } from '../../domain/design/costs.js';
import { adjustTo, fallsShort, throttleTo, type Unreachable, type Way } from '../../domain/design/duty.js';
import { hydraulicPower } from '../../domain/fluids/head.js';
import type { Installation, PumpedInstallation } from '../../domain/installation.js';
import { systemState } from '../../domain/piping/system.js';
import { pumpsOf } from '../../domain/pumps/tree.js';
import { operatingPoint } from '../../domain/solver/operating-point.js';
import type { Context } from '../context.js';
import { failureWarning } from '../wording/failures.js';
import type { Saying } from '../wording/saying.js';
import { appraise, checkSettings } from './appraise.js';
import type { LoadControl, LoadResult } from './life-cycle-shapes.js';
import { dutySays } from './wording/duty.js';
import { pumpSays } from './wording/pump.js';

export interface Load {
  readonly flow: number | null;
  readonly shaftPower: number | null;
  readonly hoursPerYear: number;
}

/** A load's power is its own, or else from `efficiency`, or else from the pumps. */
export interface Plant {
  readonly name: string;
  readonly installation: Installation;
  readonly control: LoadControl;
  readonly efficiency: number | null;
  readonly motorEfficiency: number;
  readonly profile: readonly Load[];
}

function wayTo(
  flow: number | null,
  control: LoadControl,
  installation: PumpedInstallation,
  npshMargin: number,
): Way | Saying {
  if (flow === null || control === 'onOff') {
    const point = operatingPoint(installation, npshMargin);
    if ('failure' in point) return failureWarning(point);
    return flow !== null && fallsShort(point, flow) ? dutySays.short(point.flow, flow) : { installation, point };
  }
  const way: Way | Unreachable =
    control === 'throttle'
      ? throttleTo(installation, flow, npshMargin)
      : adjustTo(installation, control === 'trim' ? 'impellerRatio' : 'speedRatio', flow, npshMargin);
  return 'reason' in way ? dutySays.unreachable(control, flow, way) : way;
}

/** Each load as a plant meets it, or why it cannot. An impeller is cut once, for the greatest flow; a valve does the rest. */
export function meetLoads(plant: Plant, npshMargin: number, context: Context): { profile: LoadResult[] } | Saying {
  const { installation, efficiency, profile } = plant;
  let pumped = installation.pumps && { ...installation, pumps: installation.pumps };
  const greatest = Math.max(...profile.map(({ flow }) => flow ?? 0));
  if (pumped && plant.control === 'trim' && greatest > 0) {
    const way = wayTo(greatest, 'trim', pumped, npshMargin);
    if (!('point' in way)) return way;
    pumped = way.installation;
  }

  const results: LoadResult[] = [];
  for (const load of profile) {
    let { flow, shaftPower, hoursPerYear } = load;
    if (shaftPower === null && efficiency !== null && flow !== null) {
      const { head, findings } = systemState(installation, flow);
      context.report(findings);
      shaftPower = Math.max(0, hydraulicPower(flow, head, installation)) / efficiency;
    } else if (shaftPower === null && pumped) {
      const way = wayTo(flow, plant.control === 'trim' ? 'throttle' : plant.control, pumped, npshMargin);
      if (!('point' in way)) return way;
      appraise(way.point, way.installation, context);
      if (plant.control !== 'onOff') checkSettings(pumpsOf(way.installation.pumps), plant.control, '', context);
      if (plant.control === 'onOff' && flow !== null) hoursPerYear *= flow / way.point.flow;
      ({ flow, shaftPower } = way.point);
    }
    if (shaftPower === null) return pumpSays.noPower(plant.name);
    results.push({
      flow,
      shaftPower,
      hoursPerYear,
      energy: energyDrawn(shaftPower, hoursPerYear, plant.motorEfficiency),
    });
  }
  return { profile: results };
}
