import type { MotorPolicy } from '../design/motor.js';
import { hydraulicPower } from '../fluids/head.js';
import type { Installation } from '../installation.js';
import { once } from '../once.js';
import { beside, fieldOf, holderOf, under, valueAt } from '../paths.js';
import { stagesOf } from '../pumps/tree.js';
import { onPumps, onTree, type Edit } from './edits.js';
import { Point } from './point.js';
import { agree, finiteOrNull } from './values.js';

/** One way of working a problem: what it gives at each path. Anything but a value means that it gives nothing. */
export type Way = (path: string) => unknown;

/** A calculation's problem, as far as a grader knows it. */
export interface Problem {
  readonly installation?: Installation;
  readonly npshMargin?: number;
  readonly motors?: MotorPolicy;
}

const FOLLOW_THE_HEAD = new Set(['head', 'hydraulicPower', 'shaftPower']);

/** As `once`, for each point. */
export function perPoint<T>(work: (point: Point) => T): (point: Point) => T {
  const done = new Map<Point, T>();
  return (point) => {
    if (!done.has(point)) done.set(point, work(point));
    return done.get(point) as T;
  };
}

/** A solved problem, and the means to work it again as a student might have. */
export class Working {
  private readonly points = new Map<string, Point | null>();

  constructor(
    readonly problem: Problem,
    private readonly result: object,
    /** Null where the changed problem has no solution. */
    private readonly solve: (problem: Problem) => object | null,
  ) {}

  value(path: string): unknown {
    return valueAt(this.result, path);
  }

  number(path: string): number | null {
    return finiteOrNull(this.value(path));
  }

  /** The power that the fluid receives, where a path is a shaft power. */
  hydraulicPowerFor(path: string): number | null {
    if (fieldOf(path) !== 'shaftPower') return null;
    const [shaft, efficiency] = [this.number(path), this.number(beside(path, 'efficiency'))];
    return this.number(beside(path, 'hydraulicPower')) ?? (shaft && efficiency && shaft * efficiency);
  }

  /** The point that a path belongs to. Null where it is not about the installation at a flow. */
  pointOf(path: string): Point | null {
    const holder = holderOf(path.replace(/(?<=^|\.)(pumps|pipes)\[.*/, 'item'));
    if (!this.points.has(holder)) this.points.set(holder, this.pointAt(holder));
    return this.points.get(holder) ?? null;
  }

  /** Another problem of the same calculation, solved. */
  solving(problem: Problem): Way {
    const result = once(() => this.solve(problem));
    return (path) => valueAt(result(), path);
  }

  /** The whole problem solved again with a changed installation. */
  solvedWith(edit: Edit): Way {
    const { installation } = this.problem;
    return installation ? this.solving({ ...this.problem, installation: edit(installation) }) : () => null;
  }

  /** The right flow, and a changed installation only from there on. Power follows the head that it then needs. */
  heldWith(edit: Edit): Way {
    const changed = perPoint((point) => point.stateOf(edit(point.installation), point.flow));
    return (path) => {
      const [point, truth] = [this.pointOf(path), this.number(path)];
      if (!point || truth === null) return null;
      const [before, after, local] = [point.state, changed(point), point.local(path)];
      if (local === 'head' || !FOLLOW_THE_HEAD.has(fieldOf(path))) {
        return agree(valueAt(before, local), truth) ? valueAt(after, local) : null;
      }
      if (!agree(this.number(point.path('head')) ?? before.head, before.head) || !before.hydraulicPower) return null;
      const rise = after.head - before.head + (before.pumpsHead ?? 0) - (after.pumpsHead ?? 0);
      return truth * (1 + hydraulicPower(point.flow, rise, point.installation) / before.hydraulicPower);
    };
  }

  /** A change made from the start, and the same change made only once the flow is known. */
  eitherWayWith(edit: Edit): Way[] {
    return [this.solvedWith(edit), this.heldWith(edit)];
  }

  private pointAt(holder: string): Point | null {
    const installation = this.installationAt(holder);
    let above = holder;
    while (above !== '' && this.value(under(above, 'flow')) === undefined) above = holderOf(above);
    const flowPath = under(above, 'flow');
    const flow = this.number(flowPath);
    if (!installation || flow === null) return null;
    return new Point(holder, flowPath, flow, this.pumpsAt(holder)(installation), this.problem.npshMargin ?? 0);
  }

  /** Where the calculation chooses the pumps, each candidate carries its own installation, and `pump` is the choice. */
  private installationAt(holder: string): Installation | undefined {
    const chosen = /^(?:candidates\[\d+\]|pump\b)/.exec(holder)?.[0] ?? (holder === '' ? null : 'pump');
    const own = chosen === null ? undefined : (this.value(`${chosen}.installation`) as Installation | undefined);
    return own ?? this.problem.installation;
  }

  /** A stage runs only some of the pumps, and a way to meet a duty runs them at its own speed or impeller. */
  private pumpsAt(holder: string): Edit {
    const stage = /^stages\[(\d+)\]/.exec(holder)?.[1];
    if (stage !== undefined) return onTree((tree) => stagesOf(tree)[Number(stage)] ?? tree);
    const [speed, impeller] = [this.number(under(holder, 'speed')), this.number(under(holder, 'impeller'))];
    if (speed === null && impeller === null) return (installation) => installation;
    return onPumps((pump) => ({
      ...pump,
      speedRatio: speed && pump.ratedSpeed ? speed / pump.ratedSpeed : pump.speedRatio,
      impellerRatio: impeller && pump.ratedImpeller ? impeller / pump.ratedImpeller : pump.impellerRatio,
    }));
  }
}
