import { FILE_LIMITS, type Separator } from './sheet.js';

type Vote = Separator | undefined;

/** In order of trust: a comma may also be a decimal mark, and a space part of a name. */
const SEPARATORS: readonly Separator[] = ['\t', ';', '|', ',', ' '];
const SAMPLE_LINES = 200;
const SAMPLE_LINE_LENGTH = 2000;
/** Fewer could be a title with commas in it. */
const LEAST_HEADINGS = 4;

/**
 * The separator that most rows vote for. A row votes for the one that cuts it into the most whole numbers. Prose in the
 * cells can win that vote, so the winner yields to one that alone makes an even, headed table of the rows.
 *
 * @param outlines the rows, without the text of their quoted cells
 */
export function separatorOf(outlines: readonly string[]): Separator {
  const rows = outlines.filter((row) => row.trim() !== '').slice(0, SAMPLE_LINES);
  const votes = rows.map((row) => voteOf(row.slice(0, SAMPLE_LINE_LENGTH)));
  const count = (separator: Separator): number => votes.filter((vote) => vote === separator).length;
  const winner = SEPARATORS.reduce((best, separator) => (count(separator) > count(best) ? separator : best));
  const tabling = SEPARATORS.filter((separator) => separator !== ' ' && makesHeadedTable(rows, votes, separator));
  return tabling.includes(winner) ? winner : (tabling[0] ?? winner);
}

/** Titles may stand above the headings, unless they vote for another separator. */
function makesHeadedTable(rows: readonly string[], votes: readonly Vote[], separator: Separator): boolean {
  const cells = rows.map((row) => row.split(separator, FILE_LIMITS.columns + 1));
  const top = cells.findIndex((row) => row.filter((cell) => /^\s*\p{L}/u.test(cell)).length >= LEAST_HEADINGS);
  const headings = cells[top];
  if (!headings || votes.slice(0, top).some((vote) => vote && vote !== separator)) return false;
  const widths = cells.slice(top + 1).map(({ length }) => length);
  // The last row has lost its empty cells with the file's padding.
  const last = widths.pop() ?? 0;
  return last >= LEAST_HEADINGS && last <= headings.length && widths.every((width) => width === headings.length);
}

/** Cuts a line that only spaces divide, keeping a name with its bracketed unit: `Total head (m)`. */
export function splitAtSpaces(line: string): string[] {
  const words = line.trim().split(/\s+/);
  if (words.every(isNumeral)) return words;
  const numbersFrom = words.findLastIndex((word) => !isNumeral(word)) + 1;
  if (words.length - numbersFrom >= 2) return [words.slice(0, numbersFrom).join(' '), ...words.slice(numbersFrom)];
  if (/\S {2}/.test(line.trim())) return line.trim().split(/ {2,}/);
  return /[)\]]/.test(line) && !/^\s*[([]/.test(line) ? line.split(/(?<=[)\]]) /) : words;
}

export function isNumeral(text: string): boolean {
  return /^[-+−]?[.,]?\d+(?:[.,]\d+)*(?:e[-+]?\d+)?%?$/i.test(text.trim());
}

function voteOf(line: string): Vote {
  const numerals = (separator: Separator): number => line.split(separator).filter(isNumeral).length;
  const present = SEPARATORS.filter((separator) => separator !== ' ' && line.includes(separator));
  const onlySpaces = present.every((separator) => separator === ',') && !/, |,$/.test(line);
  if (onlySpaces && numerals(' ') >= 2) return ' ';
  return present.toSorted((a, b) => numerals(b) - numerals(a))[0];
}
