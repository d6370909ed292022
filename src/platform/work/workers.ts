import type { Readable } from 'node:stream';
import { MessageChannel, receiveMessageOnPort } from 'node:worker_threads';
import { Inject, Injectable, type OnApplicationShutdown } from '@nestjs/common';
import type { FastifyReply, FastifyRequest } from 'fastify';
import type { Piscina } from 'piscina';
import { Authenticator } from '../access/authenticator.js';
import { Database } from '../database/database.js';
import { refusal } from '../errors/api-error.js';
import { Changes, type Change } from '../memory/changes.js';
import { SETTINGS, type Settings } from '../settings.js';
import { text } from '../wording/words.js';
import { ARRIVAL_HEADER } from './arrival.js';
import { sentInStrides } from './strides.js';
import { bufferOf, movable, type News, type Task, type TaskAnswer } from './task.js';
import { Turns } from './turns.js';

const MEGABYTE = 2 ** 20;
const WAITING = { requests: 500, bytes: 100 * MEGABYTE, milliseconds: 60_000 };
const WORKER_HEAP_MB = 1536;
/** An idle worker holds over 100 MB, and a new one takes seconds to start. */
const IDLE_MS = 120_000;
const START_MS = 120_000;
/** The serving thread's own connection and hooks set these. */
const NOT_COPIED = /^(connection|date|keep-alive|transfer-encoding|vary|access-control-.*)$/;

const say = {
  busy: text(
    'Too much long work is waiting. Try again in a few seconds.',
    'Há trabalho longo demais na fila. Tente de novo em alguns segundos.',
  ),
  tooLong: (seconds: number) =>
    text(
      `The limit for one request is ${seconds} s of work and ${WORKER_HEAP_MB} MB of memory. Split it into smaller ones.`,
      `O limite por requisição é de ${seconds} s de trabalho e ${WORKER_HEAP_MB} MB de memória. Divida-a em partes menores.`,
    ),
};

/** Hands long requests to worker threads, each of which runs a copy of the service, one request at a time. */
@Injectable()
export class Workers implements OnApplicationShutdown {
  readonly turns: Turns;
  private pool?: Promise<Piscina<Task, TaskAnswer>>;

  constructor(
    @Inject(SETTINGS) private readonly settings: Settings,
    private readonly database: Database,
    private readonly authenticator: Authenticator,
    private readonly changes: Changes,
  ) {
    this.turns = new Turns(settings.workers, WAITING);
  }

  /** Sets the reply's status and headers as a worker answers the request, and gives the body to send. */
  async answer(request: FastifyRequest, bytes: Buffer | undefined, reply: FastifyReply): Promise<Buffer | Readable> {
    const hasTurn = await this.turns.take(this.authenticator.senderOf(request), bytes?.length ?? 0);
    if (!hasTurn) throw refusal('unavailable', say.busy);
    try {
      if (request.socket.destroyed) throw refusal('unavailable', say.busy);
      const { status, headers, body } = await this.run(request, bytes);
      for (const [name, value] of Object.entries(headers)) if (!NOT_COPIED.test(name)) reply.header(name, value);
      reply.status(status);
      return sentInStrides(bufferOf(body));
    } finally {
      this.turns.release();
    }
  }

  /** Starts the workers that are kept warm. */
  async warmUp(): Promise<void> {
    await (this.pool ??= this.settings.warmWorkers > 0 ? this.startPool() : undefined);
  }

  async onApplicationShutdown(): Promise<void> {
    await (await this.pool)?.destroy();
  }

  private async run(
    { method, url, headers, socket, id, arrivedAt }: FastifyRequest,
    body: Buffer | undefined,
  ): Promise<TaskAnswer> {
    const pool = await (this.pool ??= this.startPool());
    const database = this.database.connection.newPort?.();
    // The clock of the work starts when the worker is ready, which a new one is only after some seconds.
    const abort = new AbortController();
    const { port1: told, port2: news } = new MessageChannel();
    let isReady = false;
    let timer = setTimeout(() => abort.abort(), START_MS);
    const changes: Change[] = [];
    const hear = (what: News): void => {
      if (what !== 'begun') return void changes.push(what);
      isReady = true;
      clearTimeout(timer);
      timer = setTimeout(() => abort.abort(), this.settings.workSeconds * 1000);
    };
    told.on('message', hear);
    const task = {
      method,
      url,
      headers: { ...headers, 'x-request-id': id, [ARRIVAL_HEADER]: String(arrivedAt) },
      remoteAddress: socket.remoteAddress,
      body,
      database,
      news,
    };
    try {
      const transferList = [news, ...(database ? [database] : []), ...movable(body)];
      return await pool.run(task, { signal: abort.signal, transferList });
    } catch (error) {
      if (abort.signal.aborted && !isReady) throw refusal('unavailable', say.busy);
      const isSpent = abort.signal.aborted || (error as NodeJS.ErrnoException).code === 'ERR_WORKER_OUT_OF_MEMORY';
      throw isSpent ? refusal('too-large', say.tooLong(this.settings.workSeconds)) : error;
    } finally {
      // The answer comes by another port, and may have overtaken these.
      for (let last; (last = receiveMessageOnPort(told));) hear(last.message as News);
      told.removeAllListeners('message').close();
      clearTimeout(timer);
      for (const change of changes) this.changes.tell(change);
    }
  }

  private async startPool(): Promise<Piscina<Task, TaskAnswer>> {
    const { Piscina } = await import('piscina');
    const pool = new Piscina<Task, TaskAnswer>({
      filename: new URL('../../worker.js', import.meta.url).href,
      workerData: this.settings,
      minThreads: this.settings.warmWorkers,
      maxThreads: this.settings.workers,
      idleTimeout: IDLE_MS,
      atomics: 'disabled',
      recordTiming: false,
      resourceLimits: { maxOldGenerationSizeMb: WORKER_HEAP_MB },
    });
    // A worker that fails between tasks is replaced, and has no request to answer.
    return pool.on('error', () => undefined);
  }
}
