import { PrismaClient, type Prisma } from '../../generated/prisma/client.js';
import type { Settings } from '../settings.js';
import type { Connection } from './connection.js';
import { openEmbeddedThread } from './embedded-thread.js';
import { readMigrations, type Migration } from './migrations.js';

export { isDatabaseUnavailable, isUniqueViolation } from './faults.js';

/** The client inside `prisma.$transaction`. Use only it there: on the embedded database the outer client stalls. */
export type Transaction = Prisma.TransactionClient;

/** The embedded database runs one transaction at a time, so at a deadline the wait for a turn can be long. */
const TRANSACTION_LIMITS_MS = { maxWait: 30_000, timeout: 60_000 };

/** The open, migrated database. The class is also its injection token. */
export class Database {
  readonly prisma: PrismaClient;
  private closing?: Promise<void>;

  constructor(readonly connection: Connection) {
    this.prisma = new PrismaClient({ adapter: connection.adapter, transactionOptions: TRANSACTION_LIMITS_MS });
  }

  /** Safe to call more than once. */
  close(): Promise<void> {
    this.closing ??= this.prisma.$disconnect().finally(() => this.connection.close());
    return this.closing;
  }
}

/** Opens the server or else the embedded database, and applies the migrations that it lacks. */
export async function openDatabase(
  { databaseUrl, dataDir }: Pick<Settings, 'databaseUrl' | 'dataDir'>,
  migrations: readonly Migration[] = readMigrations(),
): Promise<Database> {
  // Each driver is loaded on demand, so that a replica does not hold the embedded database's code in memory.
  const connection =
    databaseUrl === null
      ? await (await import('./embedded.js')).openEmbedded(dataDir, migrations)
      : await (await import('./server.js')).openServer(databaseUrl, migrations);
  return new Database(connection);
}

/** The same for a thread that must stay free to answer requests. */
export async function openDatabaseForServing({ databaseUrl, dataDir }: Settings): Promise<Database> {
  const connection =
    databaseUrl === null
      ? await openEmbeddedThread(dataDir)
      : await (await import('./server.js')).openServer(databaseUrl, readMigrations(), { forServing: true });
  return new Database(connection);
}
