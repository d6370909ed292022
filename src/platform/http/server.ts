import { isMainThread } from 'node:worker_threads';
import rateLimit from '@fastify/rate-limit';
import { FastifyAdapter, type NestFastifyApplication } from '@nestjs/platform-fastify';
import { LogController, type FastifyInstance, type FastifyReply, type FastifyRequest } from 'fastify';
import { destination } from 'pino';
import { Authenticator } from '../access/authenticator.js';
import { refusal } from '../errors/api-error.js';
import { wrapGraphqlRoute } from '../graphql/route.js';
import { LIMITS } from '../limits.js';
import { Metrics } from '../metrics.js';
import type { Operation } from '../operations/operation.js';
import type { Settings } from '../settings.js';
import { text } from '../wording/words.js';
import { noteArrivals } from '../work/arrival.js';
import { Workers } from '../work/workers.js';
import { requirePermission } from './declared-routes.js';
import { observeRequests, requestIdOf } from './observe.js';
import { ProblemFilter, sendThrown } from './problems.js';
import { receiveBodies } from './receive.js';

/** Long enough for any id to reach validation, which names the limit. */
const MAX_PARAM_LENGTH = 2000;
/** For the whole of a request to arrive. */
const UPLOAD_MS = 120_000;

/** Each page adds its own content security policy, which also says where it may be framed. HSTS is the proxy's to set. */
const SECURITY_HEADERS = {
  'x-content-type-options': 'nosniff',
  'referrer-policy': 'no-referrer',
  'x-permitted-cross-domain-policies': 'none',
};

/** No hook runs for an address that the router cannot read. */
function refuseAddress(error: Error, request: FastifyRequest, reply: FastifyReply): void {
  sendThrown(error, request, reply.headers(SECURITY_HEADERS));
}

export function httpAdapter({ trustProxy, logLevel }: Settings): FastifyAdapter {
  return new FastifyAdapter({
    trustProxy,
    logger: {
      level: logLevel,
      formatters: { level: (level: string) => ({ level }) },
      stream: destination({ sync: !isMainThread }),
    },
    logController: new LogController({ disableRequestLogging: true, requestIdLogLabel: 'requestId' }),
    genReqId: requestIdOf,
    // A request that arrives on an open connection during a stop is still answered.
    return503OnClosing: false,
    requestTimeout: UPLOAD_MS,
    bodyLimit: LIMITS.bodyBytes,
    routerOptions: { maxParamLength: MAX_PARAM_LENGTH, ignoreTrailingSlash: true },
    frameworkErrors: refuseAddress,
  });
}

async function limitRate(fastify: FastifyInstance, max: number, authenticator: Authenticator): Promise<void> {
  const message = text(
    `The limit is ${max} requests a minute. Wait for the seconds in Retry-After, then try again.`,
    `O limite é de ${max} requisições por minuto. Aguarde os segundos de Retry-After e tente de novo.`,
  );
  await fastify.register(rateLimit, {
    max,
    timeWindow: 60_000,
    keyGenerator: (request) => authenticator.senderOf(request),
    allowList: (request) => request.routeOptions.url?.startsWith('/health') ?? false,
    errorResponseBuilder: () => refusal('rate-limited', message),
  });
}

/** Sets up what holds for every route: bodies, errors, logs, headers, CORS and the rate limit. */
export async function configureHttp(
  app: NestFastifyApplication,
  settings: Settings,
  operations: readonly Operation[],
): Promise<void> {
  const fastify = app.getHttpAdapter().getInstance();
  fastify.addHook('onRoute', requirePermission);
  receiveBodies(fastify);
  noteArrivals(fastify);
  wrapGraphqlRoute(fastify, app.get(Workers), operations);
  if (isMainThread) observeRequests(fastify, app.get(Metrics));
  app.useGlobalFilters(new ProblemFilter());
  fastify.addHook('onRequest', (_, reply, next) => {
    reply.headers(SECURITY_HEADERS);
    next();
  });
  if (settings.corsOrigins.length > 0) {
    app.enableCors({
      origin: settings.corsOrigins,
      methods: ['GET', 'POST', 'PUT', 'DELETE'],
      exposedHeaders: ['retry-after', 'content-disposition', 'x-request-id'],
      maxAge: 7200,
    });
  }
  if (settings.rateLimit > 0) await limitRate(fastify, settings.rateLimit, app.get(Authenticator));
}
