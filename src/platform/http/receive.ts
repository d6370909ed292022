import type { Readable } from 'node:stream';
import type { FastifyInstance, FastifyRequest } from 'fastify';
import { invalid } from '../errors/api-error.js';
import { bodyTooLarge } from '../errors/as-api-error.js';
import { text } from '../wording/words.js';
import { joinedInStrides } from '../work/strides.js';

const say = {
  compressed: text(
    'Compressed bodies are not read. Send it without Content-Encoding.',
    'Corpos comprimidos não são lidos. Envie sem Content-Encoding.',
  ),
  cutShort: text('The body was cut short. Send it again.', 'O corpo chegou incompleto. Envie de novo.'),
};

function bodyOf({ headers, routeOptions: { bodyLimit } }: FastifyRequest, stream: Readable): Promise<Buffer> {
  return new Promise((resolve, reject) => {
    if (Number(headers['content-length']) > bodyLimit) return reject(bodyTooLarge());
    const pieces: Buffer[] = [];
    let size = 0;
    stream.on('data', (piece: Buffer) => {
      if (size > bodyLimit) return;
      size += piece.length;
      if (size > bodyLimit) reject(bodyTooLarge());
      else pieces.push(piece);
    });
    stream.on('error', () => reject(invalid('', 'malformed-request', say.cutShort)));
    stream.on('end', () => {
      if (size > bodyLimit) return;
      const isCompressed = /gzip|deflate|br|zstd|compress/i.test(headers['content-encoding'] ?? '');
      if (isCompressed) reject(invalid('', 'malformed-request', say.compressed));
      else resolve(joinedInStrides(pieces.splice(0), size));
    });
  });
}

/** Bodies reach the operations as bytes, whatever type they claim: `curl -d` and file uploads both claim wrongly. */
export function receiveBodies(fastify: FastifyInstance): void {
  fastify.addHook('onRoute', (route) => {
    route.bodyLimit ??= (route.config as { bodyLimit?: number } | undefined)?.bodyLimit;
  });
  fastify.removeAllContentTypeParsers();
  fastify.addContentTypeParser('*', bodyOf);
}
