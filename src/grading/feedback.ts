import type { AnswerFault, Reading } from '../domain/grading/answer.js';
import type { Form, Value } from '../domain/grading/question.js';
import { explainQuantity } from '../platform/shapes/messages.js';
import { quoted, text, worded, type Message } from '../platform/wording/words.js';

const PORTUGUESE_CHOICES: ReadonlyMap<string, string> = new Map([
  ['safe', 'seguro'],
  ['cavitates', 'cavita'],
  ['transitional', 'transição'],
  ['turbulent', 'turbulento'],
  ['within', 'dentro'],
  ['shortSpellsOnly', 'só por pouco tempo'],
  ['below', 'abaixo'],
  ['above', 'acima'],
  ['single', 'única'],
  ['series', 'série'],
  ['parallel', 'paralelo'],
  ['running', 'funcionando'],
  ['blocked', 'bloqueada'],
]);

/** What is said to the student. None of it depends on the key's value. */
export const tell = {
  correct: text('Correct.', 'Correto.'),
  incorrect: text('Incorrect.', 'Incorreto.'),
  partly: text('Close, but outside the tolerance: partial credit.', 'Perto, mas fora da tolerância: crédito parcial.'),
  blank: text('No answer was given.', 'Sem resposta.'),
  carried: (ids: readonly string[]): Message =>
    worded((words) => [
      `This is not the right value, but it follows correctly from what you answered for ${words.all(ids)}.`,
      `Este não é o valor certo, mas decorre corretamente do que você respondeu em ${words.all(ids)}.`,
    ]),
  takenAs: (taken: Reading, other: Reading): Message =>
    worded((words) => {
      const [one, another] = [taken, other].map((reading) => shown(reading)(words));
      return [
        `Your number was read as ${one}, though it could also mean ${another}.`,
        `Seu número foi lido como ${one}, embora também pudesse ser ${another}.`,
      ];
    }),
  eitherOf: (readings: readonly Reading[]): Message => {
    return (words) => words.either(readings.map((reading) => shown(reading)(words)));
  },
};

export function sentences(...messages: readonly (Message | undefined)[]): Message {
  return (words) => messages.flatMap((message) => message?.(words) ?? []).join(' ');
}

/** A reading as the student would write it: a number is in their own unit. */
function shown({ value, typed }: Reading): Message {
  return typed ? (words) => `${words.number(typed.number, 12)} ${typed.unit.label}`.trimEnd() : valueName(value);
}

/** A name, a choice, or yes or no, in the reader's language. */
export function valueName(value: Value): Message {
  if (typeof value === 'boolean') return value ? text('yes', 'sim') : text('no', 'não');
  return text(String(value), PORTUGUESE_CHOICES.get(String(value)) ?? String(value));
}

/** Why an answer cannot be marked, and what to write. */
export function explainAnswer(why: AnswerFault, form: Form): Message {
  if (form.type === 'text') return text('Write a name, as short text.', 'Escreva um nome, em texto curto.');
  if (form.type !== 'number') {
    const values = form.type === 'boolean' ? [true, false] : form.choices;
    const choices = tell.eitherOf(values.map((value) => ({ value })));
    return worded((words) => [`Answer ${choices(words)}.`, `Responda ${choices(words)}.`]);
  }
  if (why.fault === 'wrong-figures') {
    return text(
      `Write the number with ${why.figures} significant figures.`,
      `Escreva o número com ${why.figures} algarismos significativos.`,
    );
  }
  if (form.tradeSize)
    return text('Write a trade size, as DN or in inches.', 'Escreva a bitola, em DN ou em polegadas.');
  if (why.fault === 'unit-not-wanted') {
    if (form.unit.label) return text(`Answer in ${form.unit.label}.`, `Responda em ${form.unit.label}.`);
    return text(
      `This value has no unit. Write the number without ${quoted(why.unit)}.`,
      `Este valor é adimensional. Escreva o número sem ${quoted(why.unit)}.`,
    );
  }
  if (form.kind === null || why.fault === 'not-a-choice' || why.fault === 'unreadable-number') {
    const { label } = form.unit;
    const [english, portuguese] = label
      ? [`, then its unit, such as ${label}`, ` e depois a unidade, como ${label}`]
      : [];
    return text(
      `This could not be read as a number. Write one number in digits${english ?? ''}.`,
      `Não foi possível ler isto como número. Escreva um só número, em algarismos${portuguese ?? ''}.`,
    );
  }
  return explainQuantity(why, [form.kind]);
}
