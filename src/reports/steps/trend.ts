import type { Kind } from '../../domain/units/kinds.js';
import { text, type Message } from '../../platform/wording/words.js';
import { superscript } from '../numerals.js';
import type { Sheet } from '../sheet/sheet.js';
import { withUnits } from './curves.js';

const say = {
  term: text('Term', 'Termo'),
  coefficient: text('Coefficient', 'Coeficiente'),
};

export function coefficientsTable(
  sheet: Sheet,
  title: Message,
  { coefficients, rSquared }: { readonly coefficients: readonly number[]; readonly rSquared?: number | null },
  kind: Kind,
  id = 'coefficients',
): void {
  const terms = coefficients.map((value, power) => ({ name: `a${power} · Q${superscript(power)}`, value }));
  const rows = [...terms, ...(typeof rSquared === 'number' ? [{ name: 'R²', value: rSquared }] : [])];
  sheet.table(id, withUnits(title, kind), rows, [
    [say.term, ({ name }) => name],
    [say.coefficient, ({ value }) => value],
  ]);
}
