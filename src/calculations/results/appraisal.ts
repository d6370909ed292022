import { RANGE_VERDICTS, type OperatingRange } from '../../domain/design/operating-range.js';
import { NULLABLE, Out } from '../../platform/shapes/out.js';
import { Shape } from '../../platform/shapes/shape.js';

@Shape("Where a pump runs against its best-efficiency point, with KSB's limits. All is null for a curve with no peak.")
export class PumpRange {
  @Out.measure('flow', 'Qopt: the peak of the efficiency curve in use, or the middle of its flat top.', NULLABLE)
  bestEfficiencyFlow!: number | null;

  @Out.measure('head', 'The head at Qopt.', NULLABLE)
  bestEfficiencyHead!: number | null;

  @Out.measure('efficiency', 'The efficiency at Qopt.', NULLABLE)
  bestEfficiency!: number | null;

  @Out.number('The flow over Qopt.', NULLABLE)
  share!: number | null;

  @Out.number('nq = n √Q / H^0.75 at Qopt, in rpm, m³/s and m.', NULLABLE)
  specificSpeed!: number | null;

  @Out.measure('flow', 'The least flow for short spells: 0.15 Qopt.', NULLABLE)
  minShortFlow!: number | null;

  @Out.measure('flow', 'The least continuous flow: 0.3 Qopt.', NULLABLE)
  minFlow!: number | null;

  @Out.measure('flow', '1.1 Qopt on two poles and 1.25 Qopt on more. Null with no rated speed.', NULLABLE)
  maxFlow!: number | null;

  @Out.choice(RANGE_VERDICTS, 'The flow against these limits.', NULLABLE)
  verdict!: OperatingRange['verdict'];
}

@Shape('The motor for one pump.')
export class PumpMotor {
  @Out.measure('power', 'The shaft power that it is chosen for.')
  shaftPower!: number;

  @Out.number('The margin over that power, as a fraction.')
  margin!: number;

  @Out.measure('power', 'The shaft power with its margin.')
  required!: number;

  @Out.measure('power', 'The next size. Null past the largest.', NULLABLE)
  size!: number | null;

  @Out.number('That size in kW.', NULLABLE)
  kw!: number | null;

  @Out.number('That size in cv, as its nameplate gives it.', NULLABLE)
  cv!: number | null;

  @Out.measure('power', "The pump's own motor, where it has one.", NULLABLE)
  fitted!: number | null;

  @Out.measure('power', 'The most that the pump draws anywhere on its curve.', NULLABLE)
  greatestPower!: number | null;

  @Out.boolean('Whether that is more than the fitted motor gives, or else the chosen one.', NULLABLE)
  overloads!: boolean | null;
}
