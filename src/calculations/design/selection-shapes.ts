import { GROUPINGS, type Arrangement } from '../../domain/design/selection.js';
import type { TrimLaw } from '../../domain/installation.js';
import type { Quantity } from '../../domain/units/quantity.js';
import type { Remark } from '../../platform/errors/api-error.js';
import { Note } from '../../platform/shapes/common.js';
import { In } from '../../platform/shapes/in.js';
import { both } from '../../platform/shapes/mixins.js';
import { NULLABLE, Out } from '../../platform/shapes/out.js';
import { Shape } from '../../platform/shapes/shape.js';
import type { Message } from '../../platform/wording/words.js';
import { TRIM_LAWS } from '../inputs/pump-node.js';
import { PumpMotor } from '../results/appraisal.js';
import { CalculationResult } from '../results/base.js';
import { MotorPolicyInput, WANTED_FLOW, WANTED_HEAD } from './inputs.js';

export const MAX_LISTED = 100;

const MAX_GROUP = 12;

/** How the catalogue is searched. */
export class SearchInput {
  @In.text('The ids of the pumps to try; the whole catalogue by default.', { list: { min: 1, max: 1000 } })
  models?: string[];

  @In.integer('The most equal pumps in a group; 4 by default.', { min: 1, max: MAX_GROUP })
  maxPumps?: number;

  @In.choice(GROUPINGS, 'The kinds of group to try; both by default.', { list: { max: GROUPINGS.length } })
  arrangements?: (typeof GROUPINGS)[number][];

  @In.quantity('efficiency', 'The deepest trim; `20 %` by default, and 0 for none.', { min: 0, max: 0.5 })
  maxTrim?: Quantity;

  @In.quantity('efficiency', 'How far short of the flow a candidate may fall, such as `1 %`; 0 by default.', {
    min: 0,
    max: 0.5,
  })
  flowTolerance?: Quantity;

  @In.choice(TRIM_LAWS, 'How flow scales with a trim; `affinity` by default.')
  trimLaw?: TrimLaw;

  @In.quantity('length', "The pumps' level, on the datum of the tanks; the source's level by default.")
  elevation?: Quantity;

  @In.integer('The most candidates to give; 10 by default.', { min: 1, max: MAX_LISTED })
  limit?: number;
}

@Shape('A flow, with a `system` or the `head` of a duty point.')
export class PumpSelectionInput extends both(MotorPolicyInput, SearchInput) {
  @In.quantity('flow', 'The flow wanted.', { ...WANTED_FLOW, required: true })
  flow!: Quantity;

  @In.quantity('head', 'The head at that flow; or `system`.', WANTED_HEAD)
  head?: Quantity;

  @In.quantity('head', 'With `head`, the part of it that is static; 0 by default.')
  staticHead?: Quantity;
}

@Shape('A pump, or a group of equal ones, that meets the duty.')
export class PumpCandidate {
  @Out.text('Its id in the catalogue.')
  model!: string;

  @Out.text('Its maker and model.')
  name!: string;

  @Out.choice(['single', ...GROUPINGS], 'How the pumps are joined.')
  arrangement!: Arrangement['kind'];

  @Out.integer('How many run.')
  count!: number;

  @Out.measure('diameter', 'The impeller to fit.', NULLABLE)
  impeller!: number | null;

  @Out.number('The share cut from the measured impeller.')
  trim!: number;

  @Out.measure('speed', 'The speed.', NULLABLE)
  speed!: number | null;

  @Out.boolean('Whether it rests on a head curve estimated from one point.')
  estimated!: boolean;

  @Out.measure('flow', 'The total flow at its true operating point, with no valve.')
  flow!: number;

  @Out.measure('head', "The system's head there.")
  head!: number;

  @Out.measure('efficiency', 'The efficiency there.', NULLABLE)
  efficiency!: number | null;

  @Out.measure('power', 'The total shaft power there.', NULLABLE)
  shaftPower!: number | null;

  @Out.measure('power', 'The total shaft power at the wanted flow, throttled if need be. It sets the rank.', NULLABLE)
  dutyShaftPower!: number | null;

  @Out.number("Each pump's flow over its best-efficiency flow.", NULLABLE)
  bestEfficiencyShare!: number | null;

  @Out.measure('head', 'NPSH available less required, at the first pump.', NULLABLE)
  npshMargin!: number | null;

  @Out.shape(() => PumpMotor, 'The motor of each pump.', NULLABLE)
  motor!: PumpMotor | null;

  @Out.json('The `pumps` of a request. With the same system, `operating-point` gives this point.')
  pumps!: object;

  @Out.shape(() => Note, 'What could not be checked, for lack of data.', { list: true })
  unchecked!: readonly Remark[];

  @Out.shape(() => Note, 'What deserves a second look.', { list: true })
  warnings!: readonly Remark[];
}

@Shape('A model that is not among the candidates, with the arrangement in which it came nearest.')
export class RejectedPump {
  @Out.text('Its id in the catalogue.')
  model!: string;

  @Out.text('Its maker and model.')
  name!: string;

  @Out.text('A stable code for the reason.')
  code!: string;

  @Out.message('The reason.')
  message!: Message;
}

export class Ranking {
  @Out.shape(() => PumpCandidate, 'The best first: measured curves, then the least `dutyShaftPower`.', { list: true })
  candidates!: readonly PumpCandidate[];

  @Out.shape(() => RejectedPump, `The other models, nearest first; ${MAX_LISTED} at the most.`, { list: true })
  rejected!: readonly RejectedPump[];

  @Out.integer('How many models are not among the candidates, listed or not.')
  rejectedCount!: number;
}

@Shape('The catalogue, ranked for a duty.')
export class PumpSelectionResult extends both(Ranking, CalculationResult) {
  @Out.measure('flow', 'The flow wanted.')
  flow!: number;

  @Out.measure('head', "The system's head at that flow.")
  head!: number;
}
