import { changeLines, onGroups, scaleLoss, type Edit } from '../../domain/grading/edits.js';
import { finiteOrNull } from '../../domain/grading/values.js';
import { perPoint, type Way, type Working } from '../../domain/grading/working.js';
import type { Installation, LossCurve, PumpGroup, PumpNode } from '../../domain/installation.js';
import { evenlySpaced } from '../../domain/numerics/arrays.js';
import { valueAt } from '../../domain/paths.js';
import { lineLoss } from '../../domain/piping/element.js';
import { divides } from '../../domain/solver/chain.js';
import { dataFlow } from '../../domain/solver/tree-curve.js';
import { text } from '../../platform/wording/words.js';
import type { Mistake } from './mistake.js';

/** Every branch's loss at an even share of the flow, as one loss that the whole flow meets. */
function lossesAdded(group: PumpGroup, installation: Installation): LossCurve {
  const elements = group.members.flatMap((member) => [...member.suction, ...member.discharge]);
  const at = (flow: number): number => lineLoss(elements, flow / group.members.length, installation);
  const points = evenlySpaced(0, dataFlow(group, installation) || 1, 4).map((flow) => [flow, at(flow)] as const);
  const curve = {
    method: 'linear',
    points,
    coefficients: null,
    rSquared: null,
    range: null,
    estimated: false,
  } as const;
  return { kind: 'curve', path: group.path, name: null, curve: { ...curve, at } };
}

function hasBranchLines(group: PumpGroup): boolean {
  return divides(group) && group.members.some(({ suction, discharge }) => suction.length + discharge.length > 0);
}

function hasAnyBranchLines(node: PumpNode): boolean {
  return node.kind !== 'pump' && (hasBranchLines(node) || node.members.some(hasAnyBranchLines));
}

function withoutBranchLosses(group: PumpGroup): PumpGroup {
  return { ...group, members: group.members.map((member) => changeLines(member, (one) => scaleLoss(one, 0))) };
}

const inEachGroup: Edit = (installation) =>
  onGroups((group) =>
    hasBranchLines(group)
      ? { ...withoutBranchLosses(group), discharge: [...group.discharge, lossesAdded(group, installation)] }
      : group,
  )(installation);

/** The same flow, but the head that the student reports holds those losses too. */
const inTheSystem: Edit = (installation) => {
  const { pumps, system } = installation;
  if (pumps?.kind !== 'parallel' || !hasBranchLines(pumps)) return installation;
  const discharge = [...system.discharge, lossesAdded(pumps, installation)];
  return { ...installation, pumps: withoutBranchLosses(pumps), system: { ...system, discharge } };
};

/** The change moves the losses about, so a pipe or an inlet is read from the true installation, at the flow found. */
function readInPlace(way: Way, working: Working): Way {
  const states = perPoint((point) => {
    const flow = finiteOrNull(way(point.flowPath));
    return flow === null ? null : point.stateAt(flow);
  });
  return (path) => {
    if (!/pipes\[|npsh\.|maxFlow/.test(path)) return way(path);
    const point = working.pointOf(path);
    return point && valueAt(states(point), point.local(path));
  };
}

export const parallelLossesAdded: Mistake = {
  code: 'parallel-losses-added',
  message: text(
    'You may have added up the losses of parallel branches. The fluid passes through only one of them, and they share one head.',
    'Talvez você tenha somado as perdas de ramos em paralelo. O fluido passa por só um deles, e todos têm a mesma altura.',
  ),
  ways(working) {
    const pumps = working.problem.installation?.pumps;
    if (!pumps || !hasAnyBranchLines(pumps)) return [];
    const ways = [working.solvedWith(inEachGroup), ...working.eitherWayWith(inTheSystem)];
    return ways.map((way) => readInPlace(way, working));
  },
};
