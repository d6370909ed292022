import { CURVE_SET_FIELDS } from '../../catalog/inputs/curve-set.js';
import type { PumpNode } from '../../domain/installation.js';
import { merged } from '../../domain/merged.js';
import { mapPumps, pumpsOf } from '../../domain/pumps/tree.js';
import { invalid, joinPath } from '../../platform/errors/api-error.js';
import { atMostOne, notWith } from '../../platform/shapes/choose.js';
import type { PumpNodeInput } from '../inputs/pump-node.js';
import { assumed } from '../wording/assumptions.js';
import { refuse } from '../wording/refusals.js';
import { resolvePiping } from './line.js';
import { resolvePump } from './pump.js';
import type { Scope } from './scope.js';
import { inFluid } from './viscosity.js';

const PUMP_FIELDS = [
  'model',
  'revision',
  'speed',
  'impeller',
  'trimLaw',
  'elevation',
  'motor',
  ...CURVE_SET_FIELDS,
] as const;

export interface TreeScope extends Scope {
  readonly sourceLevel: number;
  /** Whether NPSH is worked out, so that the pumps' elevation matters. */
  readonly npsh: boolean;
}

function resolveNode(node: PumpNodeInput, path: string, scope: TreeScope): PumpNode {
  const kind = atMostOne(node, ['series', 'parallel'], path);
  const piping = resolvePiping(node, path, scope);
  if (!kind) {
    if (scope.npsh && !node.elevation) scope.context.assume(joinPath(path, 'elevation'), assumed.elevation);
    return inFluid(merged(resolvePump(node, path, scope.sourceLevel, scope.context), piping), scope);
  }
  notWith(node, kind, PUMP_FIELDS, path);
  const members = (node[kind] ?? []).flatMap((member, index) =>
    Array<PumpNode>(member.count ?? 1).fill(resolveNode(member, `${path}.${kind}[${index}]`, scope)),
  );
  return { kind, path, members, ...piping };
}

export function resolvePumpTree(root: PumpNodeInput, scope: TreeScope): PumpNode {
  if ((root.count ?? 1) !== 1) throw invalid('pumps.count', 'conflicting-fields', refuse.countOutsideGroup);
  const tree = resolveNode(root, 'pumps', scope);
  if (pumpsOf(tree).every((pump) => pump.name !== '')) return tree;

  let number = 0;
  const word = scope.context.words.pick('Pump', 'Bomba');
  return mapPumps(tree, (pump) => {
    number++;
    return pump.name === '' ? merged(pump, { name: `${word} ${number}` }) : pump;
  });
}

export function requireHeadCurves(tree: PumpNode): void {
  const headless = pumpsOf(tree).find((pump) => pump.curves.head === null);
  if (headless) throw invalid(joinPath(headless.path, 'head'), 'required', refuse.noHeadCurve);
}
