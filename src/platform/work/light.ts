import { watchEffort } from '../../domain/effort.js';

/** Thrown on the serving thread, before any write, by work that would hold up other requests. */
export class NeedsWorker extends Error {}

/** Decoding and validating a body of this size takes a few milliseconds. */
export const LIGHT_BODY_BYTES = 32 * 1024;

/** In calls of the solver's watcher, between two pauses of the thread. Marking a usual problem takes one at most. */
const LIGHT_EFFORT = 4;

let isServing = false;
let effort = 0;

/** So on the serving thread, a request must do all its solving before it commits anything that it must not repeat. */
function limitEffort(): void {
  if (effort++ === 0) queueMicrotask(() => (effort = 0));
  requireLight(effort <= LIGHT_EFFORT);
}

export function isServingThread(): boolean {
  return isServing;
}

/** From now on this thread keeps only light work. A worker, a test and the command line take any. */
export function keepThisThreadFree(): void {
  isServing = true;
  watchEffort(limitEffort);
}

/** Unless the work ahead is light, abandons the request here, so that a worker starts it afresh. */
export function requireLight(isLight: boolean): void {
  if (isServing && !isLight) throw new NeedsWorker();
}
