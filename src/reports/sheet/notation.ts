import type { Words } from '../../platform/wording/words.js';
import { digitsOf } from '../numerals.js';
import type { Expression } from './expression.js';

const RANKS = { '+': 1, '-': 1, '*': 2, '/': 2, '^': 3 };
const ATOM = 4;
const GREEK = new Set(['gamma', 'eta', 'mu', 'nu', 'pi', 'rho']);
const SPECIAL: Readonly<Record<string, string>> = {
  // In italics, v is too like the ν of viscosity.
  v: 'V',
  eps: '\\varepsilon',
  epsD: '(\\varepsilon/D)',
  SumK: '\\Sigma K',
  Sumh: '\\Sigma h',
  DeltaH: '\\Delta H',
  R2: 'R^{2}',
};
/** Subscripts that Brazilian textbooks write otherwise. */
const BRAZILIAN: Readonly<Record<string, string>> = {
  NPSH_a: 'NPSH_d',
  H_st: 'H_est',
  H_sys: 'H_sist',
  H_p: 'H_b',
  H_before: 'H_ant',
  P_s: 'P_e',
  P_req: 'P_nec',
  Q_opt: 'Q_ot',
  H_opt: 'H_ot',
  p_out: 'p_r',
  z_p: 'z_b',
  Sumh_d: 'Sumh_r',
};

export function texName(name: string, words: Words): string {
  const [base = '', ...below] = words.pick(name, BRAZILIAN[name] ?? name).split('_');
  const letter = SPECIAL[base] ?? (GREEK.has(base) ? `\\${base}` : base.length > 1 ? `\\mathrm{${base}}` : base);
  const subscript = below
    .map((part) => (GREEK.has(part) ? `\\${part}` : part))
    .join(',')
    .replace(/(?<=\d)to/, '{-}');
  return subscript ? `${letter}_{\\mathrm{${subscript}}}` : letter;
}

export function texNumber(value: number, words: Words, figures = 15): string {
  return digitsOf(value, words, figures)
    .replace(',', '{,}')
    .replace(/e\+?(-?\d+)/, ' \\times 10^{$1}');
}

/** For the labels of the unit table, never for a user's text. */
export function texUnit(label: string): string {
  const signs: Readonly<Record<string, string>> = {
    '²': '^{2}',
    '³': '^{3}',
    '·': '{\\cdot}',
    '°': '{}^{\\circ}',
    µ: '\\mu ',
    '%': '\\%',
    ' ': '\\,',
  };
  return label && `\\ \\mathrm{${label.replace(/[²³·°µ% ]/g, (sign) => signs[sign]!)}}`;
}

function isNegative(expression: Expression): boolean {
  return expression.is === 'number' ? expression.value < 0 : expression.is === 'call' && expression.name === 'minus';
}

function rankOf(expression: Expression): number {
  if (isNegative(expression)) return 0;
  return expression.is === 'operation' ? RANKS[expression.operator] : ATOM;
}

/** In the syntax of a spreadsheet or a calculator, with a decimal point. */
export function toPlain(expression: Expression): string {
  const operand = (inner: Expression, least: number): string =>
    rankOf(inner) < least ? `(${toPlain(inner)})` : toPlain(inner);
  if (expression.is === 'number') return String(expression.value);
  if (expression.is === 'name') return expression.name;
  if (expression.is === 'call') {
    const { name, argument } = expression;
    return name === 'minus' ? `-${operand(argument, ATOM)}` : `${name}(${toPlain(argument)})`;
  }
  const { operator, left, right } = expression;
  if (operator === '^') return `${operand(left, ATOM)}^${operand(right, ATOM)}`;
  return `${operand(left, RANKS[operator])} ${operator} ${operand(right, RANKS[operator] + 1)}`;
}

/** @param times what stands between two factors */
export function toTex(expression: Expression, words: Words, times: string): string {
  const tex = (inner: Expression): string => toTex(inner, words, times);
  const fenced = (inner: Expression, needed = true): string => (needed ? `\\left(${tex(inner)}\\right)` : tex(inner));
  if (expression.is === 'number') return texNumber(expression.value, words);
  if (expression.is === 'name') return texName(expression.name, words);
  if (expression.is === 'call') {
    const { name, argument } = expression;
    if (name === 'sqrt') return `\\sqrt{${tex(argument)}}`;
    if (name === 'abs') return `\\left|${tex(argument)}\\right|`;
    if (name === 'minus') return `-${fenced(argument, rankOf(argument) < 2)}`;
    return `${name === 'ln' ? '\\ln' : '\\log_{10}'}${fenced(argument)}`;
  }
  const { operator, left, right } = expression;
  if (operator === '/') return `\\frac{${tex(left).replace(/^\((.*)\)$/, '$1')}}{${tex(right)}}`;
  if (operator === '^') {
    const isCompound = rankOf(left) < ATOM || left.is === 'call' || tex(left).includes('\\times');
    return `{${fenced(left, isCompound)}}^{${tex(right)}}`;
  }
  const rank = RANKS[operator];
  const first = fenced(left, !isNegative(left) && rankOf(left) < rank);
  const last = tex(right);
  if (operator === '+' && rankOf(right) === 2 && last.startsWith('-')) return `${first} - ${last.slice(1)}`;
  const second = fenced(right, rankOf(right) < 2 || last.startsWith('-'));
  if (operator !== '*') return `${first} ${operator} ${second}`;
  return `${first} ${/^\{?\d/.test(second) ? '\\cdot' : times} ${second}`;
}
