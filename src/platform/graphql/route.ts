import type { FastifyInstance, FastifyReply, FastifyRequest } from 'fastify';
import { invalid } from '../errors/api-error.js';
import { bodyTooLarge } from '../errors/as-api-error.js';
import { parseJson } from '../http/bodies.js';
import { LIMITS } from '../limits.js';
import { bodyLimitOf, type Operation } from '../operations/operation.js';
import { say } from '../shapes/messages.js';
import { isServingThread, LIGHT_BODY_BYTES } from '../work/light.js';
import type { Workers } from '../work/workers.js';
import { compiledAnswer } from './compiled.js';

export const GRAPHQL_PATH = '/graphql';

/** Validating a query takes time that grows with the square of its length. */
const LIGHT_QUERY = /^\W*(?:\w+\b\W*){0,300}$/;

const abandoned = new WeakSet<FastifyRequest>();

/** A resolver cannot answer for the whole request, so it marks one that it gave up as too heavy. */
export function abandon(request: FastifyRequest): void {
  abandoned.add(request);
}

function isTooDeep(value: unknown, depth = 0): boolean {
  if (typeof value !== 'object' || value === null) return false;
  if (depth > LIMITS.jsonDepth) return true;
  for (const item of Array.isArray(value) ? value : Object.values(value)) if (isTooDeep(item, depth + 1)) return true;
  return false;
}

function parsed(bytes: Buffer | undefined): unknown {
  const body = parseJson(bytes);
  // GraphQL walks variables by recursion, before validation can refuse them.
  if (isTooDeep(body)) throw invalid('', 'limit-exceeded', say.tooDeep);
  return body;
}

function isLight({ body, query: address }: FastifyRequest): boolean {
  const { query } = (body ?? address) as { query?: unknown };
  return typeof query !== 'string' || (LIGHT_QUERY.test(query) && !query.includes('__schema'));
}

/** Whether a large body may call one of these fields, told without parsing it: its query comes first or last. */
function mentions(bytes: Buffer, fields: readonly string[]): boolean {
  const ends = [bytes.subarray(0, LIGHT_BODY_BYTES), bytes.subarray(-LIGHT_BODY_BYTES)];
  return fields.some((field) => ends.some((end) => end.includes(field)));
}

/** Puts the reading of the body, and the hand-over of long work, around Apollo's route. */
export function wrapGraphqlRoute(fastify: FastifyInstance, workers: Workers, operations: readonly Operation[]): void {
  const large = operations.filter((each) => bodyLimitOf(each) > LIMITS.bodyBytes).map(({ name }) => name);
  fastify.addHook('onRoute', (route) => {
    if (route.url !== GRAPHQL_PATH) return;
    route.bodyLimit = LIMITS.fileBytes;
    const apollo = route.handler.bind(fastify);
    route.handler = async (request: FastifyRequest, reply: FastifyReply) => {
      const bytes = request.body as Buffer | undefined;
      if (bytes && bytes.length > LIMITS.bodyBytes && !mentions(bytes, large)) throw bodyTooLarge();
      if (isServingThread() && (bytes?.length ?? 0) > LIGHT_BODY_BYTES) return workers.answer(request, bytes, reply);
      if (request.method === 'POST') request.body = parsed(bytes);
      else if (isTooDeep(variablesIn(request))) throw invalid('', 'limit-exceeded', say.tooDeep);
      const quick = await compiledAnswer(request);
      if (quick === null && isServingThread() && !isLight(request)) abandon(request);
      if (abandoned.has(request)) return workers.answer(request, bytes, reply);
      if (quick !== null) return quick;
      const answer: unknown = await apollo(request, reply);
      return abandoned.has(request) ? workers.answer(request, bytes, reply) : answer;
    };
  });
}

function variablesIn({ query }: FastifyRequest): unknown {
  const { variables } = query as { variables?: unknown };
  return typeof variables === 'string' && variables !== '' ? parseJson(Buffer.from(variables)) : null;
}
