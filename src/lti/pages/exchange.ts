import type { FastifyReply, FastifyRequest } from 'fastify';
import { asApiError } from '../../platform/errors/as-api-error.js';
import type { Settings } from '../../platform/settings.js';
import { localeIn, preferredLanguage } from '../../platform/wording/language.js';
import { Words } from '../../platform/wording/words.js';
import { NeedsWorker } from '../../platform/work/light.js';
import type { Workers } from '../../platform/work/workers.js';
import { LaunchFailure } from '../launch/failures.js';
import { failurePage, faultPage } from './notices.js';
import { sendPage, type Page } from './page.js';

/** A browser's request for one of the tool's pages. */
export interface Exchange {
  readonly request: FastifyRequest;
  readonly reply: FastifyReply;
  /** The form of a POST, or the query of a GET. */
  readonly fields: URLSearchParams;
  /** The service's public address, with no final slash. */
  readonly base: string;
  /** A launch replaces the browser's language with the platform's. */
  words: Words;
}

export type Outcome = Page | { readonly redirect: string };

export function baseOf({ protocol, host }: FastifyRequest, { publicUrl }: Settings): string {
  return publicUrl ?? URL.parse(`${protocol}://${host}`)?.origin ?? 'http://localhost';
}

/** Makes a route that answers with a page, whatever goes wrong. */
export function pageRoute(
  handle: (exchange: Exchange) => Outcome | Promise<Outcome>,
  settings: Settings,
  workers: Workers,
): (request: FastifyRequest, reply: FastifyReply) => Promise<FastifyReply> {
  return async (request, reply) => {
    const bytes = request.body as Buffer | undefined;
    const fields = new URLSearchParams(bytes?.toString() ?? request.url.replace(/^[^?]*/, ''));
    const preferred = preferredLanguage(request.headers['accept-language']);
    const words = new Words(localeIn({ locale: fields.get('locale') }, preferred));
    const exchange = { request, reply, fields, base: baseOf(request, settings), words };
    let outcome: Outcome;
    reply.header('cache-control', 'no-store');
    try {
      try {
        outcome = await handle(exchange);
      } catch (thrown) {
        if (!(thrown instanceof NeedsWorker)) throw thrown;
        return reply.send(await workers.answer(request, bytes, reply));
      }
    } catch (thrown) {
      if (thrown instanceof LaunchFailure) request.log.info({ code: thrown.code }, 'launch refused');
      outcome =
        thrown instanceof LaunchFailure
          ? failurePage(thrown, exchange.words)
          : faultPage(asApiError(thrown, request.log), exchange.words);
    }
    if ('redirect' in outcome) return reply.redirect(outcome.redirect, request.method === 'POST' ? 303 : 302);
    sendPage(reply, outcome, exchange.words, settings.frameAncestors);
    return reply;
  };
}
