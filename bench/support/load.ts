import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { closeSync, openSync, readFileSync } from 'node:fs';
import { connect } from 'node:net';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { ADMIN_KEY, createStorage } from '../../test/support/service-process.js';

const CONNECTIONS = 16;

export interface Server {
  readonly url: string;
  stop(): Promise<void>;
}

/** Starts a server on loopback. Its log goes to a file, since reading it would slow the load. */
export async function startServer(args: readonly string[] = ['dist/main.js']): Promise<Server> {
  const storage = await createStorage();
  const logFile = join(storage.env.VOLUTA_DATA_DIR, 'log');
  const log = openSync(logFile, 'w');
  const env = {
    PATH: process.env.PATH,
    ...storage.env,
    PORT: '0',
    VOLUTA_RATE_LIMIT: '0',
    VOLUTA_ADMIN_KEY: ADMIN_KEY,
  };
  const child = spawn(process.execPath, args, { env, stdio: ['ignore', log, 'inherit'] });
  closeSync(log);
  const ended = once(child, 'exit');
  process.on('exit', () => child.kill());
  for (;;) {
    const url = /listening on (\S+)\n/.exec(readFileSync(logFile, 'utf8'))?.[1];
    const stop = async (): Promise<void> => {
      child.kill();
      await ended;
      await storage.remove();
    };
    if (url) return { url, stop };
    if (child.exitCode !== null) throw new Error('The server did not start');
    await setTimeout(100);
  }
}

/** The body of a response that must be a success. */
export async function post(url: string, body: object | string | Uint8Array, key?: string): Promise<Buffer> {
  const isRaw = typeof body === 'string' || body instanceof Uint8Array;
  const headers = { 'content-type': 'application/json', ...(key && { authorization: `Bearer ${key}` }) };
  const response = await fetch(url, { method: 'POST', headers, body: isRaw ? body : JSON.stringify(body) });
  const bytes = Buffer.from(await response.arrayBuffer());
  if (!response.ok) throw new Error(`${response.status} ${bytes.toString('utf8', 0, 500)}`);
  return bytes;
}

/** The key of a new workspace, which is stored as most callers' are. */
export async function newKey({ url }: Server): Promise<string> {
  const answer = await post(`${url}/v1/workspaces`, { name: 'Other' }, ADMIN_KEY);
  return (JSON.parse(answer.toString()) as { key: string }).key;
}

/** Posts each body once over kept-alive sockets, and gives the requests a second. `fetch` is slower than the servers. */
export async function throughput(address: string, bodies: readonly object[], key?: string): Promise<number> {
  const { hostname, port, pathname } = new URL(address);
  const authorization = key ? `authorization: Bearer ${key}\r\n` : '';
  const requests = bodies.map((body) => {
    const json = JSON.stringify(body);
    const head = `POST ${pathname} HTTP/1.1\r\nhost: ${hostname}\r\n${authorization}content-type: application/json`;
    return Buffer.from(`${head}\r\ncontent-length: ${Buffer.byteLength(json)}\r\n\r\n${json}`);
  });

  const converse = (): Promise<void> =>
    new Promise((resolve, reject) => {
      const socket = connect(Number(port), hostname).setNoDelay().setEncoding('latin1').on('error', reject);
      let received = '';
      const next = (): void => {
        const request = requests.pop();
        if (request) socket.write(request);
        else socket.end(resolve);
      };
      socket.on('connect', next).on('data', (text: string) => {
        received += text;
        const bodyStart = received.indexOf('\r\n\r\n') + 4;
        if (bodyStart < 4 || received.length < bodyStart + Number(/content-length: (\d+)/i.exec(received)?.[1])) return;
        if (!received.startsWith('HTTP/1.1 200') || received.startsWith('{"errors"', bodyStart))
          return reject(new Error(received));
        received = '';
        next();
      });
    });

  const start = performance.now();
  await Promise.all(Array.from({ length: CONNECTIONS }, converse));
  return (bodies.length * 1000) / (performance.now() - start);
}
