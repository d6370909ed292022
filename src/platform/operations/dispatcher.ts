import { Injectable } from '@nestjs/common';
import type { FastifyRequest } from 'fastify';
import { Authenticator } from '../access/authenticator.js';
import { asApiError } from '../errors/as-api-error.js';
import { problemOf, type ProblemDocument } from '../errors/problem.js';
import { LocalizedInput } from '../shapes/common.js';
import { present } from '../shapes/present.js';
import { Shape } from '../shapes/shape.js';
import { validate } from '../shapes/validate.js';
import { localeIn, preferredLanguage } from '../wording/language.js';
import { Words } from '../wording/words.js';
import { NeedsWorker, requireLight } from '../work/light.js';
import { inputOf, type Download, type Operation } from './operation.js';

/** A request as a door hands it over. */
export interface Arrival {
  readonly request: Pick<FastifyRequest, 'headers' | 'log' | 'arrivedAt'>;
  readonly params: Record<string, unknown>;
  /** Decodes the body. It is called only once the caller is known to be allowed. */
  readonly body: () => unknown;
  /** Whether the door already knows the request to be long work. */
  readonly isHeavy: boolean;
}

export type Outcome =
  { readonly result: object | Download | null } | { readonly problem: ProblemDocument } | 'needs-worker';

@Shape('No parameters.')
class NoParams {}

/** The one way through the service, behind both doors: authorise, validate, run, present. */
@Injectable()
export class Dispatcher {
  constructor(private readonly authenticator: Authenticator) {}

  async dispatch(operation: Operation, service: unknown, arrival: Arrival): Promise<Outcome> {
    const { headers, log, arrivedAt } = arrival.request;
    let words = new Words(localeIn(arrival.params, preferredLanguage(headers['accept-language'])));
    try {
      const caller = await this.authenticator.admit(headers.authorization, operation.permission);
      requireLight(!operation.heavy && !arrival.isHeavy);
      const body = operation.body ? await arrival.body() : {};
      words = new Words(localeIn(body, words.locale));

      const params = validate(operation.params ?? NoParams, arrival.params);
      const shape = inputOf(operation);
      const input = shape ? validate(shape, body) : (body as object);
      const worded = input instanceof LocalizedInput ? input : params;
      if (worded instanceof LocalizedInput) words = worded.words(words.locale);

      const result = (await operation.run(service, { caller, params, input, words, headers, arrivedAt })) ?? null;
      const presentable = result !== null && typeof operation.result === 'function';
      return { result: presentable ? present(operation.result, result, words) : result };
    } catch (thrown) {
      if (thrown instanceof NeedsWorker) return 'needs-worker';
      return { problem: problemOf(asApiError(thrown, log), words) };
    }
  }
}
