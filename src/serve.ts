import type { AddressInfo } from 'node:net';
import { setFlagsFromString } from 'node:v8';
import type { NestFastifyApplication } from '@nestjs/platform-fastify';
import { createApp } from './app.js';
import { OPERATIONS } from './features.js';
import { serveApiPages } from './pages/api-pages.js';
import { serveWebPages } from './pages/web-pages.js';
import { Authenticator } from './platform/access/authenticator.js';
import { openDatabaseForServing } from './platform/database/database.js';
import { drainer } from './platform/http/drain.js';
import { readSettings, StartupError, type Settings } from './platform/settings.js';
import { keepThisThreadFree } from './platform/work/light.js';
import { Workers } from './platform/work/workers.js';

const LISTEN_FAULTS: Readonly<Record<string, string>> = {
  EADDRINUSE: 'is in use. Stop what uses it, or set PORT to another',
  EACCES: 'needs privileges. Set PORT to 1024 or above',
  EADDRNOTAVAIL: 'is not on this machine. Set HOST to one of its addresses',
  ENOTFOUND: 'is not on this machine. Set HOST to one of its addresses',
  EAI_AGAIN: 'is not on this machine. Set HOST to one of its addresses',
};

async function listen(app: NestFastifyApplication, { host, port }: Settings): Promise<string> {
  await app.init();
  const fastify = app.getHttpAdapter().getInstance();
  await fastify.listen({ host, port, listenTextResolver: () => 'listening' }).catch((error: NodeJS.ErrnoException) => {
    const fault = LISTEN_FAULTS[error.code ?? ''];
    throw fault ? new StartupError(`The address ${host}:${port} ${fault}.`) : error;
  });
  return `http://${host.includes(':') ? `[${host}]` : host}:${(fastify.server.address() as AddressInfo).port}`;
}

function spareMemory({ databaseUrl }: Settings): void {
  // By default, V8 lets the heap grow to four times what is in use before it collects it all.
  setFlagsFromString('--heap-growing-percent=30');
  // Optimising Prisma's WebAssembly takes over 50 MB, which the allocator never gives back. PGlite needs the speed.
  if (databaseUrl !== null) setFlagsFromString('--no-wasm-dynamic-tiering --no-wasm-tier-up');
}

async function start(settings: Settings): Promise<void> {
  spareMemory(settings);
  const database = await openDatabaseForServing(settings);
  let app: NestFastifyApplication | undefined;
  let drain = async (): Promise<void> => undefined;
  let stopping: Promise<void> | undefined;
  // Under npm, one Ctrl+C arrives twice.
  const stop = (): Promise<void> =>
    (stopping ??= drain()
      .then(() => app?.close())
      .finally(() => database.close()));
  try {
    app = await createApp(settings, database);
    serveApiPages(app, OPERATIONS);
    serveWebPages(app, settings);
    drain = drainer(app.getHttpAdapter().getInstance().server, settings.workSeconds);
    const address = await listen(app, settings);
    keepThisThreadFree();
    await app.get(Workers).warmUp();
    for (const signal of ['SIGTERM', 'SIGINT']) process.on(signal, () => void stop());
    const adminKey = await app.get(Authenticator).makeFirstAdminKey();
    if (adminKey) console.log(`Your admin key, shown only this once: ${adminKey}`);
    console.log(`Voluta is listening on ${address}`);
  } catch (error) {
    await stop();
    throw error;
  }
}

/** Serves until a signal comes. What stops it from starting is printed, and sets the exit code. */
export async function serve(env: NodeJS.ProcessEnv): Promise<void> {
  try {
    await start(readSettings(env));
  } catch (error) {
    console.error(error instanceof StartupError ? error.message : error);
    process.exitCode = 1;
  }
}
