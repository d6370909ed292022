import type { Note } from '../api/types.js';
import { term } from './terms.js';
import { language, lower, words } from './words.js';

/** The API's names that have no term, or whose term is not what a message means by them. */
const nameWord = words({
  series: ['pipe series', 'série de tubos'],
  model: ['model', 'modelo'],
  points: ['points', 'pontos'],
  friction: ['friction method', 'método de perda de carga'],
  trimLaw: ['law of trimming', 'lei de corte do rotor'],
  viscosityCorrection: ['correction for viscosity', 'correção de viscosidade'],
  rejected: ['why the others were rejected', 'por que as outras foram rejeitadas'],
  'operating-point': ['the operating point', 'o ponto de operação'],
  duty: ['flow control', 'o controle de vazão'],
  design: ['a design', 'o dimensionamento'],
});

const say = words({ ungrouped: ['Write it with no grouping.', 'Escreva sem separador de milhar.'] });

/** A user's text in quotes, a name in backticks, or any word. */
const PIECE = /"[^"]*"|`([\w-]+)`|[\p{L}\d-]{2,}/gu;

function inWords(piece: string, marked: string | undefined): string {
  const name = marked ?? piece;
  // In English, a name such as `length` is already a word, and may be meant as one.
  if (!marked && language() === 'en' && /^[a-z]+$/.test(name)) return piece;
  if (Object.hasOwn(nameWord, name)) return nameWord[name as keyof typeof nameWord];
  return Object.hasOwn(term, name) ? lower(term[name as keyof typeof term]) : piece;
}

/** A message of the API, for someone who sees labels and not JSON: `atmosphericPressure` is "atmospheric pressure". */
export function forForms({ code, message }: Pick<Note, 'message'> & { readonly code?: string }): string {
  // Its other remedies are for programs.
  if (code === 'ambiguous-number') return `${message.slice(0, message.indexOf('. ') + 1)} ${say.ungrouped}`;
  const worded = message.replace(PIECE, inWords);
  return worded.charAt(0).toUpperCase() + worded.slice(1);
}
