// A path names a value in a request or a result: `pumps[0].npsh.margin`.

export function stepsOf(path: string): string[] {
  return path.split(/[.[\]]+/).filter(Boolean);
}

export function valueAt(root: unknown, path: string): unknown {
  return stepsOf(path).reduce((value, step) => (value as Record<string, unknown> | null | undefined)?.[step], root);
}

/** A copy of plain JSON with a value at a path. Only what lies along the path is copied; missing objects are made. */
export function withValueAt(root: unknown, path: string, value: unknown): unknown {
  const put = (holder: unknown, [step, ...rest]: readonly string[]): unknown => {
    if (step === undefined) return value;
    // A computed key makes an own property even of `__proto__`.
    const changed = { [step]: put(valueAt(holder, step), rest) };
    // A gap in a list is filled with undefined, which validation refuses. It would pass over a hole.
    return Array.isArray(holder) ? [...Object.assign([...holder], changed)] : { ...(holder as object), ...changed };
  };
  return put(root, stepsOf(path));
}

/** The last name: `margin`. */
export function fieldOf(path: string): string {
  return path.slice(path.lastIndexOf('.') + 1);
}

/** What holds the value: `pumps[0].npsh`. Empty at the top. */
export function holderOf(path: string): string {
  return path.slice(0, Math.max(0, path.lastIndexOf('.')));
}

export function under(holder: string, path: string): string {
  return holder === '' ? path : `${holder}.${path}`;
}

/** Another field of the same holder. */
export function beside(path: string, field: string): string {
  return under(holderOf(path), field);
}
