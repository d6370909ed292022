import { say as sheetSay } from '../../assignments/submissions/sheet-messages.js';
import type { Remark } from '../../platform/errors/api-error.js';
import type { Message } from '../../platform/wording/words.js';
import { say } from '../messages.js';
import { isDated, type Marked, type Refused, type Student } from './attempts.js';
import type { ReportRow } from './report.js';

/** Some schools write their ids so, and a spreadsheet may do it unasked. */
const GROUPED = /^\d{1,3}(?:[.,\s]\d{3})+$/;

function isOrderGuessed([, attempts]: Student): boolean {
  const lastCounts = attempts.some(({ variant }) => variant.basis.input.scoring === 'last');
  return lastCounts && attempts.length > 1 && !isDated(attempts);
}

/** What was left out of a report, or assumed about it. `byRow` holds what was made of each of its rows. */
export function warningsOf(
  report: readonly ReportRow[],
  byRow: readonly (readonly (Marked | Refused)[])[],
  students: readonly Student[],
  restored: readonly (readonly [typed: string, id: string])[],
): Remark[] {
  const warnings: Remark[] = [];
  const warn = (code: string, message: Message): void => void warnings.push({ path: 'file', code, message });
  const taken = byRow.flat().filter(({ code }) => code !== null);
  const leftOut = report.flatMap(({ responses }) => responses).length - taken.length;
  const grouped = students.find(([studentId]) => GROUPED.test(studentId));

  if (leftOut > 0) warn('other-assignments', say.otherCodes(leftOut));
  if (byRow.some(({ length }) => length > 1)) warn('several-questions', say.severalQuestions);
  if (students.some(isOrderGuessed)) warn('order-assumed', say.fileOrder);
  if (grouped) warn('ids-grouped', say.groupedId(grouped[0]));
  if (restored[0]) warn('ids-restored', sheetSay.restoredIds(restored.length, ...restored[0]));
  return warnings;
}
