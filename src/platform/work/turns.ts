export interface WaitingLimits {
  readonly requests: number;
  /** Of the bodies that waiting requests hold. */
  readonly bytes: number;
  readonly milliseconds: number;
}

/** Of each limit. The rest is kept for callers who have nothing waiting, so that nobody can fill the line. */
const SHARE_OF_THOSE_WAITING = 0.8;

type Waiter = (granted: boolean) => void;

/** Lets a fixed number of requests work at once, and a bounded number wait. Callers are served in rotation. */
export class Turns {
  working = 0;
  waiting = 0;
  private bytes = 0;
  /** Each caller's own line. The caller to be served next comes first. */
  private readonly lines = new Map<string, Set<Waiter>>();

  constructor(
    private readonly size: number,
    private readonly limits: WaitingLimits,
  ) {}

  /** True once it is this request's turn, which it must then release. False if the line is full or too slow. */
  async take(caller: string, bytes: number): Promise<boolean> {
    if (this.working < this.size) {
      this.working++;
      return true;
    }
    const share = this.lines.has(caller) ? SHARE_OF_THOSE_WAITING : 1;
    if (this.waiting >= share * this.limits.requests || this.bytes + bytes > share * this.limits.bytes) return false;
    const line = this.lines.get(caller) ?? new Set();
    return new Promise((resolve) => {
      const leave: Waiter = (granted) => {
        clearTimeout(timer);
        line.delete(leave);
        this.waiting--;
        this.bytes -= bytes;
        if (granted || line.size === 0) this.lines.delete(caller);
        if (line.size > 0) this.lines.set(caller, line);
        resolve(granted);
      };
      const timer = setTimeout(leave, this.limits.milliseconds, false);
      this.lines.set(caller, line.add(leave));
      this.waiting++;
      this.bytes += bytes;
    });
  }

  release(): void {
    const [[next] = []] = this.lines.values();
    if (next) next(true);
    else this.working--;
  }
}
