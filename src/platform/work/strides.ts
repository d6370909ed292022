import { Readable } from 'node:stream';
import { setImmediate } from 'node:timers/promises';

// Copying megabytes at once, to fresh memory or to a socket, takes tens of milliseconds. These give other requests a
// turn after each stride.

const STRIDE_BYTES = 2 ** 18;

export async function joinedInStrides(pieces: readonly Buffer[], size: number): Promise<Buffer> {
  const whole = Buffer.allocUnsafe(size);
  let [filled, pause] = [0, STRIDE_BYTES];
  for (const piece of pieces) {
    filled += piece.copy(whole, filled);
    if (filled < pause) continue;
    pause = filled + STRIDE_BYTES;
    await setImmediate();
  }
  return whole;
}

async function* strides(body: Buffer): AsyncGenerator<Buffer> {
  for (let start = 0; start < body.length; start += STRIDE_BYTES) {
    yield body.subarray(start, start + STRIDE_BYTES);
    await setImmediate();
  }
}

/** A body to send: a large one as a stream. */
export function sentInStrides(body: Buffer): Buffer | Readable {
  return body.length > STRIDE_BYTES ? Readable.from(strides(body)) : body;
}
