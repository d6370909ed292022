/** Prisma's codes, PostgreSQL's SQLSTATEs, Node's socket codes and the driver adapters' kinds of error. */
const UNIQUE_VIOLATION = /^(P2002|23505|UniqueConstraintViolation)$/;
const UNAVAILABLE = [
  /^(P100[0-38]|P101[017]|P2024|P2037)$/,
  // Connection exceptions, exhausted resources, a server that stops or starts, and a standby after a failover.
  /^(08...|53...|57P0.|25006)$/,
  /^(ECONNREFUSED|ECONNRESET|EPIPE|ETIMEDOUT|ENOTFOUND|EAI_AGAIN|EHOSTUNREACH|ENETUNREACH)$/,
  /^(DatabaseNotReachable|DatabaseDoesNotExist|ConnectionClosed|SocketTimeout|TooManyConnections)$/,
];

/** These faults of pg, PGlite and Prisma's transactions have no code of their own. */
const UNAVAILABLE_MESSAGES = [
  /^Connection terminated/,
  /^(timeout exceeded when trying to connect|timeout expired|Query read timeout)/,
  /^Client (has encountered a connection error|was closed) and is not queryable/,
  /^Cannot use a pool after calling end/,
  /^PGlite is clos(ed|ing)/,
  /^connect ENOENT .*\.s\.PGSQL\./,
  /Transaction API error: (Unable to start a transaction|.* on an expired transaction)/,
];

/** Whether a write failed because it would repeat a unique key. */
export function isUniqueViolation(error: unknown): boolean {
  return layersOf(error).some((layer) => codesOf(layer).some((code) => UNIQUE_VIOLATION.test(code)));
}

/** Whether the database is down or overloaded, so that the same request may succeed later. */
export function isDatabaseUnavailable(error: unknown): boolean {
  return layersOf(error).some(
    (layer) =>
      codesOf(layer).some((code) => UNAVAILABLE.some((pattern) => pattern.test(code))) ||
      UNAVAILABLE_MESSAGES.some((pattern) => typeof layer.message === 'string' && pattern.test(layer.message)),
  );
}

/** What went wrong, in the words of whatever threw. A refused connection to several addresses has only a code. */
export function reasonOf(error: unknown): string {
  const [layer] = layersOf(error);
  return String(layer?.message || layer?.code || error);
}

type Layer = Readonly<Record<string, unknown>>;

/** The error and those that it wraps. A raw query's fault, for one, lies three levels down. */
function layersOf(error: unknown, depth = 6): Layer[] {
  if (typeof error !== 'object' || error === null || depth === 0) return [];
  const layer = error as Layer;
  return [layer, ...[layer.cause, layer.meta, layer.driverAdapterError].flatMap((inner) => layersOf(inner, depth - 1))];
}

function codesOf(layer: Layer): string[] {
  return [layer.code, layer.originalCode, layer.kind].filter((code) => typeof code === 'string');
}
