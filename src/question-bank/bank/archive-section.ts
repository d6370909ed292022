import { basesOf, checkDrawn, demand } from '../../assignments/records/archive-checks.js';
import { drawnJson } from '../../assignments/records/archive-section.js';
import { ArchivedVariant } from '../../assignments/records/archive-shapes.js';
import { LOCALES, type Locale } from '../../domain/units/kinds.js';
import { chunksOf } from '../../platform/database/chunks.js';
import { within } from '../../platform/errors/api-error.js';
import { In, REQUIRED } from '../../platform/shapes/in.js';
import { only } from '../../platform/shapes/mixins.js';
import { validate } from '../../platform/shapes/validate.js';
import type { ArchiveSection } from '../../platform/storage/archive.js';
import { CODE } from './code.js';

class ArchivedBankVariant extends only(ArchivedVariant, ['revision', 'values', 'key', 'catalogRevisions']) {
  @In.text('', REQUIRED) assignmentId!: string;
  @In.text('', { ...REQUIRED, pattern: new RegExp(`^${CODE.source}$`) }) code!: string;
  @In.choice(LOCALES, '', REQUIRED) locale!: Locale;
}

class ArchivedBank {
  @In.shape(() => ArchivedBankVariant, '', { ...REQUIRED, list: { max: 1_000_000 } }) variants!: ArchivedBankVariant[];
}

/** The exported variants, so that their codes mean the same in a workspace that has moved. */
export const BANK_RECORDS: ArchiveSection = {
  name: 'questionBank',

  export: async (transaction, workspaceId) => ({
    variants: await transaction.bankVariant.findMany({
      where: { workspaceId },
      orderBy: [{ assignmentId: 'asc' }, { code: 'asc' }],
      omit: { workspaceId: true, kind: true },
    }),
  }),

  async import(transaction, workspaceId, records) {
    const { variants } = validate(ArchivedBank, records);
    const present = await transaction.bankVariant.findMany({
      where: { workspaceId },
      select: { assignmentId: true, code: true },
    });
    const taken = new Set(present.map(({ assignmentId, code }) => `${assignmentId} ${code}`));
    const bases = new Map<string, Awaited<ReturnType<typeof basesOf>>>();
    for (const [index, variant] of variants.entries()) {
      const { assignmentId, code, revision } = variant;
      if (!bases.has(assignmentId)) bases.set(assignmentId, await basesOf(transaction, { workspaceId, assignmentId }));
      within(`variants[${index}]`, () => {
        demand(taken.size < taken.add(`${assignmentId} ${code}`).size, 'code');
        checkDrawn(variant, bases.get(assignmentId)?.get(revision));
      });
    }
    for (const chunk of chunksOf(variants)) {
      const data = chunk.map((variant) => ({ ...variant, ...drawnJson(variant), workspaceId }));
      await transaction.bankVariant.createMany({ data });
    }
  },
};
