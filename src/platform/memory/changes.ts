import { setTimeout } from 'node:timers/promises';
import { isMainThread } from 'node:worker_threads';
import { Inject, Injectable } from '@nestjs/common';
import { SETTINGS, type Settings } from '../settings.js';
import type { Terms } from './memo.js';

/** A write that may outdate what a thread remembers: of a `key` by its hash, or else of a workspace by its id. */
export interface Change {
  readonly topic: string;
  readonly id: string;
}

const NEVER: Terms = { renewMs: 0, trustMs: 0 };
const LEASE: Terms = { renewMs: 500, trustMs: 1000 };
/** The renewal is only a safeguard. */
const UNTIL_TOLD: Terms = { renewMs: 10_000, trustMs: Infinity };
/** For timers that fire early, and clocks that run at different rates. */
const LEASE_MARGIN_MS = 50;

/**
 * Lets a small calculation do without the database, and yet see every write that was answered before it came.
 *
 * The embedded database has one process, whose serving thread is told of each change. On a server nobody is told:
 * what seldom changes is trusted for a short lease, and a write to it is answered only when every lease has run out.
 */
@Injectable()
export class Changes {
  /** Whether this thread is told of every change. */
  readonly isTold: boolean;
  /** For what is written with `makingRare`. */
  readonly rareTerms: Terms;
  /** For what is written with `making`. */
  readonly terms: Terms;
  /** A worker's way to the serving thread. It is used before the write, which the worker may not outlive. */
  forward?: (change: Change) => void;

  private readonly isShared: boolean;
  private readonly listeners = new Map<string, (id: string) => void>();

  constructor(@Inject(SETTINGS) { databaseUrl }: Pick<Settings, 'databaseUrl'>) {
    this.isShared = databaseUrl !== null;
    this.isTold = !this.isShared && isMainThread;
    this.terms = this.isTold ? UNTIL_TOLD : NEVER;
    this.rareTerms = this.isShared ? LEASE : this.terms;
  }

  /** A topic has one listener. */
  on(topic: string, listener: (id: string) => void): void {
    this.listeners.set(topic, listener);
  }

  tell({ topic, id }: Change): void {
    if (this.isTold) this.listeners.get(topic)?.(id);
  }

  /** A write that failed is told of too, since it may have been committed. */
  async making<T>(changes: readonly Change[], write: () => Promise<T>): Promise<T> {
    for (const change of changes) this.forward?.(change);
    try {
      return await write();
    } finally {
      for (const change of changes) this.tell(change);
    }
  }

  /** The same, and then waits until no replica can still trust what it read before. */
  async makingRare<T>(changes: readonly Change[], write: () => Promise<T>): Promise<T> {
    const result = await this.making(changes, write);
    if (this.isShared) await setTimeout(LEASE.trustMs + LEASE_MARGIN_MS);
    return result;
  }
}
