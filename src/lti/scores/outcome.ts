import { printable } from '../../platform/wording/printable.js';
import type { Answer, CallFault } from '../platforms/calls.js';

const DETAIL_LENGTH = 300;
const LONGEST_BACK_OFF_SECONDS = 15 * 60;
const LONGEST_RETRY_AFTER_SECONDS = 60 * 60;
/** About a week. */
const LONG = 700;
/** A few minutes. */
const BRIEF = 8;

/** Why a score is undelivered, and how many tries that is worth. */
export const PATIENCE = {
  unreachable: LONG,
  'platform-error': LONG,
  'rate-limited': LONG,
  'token-refused': BRIEF,
  'newer-score': BRIEF,
  refused: 1,
  'no-line-item': 1,
  'host-not-allowed': 1,
  'insecure-address': 1,
  redirected: 1,
  'answer-too-large': 1,
} as const satisfies Record<CallFault['reason'], number> & Record<string, number>;

export type Reason = keyof typeof PATIENCE;

/** A try that did not deliver. */
export interface Setback {
  readonly reason: Reason;
  /** What the platform or the network said. */
  readonly detail: string | null;
  readonly retryAfterSeconds?: number;
}

export interface Effort {
  readonly tries: number;
  readonly refusals: number;
}

/** Retry-After is a number of seconds, or a date. */
function retryAfterIn(headers: Headers): number {
  const given = headers.get('retry-after') ?? '';
  const seconds = /^\d+$/.test(given) ? Number(given) : (Date.parse(given) - Date.now()) / 1000;
  return seconds > 0 ? Math.min(seconds, LONGEST_RETRY_AFTER_SECONDS) : 0;
}

function reasonOf({ status, text }: Answer, asked: 'token' | 'score'): Reason {
  // Canvas may throttle with a 403.
  if (status === 429 || (status === 403 && /rate limit/i.test(text))) return 'rate-limited';
  if (status >= 500 || status === 408) return 'platform-error';
  if (asked === 'token' || status === 401) return 'token-refused';
  return status === 409 || (status === 400 && /before last updated/i.test(text)) ? 'newer-score' : 'refused';
}

export function setbackOf(answer: Answer, asked: 'token' | 'score'): Setback {
  // A success that could not be used may still hold a token.
  const said = answer.status < 300 ? '' : answer.text.replace(/<[^<>]*>/g, ' ').replace(/\s+/g, ' ');
  const detail = printable(`HTTP ${answer.status} ${said.trim()}`.slice(0, DETAIL_LENGTH)).trim();
  return { reason: reasonOf(answer, asked), detail, retryAfterSeconds: retryAfterIn(answer.headers) };
}

/**
 * What follows a setback: a wait that doubles from a second, or none where it is time to give up. An outage does not
 * use up the few tries that a refusal gets.
 *
 * @param chance 0 to 1, which spreads a class's retries over a further quarter of the wait
 */
export function afterSetback(
  { reason, retryAfterSeconds = 0 }: Setback,
  { tries, refusals: before }: Effort,
  chance: number,
): { readonly refusals: number; readonly waitSeconds: number | null } {
  const isOutage = PATIENCE[reason] === LONG;
  const refusals = isOutage ? before : before + 1;
  const count = isOutage ? tries : refusals;
  if (count >= PATIENCE[reason]) return { refusals, waitSeconds: null };
  const backOff = Math.min(2 ** (count - 1) * (1 + chance / 4), LONGEST_BACK_OFF_SECONDS);
  return { refusals, waitSeconds: Math.max(backOff, retryAfterSeconds) };
}
