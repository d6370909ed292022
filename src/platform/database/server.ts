import type pg from 'pg';
import { StartupError } from '../settings.js';
import type { Connection } from './connection.js';
import { reasonOf } from './faults.js';
import { migrate, type Migration } from './migrations.js';
import { connectionOf, poolOf, servingConnection } from './pools.js';

/** Connects to a PostgreSQL server and migrates it. Unless it is for serving, a statement may take any time. */
export async function openServer(
  url: string,
  migrations: readonly Migration[],
  { forServing = false } = {},
): Promise<Connection> {
  const pool = poolOf(url);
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
  return forServing ? servingConnection(url, pool) : connectionOf(pool);
}

async function migrateServer(pool: pg.Pool, migrations: readonly Migration[]): Promise<void> {
  const client = await pool.connect();
  try {
    await migrate({ query: (sql, values) => client.query(sql, values), exec: (sql) => client.query(sql) }, migrations);
  } finally {
    client.release(true);
  }
}
