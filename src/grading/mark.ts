import { readAnswer, type Answer } from '../domain/grading/answer.js';
import type { OwnNumber } from '../domain/grading/carry.js';
import type { Value } from '../domain/grading/question.js';
import { sum } from '../domain/numerics/arrays.js';
import type { Locale } from '../domain/units/kinds.js';
import { fromSi } from '../domain/units/units.js';
import { invalid } from '../platform/errors/api-error.js';
import { nearestNames } from '../platform/shapes/nearest.js';
import { quoted, type Message } from '../platform/wording/words.js';
import { widthOf, type Exam, type Item } from './exam.js';
import { explainAnswer, sentences, tell } from './feedback.js';
import type { AnswerInput } from './inputs.js';
import { isCorrect, judge, type Judgement } from './judge.js';
import { requireDistinctIds } from './questions.js';
import { refuse } from './refusals.js';
import type { Marks, QuestionResult } from './results.js';

function inOwnUnit(value: Value, { form }: Item): Value {
  return form.type === 'number' && typeof value === 'number' ? fromSi(value, form.unit) : value;
}

/** The key to a question, in its unit. */
export function shownKey(item: Item): Pick<QuestionResult, 'unit' | 'expected' | 'accepted'> {
  const { form } = item;
  const { expected } = item.key;
  if (form.type !== 'number' || typeof expected !== 'number') return { unit: null, expected, accepted: null };
  const width = widthOf(item, expected);
  return {
    unit: form.kind === null ? null : form.unit.symbol,
    expected: fromSi(expected, form.unit),
    accepted: [fromSi(expected - width, form.unit), fromSi(expected + width, form.unit)],
  };
}

/** What was answered, by question id. Throws a 400 for an answer to no question, or two to one. */
export function answersById(
  questions: readonly { id: string }[],
  answers: readonly AnswerInput[],
): Map<string, unknown> {
  requireDistinctIds(answers, 'answers');
  const ids = questions.map(({ id }) => id);
  answers.forEach(({ id }, index) => {
    if (ids.includes(id)) return;
    const message = refuse.unknownQuestion(quoted(id), nearestNames(id, ids, 3).map(quoted));
    throw invalid(`answers[${index}].id`, 'unknown-question', message);
  });
  return new Map(answers.map(({ id, value }) => [id, value]));
}

function readAll({ items }: Exam, answers: readonly AnswerInput[], locale: Locale): (readonly [Item, Answer])[] {
  const values = answersById(items, answers);
  return items.map((item) => [item, readAnswer(values.get(item.id), item.form, locale)]);
}

function ownNumber(item: Item, answer: Answer): OwnNumber[] {
  if (answer.state !== 'read' || item.form.type !== 'number') return [];
  const right = answer.readings.find((reading) => isCorrect(reading, item));
  const readings = (right ? [right] : answer.readings).map(({ value }) => Number(value));
  return [{ id: item.id, path: item.path, readings, correct: right !== undefined }];
}

function verdictOf({ status, score, carriedFrom }: Judgement): Message {
  if (status === 'incorrect') return score > 0 ? tell.partly : tell.incorrect;
  return status === 'carried' ? tell.carried(carriedFrom) : tell.correct;
}

function resultOf(item: Item, answer: Answer, exam: Exam, own: readonly OwnNumber[]): QuestionResult {
  const base = { id: item.id, weight: item.weight, ...shownKey(item) };
  if (answer.state !== 'read') {
    const feedback = answer.state === 'blank' ? tell.blank : explainAnswer(answer.why, item.form);
    const nothing = { score: 0, given: null, mistake: null, otherMistakes: [], carriedFrom: [] };
    return { ...base, ...nothing, status: answer.state, feedback };
  }
  const judgement = judge(answer.readings, item, exam, own);
  const { reading, status, score, carriedFrom } = judgement;
  const [mistake = null, ...otherMistakes] = judgement.mistakes.map(({ code, message }) => ({ code, message }));
  const other = answer.readings.find((one) => one !== reading && one.typed);
  const feedback = sentences(verdictOf(judgement), other && tell.takenAs(reading, other), mistake?.message);
  const given = inOwnUnit(reading.value, item);
  return { ...base, status, score, given, feedback, mistake, otherMistakes, carriedFrom };
}

/** Marks one student. `locale` is how their numbers are read. Throws a 400 for an answer to no question. */
export function mark(exam: Exam, answers: readonly AnswerInput[], locale: Locale): Marks {
  const read = readAll(exam, answers, locale);
  const own = read.flatMap(([item, answer]) => ownNumber(item, answer));
  const results = read.map(([item, answer]) => resultOf(item, answer, exam, own));
  const earned = sum(results.map(({ score, weight }) => score * weight));
  return { score: earned / sum(results.map(({ weight }) => weight)), results };
}

/** The same marks without the key. They may already have been presented. */
export function withheld<T extends { results: readonly object[] }>(marks: T): T {
  return { ...marks, results: marks.results.map((result) => ({ ...result, expected: null, accepted: null })) };
}
