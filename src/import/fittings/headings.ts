import { readNumber } from '../../domain/units/number.js';
import { findUnit } from '../../domain/units/units.js';
import type { Cell } from '../../files/sheet.js';
import { folded } from '../../platform/wording/folded.js';
import { MAX_HEADING_LENGTH, type WrittenUnit } from '../reading.js';

const ROLES = {
  id: /^(?:id|code|codigo)$/,
  en: /^(?:en|english|ingles|(?:name|nome) ?[(_-]? ?(?:en|english|ingles)\)?)$/,
  pt: /^(?:pt(?:-br)?|portuguese|portugues|(?:name|nome) ?[(_-]? ?(?:pt(?:-br)?|portuguese|portugues)\)?)$/,
  name: /^(?:name|nome|fittings?|pecas?|acessorios?|conex(?:ao|oes)|singularidades?|descri(?:ption|cao)|component|componente)(?: especia(?:l|is)| name)? ?(?:$|[\\/])/,
  source: /^(?:source|fonte)$/,
  note: /^(?:notes?|notas?|obs\.?|observac(?:ao|oes))$/,
  k: /^(?:(?:coef\w*\.?|fator|valor|loss coefficient)(?: de perda(?: de carga)?)?(?: de)? \(?k\)?|k[sl]?(?: \w+)?|loss coefficient|coeficiente de perda(?: de carga)?)(?: ?\(-\))?$/,
  length: /^(?:comprimentos? equivalentes?|equivalent ?lengths?|l[ _.]?eq?\.?)(?: ?[([].*| em \w+| in \w+)?$/,
  size: /(?:^|[\\/] ?)(?:dn|de|od|d|ø|diam\.?|diametros?|(?:nominal |outer |outside )?(?:diameter|size)|bitola|tamanho|nps|ref\.?|referencia)(?: (?:nominal|externo|comercial|dn|de))*(?: ?[([].*| (?:em |in )?(?:mm|pol\w*\.?|in\w*))?$/,
} as const;

export type Role = keyof typeof ROLES;

export function roleOf(cell: Cell): Role | undefined {
  return (Object.keys(ROLES) as Role[]).find((role) => hasRole(cell, role));
}

export function hasRole(cell: Cell, role: Role): boolean {
  return cell.text !== '' && cell.text.length <= MAX_HEADING_LENGTH && ROLES[role].test(folded(cell.text));
}

/** Plastic pipe is sold by outer diameter, which is not its nominal size: DE 32 is DN 25. */
export function namesOuterDiameter(cell: Cell): boolean {
  return hasRole(cell, 'size') && /\b(?:de|od|externo|outer|outside)\b/.test(folded(cell.text));
}

/** A trade size as a cell writes it: `25`, `25 mm`, `DN 25` or `1 1/2"`. Its unit is empty where none is written. */
export function sizeIn(cell: Cell): (WrittenUnit & { value: number }) | null {
  if (cell.text.length > MAX_HEADING_LENGTH) return null;
  const bare = cell.text.replace(/^(?:L ?eq? )?[Øø⌀]? ?| ?[([](?:m|ft)[)\]]$/gi, '');
  const text = bare.replace(/^DN[ -]?/i, '');
  const number = readNumber(text, 'en');
  if (!number || number.value <= 0 || (number.rest !== '' && !isLengthUnit(number.rest))) return null;
  return { cell, value: number.value, unit: number.rest || (text === bare ? '' : 'mm') };
}

/** The unit that a heading gives sizes. `DN` is in millimetres by definition. */
export function sizeUnitIn(cell: Cell): WrittenUnit[] {
  if (!hasRole(cell, 'size') && !isLengthUnit(cell.text.replace(/[()[\]]/g, ''))) return [];
  const text = folded(cell.text);
  const unit = /\b(mm|pol|polegadas?|in|inch|inches)\b\.?[)\]]?$|"/.exec(text);
  if (unit) return [{ cell, unit: unit[1] ?? 'in' }];
  return /\bdn\b/.test(text) ? [{ cell, unit: 'mm' }] : [];
}

/** The unit that a title, heading or name gives equivalent lengths. Metres and feet are never units of trade size. */
export function lengthUnitIn(cell: Cell): WrittenUnit[] {
  const text = folded(cell.text.slice(0, MAX_HEADING_LENGTH));
  const bracketed = hasRole(cell, 'length') ? /[([](?:em |in )?(.+)[)\]]/.exec(text) : null;
  const unit = bracketed ?? /(?:^(?=\w+$)|[([]|\bem |\bin )(m|metros|metres|meters|ft|feet|pes)\b/.exec(text);
  return unit?.[1] ? [{ cell, unit: unit[1] }] : [];
}

export function isLengthUnit(text: string): boolean {
  return !('fault' in findUnit('length', text));
}
