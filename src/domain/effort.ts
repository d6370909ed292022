/** How many steps are taken between two calls of the watcher: about a millisecond's worth. */
const STEPS_PER_CALL = 5000;

let steps = 0;
let watcher: (() => void) | undefined;

/** The size of a problem does not tell how long its solving takes. A watcher sees it go on, and may throw to stop it. */
export function watchEffort(watch: () => void): void {
  watcher = watch;
}

/** Counts one step: a head, a loss or a vertex worked out. */
export function spendEffort(): void {
  if (++steps < STEPS_PER_CALL) return;
  steps = 0;
  watcher?.();
}
