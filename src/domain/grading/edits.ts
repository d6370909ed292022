import type { Curve } from '../curves/curve.js';
import type { Installation, LineElement, Pipe, Piping, Pump, PumpGroup, PumpNode } from '../installation.js';
import { mapPumps } from '../pumps/tree.js';

/** A change to an installation. Every element keeps its place, so that a question's path still means the same. */
export type Edit = (installation: Installation) => Installation;

type ElementChange = (element: LineElement, line: keyof Piping) => LineElement;

export function changeLines<T extends Piping>(piping: T, change: ElementChange): T {
  return {
    ...piping,
    suction: piping.suction.map((element) => change(element, 'suction')),
    discharge: piping.discharge.map((element) => change(element, 'discharge')),
  };
}

/** Changes every node of a tree, members first. */
function mapNodes(node: PumpNode, change: (node: PumpNode) => PumpNode): PumpNode {
  return change(node.kind === 'pump' ? node : { ...node, members: node.members.map((one) => mapNodes(one, change)) });
}

export function onTree(change: (tree: PumpNode) => PumpNode): Edit {
  return (installation) => ({ ...installation, pumps: installation.pumps && change(installation.pumps) });
}

export function onPumps(change: (pump: Pump) => Pump): Edit {
  return onTree((tree) => mapPumps(tree, change));
}

export function onGroups(change: (group: PumpGroup) => PumpGroup): Edit {
  return onTree((tree) => mapNodes(tree, (node) => (node.kind === 'pump' ? node : change(node))));
}

export function onElements(change: ElementChange): Edit {
  const onNodes = onTree((tree) => mapNodes(tree, (node) => changeLines(node, change)));
  return (installation) => ({ ...onNodes(installation), system: changeLines(installation.system, change) });
}

export function onPipes(change: (pipe: Pipe) => Pipe): Edit {
  return onElements((element) => (element.kind === 'pipe' ? change(element) : element));
}

/** A node's own elements, then its members', depth-first. */
export function elementsOf(node: Piping | PumpNode): LineElement[] {
  return [...node.suction, ...node.discharge, ...('members' in node ? node.members.flatMap(elementsOf) : [])];
}

/** The pipe with its wall friction multiplied. Its fittings' equivalent length reads as before. */
export function scaleFriction(pipe: Pipe, factor: number): Pipe {
  return { ...pipe, length: factor * (pipe.length + pipe.equivalentLength) - pipe.equivalentLength };
}

function scaleCurve(curve: Curve, factor: number): Curve {
  return {
    ...curve,
    points: curve.points.map(([flow, value]) => [flow, factor * value]),
    coefficients: curve.coefficients?.map((coefficient) => factor * coefficient) ?? null,
    at: (flow) => factor * curve.at(flow),
  };
}

/** The element with its loss multiplied, at every flow. */
export function scaleLoss(element: LineElement, factor: number): LineElement {
  if (element.kind === 'pipe') return { ...scaleFriction(element, factor), k: factor * element.k };
  if (element.kind === 'loss') return { ...element, loss: factor * element.loss };
  if (factor > 0) return { ...element, curve: scaleCurve(element.curve, factor) };
  return { kind: 'loss', path: element.path, name: element.name, loss: 0, flow: null, exponent: 2 };
}
