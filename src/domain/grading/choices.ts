import { plainText } from '../units/typography.js';

const YES = 'yes, y, true, sim, s, verdadeiro, v, 1';
const NO = 'no, n, false, nao, falso, f, 0';
const NO_CAVITATION = 'no cavitation, does not cavitate, nao cavita, sem cavitacao, nao ha cavitacao';

/** What students write for each choice that a result can hold, besides the choice itself. */
const OTHER_NAMES: ReadonlyMap<string, string> = new Map([
  ['safe', `seguro, segura, ${NO_CAVITATION}`],
  ['marginal', `limite, no limite, limitrofe, ${NO_CAVITATION}`],
  ['cavitates', 'cavitation, cavitating, it cavitates, cavita, cavitacao, cavitando, ha cavitacao, com cavitacao'],
  ['laminar', 'laminar flow, regime laminar, escoamento laminar'],
  ['transitional', 'transition, transitional flow, transicao, de transicao, transicional, regime de transicao'],
  ['turbulent', 'turbulent flow, turbulento, turbulenta, regime turbulento, escoamento turbulento'],
  ['within', 'within range, dentro, dentro da faixa'],
  ['shortSpellsOnly', 'so por pouco tempo'],
  ['below', 'abaixo, abaixo da faixa'],
  ['above', 'acima, acima da faixa'],
  ['single', 'alone, one pump, unica, sozinha, uma bomba'],
  ['series', 'in series, serie, em serie'],
  ['parallel', 'in parallel, paralelo, em paralelo'],
  ['running', 'funcionando, operando, em operacao, ligada'],
  ['blocked', 'bloqueada, bloqueado'],
]);

/** Case, accents, spaces and punctuation make no difference to a name, but for a decimal mark. */
function lettersOf(name: string): string {
  return plainText(name)
    .toLowerCase()
    .replace(/(?<=\d)[.,](?=\d)/g, 'p')
    .replace(/[^\p{L}\p{N}]/gu, '');
}

export function sameName(a: string, b: string): boolean {
  return lettersOf(a) === lettersOf(b);
}

function isAmong(typed: string, names: string | undefined): boolean {
  return names?.split(', ').some((name) => sameName(name, typed)) ?? false;
}

export function readYesOrNo(typed: string): boolean | null {
  if (isAmong(typed, YES)) return true;
  return isAmong(typed, NO) ? false : null;
}

/** The choices that a text can mean. "No cavitation" is true of two verdicts. */
export function choicesNamed(typed: string, choices: readonly string[]): string[] {
  if (choices.includes(typed)) return [typed];
  return choices.filter((choice) => sameName(choice, typed) || isAmong(typed, OTHER_NAMES.get(choice)));
}
