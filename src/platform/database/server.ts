import { PrismaPg } from '@prisma/adapter-pg';
import pg from 'pg';
import { StartupError } from '../settings.js';
import type { Connection } from './connection.js';
import { reasonOf } from './faults.js';
import { migrate, type Migration } from './migrations.js';

/** Bounds both the making of a connection and the wait for a free one. */
const CONNECTION_TIMEOUT_MS = 10_000;
const POOL_SIZE = 10;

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

/** A worker's one connection. Only its making is timed: a query may wait behind the worker's own long work. */
export function workerConnection(url: string): Connection {
  class Client extends pg.Client {
    constructor(config?: pg.ClientConfig) {
      super({ ...config, connectionTimeoutMillis: CONNECTION_TIMEOUT_MS });
    }
  }
  return connectionOf(poolOf(url, { max: 1, Client }));
}

/** Connects to a PostgreSQL server and migrates it. */
export async function openServer(url: string, migrations: readonly Migration[]): Promise<Connection> {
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
