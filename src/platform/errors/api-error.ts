import type { Message } from '../wording/words.js';

/** Every error code of the API, with its HTTP status. */
export const STATUSES = {
  'invalid-input': 400,
  unauthenticated: 401,
  forbidden: 403,
  'not-found': 404,
  conflict: 409,
  'too-large': 413,
  'unknown-reference': 422,
  'no-operating-point': 422,
  'beyond-runout': 422,
  'rate-limited': 429,
  internal: 500,
  unavailable: 503,
} as const;

export type ErrorCode = keyof typeof STATUSES;

/** Something to say about one place in a request: an error, a warning or an assumption. */
export interface Remark {
  /** Such as `system.discharge[0].diameter`. Empty for the request as a whole. */
  readonly path: string;
  readonly code: string;
  readonly message: Message;
}

/** A refusal that the caller can act on. Each door words it in its own way. */
export class ApiError extends Error {
  constructor(
    readonly code: ErrorCode,
    readonly errors: readonly Remark[],
    /** Further members of the problem document. */
    readonly details: Readonly<Record<string, unknown>> = {},
  ) {
    super(`${code}: ${errors.map((error) => `${error.path} ${error.code}`).join(', ')}`);
  }

  /** The same error, with each of its paths changed. */
  at(placeOf: (path: string) => string): ApiError {
    const errors = this.errors.map((error) => ({ ...error, path: placeOf(error.path) }));
    return new ApiError(this.code, errors, this.details);
  }

  /** The same error, for a request that sits at `prefix` inside a larger one. */
  within(prefix: string): ApiError {
    return this.at((path) => joinPath(prefix, path));
  }
}

export function joinPath(parent: string, child: string): string {
  return parent === '' || child === '' || child.startsWith('[') ? parent + child : `${parent}.${child}`;
}

/** A 400 about one field. */
export function invalid(path: string, code: string, message: Message): ApiError {
  return new ApiError('invalid-input', [{ path, code, message }]);
}

/** An error with one cause, whose code is the error's own. */
export function refusal(code: ErrorCode, message: Message, path = ''): ApiError {
  return new ApiError(code, [{ path, code, message }]);
}

/** The result of some work, or the refusal that it threw. */
export function orRefusal<T>(work: () => T): T | ApiError {
  try {
    return work();
  } catch (error) {
    if (error instanceof ApiError) return error;
    throw error;
  }
}

/** The result of some work, or null where it is refused. */
export function unlessRefused<T>(work: () => T): T | null {
  const outcome = orRefusal(work);
  return outcome instanceof ApiError ? null : outcome;
}

/** Runs work, which may be asynchronous, and throws what `restate` makes of its refusal. */
export function restating<T>(restate: (error: ApiError) => Error, work: () => T): T {
  const rethrow = (error: unknown): never => {
    throw error instanceof ApiError ? restate(error) : error;
  };
  try {
    const result = work();
    return result instanceof Promise ? (result.catch(rethrow) as T) : result;
  } catch (error) {
    return rethrow(error);
  }
}

/** Runs work on a part of a request, so that its errors have paths from the request's root. */
export function within<T>(prefix: string, work: () => T): T {
  return restating((error) => error.within(prefix), work);
}

/** Runs work on a value that came from one field, so that all its errors name that field. */
export function atField<T>(path: string, work: () => T): T {
  return restating((error) => error.at(() => path), work);
}
