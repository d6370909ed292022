/** Gives a function that finds an id whose leading zeros a spreadsheet dropped, or guarded as in `="007"`. */
export function idMatcher(known: readonly string[]): (typed: string) => string | null {
  const bare = (id: string): string => id.replace(/^="(.*)"$/, '$1').replace(/^0+(?=\d+$)/, '');
  const ids = new Set(known);
  const byBare = new Map<string, string | null>();
  for (const id of known) byBare.set(bare(id), byBare.has(bare(id)) ? null : id);
  return (typed) => (ids.has(typed) ? typed : (byBare.get(bare(typed)) ?? null));
}
