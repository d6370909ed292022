import { Quantity } from '../../domain/units/quantity.js';
import type { CsvValue } from '../../files/write-csv.js';
import { readAs } from '../../grading/read-as.js';
import type { Words } from '../../platform/wording/words.js';
import type { Assignment } from '../authoring/assignment.js';
import type { Seat } from '../classroom.js';
import { askedOf, keyAnswersOf, unitLabelOf } from './views.js';

export const STATEMENT_HEADINGS = ['statement', 'enunciado'] as const;

export function studentHeading(words: Words): string {
  return words.pick('student', 'aluno');
}

function headed(name: string, unit: string | null): string {
  return unit ? `${name} (${unit})` : name;
}

function quantityIn({ basis, variant }: Seat, name: string): Quantity | null {
  const parameter = basis.parameters.find((each) => each.name === name);
  const value = parameter && readAs(parameter.type, variant.values[name], 'en', '');
  return value instanceof Quantity ? value : null;
}

/** Numbers under a heading with their unit, where they share one. Otherwise as the statement shows them. */
function parameterColumn(name: string, seats: readonly Seat[], words: Words): CsvValue[] {
  const quantities = seats.map((seat) => quantityIn(seat, name));
  const unit = quantities[0]?.unit;
  if (unit && quantities.every((each) => each?.unit === unit)) {
    return [headed(name, unit.label), ...quantities.map((each) => each?.value)];
  }
  const cells = seats.map(({ basis, variant }) => {
    const value = variant.values[name];
    const parameter = basis.parameters.find((each) => each.name === name);
    return typeof value === 'number' ? value : parameter?.show(value)(words);
  });
  return [name, ...cells];
}

function keyCells(seat: Seat, { questions }: Assignment, words: Words): CsvValue[] {
  const key = keyAnswersOf(seat.exam());
  return questions.map((question) => {
    const index = key.findIndex(({ id }) => id === question.id);
    const [answer, asked] = [key[index], seat.basis.questions[index]];
    const isInHeadedUnit = asked && unitLabelOf(asked) === unitLabelOf(question);
    return isInHeadedUnit && typeof answer?.expected === 'number' ? answer.expected : answer?.text(words);
  });
}

/** A row for each student. The columns of the questions are empty, or hold the key; filled in, it can be uploaded. */
export function handoutRows(latest: Assignment, seats: readonly Seat[], withKey: boolean, words: Words): CsvValue[][] {
  const bases = new Set([latest, ...seats.map(({ basis }) => basis)]);
  const names = new Set([...bases].flatMap(({ parameters }) => parameters.map(({ name }) => name)));
  const columns = [...names].map((name) => parameterColumn(name, seats, words));
  const valuesIn = (row: number): CsvValue[] => columns.map((column) => column[row]);
  const headings = latest.questions.map((question) => headed(question.id, unitLabelOf(question)));
  return [
    [studentHeading(words), ...valuesIn(0), words.pick<string>(...STATEMENT_HEADINGS), ...headings],
    ...seats.map((seat, index) => [
      seat.variant.studentId,
      ...valuesIn(index + 1),
      askedOf(seat.basis, seat.variant.values).statement(words),
      ...(withKey ? keyCells(seat, latest, words) : headings.map(() => '')),
    ]),
  ];
}
