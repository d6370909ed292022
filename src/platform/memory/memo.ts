/** Both count from when a read began, so a slow answer lengthens neither. */
export interface Terms {
  /** From this age, a value in use is read again, and nobody waits for that. */
  readonly renewMs: number;
  /** From this age it is no longer given out. */
  readonly trustMs: number;
}

interface Held<Value> {
  readonly value: Promise<Value | null>;
  readonly readAt: number;
  isRenewing: boolean;
}

/**
 * Remembers what a read gave for each id. A null is not kept, so made-up ids take no room. Nor is a failure, so a caller
 * that only wants a value read ahead may ignore the promise.
 */
export class Memo<Value> {
  private readonly held = new Map<string, Held<Value>>();

  constructor(
    private readonly read: (id: string) => Promise<Value | null>,
    private readonly terms: Terms,
  ) {}

  of(id: string): Promise<Value | null> {
    const held = this.held.get(id);
    const age = held ? performance.now() - held.readAt : Infinity;
    if (!held || age >= this.terms.trustMs) return this.readAgain(id);
    if (age >= this.terms.renewMs && !held.isRenewing) this.renew(id, held);
    return held.value;
  }

  /** Whoever asks from now on waits for a new read. */
  forget(id: string): void {
    this.held.delete(id);
  }

  /** Starts that read at once. */
  refresh(id: string): void {
    void this.readAgain(id);
  }

  private begin(id: string): Held<Value> {
    return { readAt: performance.now(), value: this.read(id), isRenewing: false };
  }

  private readAgain(id: string): Promise<Value | null> {
    const next = this.begin(id);
    const drop = (): void => this.replace(id, next, null);
    this.held.set(id, next);
    next.value.then((value) => value === null && drop(), drop);
    return next.value;
  }

  private renew(id: string, held: Held<Value>): void {
    held.isRenewing = true;
    const next = this.begin(id);
    next.value.then(
      (value) => this.replace(id, held, value === null ? null : next),
      () => (held.isRenewing = false),
    );
  }

  /** Unless it has been forgotten or read again meanwhile. */
  private replace(id: string, held: Held<Value>, next: Held<Value> | null): void {
    if (this.held.get(id) !== held) return;
    if (next) this.held.set(id, next);
    else this.held.delete(id);
  }
}
