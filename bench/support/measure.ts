const ROUND_MS = 250;

export function quantile(values: readonly number[], share: number): number {
  const sorted = values.toSorted((a, b) => a - b);
  return sorted[Math.min(sorted.length - 1, Math.floor(share * sorted.length))] ?? NaN;
}

/** The median of each contestant's rounds. They take turns, so that a busy machine slows all alike. */
export async function inTurns<Name extends string>(
  rounds: number,
  contestants: Record<Name, (round: number) => number | Promise<number>>,
): Promise<Record<Name, number>> {
  const names = Object.keys(contestants) as Name[];
  const results = new Map(names.map((name) => [name, [] as number[]]));
  for (let round = 0; round < rounds; round++) {
    for (const name of names) results.get(name)?.push(await contestants[name](round));
  }
  return Object.fromEntries(names.map((name) => [name, quantile(results.get(name) ?? [], 0.5)])) as Record<
    Name,
    number
  >;
}

/** µs for each case. They are gone through until the round is long enough to pay for its own garbage, not another's. */
export function timeEach<T>(cases: readonly T[], work: (one: T) => unknown): number {
  const start = performance.now();
  let count = 0;
  do {
    for (const one of cases) work(one);
    count += cases.length;
  } while (performance.now() - start < ROUND_MS);
  return ((performance.now() - start) * 1000) / count;
}

export async function milliseconds(work: () => unknown): Promise<number> {
  const start = performance.now();
  await work();
  return performance.now() - start;
}

/** Prints one row: a figure beside its target, and what it was worked out from. */
export function report(
  what: string,
  figure: number,
  target: { least: number } | { most: number } | null,
  detail: string,
): void {
  const goal = target && ('least' in target ? `at least ${target.least}` : `at most ${target.most}`);
  const isMet = target && ('least' in target ? figure >= target.least : figure <= target.most);
  console.log(
    `${what}: ${figure.toPrecision(3)}${goal ? ` (${goal}: ${isMet ? 'met' : 'MISSED'})` : ''}\n    ${detail}`,
  );
}
