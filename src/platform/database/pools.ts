import type { Socket } from 'node:net';
import { PrismaPg } from '@prisma/adapter-pg';
import pg from 'pg';
import type { Connection } from './connection.js';

/** Bounds both the making of a connection and the wait for a free one. */
const CONNECTION_TIMEOUT_MS = 10_000;
const WRITERS = 10;
const READERS = 5;
/** The serving thread's statements are short, though one may wait for a lock that long work holds. */
const SILENCE_MS = 15_000;

/** An 'error' event with no listener ends the process. The query that meets the fault reports it. */
const ignore = (): void => undefined;

const socketOf = (client: pg.ClientBase): Socket => (client as pg.Client).connection.stream as Socket;

/** The pool replaces lost connections by itself. */
export function poolOf(url: string, config: pg.PoolConfig = {}): pg.Pool {
  const pool = new pg.Pool({
    connectionString: url,
    max: WRITERS,
    connectionTimeoutMillis: CONNECTION_TIMEOUT_MS,
    keepAlive: true,
    keepAliveInitialDelayMillis: 10_000,
    fallback_application_name: 'voluta',
    ...config,
  });
  pool.on('error', ignore);
  return pool.on('connect', (client) => client.on('error', ignore));
}

export function connectionOf(pool: pg.Pool): Connection {
  return { adapter: new PrismaPg(pool), close: () => pool.end() };
}

/**
 * A host that vanishes closes no connection, so one that stays silent in use must be dropped, which also undoes its
 * transaction. pg's `query_timeout` would give it back to the pool with that transaction open.
 */
function whenSilent(pool: pg.Pool, act: (client: pg.PoolClient) => unknown): void {
  pool.on('connect', (client) => socketOf(client).on('timeout', () => act(client)));
  pool.on('acquire', (client) => socketOf(client).setTimeout(SILENCE_MS));
  pool.on('release', (_, client) => socketOf(client).setTimeout(0));
}

/** Writes that wait for a lock can fill their pool, so a read outside a transaction has another. */
export function servingConnection(url: string, writers: pg.Pool): Connection {
  const readers = poolOf(url, { max: READERS });
  for (const pool of [writers, readers]) whenSilent(pool, (client) => socketOf(client).destroy());
  const factory = new PrismaPg(writers);
  return {
    adapter: {
      provider: factory.provider,
      adapterName: factory.adapterName,
      async connect() {
        const [adapter, reader] = await Promise.all([factory.connect(), new PrismaPg(readers).connect()]);
        const write = adapter.queryRaw.bind(adapter);
        adapter.queryRaw = (query) => (/^\s*SELECT\b/.test(query.sql) ? reader.queryRaw(query) : write(query));
        return adapter;
      },
    },
    close: async () => void (await Promise.all([writers.end(), readers.end()])),
  };
}

/** Only its making is timed: in a worker, the wait for it may be behind the worker's own long work. */
class WorkerClient extends pg.Client {
  /** As the server knows it. Through a pooler, that is not `processID`. */
  backend = 0;

  constructor(config?: pg.ClientConfig) {
    super({ ...config, connectionTimeoutMillis: CONNECTION_TIMEOUT_MS });
  }

  async findBackend(): Promise<void> {
    this.backend = Number((await this.briefly('SELECT pg_backend_pid() AS pid'))[0]?.pid);
  }

  async briefly(text: string, values: unknown[] = []): Promise<Record<string, unknown>[]> {
    const query = { text, values, query_timeout: CONNECTION_TIMEOUT_MS };
    return (await this.query<Record<string, unknown>>(query)).rows;
  }
}

/** Asks over a new connection. A server that refuses it, as when it has too many, may still be at work. */
async function mayBeWorking(url: string, backend: number): Promise<boolean> {
  const client = new WorkerClient({ connectionString: url }).on('error', ignore);
  try {
    await client.connect();
    const busy = await client.briefly("SELECT FROM pg_stat_activity WHERE pid = $1 AND state NOT LIKE 'idle%'", [
      backend,
    ]);
    return busy.length > 0;
  } catch (error) {
    return error instanceof pg.DatabaseError;
  } finally {
    client.end().catch(ignore);
  }
}

/** A worker's one connection. Its statements may be long, so silence ends it only if the server is not at work on one. */
export function workerConnection(url: string): Connection {
  const onConnect = (client: pg.ClientBase): unknown => (client as WorkerClient).findBackend();
  const pool = poolOf(url, { max: 1, connectionTimeoutMillis: 0, Client: WorkerClient, onConnect });
  whenSilent(pool, async (client) => {
    const socket = socketOf(client);
    const { bytesRead } = socket;
    const isWorking = await mayBeWorking(url, (client as unknown as WorkerClient).backend);
    if (!socket.timeout) return;
    if (isWorking || socket.bytesRead > bytesRead) socket.setTimeout(SILENCE_MS);
    else socket.destroy();
  });
  return connectionOf(pool);
}
