import type { Socket } from 'node:net';
import { PrismaPg } from '@prisma/adapter-pg';
import pg from 'pg';
import { StartupError } from '../settings.js';
import type { Connection } from './connection.js';
import { reasonOf } from './faults.js';
import { migrate, type Migration } from './migrations.js';

/** Bounds both the making of a connection and the wait for a free one. */
const CONNECTION_TIMEOUT_MS = 10_000;
const TRANSACTIONS = 10;
const STATEMENTS = 5;
/** The serving thread's statements are short, though one may wait for a lock that long work holds. */
const SILENCE_MS = 15_000;

/** An 'error' event with no listener ends the process. The query that meets the fault reports it. */
const ignore = (): void => undefined;

/** The pool replaces lost connections by itself. */
function poolOf(url: string, config: pg.PoolConfig): pg.Pool {
  const pool = new pg.Pool({
    connectionString: url,
    keepAlive: true,
    keepAliveInitialDelayMillis: 10_000,
    fallback_application_name: 'voluta',
    ...config,
  });
  pool.on('error', ignore);
  return pool.on('connect', (client) => client.on('error', ignore));
}

function connectionOf(pool: pg.Pool): Connection {
  return { adapter: new PrismaPg(pool), close: () => pool.end() };
}

/** Transactions that wait for a lock can fill their pool, so single statements have another. */
function servingConnection(url: string, statements: pg.Pool): Connection {
  const transactions = poolOf(url, { max: TRANSACTIONS, connectionTimeoutMillis: CONNECTION_TIMEOUT_MS });
  for (const pool of [statements, transactions]) whenSilent(pool, (socket) => socket.destroy());
  const factory = new PrismaPg(statements);
  return {
    adapter: {
      provider: factory.provider,
      adapterName: factory.adapterName,
      async connect() {
        const [adapter, other] = await Promise.all([factory.connect(), new PrismaPg(transactions).connect()]);
        return Object.assign(adapter, { startTransaction: other.startTransaction.bind(other) });
      },
    },
    close: async () => void (await Promise.all([statements.end(), transactions.end()])),
  };
}

/**
 * A host that vanishes closes no connection, so one that stays silent in use must be dropped, which also undoes its
 * transaction. pg's `query_timeout` would give it back to the pool with that transaction open.
 */
function whenSilent(pool: pg.Pool, act: (socket: Socket) => unknown): void {
  const socketOf = (client: pg.PoolClient): Socket => (client as unknown as pg.Client).connection.stream as Socket;
  pool.on('connect', (client) => socketOf(client).on('timeout', () => act(socketOf(client))));
  pool.on('acquire', (client) => socketOf(client).setTimeout(SILENCE_MS));
  pool.on('release', (_, client) => socketOf(client).setTimeout(0));
}

/** A refusal, such as for too many connections, is an answer too. */
async function isAnswering(client: pg.Client): Promise<boolean> {
  try {
    await client.on('error', ignore).connect();
    return true;
  } catch (error) {
    return error instanceof pg.DatabaseError;
  } finally {
    client.end().catch(ignore);
  }
}

/**
 * A worker's one connection. A query may wait behind the worker's own long work, and may itself be long. So its wait is
 * not timed, and silence ends it only if the server does not answer a new connection either.
 */
export function workerConnection(url: string): Connection {
  class Client extends pg.Client {
    constructor(config?: pg.ClientConfig) {
      super({ ...config, connectionTimeoutMillis: CONNECTION_TIMEOUT_MS });
    }
  }
  const pool = poolOf(url, { max: 1, Client });
  whenSilent(pool, async (socket) => {
    if (!(await isAnswering(new Client({ connectionString: url })))) socket.destroy();
    else if (socket.timeout) socket.setTimeout(SILENCE_MS);
  });
  return connectionOf(pool);
}

/** Connects to a PostgreSQL server and migrates it. Unless it is for serving, a statement may take any time. */
export async function openServer(
  url: string,
  migrations: readonly Migration[],
  { forServing = false } = {},
): Promise<Connection> {
  const pool = poolOf(url, { max: STATEMENTS, connectionTimeoutMillis: CONNECTION_TIMEOUT_MS });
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
