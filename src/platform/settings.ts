import { isIP } from 'node:net';
import { resolve } from 'node:path';

/** The injection token of {@link Settings}. */
export const SETTINGS = Symbol('Settings');

const LOG_LEVELS = ['silent', 'fatal', 'error', 'warn', 'info', 'debug', 'trace'] as const;
export type LogLevel = (typeof LOG_LEVELS)[number];

export interface Settings {
  /** 0 takes any free port. */
  readonly port: number;
  readonly host: string;
  /** Null means the embedded database. */
  readonly databaseUrl: string | null;
  /** An absolute path. */
  readonly dataDir: string;
  readonly adminKey: string | null;
  readonly isPublic: boolean;
  /** Requests a minute; 0 is no limit. */
  readonly rateLimit: number;
  /** Any origin, or those listed. An empty list turns CORS off. */
  readonly corsOrigins: '*' | string[];
  /** As Fastify takes it: no proxy, any proxy, or the proxies' addresses and ranges. */
  readonly trustProxy: boolean | string[];
  /** Has no final slash. */
  readonly publicUrl: string | null;
  /** The sources of the Content-Security-Policy directive `frame-ancestors`, ready to join with spaces. */
  readonly frameAncestors: string[];
  readonly logLevel: LogLevel;
  /** Threads for long requests. */
  readonly workers: number;
  /** How many of them are started at once, and kept while idle. */
  readonly warmWorkers: number;
  /** The longest that one request may work. */
  readonly workSeconds: number;
  /** For development: whether a learning platform may be reached without TLS. */
  readonly ltiAllowHttp: boolean;
  /** The longest wait for a learning platform's keys, or for it to take a score. */
  readonly ltiTimeoutSeconds: number;
}

/** A reason not to start that the operator can remedy. Its message is shown alone, without a stack. */
export class StartupError extends Error {
  override readonly name = 'StartupError';
}

type Environment = Readonly<Record<string, string | undefined>>;

/** How a setting is read. `parse` gives undefined for text that it refuses. */
interface Format<T> {
  readonly parse: (text: string) => T | undefined;
  readonly remedy: string;
  /** The value may hold a password, so no message repeats it. */
  readonly isSecret?: boolean;
}

/** Reads every setting, and names all the bad ones at once. An empty variable counts as unset. */
export function readSettings(env: Environment): Settings {
  const faults: string[] = [];
  function read<T>(name: string, fallback: T, format: Format<T>): T {
    const text = env[name]?.trim();
    if (!text) return fallback;
    const value = format.parse(text);
    if (value !== undefined) return value;
    const shown = format.isSecret ? 'is not valid' : `cannot be ${JSON.stringify(text)}`;
    faults.push(`${name} ${shown}. ${format.remedy}`);
    return fallback;
  }

  const databaseUrl = read('DATABASE_URL', null, DATABASE_URL);
  const workers = read('VOLUTA_WORKERS', 2, countOf('threads', 1, 64));
  const settings: Settings = {
    port: read('PORT', 3000, wholeNumber(65535, 'Use a whole number from 1 to 65535, or 0 for any free port.')),
    host: read('HOST', '127.0.0.1', HOST),
    databaseUrl,
    dataDir: resolve(env.VOLUTA_DATA_DIR?.trim() || '.voluta'),
    adminKey: read('VOLUTA_ADMIN_KEY', null, KEY),
    isPublic: read('VOLUTA_PUBLIC', true, SWITCH),
    rateLimit: read(
      'VOLUTA_RATE_LIMIT',
      12_000,
      wholeNumber(Number.MAX_SAFE_INTEGER, 'Use a whole number of requests a minute, or 0 for no limit.'),
    ),
    corsOrigins: read('VOLUTA_CORS_ORIGINS', '*', CORS_ORIGINS),
    trustProxy: read('VOLUTA_TRUST_PROXY', false, TRUST_PROXY),
    publicUrl: read('VOLUTA_PUBLIC_URL', null, PUBLIC_URL),
    frameAncestors: read('VOLUTA_FRAME_ANCESTORS', ['*'], FRAME_ANCESTORS),
    logLevel: read('VOLUTA_LOG_LEVEL', 'info', LOG_LEVEL),
    workers,
    // Each holds over 100 MB, which counts for a replica and little beside the embedded database.
    warmWorkers: read('VOLUTA_WARM_WORKERS', databaseUrl === null ? 1 : 0, countOf('threads', 0, workers)),
    workSeconds: read('VOLUTA_WORK_SECONDS', 120, countOf('seconds', 1, 3600)),
    ltiAllowHttp: read('VOLUTA_LTI_ALLOW_HTTP', false, SWITCH),
    ltiTimeoutSeconds: read('VOLUTA_LTI_TIMEOUT_SECONDS', 20, countOf('seconds', 1, 300)),
  };
  if (faults.length > 0) throw new StartupError(faults.join('\n'));
  return settings;
}

