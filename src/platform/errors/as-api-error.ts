import { isDatabaseUnavailable } from '../database/database.js';
import { LIMITS } from '../limits.js';
import { text } from '../wording/words.js';
import { ApiError, invalid, refusal } from './api-error.js';

const megabytes = (bytes: number): number => bytes / 2 ** 20;

const say = {
  noRoute: text(
    'There is nothing at this address for this method. The routes are listed at /docs.',
    'Não há nada neste endereço para este método. As rotas estão em /docs.',
  ),
  tooLarge: text(
    `The limit is ${megabytes(LIMITS.bodyBytes)} MB for a body, and ${megabytes(LIMITS.fileBytes)} MB for a file or a batch. Send less at a time.`,
    `O limite é de ${megabytes(LIMITS.bodyBytes)} MB por corpo e de ${megabytes(LIMITS.fileBytes)} MB por arquivo ou lote. Envie menos de cada vez.`,
  ),
  malformed: (cause: string) =>
    text(
      `The request is malformed (${cause}). Check its address and headers.`,
      `A requisição está malformada (${cause}). Confira o endereço e os cabeçalhos.`,
    ),
  unavailable: text(
    'The database cannot be reached just now. Try again in a few seconds.',
    'O banco de dados está inacessível agora. Tente de novo em alguns segundos.',
  ),
  internal: text(
    'The service failed, through no fault of the request. Please report it.',
    'O serviço falhou, sem culpa da requisição. Por favor, relate o problema.',
  ),
};

/** The status of an error that Nest or Fastify raised. */
function statusOf(thrown: unknown): number {
  const { status, statusCode } = (thrown ?? {}) as { status?: unknown; statusCode?: unknown };
  return Number(statusCode ?? status);
}

export function databaseDown(): ApiError {
  return refusal('unavailable', say.unavailable);
}

export function bodyTooLarge(): ApiError {
  return refusal('too-large', say.tooLarge);
}

export interface Log {
  error(fields: object, message: string): void;
}

/** Prisma's messages quote the values of a query, which may be a student's answers, so only its code is kept. */
function loggable(thrown: unknown): object {
  const {
    name,
    message,
    stack = '',
    code,
  } = (thrown instanceof Error ? thrown : new Error(String(thrown))) as NodeJS.ErrnoException;
  const frames = stack.split('\n').filter((line) => /^\s+at /.test(line));
  return { name, code, message: name.startsWith('Prisma') ? undefined : message, frames };
}

/** Says what went wrong in the API's terms. Only a fault of our own is logged. */
export function asApiError(thrown: unknown, log: Log): ApiError {
  if (thrown instanceof ApiError) return thrown;
  if (isDatabaseUnavailable(thrown)) return databaseDown();

  const status = statusOf(thrown);
  if (status === 404 || status === 403) return refusal('not-found', say.noRoute);
  if (status >= 400 && status < 500) {
    return invalid('', 'malformed-request', say.malformed(String((thrown as Error).message).slice(0, 200)));
  }
  log.error({ fault: loggable(thrown) }, 'internal error');
  return refusal('internal', say.internal);
}
