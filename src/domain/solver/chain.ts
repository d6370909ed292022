import { shapeOf, type Shape } from '../curves/shape.js';
import { spendEffort } from '../effort.js';
import type { Weighing } from '../fluids/head.js';
import type { LineElement, PumpNode } from '../installation.js';
import { headChangeIn } from '../piping/element.js';
import { alike } from '../pumps/alike.js';
import { flowScale, headScale } from '../pumps/pump.js';

/** A head that depends on a chain's flow alone: a pump's, or minus a loss. */
export interface Term {
  readonly head: (flow: number) => number;
  /** Of the curve behind the term, whose flows are the chain's over `flowScale`. Null if it can only fall. */
  readonly shape: Shape | null;
  readonly flowScale: number;
  /** The shape's horizon, as a flow of the chain. */
  readonly horizon: number;
}

/** All that one flow passes through, in the tree's order: terms, and banks where the flow divides. */
export interface Chain {
  readonly terms: readonly Term[];
  readonly banks: readonly Bank[];
  /** The scale of its flows: about where its pumps' data end. Zero if nothing gives one. */
  readonly reach: number;
  /** The scale of its heads: the sum of its terms' sizes at no flow. */
  readonly size: number;
  /** The sum of its terms at no flow. */
  readonly ownShutoff: number;
}

/** A parallel group, with members that are alike as one branch. */
export interface Bank {
  readonly branches: readonly Branch[];
  /** For each member of the group, the index of its branch. */
  readonly branchOf: readonly number[];
}

export interface Branch {
  readonly chain: Chain;
  readonly count: number;
}

/** What the pumps work against. */
export interface Load {
  readonly staticHead: number;
  readonly elements: readonly LineElement[];
}

const NO_LOAD: Load = { staticHead: 0, elements: [] };

/** Whether a node divides its flow. A parallel group of one is just that member. */
export function divides(node: PumpNode): boolean {
  return node.kind === 'parallel' && node.members.length > 1;
}

/** The chain whose head is the tree's, less the load's. A pump with no head curve adds nothing. */
export function chainOf(root: PumpNode, conditions: Weighing, load: Load = NO_LOAD): Chain {
  const terms: Term[] = [];
  const banks: Bank[] = [];
  const addLine = (elements: readonly LineElement[]): void => {
    for (const element of elements) {
      const shape = element.kind === 'curve' ? shapeOf(element.curve, -1) : null;
      terms.push(term(headChangeIn(element, conditions), shape, 1));
    }
  };
  const add = (node: PumpNode): void => {
    addLine(node.suction);
    addLine(node.discharge);
    if (node.kind === 'pump') {
      const curve = node.curves.head;
      const [flows, heads] = [flowScale(node), headScale(node)];
      if (!curve) return;
      const head = (flow: number): number => {
        spendEffort();
        return heads * curve.at(flow / flows);
      };
      terms.push(term(head, shapeOf(curve, 1), flows));
    } else if (divides(node)) banks.push(bankOf(node.members, conditions));
    else node.members.forEach(add);
  };
  add(root);
  addLine(load.elements);
  if (load.staticHead !== 0) terms.push(term(() => -load.staticHead, null, 1));

  let reach = 0;
  let size = 0;
  let ownShutoff = 0;
  for (const { head, shape, flowScale } of terms) {
    if (shape) reach = Math.max(reach, shape.reach * flowScale);
    const atRest = head(0);
    size += Math.abs(atRest);
    ownShutoff += atRest;
  }
  for (const { branches } of banks) {
    const together = branches.reduce((flow, { chain, count }) => flow + count * chain.reach, 0);
    reach = Math.max(reach, together);
  }
  return { terms, banks, reach, size, ownShutoff };
}

/** The chain less a fixed head. */
export function against(chain: Chain, head: number): Chain {
  const terms = [...chain.terms, term(() => -head, null, 1)];
  return { ...chain, terms, size: chain.size + Math.abs(head), ownShutoff: chain.ownShutoff - head };
}

/** A chain's head at no flow. Each bank gives that of its strongest branch. */
export function shutoffHead({ ownShutoff, banks }: Chain): number {
  let head = ownShutoff;
  for (const { branches } of banks)
    head += branches.reduce((top, one) => Math.max(top, shutoffHead(one.chain)), -Infinity);
  return head;
}

function term(head: Term['head'], shape: Shape | null, flowScale: number): Term {
  return { head, shape, flowScale, horizon: (shape?.horizon ?? Infinity) * flowScale };
}

function bankOf(members: readonly PumpNode[], conditions: Weighing): Bank {
  const branches: { node: PumpNode; chain: Chain; count: number }[] = [];
  const branchOf = members.map((node) => {
    const twin = branches.find((branch) => alike(branch.node, node));
    if (!twin) return branches.push({ node, chain: chainOf(node, conditions), count: 1 }) - 1;
    twin.count++;
    return branches.indexOf(twin);
  });
  return { branches, branchOf };
}