function wholeNumber(greatest: number, remedy: string, least = 0): Format<number> {
  return {
    parse: (text) =>
      /^\d+$/.test(text) && Number(text) >= least && Number(text) <= greatest ? Number(text) : undefined,
    remedy,
  };
}

function countOf(things: string, least: number, greatest: number): Format<number> {
  return wholeNumber(greatest, `Use a whole number of ${things} from ${least} to ${greatest}.`, least);
}

const SWITCH: Format<boolean> = {
  parse(text) {
    if (/^(true|yes|on|1)$/i.test(text)) return true;
    return /^(false|no|off|0)$/i.test(text) ? false : undefined;
  },
  remedy: 'Use true or false.',
};

const HOST: Format<string> = {
  parse: (text) => (isIP(text) || /^(?![\d.]+$)[\w.-]+$/.test(text) ? text : undefined),
  remedy: 'Use an address or a host name with no port, such as 127.0.0.1, or 0.0.0.0 for every interface.',
};

const DATABASE_URL: Format<string> = {
  parse(text) {
    // A URL for a Unix socket has a user and no host, which PostgreSQL accepts and the URL standard does not.
    const url = /^postgres(ql)?:\/\//.test(text) ? URL.parse(text.replace('@/', '@localhost/')) : null;
    return url && (url.searchParams.get('schema') ?? 'public') === 'public' ? text : undefined;
  },
  remedy:
    'Use postgresql://user:password@host:5432/database, with special characters percent-encoded and no schema ' +
    'other than public, or unset it to use the embedded database.',
  isSecret: true,
};

const KEY: Format<string> = {
  parse: (text) => (/\s/.test(text) ? undefined : text),
  remedy: 'Use text without spaces, or unset it to have a key made at the first start.',
  isSecret: true,
};

const CORS_ORIGINS: Format<'*' | string[]> = {
  parse(text) {
    if (text === '*') return '*';
    // Browsers send an exact origin, so a pattern would never match.
    if (text.includes('*')) return undefined;
    return text.toLowerCase() === 'none' ? [] : parseList(text, parseOrigin);
  },
  remedy: 'Use origins separated by commas, such as https://lms.example.edu, or * for any, or none.',
};

const TRUST_PROXY: Format<boolean | string[]> = {
  // 1 is refused, since elsewhere it counts hops and here it would trust every hop.
  parse: (text) => (text === '1' ? undefined : (SWITCH.parse(text) ?? parseList(text, parseProxy))),
  remedy: "Use the proxies' addresses or ranges separated by commas, such as 10.0.0.0/8 or loopback, or true or false.",
};

const PUBLIC_URL: Format<string> = {
  parse(text) {
    const url = parseWebAddress(text);
    return url && url.origin + url.pathname.replace(/\/+$/, '');
  },
  remedy: 'Use the address at which users reach the service, such as https://voluta.example.edu.',
};

const FRAME_ANCESTORS: Format<string[]> = {
  parse(text) {
    if (/^'?none'?$/i.test(text)) return ["'none'"];
    return parseList(text, (item) => {
      if (item === '*') return item;
      return /^'?self'?$/i.test(item) ? "'self'" : parseOrigin(item);
    });
  },
  remedy: 'Use origins separated by commas, such as https://lms.example.edu, or self, or * for any, or none.',
};

const LOG_LEVEL: Format<LogLevel> = {
  parse: (text) => LOG_LEVELS.find((level) => level === text.toLowerCase()),
  remedy: `Use one of ${LOG_LEVELS.join(', ')}.`,
};

function parseList(text: string, parseItem: (item: string) => string | undefined): string[] | undefined {
  const items = (text.match(/[^\s,]+/g) ?? []).map(parseItem);
  return items.length > 0 && items.every((item) => item !== undefined) ? items : undefined;
}

function parseWebAddress(text: string): URL | undefined {
  const url = /^https?:\/\/[^\s?#@;,'"]+$/i.test(text) ? URL.parse(text) : null;
  return url ?? undefined;
}

function parseOrigin(text: string): string | undefined {
  const url = parseWebAddress(text);
  return url?.pathname === '/' ? url.origin : undefined;
}

function parseProxy(text: string): string | undefined {
  if (['loopback', 'linklocal', 'uniquelocal'].includes(text)) return text;
  const [, address = '', bits = '1'] = /^([^/]+)(?:\/(\d+))?$/.exec(text) ?? [];
  const version = isIP(address);
  return version !== 0 && Number(bits) >= 1 && Number(bits) <= (version === 4 ? 32 : 128) ? text : undefined;
}
