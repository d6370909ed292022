import type { Socket } from 'node:net';
import { PrismaPg } from '@prisma/adapter-pg';
import pg from 'pg';
import { StartupError } from '../settings.js';
import type { Connection } from './connection.js';
import { reasonOf } from './faults.js';
import { migrate, type Migration } from './migrations.js';

/** Bounds both the making of a connection and the wait for a free one. */
const CONNECTION_TIMEOUT_MS = 10_000;
const POOL_SIZE = 10;
/** The serving thread's statements are short, though one may wait for a lock that long work holds. */
const SILENCE_MS = 15_000;

/** The pool replaces lost connections by itself. */
function poolOf(url: string, config: pg.PoolConfig): pg.Pool {
  const pool = new pg.Pool({
    connectionString: url,
    keepAlive: true,
    keepAliveInitialDelayMillis: 10_000,
    fallback_application_name: 'voluta',
    ...config,
  });
  // An 'error' event with no listener ends the process. The query that meets the fault reports it.
  const ignore = (): void => undefined;
  pool.on('error', ignore);
  return pool.on('connect', (client) => client.on('error', ignore));
}

function connectionOf(pool: pg.Pool): Connection {
  return { adapter: new PrismaPg(pool), close: () => pool.end() };
}

/**
 * A host that vanishes closes no connection. So one that stays silent in use is dropped, which also undoes its
 * transaction. pg's `query_timeout` would give it back to the pool with that transaction open.
 */
function dropSilent(pool: pg.Pool): void {
  const socketOf = (client: pg.PoolClient): Socket => (client as unknown as pg.Client).connection.stream as Socket;
  pool.on('connect', (client) => socketOf(client).on('timeout', () => socketOf(client).destroy()));
  pool.on('acquire', (client) => socketOf(client).setTimeout(SILENCE_MS));
  pool.on('release', (_, client) => socketOf(client).setTimeout(0));
}

/** A worker's one connection. Only its making is timed: a query may wait behind the worker's own long work. */
export function workerConnection(url: string): Connection {
  class Client extends pg.Client {
    constructor(config?: pg.ClientConfig) {
      super({ ...config, connectionTimeoutMillis: CONNECTION_TIMEOUT_MS });
    }
  }
  return connectionOf(poolOf(url, { max: 1, Client }));
}

/** Connects to a PostgreSQL server and migrates it. Unless it is for serving, a statement may take any time. */
export async function openServer(
  url: string,
  migrations: readonly Migration[],
  { forServing = false } = {},
): Promise<Connection> {
  const pool = poolOf(url, { max: POOL_SIZE, connectionTimeoutMillis: CONNECTION_TIMEOUT_MS });
  try {
    await migrateServer(pool, migrations);
  } catch (error) {
    await pool.end();
    if (error instanceof StartupError) throw error;
    throw new StartupError(
      `Cannot use the PostgreSQL server of DATABASE_URL: ${reasonOf(error)}. Check that the server is running, that ` +
        'the host, port, user and password are right, and that the database exists and belongs to that user. ' +
        'Unset DATABASE_URL to use the embedded database.',
      { cause: error },
    );
  }
  if (forServing) dropSilent(pool);
  return connectionOf(pool);
}

async function migrateServer(pool: pg.Pool, migrations: readonly Migration[]): Promise<void> {
  const client = await pool.connect();
  try {
    await migrate({ query: (sql, values) => client.query(sql, values), exec: (sql) => client.query(sql) }, migrations);
  } finally {
    client.release(true);
  }
}
