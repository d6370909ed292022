import type { MessagePort } from 'node:worker_threads';
import type { SqlDriverAdapterFactory } from '@prisma/client/runtime/client';
import type { Connection } from './connection.js';

// The embedded database can be opened only once. So a thread that does not hold the database gives Prisma a driver
// that sends each statement over a port, to the thread that does.

type Adapter = Awaited<ReturnType<SqlDriverAdapterFactory['connect']>>;
type Transaction = Awaited<ReturnType<Adapter['startTransaction']>>;
type Query = Parameters<Adapter['queryRaw']>[0];
type Method = 'queryRaw' | 'executeRaw' | 'startTransaction' | 'commit' | 'rollback';

interface Ask {
  readonly id: number;
  readonly method: Method;
  /** The id of the ask that started the transaction. */
  readonly transaction?: number;
  readonly argument?: unknown;
}

type Answer = { readonly id: number } & ({ readonly value: unknown } | { readonly error: object });

const ROLLBACK: Query = { sql: 'ROLLBACK', args: [], argTypes: [] };
const CLOSED = { message: 'Connection terminated' };

/** Cloning an error would drop the fields by which Prisma and `faults.ts` tell one from another. */
function plainError(thrown: unknown): object {
  const { name, message, code, cause } = thrown as Error & { code?: string };
  return { name, message, code, cause: cause === undefined ? cause : JSON.parse(JSON.stringify(cause)) };
}

async function abandon(transaction: Transaction): Promise<void> {
  const ignore = (): void => undefined;
  if (!transaction.options.usePhantomQuery) await transaction.executeRaw(ROLLBACK).catch(ignore);
  await transaction.rollback().catch(ignore);
}

/** Runs another thread's statements until the port closes, and then rolls back whatever it left open. */
export function serveDatabase(port: MessagePort, adapter: Adapter): void {
  const open = new Map<number, Transaction>();
  let isClosed = false;

  async function run({ id, method, transaction: key, argument }: Ask): Promise<unknown> {
    if (method === 'startTransaction') {
      const started = await adapter.startTransaction(argument as Parameters<Adapter['startTransaction']>[0]);
      if (isClosed) return abandon(started);
      open.set(id, started);
      return { key: id, options: started.options };
    }
    const target = key === undefined ? adapter : open.get(key);
    if (!target) throw new Error('The transaction has ended');
    if (method === 'queryRaw' || method === 'executeRaw') return target[method](argument as Query);
    open.delete(key ?? 0);
    return (target as Transaction)[method]();
  }

  port.on('message', (ask: Ask) => {
    run(ask).then(
      (value) => port.postMessage({ id: ask.id, value }),
      (error: unknown) => port.postMessage({ id: ask.id, error: plainError(error) }),
    );
  });
  port.on('close', () => {
    isClosed = true;
    for (const transaction of open.values()) void abandon(transaction);
  });
}

/** The end that sends statements. A worker is given a new port with each task. */
export class RemoteConnection implements Connection {
  private port?: MessagePort;
  private lastId = 0;
  private readonly waiting = new Map<number, (answer: Answer) => void>();

  readonly adapter: SqlDriverAdapterFactory = {
    provider: 'postgres',
    adapterName: 'voluta-remote',
    connect: async () => ({
      ...this.queryable(),
      getConnectionInfo: () => ({ supportsRelationJoins: true }),
      executeScript: () => Promise.reject(new Error('Only the thread that holds the database migrates it')),
      dispose: async () => undefined,
      startTransaction: async (isolation) => {
        const { key, options } = await this.ask<{ key: number; options: Transaction['options'] }>(
          'startTransaction',
          undefined,
          isolation,
        );
        return {
          ...this.queryable(key),
          options,
          commit: () => this.ask('commit', key),
          rollback: () => this.ask('rollback', key),
        };
      },
    }),
  };

  use(port: MessagePort): void {
    this.port = port.on('message', (answer: Answer) => {
      this.waiting.get(answer.id)?.(answer);
      this.waiting.delete(answer.id);
    });
  }

  /** Whatever is left open is rolled back. */
  async close(): Promise<void> {
    this.port?.close();
    this.port = undefined;
    for (const [id, settle] of this.waiting) settle({ id, error: CLOSED });
    this.waiting.clear();
  }

  private queryable(transaction?: number): Pick<Adapter, 'provider' | 'adapterName' | 'queryRaw' | 'executeRaw'> {
    return {
      provider: this.adapter.provider,
      adapterName: this.adapter.adapterName,
      queryRaw: (query) => this.ask('queryRaw', transaction, query),
      executeRaw: (query) => this.ask('executeRaw', transaction, query),
    };
  }

  private ask<T>(method: Method, transaction?: number, argument?: unknown): Promise<T> {
    const id = ++this.lastId;
    return new Promise((resolve, reject) => {
      if (!this.port) return reject(Object.assign(new Error(), CLOSED));
      this.waiting.set(id, (answer) =>
        'error' in answer ? reject(Object.assign(new Error(), answer.error)) : resolve(answer.value as T),
      );
      this.port.postMessage({ id, method, transaction, argument } satisfies Ask);
    });
  }
}
