import { EntryRevisionInput } from '../../calculations/inputs/installation.js';
import type { Value } from '../../domain/grading/question.js';
import { KINDS, LOCALES, type Kind, type Locale } from '../../domain/units/kinds.js';
import { AnswerInput, MOST_QUESTIONS } from '../../grading/inputs.js';
import { In, REQUIRED } from '../../platform/shapes/in.js';
import { MOST_ATTEMPTS } from '../authoring/inputs.js';
import { IdempotencyInput, STUDENT_ID } from '../requests.js';
import { StoredResultInput } from '../submissions/stored.js';

// What a workspace's archive holds of each assignment. Only an import reads these, so they are no part of the API.

const SCORE = { min: 0, max: 1 };
const ANY_LIST = { ...REQUIRED, list: { max: 1_000_000 } };
const PER_QUESTION = { ...REQUIRED, list: { max: MOST_QUESTIONS } };

class ArchivedKeyEntry {
  @In.text('', REQUIRED) id!: string;
  @In.text('', REQUIRED) path!: string;
  @In.choice(KINDS, '') kind?: Kind;
  @In.json('', REQUIRED) expected!: Value;
  @In.json('', { list: {} }) aliases?: Value[];
}

class ArchivedOwnVariant {
  @In.json('', REQUIRED) values!: Record<string, unknown>;
  @In.shape(() => EntryRevisionInput, '', ANY_LIST) catalogRevisions!: EntryRevisionInput[];
}

class ArchivedSubmission extends IdempotencyInput {
  @In.shape(() => AnswerInput, '', PER_QUESTION) answers!: AnswerInput[];
  @In.choice(LOCALES, '', REQUIRED) locale!: Locale;
  @In.number('', { ...REQUIRED, ...SCORE }) score!: number;
  @In.shape(() => StoredResultInput, '', PER_QUESTION) results!: StoredResultInput[];
  @In.time('', REQUIRED) submittedAt!: Date;
  @In.shape(() => ArchivedOwnVariant, '') ownVariant?: ArchivedOwnVariant;
}

export class ArchivedVariant {
  @In.text('', { ...REQUIRED, ...STUDENT_ID }) studentId!: string;
  @In.integer('', { ...REQUIRED, min: 1 }) revision!: number;
  @In.json('', REQUIRED) values!: Record<string, unknown>;
  @In.shape(() => ArchivedKeyEntry, '', PER_QUESTION) key!: ArchivedKeyEntry[];
  @In.shape(() => EntryRevisionInput, '', ANY_LIST) catalogRevisions!: EntryRevisionInput[];
  @In.number('', SCORE) score?: number;
  @In.integer('', { min: 1 }) countedAttempt?: number;
  @In.time('', REQUIRED) createdAt!: Date;
  @In.shape(() => ArchivedSubmission, '', { ...REQUIRED, list: { max: MOST_ATTEMPTS } })
  submissions!: ArchivedSubmission[];
}

export type ArchivedDraw = Pick<ArchivedVariant, 'values' | 'key' | 'catalogRevisions'>;

class ArchivedChange {
  @In.text('', { ...REQUIRED, ...STUDENT_ID }) studentId!: string;
  @In.number('', { ...REQUIRED, ...SCORE }) before!: number;
  @In.number('', { ...REQUIRED, ...SCORE }) after!: number;
}

class ArchivedRegrade {
  @In.integer('', { ...REQUIRED, min: 1 }) revision!: number;
  @In.boolean('', REQUIRED) neverLower!: boolean;
  @In.boolean('', REQUIRED) latestCatalog!: boolean;
  @In.text('', { maxLength: 2000 }) reason?: string;
  @In.integer('', REQUIRED) students!: number;
  @In.time('', REQUIRED) createdAt!: Date;
  @In.shape(() => ArchivedChange, '', ANY_LIST) changes!: ArchivedChange[];
}

export class ArchivedClass {
  @In.text('', REQUIRED) assignmentId!: string;
  @In.shape(() => ArchivedVariant, '', ANY_LIST) variants!: ArchivedVariant[];
  @In.shape(() => ArchivedRegrade, '', ANY_LIST) regrades!: ArchivedRegrade[];
}

export class ArchivedClasses {
  @In.shape(() => ArchivedClass, '', ANY_LIST) classes!: ArchivedClass[];
}
