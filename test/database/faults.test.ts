import { afterAll, beforeAll, describe, expect, it } from '@jest/globals';
import { isDatabaseUnavailable, isUniqueViolation, type Database } from '../../src/platform/database/database.js';
import { relayTo } from '../support/relay.js';
import { createStorage } from '../support/service-process.js';
import { openStorage } from '../support/storage.js';

let storage;
let database: Database;
beforeAll(async () => {
  storage = await createStorage();
  database = await openStorage(storage);
});
afterAll(async () => {
  await database.close();
  await storage.remove();
});

const kindOf = (work: Promise<unknown>) =>
  work.then(
    () => 'success',
    (error) => (isDatabaseUnavailable(error) ? 'unavailable' : isUniqueViolation(error) ? 'repeated' : 'other'),
  );

describe('faults of the database', () => {
  it('tells a repeated key from other faults, in models and in raw SQL', async () => {
    const { prisma } = database;
    const data = { id: 'twice', name: 'A' };
    await prisma.workspace.create({ data });
    expect(await kindOf(prisma.workspace.create({ data }))).toBe('repeated');
    expect(await kindOf(prisma.$executeRaw`INSERT INTO "Workspace" SELECT * FROM "Workspace"`)).toBe('repeated');
    expect(await kindOf(prisma.$transaction((tx) => tx.workspace.create({ data })))).toBe('repeated');
    expect(await kindOf(prisma.$queryRaw`SELECT 1 / 0`)).toBe('other');
    expect(await kindOf(Promise.reject(null))).toBe('other');
  });

  it('reports a transaction that fails only at its commit', async () => {
    await database.prisma.$executeRaw`CREATE TABLE late (n INT UNIQUE DEFERRABLE INITIALLY DEFERRED)`;
    const work = database.prisma.$transaction((tx) => tx.$executeRaw`INSERT INTO late VALUES (1), (1)`);
    expect(await kindOf(work)).toBe('repeated');
  });

  it('keeps exactly the committed ones of many parallel transactions', async () => {
    const attempts = Array.from({ length: 40 }, (_, n) =>
      database.prisma.$transaction(async (tx) => {
        await tx.workspace.create({ data: { name: n % 2 ? 'odd' : 'even' } });
        if (n % 2) throw new Error('Undo');
      }),
    );
    await Promise.allSettled(attempts);
    expect(await database.prisma.workspace.count({ where: { name: 'even' } })).toBe(20);
    expect(await database.prisma.workspace.count({ where: { name: 'odd' } })).toBe(0);
  });

  (process.env.TEST_DATABASE_URL ? it : it.skip)('reports a lost server as unavailable, and recovers', async () => {
    const link = await relayTo(storage.env.DATABASE_URL);
    const linked = await openStorage({ env: { DATABASE_URL: link.url } });
    const { prisma } = linked;
    try {
      const interrupted = prisma.$transaction(async (tx) => {
        await tx.workspace.create({ data: { name: 'lost' } });
        link.cut();
      });
      expect(await kindOf(interrupted)).toBe('unavailable');
      expect(await kindOf(prisma.workspace.count())).toBe('unavailable');
      expect(await kindOf(prisma.$queryRaw`SELECT 1`)).toBe('unavailable');
      expect(await kindOf(prisma.$transaction((tx) => tx.workspace.count()))).toBe('unavailable');
      link.mend();
      expect(await prisma.workspace.count({ where: { name: 'lost' } })).toBe(0);
    } finally {
      await linked.close();
      link.close();
    }
  });
});
