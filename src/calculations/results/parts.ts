import type { NpshVerdict, Regime } from '../../domain/state.js';
import { NULLABLE, Out } from '../../platform/shapes/out.js';
import { Shape } from '../../platform/shapes/shape.js';
import { PumpMotor, PumpRange } from './appraisal.js';

export const REGIMES: readonly Regime[] = ['laminar', 'transitional', 'turbulent'];
const NPSH_VERDICTS: readonly NpshVerdict[] = ['safe', 'marginal', 'cavitates'];

@Shape('One element of a line, at its flow. What does not apply to it is null.')
export class PipeResult {
  @Out.text('Its place in the request.')
  path!: string;

  @Out.text('Its label.', NULLABLE)
  name!: string | null;

  @Out.measure('flow', 'The flow through it.')
  flow!: number;

  @Out.measure('velocity', 'The mean velocity.', NULLABLE)
  velocity!: number | null;

  @Out.number('The Reynolds number.', NULLABLE)
  reynolds!: number | null;

  @Out.choice(REGIMES, 'Laminar up to Re 2000, turbulent from 4000.', NULLABLE)
  regime!: Regime | null;

  @Out.number("Darcy's friction factor. Null under Hazen-Williams.", NULLABLE)
  frictionFactor!: number | null;

  @Out.measure('length', 'The equivalent length of its fittings.', NULLABLE)
  equivalentLength!: number | null;

  @Out.measure('head', 'The head lost in it, fittings included.')
  loss!: number;
}

@Shape("A pump's net positive suction head.")
export class PumpNpsh {
  @Out.measure('head', 'NPSH available at its inlet.')
  available!: number;

  @Out.measure('head', 'NPSH required at its flow.', NULLABLE)
  required!: number | null;

  @Out.measure('head', 'Available less required.', NULLABLE)
  margin!: number | null;

  @Out.measure('head', 'The height above the source at which the margin is zero.', NULLABLE)
  maxSuctionLift!: number | null;

  @Out.choice(NPSH_VERDICTS, '`marginal` is a margin from zero up to `npshMargin`.', NULLABLE)
  verdict!: NpshVerdict | null;
}

@Shape('One pump, at its own flow.')
export class PumpResult {
  @Out.text("Its place in the request. A member's copies share it.")
  path!: string;

  @Out.text("Its label, or else its model's name.")
  name!: string;

  @Out.choice(['running', 'blocked'], 'A blocked pump cannot reach the head of those in parallel with it.')
  state!: 'running' | 'blocked';

  @Out.measure('flow', 'The flow through it.')
  flow!: number;

  @Out.measure('head', 'The head that it gives.', NULLABLE)
  head!: number | null;

  @Out.measure('efficiency', 'Its efficiency.', NULLABLE)
  efficiency!: number | null;

  @Out.measure('power', 'The power that it gives the fluid.', NULLABLE)
  hydraulicPower!: number | null;

  @Out.measure('power', 'The power that it takes at its shaft.', NULLABLE)
  shaftPower!: number | null;

  @Out.shape(() => PumpNpsh, 'Null where no system is given.', NULLABLE)
  npsh!: PumpNpsh | null;

  @Out.shape(() => PumpRange, 'Null with no efficiency curve, or where no system is given.', NULLABLE)
  operatingRange?: PumpRange | null;

  @Out.shape(() => PumpMotor, 'Null where the shaft power is unknown, or no system is given.', NULLABLE)
  motor?: PumpMotor | null;
}

@Shape('A flow at which the curves of the pumps and the system meet.')
export class Intersection {
  @Out.measure('flow', 'The flow.')
  flow!: number;

  @Out.measure('head', "The system's head.")
  head!: number;

  @Out.boolean('Whether the flow returns to it after a small disturbance.')
  stable!: boolean;
}

@Shape('Where the pumps run in a system.')
export class RunningPoint {
  @Out.measure('flow', 'The total flow.')
  flow!: number;

  @Out.measure('head', "The system's head: static head and the losses in its own lines.")
  head!: number;

  @Out.measure('power', 'The sum over the pumps.', NULLABLE)
  hydraulicPower!: number | null;

  @Out.measure('power', 'The sum over the pumps.', NULLABLE)
  shaftPower!: number | null;

  @Out.measure('efficiency', 'Hydraulic power over shaft power.', NULLABLE)
  efficiency!: number | null;

  @Out.shape(() => PumpResult, 'Every pump, depth-first, with counts expanded.', { list: true })
  pumps!: readonly PumpResult[];

  @Out.shape(() => PipeResult, "The system's suction, its discharge, then the nodes' own lines.", { list: true })
  pipes!: readonly PipeResult[];

  @Out.shape(() => Intersection, 'Every meeting of the curves, by rising flow.', { list: true })
  intersections!: readonly Intersection[];
}

@Shape('A least-squares polynomial.')
export class TrendLine {
  @Out.number("In rising powers of flow, in the response's units.", { list: true })
  coefficients!: readonly number[];

  @Out.number('The coefficient of determination, about the mean.', NULLABLE)
  rSquared!: number | null;
}
