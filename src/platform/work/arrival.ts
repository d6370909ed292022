import { isMainThread } from 'node:worker_threads';
import type { FastifyInstance } from 'fastify';

declare module 'fastify' {
  interface FastifyRequest {
    /** When the whole request had come, in ms since 1970. Its wait for a worker does not change that. */
    arrivedAt: number;
  }
}

/** Tells a worker of it. The serving thread sets this header, and never reads it. */
export const ARRIVAL_HEADER = 'x-voluta-arrived-at';

export function noteArrivals(fastify: FastifyInstance): void {
  fastify.decorateRequest('arrivedAt', 0);
  fastify.addHook('preValidation', (request, _, next) => {
    request.arrivedAt = isMainThread ? Date.now() : Number(request.headers[ARRIVAL_HEADER]);
    next();
  });
}
