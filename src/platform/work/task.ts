import type { IncomingHttpHeaders, OutgoingHttpHeaders } from 'node:http';
import type { MessagePort } from 'node:worker_threads';
import type { Change } from '../memory/changes.js';

/** A whole HTTP request, for a worker's copy of the service to answer. */
export interface Task {
  readonly method: string;
  readonly url: string;
  readonly headers: IncomingHttpHeaders;
  readonly remoteAddress: string | undefined;
  readonly body: Uint8Array | undefined;
  /** To the embedded database's thread. */
  readonly database: MessagePort | undefined;
  readonly news: MessagePort;
}

/** What a worker says during a task: that it has begun, and then each change that it is about to make. */
export type News = 'begun' | Change;

export interface TaskAnswer {
  readonly status: number;
  readonly headers: OutgoingHttpHeaders;
  readonly body: Uint8Array;
}

const WORTH_MOVING_BYTES = 2 ** 18;

/** A large body changes threads without a copy. A small one may share its memory with others, and is copied. */
export function movable(body: Uint8Array | undefined): ArrayBuffer[] {
  const isOwn = body !== undefined && body.length > WORTH_MOVING_BYTES && body.length === body.buffer.byteLength;
  return isOwn ? [body.buffer as ArrayBuffer] : [];
}

/** A Buffer arrives on another thread as a plain array of bytes. */
export function bufferOf({ buffer, byteOffset, byteLength }: Uint8Array): Buffer {
  return Buffer.from(buffer, byteOffset, byteLength);
}
