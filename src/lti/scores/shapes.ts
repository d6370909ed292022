import { AssignmentPageParams, STUDENT_ID } from '../../assignments/requests.js';
import { In } from '../../platform/shapes/in.js';
import { NULLABLE, Out } from '../../platform/shapes/out.js';
import { Shape } from '../../platform/shapes/shape.js';
import type { Message } from '../../platform/wording/words.js';
import { PATIENCE } from './outcome.js';

const STATUSES = ['unanswered', 'pending', 'delivered', 'failed'] as const;

export class LtiScoreParams extends AssignmentPageParams {
  @In.choice(STATUSES, 'Only the scores in this state.')
  status?: string;

  @In.text("Only this student's.", STUDENT_ID)
  studentId?: string;
}

@Shape("A learner in a platform's activity, and how far their score has got.")
export class LtiScore {
  @Out.text('The id by which Voluta knows them.')
  studentId!: string;

  @Out.text("The platform's id.")
  platformId!: string;

  @Out.text("The platform's id for the activity.")
  resourceLinkId!: string;

  @Out.text("The platform's id for the learner.")
  userId!: string;

  @Out.text('Null unless the registration has `keepNames`.', NULLABLE)
  name!: string | null;

  @Out.text('Likewise.', NULLABLE)
  email!: string | null;

  @Out.number('The final score, 0 to 1.', NULLABLE)
  score!: number | null;

  @Out.choice(STATUSES, 'A pending score is tried again by itself, and a failed one is not.')
  status!: string;

  @Out.integer('How many times this score has been tried.')
  tries!: number;

  @Out.time('When a pending score that met a setback is next tried.', NULLABLE)
  nextTryAt!: Date | null;

  @Out.time('When the platform took it.', NULLABLE)
  deliveredAt!: Date | null;

  @Out.choice(Object.keys(PATIENCE), 'Why the last try did not deliver it.', NULLABLE)
  reason!: string | null;

  @Out.message('The same in words, with the remedy.', NULLABLE)
  message!: Message | null;

  @Out.text('What the platform or the network said.', NULLABLE)
  detail!: string | null;
}

@Shape('What a retry did.')
export class LtiRetry {
  @Out.integer('How many undelivered scores are now due.')
  queued!: number;
}
