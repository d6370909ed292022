import { text, worded, type Message } from '../platform/wording/words.js';

/** What is said to the author of the questions. */
export const refuse = {
  noKey: (path: string) =>
    text(
      `${path} is null in this problem, so the question has no key. Give the data that it needs, or ask for another value.`,
      `${path} é nulo neste problema, e a questão fica sem gabarito. Informe os dados que faltam ou peça outro valor.`,
    ),
  duplicateId: (id: string) =>
    text(`The id ${id} is used twice. Use each id once.`, `O id ${id} aparece duas vezes. Use cada id uma só vez.`),
  unknownQuestion: (id: string, nearest: readonly string[]): Message =>
    worded((words) => [
      `No question has the id ${id}. Did you mean ${words.either(nearest)}?`,
      `Nenhuma questão tem o id ${id}. Você quis dizer ${words.either(nearest)}?`,
    ]),
  noWeight: text('Give at least one question a weight above 0.', 'Dê peso maior que 0 a pelo menos uma questão.'),
  emptyTolerance: text(
    'Give relative, absolute or significantFigures.',
    'Informe relative, absolute ou significantFigures.',
  ),
  notForThisValue: (path: string) =>
    text(
      `This field does not apply to the kind of value at ${path}. Remove it.`,
      `Este campo não se aplica ao tipo de valor em ${path}. Remova-o.`,
    ),
  negativeTolerance: text('Write a difference that is not negative.', 'Escreva uma diferença que não seja negativa.'),
  keyTooLong: text(
    'This text is too long to be an answer. Ask for another value.',
    'Este texto é longo demais para ser uma resposta. Peça outro valor.',
  ),
  keyNotOffered: text(
    'The right answer is not among these choices. Add it, or change the problem.',
    'A resposta certa não está entre estas opções. Inclua-a ou mude o problema.',
  ),
};
