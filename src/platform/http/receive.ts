import type { Readable } from 'node:stream';
import type { FastifyInstance, FastifyRequest } from 'fastify';
import { invalid } from '../errors/api-error.js';
import { bodyTooLarge } from '../errors/as-api-error.js';
import { LIMITS } from '../limits.js';
import { text } from '../wording/words.js';
import { joinedInStrides } from '../work/strides.js';

const COMPRESSED = /gzip|deflate|br|zstd|compress/i;

const say = {
  compressed: text(
    'Compressed bodies are not read. Send it without Content-Encoding.',
    'Corpos comprimidos não são lidos. Envie sem Content-Encoding.',
  ),
  cutShort: text('The body was cut short. Send it again.', 'O corpo chegou incompleto. Envie de novo.'),
};

type Done = (error: Error | null, body?: Buffer) => void;

/** With callbacks, since promises here cost a few percent of the throughput. */
function receive(request: FastifyRequest, stream: Readable, done: Done): void {
  // No route takes less than the usual limit, and asking for its own is slow.
  const isTooLarge = (bytes: number): boolean => bytes > LIMITS.bodyBytes && bytes > request.routeOptions.bodyLimit;
  if (isTooLarge(Number(request.headers['content-length']))) return done(bodyTooLarge());

  const pieces: Buffer[] = [];
  let size = 0;
  function refuse(error: Error): void {
    stream.off('data', take).off('end', finish).off('error', cutShort);
    done(error);
  }
  function take(piece: Buffer): void {
    size += piece.length;
    if (isTooLarge(size)) refuse(bodyTooLarge());
    else pieces.push(piece);
  }
  function cutShort(): void {
    refuse(invalid('', 'malformed-request', say.cutShort));
  }
  function finish(): void {
    stream.off('error', cutShort);
    if (COMPRESSED.test(request.headers['content-encoding'] ?? ''))
      done(invalid('', 'malformed-request', say.compressed));
    else if (pieces.length === 1) done(null, pieces[0]);
    else joinedInStrides(pieces.splice(0), size).then((body) => done(null, body), done);
  }
  stream.on('data', take).on('end', finish).on('error', cutShort);
}

/** Bodies reach the operations as bytes, whatever type they claim: `curl -d` and file uploads both claim wrongly. */
export function receiveBodies(fastify: FastifyInstance): void {
  fastify.addHook('onRoute', (route) => {
    route.bodyLimit ??= (route.config as { bodyLimit?: number } | undefined)?.bodyLimit;
  });
  fastify.removeAllContentTypeParsers();
  fastify.addContentTypeParser('*', receive);
}
