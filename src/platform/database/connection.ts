import type { MessagePort } from 'node:worker_threads';
import type { SqlDriverAdapterFactory } from '@prisma/client/runtime/client';

/** A migrated database of either kind, as Prisma takes it. */
export interface Connection {
  readonly adapter: SqlDriverAdapterFactory;
  /** A new port for a worker's statements, where a worker cannot connect by itself. */
  newPort?(): MessagePort;
  close(): Promise<void>;
}

/** One SQL session, on a database of either kind. */
export interface Session {
  query(sql: string, values?: unknown[]): Promise<{ rows: unknown[] }>;
  /** Runs a script of several statements. */
  exec(script: string): Promise<unknown>;
}
