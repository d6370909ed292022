import { randomUUID } from 'node:crypto';
import type { Prisma } from '../../generated/prisma/client.js';
import { chunksOf } from '../../platform/database/chunks.js';
import type { Transaction } from '../../platform/database/database.js';
import { within } from '../../platform/errors/api-error.js';
import { toPlain, validate } from '../../platform/shapes/validate.js';
import type { ArchiveSection } from '../../platform/storage/archive.js';
import { asJson, ASSIGNMENT_KIND, type Scope } from '../classroom.js';
import type { Drawn } from '../variants/draw.js';
import { checkClass } from './archive-checks.js';
import { ArchivedClasses, type ArchivedClass, type ArchivedDraw } from './archive-shapes.js';

const OWNER = { workspaceId: true, assignmentId: true } as const;

/** Attempts and regrades are numbered by their places. Links are left out: they work only where they were made. */
async function exportClasses(transaction: Transaction, workspaceId: string): Promise<object> {
  const items = await transaction.item.findMany({
    where: { workspaceId, kind: ASSIGNMENT_KIND, OR: [{ variants: { some: {} } }, { regrades: { some: {} } }] },
    orderBy: { id: 'asc' },
  });
  const classes: object[] = [];
  for (const { id: assignmentId } of items) {
    const where = { workspaceId, assignmentId };
    const rows = await transaction.variant.findMany({
      where,
      orderBy: { studentId: 'asc' },
      omit: { ...OWNER, kind: true, stamp: true, linkNonce: true, attempts: true },
    });
    const variants = new Map(rows.map((row) => [row.studentId, { ...row, submissions: [] as object[] }]));
    const submissions = await transaction.submission.findMany({
      where,
      orderBy: { attempt: 'asc' },
      omit: { ...OWNER, attempt: true },
    });
    for (const { studentId, ...row } of submissions) variants.get(studentId)?.submissions.push(row);
    const regrades = await transaction.regrade.findMany({
      where,
      orderBy: { number: 'asc' },
      omit: { ...OWNER, kind: true, number: true },
      include: { changes: { orderBy: { studentId: 'asc' }, omit: { ...OWNER, number: true } } },
    });
    classes.push({ assignmentId, variants: [...variants.values()], regrades });
  }
  return { classes };
}

/** Validated shapes as the plain JSON that a column takes. */
function plain(value: object): Prisma.InputJsonValue {
  return asJson(toPlain(value));
}

export function drawnJson({ values, key, catalogRevisions }: ArchivedDraw): Record<keyof Drawn, Prisma.InputJsonValue> {
  const entries = key.map((entry) => ({ ...entry, kind: entry.kind ?? null }));
  return { values: plain(values), key: plain(entries), catalogRevisions: plain(catalogRevisions) };
}

async function writeClass(
  transaction: Transaction,
  scope: Scope,
  { variants, regrades }: ArchivedClass,
): Promise<void> {
  for (const chunk of chunksOf(variants)) {
    const data = chunk.map(({ submissions, ...variant }) => ({
      ...scope,
      ...variant,
      ...drawnJson(variant),
      attempts: submissions.length,
      stamp: randomUUID(),
      linkNonce: randomUUID(),
    }));
    await transaction.variant.createMany({ data });
  }
  const attempts = variants.flatMap(({ studentId, submissions }) =>
    submissions.map((row, index) => ({ ...scope, ...row, studentId, attempt: index + 1 })),
  );
  for (const chunk of chunksOf(attempts)) {
    const data = chunk.map((row) => ({
      ...row,
      answers: plain(row.answers),
      results: plain(row.results),
      ownVariant: row.ownVariant && plain(row.ownVariant),
    }));
    await transaction.submission.createMany({ data });
  }
  for (const [index, { changes, ...regrade }] of regrades.entries()) {
    const place = { ...scope, number: index + 1 };
    await transaction.regrade.create({ data: { ...place, ...regrade } });
    for (const chunk of chunksOf(changes)) {
      await transaction.regradeChange.createMany({ data: chunk.map((change) => ({ ...place, ...change })) });
    }
  }
}

/** Students' variants and submissions, and the regrades. */
export const ASSIGNMENT_RECORDS: ArchiveSection = {
  name: 'assignments',
  export: exportClasses,
  async import(transaction, workspaceId, records) {
    for (const [index, archived] of validate(ArchivedClasses, records).classes.entries()) {
      const scope = { workspaceId, assignmentId: archived.assignmentId };
      await within(`classes[${index}]`, () => checkClass(transaction, scope, archived));
      await writeClass(transaction, scope, archived);
    }
  },
};
