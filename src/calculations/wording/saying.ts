import type { Message } from '../../platform/wording/words.js';

/** A code with its sentence, as the message tables give them. */
export type Saying = readonly [code: string, message: Message];
