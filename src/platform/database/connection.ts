import type { MessagePort } from 'node:worker_threads';
import type { SqlDriverAdapterFactory } from '@prisma/client/runtime/client';

/** A migrated database of either kind, as Prisma takes it. */
export interface Connection {
  readonly adapter: SqlDriverAdapterFactory;
  /** Takes over a port on which another thread sends statements, where this thread need not relay them. */
  serve?(port: MessagePort): void;
  close(): Promise<void>;
}

/** One SQL session, on a database of either kind. */
export interface Session {
  query(sql: string, values?: unknown[]): Promise<{ rows: unknown[] }>;
  /** Runs a script of several statements. */
  exec(script: string): Promise<unknown>;
}
