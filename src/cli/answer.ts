import { ApiError, STATUSES } from '../platform/errors/api-error.js';
import { problemOf } from '../platform/errors/problem.js';
import type { LocalizedInput } from '../platform/shapes/common.js';
import type { ShapeClass } from '../platform/shapes/shape.js';
import { validate } from '../platform/shapes/validate.js';
import { localeIn } from '../platform/wording/language.js';
import { Words } from '../platform/wording/words.js';
import { writeJson } from './files.js';
import { EXIT } from './usage.js';

/** Validates a request and hands it to `work`. A refusal goes to standard error, as the API's problem document. */
export async function answer<Input extends LocalizedInput>(
  shape: ShapeClass<Input>,
  read: () => Promise<unknown>,
  work: (input: Input, words: Words) => number,
): Promise<number> {
  let words = new Words('en');
  try {
    const body = await read();
    words = new Words(localeIn(body, 'en'));
    const input = validate(shape, body);
    words = input.words(words.locale);
    return work(input, words);
  } catch (error) {
    if (!(error instanceof ApiError)) throw error;
    writeJson(problemOf(error, words), process.stderr);
    return STATUSES[error.code] === 422 ? EXIT.noSolution : EXIT.invalidInput;
  }
}
