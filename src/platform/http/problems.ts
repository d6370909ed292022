import { Catch, type ArgumentsHost, type ExceptionFilter } from '@nestjs/common';
import type { FastifyReply, FastifyRequest } from 'fastify';
import { asApiError } from '../errors/as-api-error.js';
import { problemOf, type ProblemDocument } from '../errors/problem.js';
import { preferredLanguage } from '../wording/language.js';
import { Words } from '../wording/words.js';

const RETRY_SECONDS = 5;

export function sendProblem(reply: FastifyReply, problem: ProblemDocument): void {
  if (problem.status === 401) reply.header('www-authenticate', 'Bearer');
  if (problem.status === 503) reply.header('retry-after', RETRY_SECONDS);
  void reply.status(problem.status).type('application/problem+json').send(JSON.stringify(problem));
}

/** Answers for what was thrown outside any operation, such as an unknown route or a body past the limit. */
export function sendThrown(thrown: unknown, request: FastifyRequest, reply: FastifyReply): void {
  const words = new Words(preferredLanguage(request.headers['accept-language']));
  const problem = problemOf(asApiError(thrown, request.log), words);
  // Fastify would close, and a client that is still sending would see a broken pipe. This way Node discards the rest.
  if (problem.code === 'too-large') reply.header('connection', 'keep-alive');
  sendProblem(reply, problem);
}

@Catch()
export class ProblemFilter implements ExceptionFilter {
  catch(thrown: unknown, host: ArgumentsHost): void {
    // Apollo puts a resolver's error in the GraphQL response.
    if (host.getType() !== 'http') throw thrown;
    const http = host.switchToHttp();
    sendThrown(thrown, http.getRequest(), http.getResponse());
  }
}
