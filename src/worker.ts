import { getPriority, setPriority } from 'node:os';
import { workerData } from 'node:worker_threads';
import type { NestFastifyApplication } from '@nestjs/platform-fastify';
import type { InjectOptions } from 'fastify';
import { move, transferableSymbol, valueSymbol } from 'piscina';
import { createApp } from './app.js';
import { Database } from './platform/database/database.js';
import { RemoteConnection } from './platform/database/remote.js';
import { Changes } from './platform/memory/changes.js';
import type { Settings } from './platform/settings.js';
import { bufferOf, movable, type News, type Task, type TaskAnswer } from './platform/work/task.js';

// A worker thread: a copy of the service that listens on no port, and answers the requests handed to it.

const NICENESS = 5;
const LEAST_PRIORITY = 19;

const embedded = new RemoteConnection();

/** Lets light requests have a core first. Only Linux gives each thread a priority of its own. */
function giveWay(): void {
  if (process.platform === 'linux') setPriority(Math.min(getPriority() + NICENESS, LEAST_PRIORITY));
}

async function start(settings: Settings): Promise<NestFastifyApplication> {
  const { databaseUrl } = settings;
  const connection =
    databaseUrl === null ? embedded : (await import('./platform/database/pools.js')).workerConnection(databaseUrl);
  const app = await createApp({ ...settings, rateLimit: 0, corsOrigins: [] }, new Database(connection));
  await app.init();
  // Not before: on a busy machine, the start would take far longer.
  giveWay();
  return app;
}

const app = await start(workerData as Settings);
const server = app.getHttpAdapter().getInstance();
const changes = app.get(Changes);

async function respond({ method, url, headers, remoteAddress, body, news }: Task): Promise<TaskAnswer> {
  const say = (what: News): void => news.postMessage(what);
  say('begun');
  changes.forward = say;
  delete headers['transfer-encoding'];
  const response = await server.inject({
    method: method as InjectOptions['method'],
    url,
    headers,
    remoteAddress,
    payload: body && bufferOf(body),
    // Otherwise the answer is copied twice more.
    payloadAsStream: true,
  });
  const pieces = (await response.stream().toArray()) as Buffer[];
  const whole = pieces.length === 1 ? (pieces[0] as Buffer) : Buffer.concat(pieces);
  return { status: response.statusCode, headers: response.headers, body: whole };
}

export default async function answer(task: Task): Promise<unknown> {
  if (task.database) embedded.use(task.database);
  const result = await respond(task).finally(() => embedded.close());
  return move({ [valueSymbol]: result, [transferableSymbol]: movable(result.body) } as never);
}
