import { EntryRevisionInput } from '../../calculations/inputs/installation.js';
import type { Value } from '../../domain/grading/question.js';
import type { Exam } from '../../grading/exam.js';
import { valueName } from '../../grading/feedback.js';
import { shownKey } from '../../grading/mark.js';
import type { Question } from '../../grading/questions.js';
import { NULLABLE, Out } from '../../platform/shapes/out.js';
import { Shape } from '../../platform/shapes/shape.js';
import type { Message } from '../../platform/wording/words.js';
import type { Assignment } from '../authoring/assignment.js';
import { withValues } from '../authoring/wording.js';
import { shownValues, type Drawn, type Values } from './draw.js';

@Shape('The value that a parameter was given.')
export class DrawnValue {
  @Out.text("The parameter's name.")
  name!: string;

  @Out.json('As a request writes it.')
  value!: unknown;

  @Out.message('As the statement shows it.')
  text!: Message;
}

@Shape('One of the answers offered.')
export class OfferedChoice {
  @Out.text('What to send as the answer.')
  value!: string;

  @Out.message('What to show.')
  label!: Message;
}

@Shape('A question as a student sees it.')
export class AskedQuestion {
  @Out.text('Its id.')
  id!: string;

  @Out.message('What is asked, as plain text.')
  prompt!: Message;

  @Out.choice(['number', 'boolean', 'choice', 'text'], 'What kind of answer it takes.')
  type!: Question['form']['type'];

  @Out.text('The unit of a bare number, as it is printed: `m³/h`. Null where there is none.', NULLABLE)
  unit!: string | null;

  @Out.boolean('Whether the unit must be typed.')
  requireUnit!: boolean;

  @Out.integer('How many significant figures must be typed, where that is required.', NULLABLE)
  significantFigures!: number | null;

  @Out.shape(() => OfferedChoice, 'For `choice` and `boolean`. Otherwise empty.', { list: true })
  choices!: readonly OfferedChoice[];

  @Out.number('Its weight in the score.')
  weight!: number;
}

@Shape('The right answer to a question.')
export class KeyAnswer {
  @Out.text("The question's id.")
  id!: string;

  @Out.text('The unit of `expected` and `accepted`.', NULLABLE)
  unit!: string | null;

  @Out.json('A number, a name, or true or false.')
  expected!: Value | null;

  @Out.pair('The least and the greatest correct number.', NULLABLE)
  accepted!: readonly [number, number] | null;

  @Out.message('The answer rounded, with its unit, to show.')
  text!: Message;
}

@Shape('One variant of an assignment.')
export class VariantContent {
  @Out.message('With its values filled in, as plain text.')
  statement!: Message;

  @Out.shape(() => AskedQuestion, 'What is asked.', { list: true })
  questions!: readonly AskedQuestion[];

  @Out.shape(() => DrawnValue, 'One for each parameter.', { list: true })
  values!: readonly DrawnValue[];

  @Out.shape(() => KeyAnswer, 'Null where it was not asked for.', { list: true, ...NULLABLE })
  key!: readonly KeyAnswer[] | null;

  @Out.shape(() => EntryRevisionInput, 'The catalogue entries that it is held to. Null where `key` is.', {
    list: true,
    ...NULLABLE,
  })
  catalogRevisions!: readonly EntryRevisionInput[] | null;
}

@Shape("One student's variant.")
export class StudentVariant extends VariantContent {
  @Out.text("The student's id.")
  studentId!: string;

  @Out.integer("The assignment's revision that it was drawn from, or last regraded against.")
  revision!: number;
}

function choicesOf({ form }: Question): OfferedChoice[] {
  if (form.type === 'choice') return form.choices.map((value) => ({ value, label: valueName(value) }));
  if (form.type !== 'boolean') return [];
  return [true, false].map((yes) => ({ value: yes ? 'yes' : 'no', label: valueName(yes) }));
}

export function unitLabelOf({ form }: Question): string | null {
  return (form.type === 'number' && form.unit.label) || null;
}

/** What a student is set. It is made without the key. */
export function askedOf(assignment: Assignment, values: Values): Pick<VariantContent, 'statement' | 'questions'> {
  const shown = shownValues(assignment, values);
  const questions = assignment.questions.map((question, index): AskedQuestion => {
    const { id, form, weight } = question;
    const prompt = assignment.input.questions[index]?.prompt;
    return {
      id,
      prompt: prompt ? withValues(prompt, shown) : (): string => id,
      type: form.type,
      unit: unitLabelOf(question),
      requireUnit: form.type === 'number' && form.requireUnit,
      significantFigures: form.type === 'number' ? form.figures : null,
      choices: choicesOf(question),
      weight,
    };
  });
  return { statement: withValues(assignment.input.statement, shown), questions };
}

export function keyAnswersOf(exam: Exam): KeyAnswer[] {
  return exam.items.map((item) => {
    const shown = shownKey(item);
    const { expected } = shown;
    const text: Message =
      typeof expected === 'number'
        ? (words): string => `${words.number(expected)} ${unitLabelOf(item) ?? ''}`.trimEnd()
        : valueName(expected ?? '');
    return { id: item.id, ...shown, text };
  });
}

export function drawnValuesOf(assignment: Assignment, values: Values): DrawnValue[] {
  return [...shownValues(assignment, values)].map(([name, text]) => ({ name, value: values[name], text }));
}

/** With the key only where `exam` is given. A catalogue revision can name the pump that is asked for, so it goes too. */
export function contentOf(assignment: Assignment, drawn: Drawn, exam: Exam | null): VariantContent {
  return {
    ...askedOf(assignment, drawn.values),
    values: drawnValuesOf(assignment, drawn.values),
    key: exam && keyAnswersOf(exam),
    catalogRevisions: exam && drawn.catalogRevisions,
  };
}
