import { spawn } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import pg from 'pg';

export const ADMIN_KEY = 'test-admin-key';

const MAIN = fileURLToPath(new URL('../../dist/main.js', import.meta.url));
const BUILT = { command: process.execPath, args: [MAIN] };
const START_TIMEOUT_MS = 300_000;
const STOP_TIMEOUT_MS = 60_000;

/**
 * Empty storage: a new database on the server of TEST_DATABASE_URL if that is set, or else a temporary folder.
 * Pass its `env` to `startService` as often as needed, and call `remove()` at the end.
 */
export async function createStorage({ embedded = !process.env.TEST_DATABASE_URL } = {}) {
  const folder = await mkdtemp(join(tmpdir(), 'voluta-test-'));
  const removeFolder = () => rm(folder, { recursive: true, force: true });
  if (embedded) return { env: { VOLUTA_DATA_DIR: folder }, remove: removeFolder };

  const name = `voluta_test_${randomUUID().replaceAll('-', '')}`;
  await queryServer(process.env.TEST_DATABASE_URL, `CREATE DATABASE ${name}`);
  const url = new URL(process.env.TEST_DATABASE_URL);
  url.pathname = name;
  return {
    env: { VOLUTA_DATA_DIR: folder, DATABASE_URL: url.href },
    async remove() {
      await queryServer(process.env.TEST_DATABASE_URL, `DROP DATABASE IF EXISTS ${name} WITH (FORCE)`);
      await removeFolder();
    },
  };
}

/** The rows of one statement on a PostgreSQL server. */
export async function queryServer(url, sql) {
  const client = new pg.Client(url);
  await client.connect();
  try {
    return (await client.query(sql)).rows;
  } finally {
    await client.end();
  }
}

/**
 * Starts the built service on a free port, with the given settings over the tests' own; `undefined` unsets one.
 * Unless the settings name a storage, it gets a fresh one, which `stop()` removes.
 *
 * `stop()` sends SIGTERM and `kill()` SIGKILL; both give `{ code, signal }`. `restart(settings)` gives a new service on
 * the same storage, also after `kill()`; stop that one instead. A failed start rejects with `exitCode` and `output`.
 *
 * `program` is another way to start it: a `command`, its `args`, and any options of `spawn`.
 */
export async function startService(settings = {}, program = BUILT) {
  const storage = settings.VOLUTA_DATA_DIR || settings.DATABASE_URL ? null : await createStorage();
  const defaults = {
    PORT: '0',
    HOST: '127.0.0.1',
    VOLUTA_ADMIN_KEY: ADMIN_KEY,
    VOLUTA_RATE_LIMIT: '0',
    VOLUTA_WARM_WORKERS: '0',
  };
  return launch({ ...defaults, ...settings, ...storage?.env }, storage, program);
}

async function launch(env, storage, program) {
  const { command, args, ...options } = program;
  const inherited = Object.entries(process.env).filter(([name]) => !/^(VOLUTA_.*|DATABASE_URL|PORT|HOST)$/.test(name));
  const child = spawn(command, args, {
    ...options,
    env: { ...Object.fromEntries(inherited), ...env },
    stdio: ['ignore', 'pipe', 'pipe'],
  });
  let output = '';
  for (const stream of [child.stdout, child.stderr]) stream.setEncoding('utf8').on('data', (text) => (output += text));
  const ended = new Promise((resolve) => child.on('close', (code, signal) => resolve({ code, signal })));

  const killAfter = (milliseconds) => setTimeout(() => child.kill('SIGKILL'), milliseconds);
  async function end(signal) {
    const timer = killAfter(STOP_TIMEOUT_MS);
    child.kill(signal);
    return ended.finally(() => clearTimeout(timer));
  }

  const startTimer = killAfter(START_TIMEOUT_MS);
  const url = await new Promise((resolve) => {
    child.stdout.on('data', function findAddress() {
      const address = /Voluta is listening on (http:\/\/\S+)\s/.exec(output)?.[1];
      if (!address) return;
      child.stdout.off('data', findAddress);
      resolve(address);
    });
    child.on('close', () => resolve(null));
  });
  clearTimeout(startTimer);
  if (url === null) {
    const { code, signal } = await ended;
    await storage?.remove();
    const error = new Error(`The service ended (${signal ?? code}) before it listened:\n${output}`);
    throw Object.assign(error, { exitCode: code, output });
  }

  return {
    url,
    env,
    output: () => output,
    kill: () => end('SIGKILL'),
    stop: () => end('SIGTERM').finally(() => storage?.remove()),
    async restart(settings = {}) {
      await end('SIGTERM');
      return launch({ ...env, ...settings }, storage, program);
    },
  };
}
