import type { Kind, Locale } from '../../domain/units/kinds.js';
import { DEFAULT_CHOICE, fromSi, type UnitChoice } from '../../domain/units/units.js';

const MAX_QUOTED = 60;

/** The language and units in which one answer is worded. */
export class Words {
  constructor(
    readonly locale: Locale,
    readonly units: UnitChoice = DEFAULT_CHOICE,
  ) {}

  pick<T>(english: T, portuguese: T): T {
    return this.locale === 'en' ? english : portuguese;
  }

  /** Rounded to significant figures, but never within the whole part. No grouping, so that it can be typed back. */
  number(value: number, figures = 4): string {
    const whole = Math.abs(value) >= 10 ** figures && Math.abs(value) < 1e15;
    const rounded = whole ? Math.round(value) : Number(value.toPrecision(figures));
    const text = rounded !== 0 && Math.abs(rounded) < 1e-4 ? rounded.toExponential() : String(rounded);
    return this.locale === 'en' ? text : text.replace('.', ',');
  }

  /** An SI value in the unit chosen for its kind, such as `3,445 m³/h`. */
  quantity(kind: Kind, si: number, figures = 4): string {
    const unit = this.units[kind];
    return `${this.number(fromSi(si, unit), figures)} ${unit.label}`.trimEnd();
  }

  /** `a, b or c` */
  either(items: readonly string[]): string {
    return this.joined(items, this.pick(' or ', ' ou '));
  }

  /** `a, b and c` */
  all(items: readonly string[]): string {
    return this.joined(items, this.pick(' and ', ' e '));
  }

  private joined(items: readonly string[], last: string): string {
    return items.length < 2 ? items.join('') : `${items.slice(0, -1).join(', ')}${last}${items.at(-1)}`;
  }
}

/** A sentence whose language and units are settled when the answer is written. */
export type Message = (words: Words) => string;

/** A message with no numbers to convert. */
export function text(english: string, portuguese: string): Message {
  return (words) => words.pick(english, portuguese);
}

/** A message whose numbers follow the answer's locale and units. */
export function worded(build: (words: Words) => readonly [english: string, portuguese: string]): Message {
  return (words) => words.pick(...build(words));
}

/** A user's text inside a message, cut short where it is long. */
export function quoted(value: string): string {
  return `"${value.length > MAX_QUOTED ? `${value.slice(0, MAX_QUOTED)}…` : value}"`;
}

/** A user's text, or any that is the same in both languages. */
export function verbatim(value: string): Message {
  return () => value;
}

export function joined(separator: string, ...parts: readonly Message[]): Message {
  return (words) => parts.map((part) => part(words)).join(separator);
}
