import { useState } from 'preact/hooks';

// Only sessionStorage is used: it outlives a reload, and ends with the tab, which matters on a lab's shared computers.

export function recall<Value>(name: string): Value | null {
  try {
    return JSON.parse(sessionStorage.getItem(`voluta.${name}`) ?? 'null') as Value | null;
  } catch {
    return null;
  }
}

/** False where the browser refuses, as it may in another site's frame. */
export function remember(name: string, value: unknown): boolean {
  try {
    if (value === null) sessionStorage.removeItem(`voluta.${name}`);
    else sessionStorage.setItem(`voluta.${name}`, JSON.stringify(value));
    return true;
  } catch {
    return false;
  }
}

function warnOfLoss(event: Event): void {
  event.preventDefault();
}

/** Also what lets typing outlive its form, where the browser keeps nothing. */
const held = new Map<string, unknown>();

/** State that outlives a reload. Where it cannot be kept, the browser asks before it leaves the page. */
export function useKept<Value>(name: string, first: Value): [Value, (change: (old: Value) => Value) => void] {
  const [, redraw] = useState({});
  if (!held.has(name)) held.set(name, recall<Value>(name) ?? first);
  return [
    held.get(name) as Value,
    (change) => {
      const next = change(held.get(name) as Value);
      held.set(name, next);
      if (!remember(name, next)) addEventListener('beforeunload', warnOfLoss);
      redraw({});
    },
  ];
}
