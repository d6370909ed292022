export type Language = 'en' | 'pt-BR';

type Wording = readonly [english: string, portuguese: string];

let current: Language = 'en';

export function language(): Language {
  return current;
}

/** The page's root calls this as it renders, so everything below it is worded in one language. */
export function speak(next: Language): void {
  current = next;
  document.documentElement.lang = next;
}

/** Words something in each language, as an assignment is stored. */
export function inBoth<Worded>(word: () => Worded): { en: Worded; pt: Worded } {
  const spoken = current;
  try {
    current = 'en';
    const en = word();
    current = 'pt-BR';
    return { en, pt: word() };
  } finally {
    current = spoken;
  }
}

/** A message table whose entries read in the current language. */
export function words<Key extends string>(table: Record<Key, Wording>): Readonly<Record<Key, string>> {
  const getters = Object.entries<Wording>(table).map(([key, [english, portuguese]]) => [
    key,
    { enumerable: true, get: () => (current === 'en' ? english : portuguese) },
  ]);
  return Object.defineProperties({}, Object.fromEntries(getters)) as Record<Key, string>;
}

/** Puts values in the places `{0}`, `{1}`, … of a message. */
export function fill(message: string, ...values: readonly (string | number)[]): string {
  return message.replace(/\{(\d)\}/g, (_, index: string) => String(values[Number(index)]));
}

/** A table's wording of a code, or the code itself where the table has none. */
export function wordFor(table: Readonly<Record<string, string>>, code: string): string {
  return Object.hasOwn(table, code) ? table[code]! : code;
}

export interface Named {
  readonly id?: string | null;
  readonly name?: string | null;
  readonly en?: string | null;
  readonly pt?: string | null;
  readonly maker?: string | null;
  readonly model?: string | null;
}

/** What people call a stored thing, in the current language where it has a name in it. */
export function nameOf({ id, name, en = name, pt, maker, model }: Named): string {
  return (current === 'en' ? (en ?? pt) : (pt ?? en)) ?? ([maker, model].filter(Boolean).join(' ') || (id ?? ''));
}

/** A label as it reads inside a sentence. */
export function lower(label: string): string {
  return /^\p{Lu}\p{Ll}/u.test(label) && !label.startsWith('Hazen')
    ? label.charAt(0).toLowerCase() + label.slice(1)
    : label;
}
