import { fieldOf } from '../paths.js';
import { stepsTo, type Step } from './carry-rules.js';
import { DIFFERENCES } from './tolerance.js';
import { agree, finiteOrNull } from './values.js';
import type { Working } from './working.js';

/** A number that a student gave. */
export interface OwnNumber {
  readonly id: string;
  readonly path: string;
  /** In SI: each way to read it. */
  readonly readings: readonly number[];
  readonly correct: boolean;
}

/** A value that follows from some of the student's answers. */
export interface Derived<T = unknown> {
  readonly value: T;
  readonly from: readonly OwnNumber[];
}

/** A slip of one power of ten, with its rounding, is still an attempt at the problem. */
const ABSURD_FACTOR = 10.5;
/** m. About one atmosphere. */
const USUAL_DIFFERENCE = 10;
/** For one value, and for one step. No real working has more. */
const MOST_CANDIDATES = 64;
/** With more, a student who scattered their answers would be right for one of them by chance. */
const MOST_STAND_INS = 2;

function isAbsurd(value: number, field: string, right: number): boolean {
  if (value === 0) return true;
  if (DIFFERENCES.has(field)) return Math.abs(value) > ABSURD_FACTOR * Math.max(Math.abs(right), USUAL_DIFFERENCE);
  if (field === 'efficiency' && value > 1) return true;
  return !(value / right >= 1 / ABSURD_FACTOR && value / right <= ABSURD_FACTOR);
}

function combinations(lists: readonly (readonly Derived<number>[])[]): Derived<number>[][] {
  return lists.reduce<Derived<number>[][]>(
    (made, list) => made.flatMap((some) => list.map((one) => [...some, one])).slice(0, MOST_CANDIDATES),
    [[]],
  );
}

/** Follows one student's answers towards one path. */
class Carrying {
  private readonly known = new Map<string, Derived<number>[]>();
  private readonly answered: readonly string[];

  constructor(
    private readonly target: string,
    private readonly own: readonly OwnNumber[],
    private readonly working: Working,
  ) {
    this.answered = own.map(({ path }) => path);
  }

  derived(path: string): Derived[] {
    return stepsTo(path, this.working, this.answered)
      .flatMap((step) => this.taking(step, path))
      .filter(({ value }) => typeof value !== 'number' || this.isPossible(value, path));
  }

  /** A head or a power of less than nothing should have told the student that something was wrong. */
  private isPossible(value: number, path: string): boolean {
    const right = this.working.number(path) ?? 0;
    return Number.isFinite(value) && (value > 0 || right <= 0 || DIFFERENCES.has(fieldOf(path)));
  }

  private taking({ needs, gives, customary }: Step, path: string): Derived[] {
    const right = needs.map((need) => this.working.number(need));
    if (!right.every((value) => value !== null)) return [];
    const inputs = combinations(needs.map((need) => this.candidates(need))).filter((each) =>
      each.some(({ from }) => from.length > 0),
    );
    if (inputs.length === 0) return [];
    const isExact = agree(gives(...right), this.working.value(path));
    return inputs.flatMap((each) => {
      const from = [...new Set(each.flatMap((input) => input.from))];
      const counts = isExact || (customary && from.some(({ correct }) => !correct));
      return counts ? [{ value: gives(...each.map(({ value }) => value)), from }] : [];
    });
  }

  /** What the student may have used for a value: their answer, or else whatever they could have had in its place. */
  private candidates(path: string): Derived<number>[] {
    let found = this.known.get(path);
    if (!found) {
      const asked = this.own.filter((answer) => answer.path === path);
      found = asked.length > 0 ? asked.flatMap((answer) => this.usable(answer, 1)) : this.unasked(path);
      this.known.set(path, found);
    }
    return found;
  }

  private unasked(path: string): Derived<number>[] {
    const right = this.working.number(path) ?? NaN;
    const all = [
      { value: right, from: [] },
      ...this.standIns(path, right).slice(0, MOST_STAND_INS),
      ...this.derived(path),
    ];
    const distinct: Derived<number>[] = [];
    for (const { value, from } of all) {
      const number = finiteOrNull(value);
      if (number === null || distinct.some((other) => agree(other.value, number))) continue;
      if (distinct.push({ value: number, from }) === MOST_CANDIDATES) break;
    }
    return distinct;
  }

  /** The same value under another path, such as a lone pump's head; and any flow of the point, in proportion. */
  private standIns(path: string, right: number): Derived<number>[] {
    const field = fieldOf(path);
    // Two answers to the same thing must not vouch for each other.
    if (field === fieldOf(this.target)) return [];
    const { working } = this;
    const point = working.pointOf(path);
    return this.own.flatMap((answer) => {
      const other = working.pointOf(answer.path);
      const theirs = working.number(answer.path);
      if (fieldOf(answer.path) !== field || !theirs || !point || !other) return [];
      const isSame = agree(theirs, right) && agree(other.flow, point.flow);
      return isSame || (field === 'flow' && other === point) ? this.usable(answer, right / theirs) : [];
    });
  }

  private usable(answer: OwnNumber, factor: number): Derived<number>[] {
    const right = this.working.number(answer.path) ?? NaN;
    return answer.readings
      .filter((value) => answer.correct || !isAbsurd(value, fieldOf(answer.path), right))
      .map((value) => ({ value: value * factor, from: [answer] }));
  }
}

/** Every value at `path` that is right for some of the student's other answers. */
export function carriedValues(path: string, own: readonly OwnNumber[], working: Working): Derived[] {
  const others = own.filter((answer) => answer.path !== path);
  return others.length === 0 ? [] : new Carrying(path, others, working).derived(path);
}
