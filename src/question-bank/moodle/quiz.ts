import { create } from 'xmlbuilder2';
import { inEither } from '../../assignments/authoring/wording.js';
import type { Classroom } from '../../assignments/classroom.js';
import { figureOf, workVariant } from '../../assignments/variants/illustrate.js';
import { keyAnswersOf } from '../../assignments/variants/views.js';
import { once } from '../../domain/once.js';
import { unlessRefused } from '../../platform/errors/api-error.js';
import { printable } from '../../platform/wording/printable.js';
import type { Words } from '../../platform/wording/words.js';
import { reportFragment } from '../../reports/formats/html.js';
import { reportOf, type WorkedCalculation } from '../../reports/show.js';
import type { IssuedVariant } from '../bank/bank.service.js';
import type { MoodleExportParams } from '../shapes.js';
import { html } from './cloze.js';
import { FIGURE_FILE, questionText } from './question.js';

/** Moodle keeps 255 characters of a name, and a question's ends in its code. */
const LONGEST_NAME = 200;

/** Moodle strips tags from a name, and shows the rest as text. Angle brackets survive only as their look-alikes. */
function nameOf(text: string): string {
  return printable(text.slice(0, LONGEST_NAME)).replaceAll('<', '‹').replaceAll('>', '›').trim();
}

/** A slash is doubled, and a space keeps it apart from the one that divides the path. */
function categoryPath(name: string): string {
  return `$course$/top/${name.replaceAll('/', '//').replace(/^\//, ' /')}`;
}

function solutionOf({ exam }: IssuedVariant, worked: () => WorkedCalculation, words: Words): string {
  const answers = keyAnswersOf(exam).map(({ id, text }) => `<li>${html(`${id}: ${text(words)}`)}</li>`);
  return `<ul>${answers.join('')}</ul>\n${unlessRefused(() => reportFragment(reportOf(worked()), { charts: 'none' })) ?? ''}`;
}

/** Moodle XML: a category, and in it a cloze question for each variant. */
export function quizXml(
  { latest, catalog }: Classroom,
  variants: readonly IssuedVariant[],
  { category, figure = latest.input.figure ?? 'data' }: MoodleExportParams,
  words: Words,
): string {
  const title = nameOf(inEither(latest.input.title)(words));
  const quiz = create({ version: '1.0', encoding: 'UTF-8' }).ele('quiz');
  type Element = typeof quiz;
  // As CDATA, since the builder would leave what looks like an entity unescaped. Neither a name nor HTML holds `]]>`.
  const addText = (parent: Element, text: string): Element => parent.ele('text').dat(text);

  const path = categoryPath(category === undefined ? title : nameOf(category));
  addText(quiz.ele('question', { type: 'category' }).ele('category'), path);
  for (const variant of variants) {
    const worked = once(() => workVariant(latest, variant, catalog, words.locale));
    const chart = unlessRefused(() => figureOf(worked, figure));
    const question = quiz.ele('question', { type: 'cloze' });
    addText(question.ele('name'), `${title} ${variant.code}`);
    const text = question.ele('questiontext', { format: 'html' });
    addText(text, questionText(latest, variant, chart, words));
    if (chart) {
      const file = text.ele('file', { name: FIGURE_FILE, path: '/', encoding: 'base64' });
      file.txt(Buffer.from(chart.svg).toString('base64'));
    }
    addText(question.ele('generalfeedback', { format: 'html' }), solutionOf(variant, worked, words));
    question.ele('penalty').txt('0');
    question.ele('hidden').txt('0');
  }
  return `${quiz.end({ prettyPrint: true })}\n`;
}
