import type { Catalog } from '../catalog/catalog.js';
import { grade } from '../grading/grade.js';
import type { GradeInput, ProblemInput } from '../grading/inputs.js';
import { chosenProblem } from '../grading/problem.js';
import type { QuestionResult, Status } from '../grading/results.js';
import { within } from '../platform/errors/api-error.js';
import { joined, text, verbatim, worded, type Message, type Words } from '../platform/wording/words.js';
import { compose } from './compose.js';
import { numeral } from './numerals.js';
import type { Report } from './sheet/report.js';
import type { Entry, Sheet } from './sheet/sheet.js';
import { outlineOf, work, type WorkedCalculation } from './show.js';

const STATUS_NAMES: Readonly<Record<Status, Message>> = {
  correct: text('correct', 'correta'),
  carried: text('carried forward', 'coerente com erro anterior'),
  incorrect: text('incorrect', 'incorreta'),
  invalid: text('unreadable', 'ilegível'),
  blank: text('blank', 'em branco'),
};

const say = {
  title: text('Marked answers', 'Respostas corrigidas'),
  marks: text('Marks', 'Correção'),
  question: text('Question', 'Questão'),
  given: text('Answer', 'Resposta'),
  expected: text('Expected', 'Esperado'),
  least: text('Accepted from', 'Aceito de'),
  most: text('Accepted to', 'Aceito até'),
  unit: text('Unit', 'Unidade'),
  status: text('Status', 'Situação'),
  weight: text('Weight', 'Peso'),
  credit: text('Credit', 'Crédito'),
  yes: text('yes', 'sim'),
  no: text('no', 'não'),
  score: (score: number) =>
    worded((words) => [`The score is ${numeral(100 * score, words)} %.`, `A nota é ${numeral(100 * score, words)} %.`]),
};

/** The calculation that a `problem` holds, solved. `wordsFor` says how it is worded, given its own request. */
export function workProblem(
  problem: ProblemInput,
  catalog: Catalog,
  wordsFor: (own: ProblemWords) => Words,
): WorkedCalculation {
  const { calculation, input, path } = chosenProblem(problem);
  return within(path, () => work(calculation, input, catalog, wordsFor(input)));
}

type ProblemWords = Pick<WorkedCalculation['input'], 'words'>;

function marksSection(sheet: Sheet, results: readonly QuestionResult[]): void {
  const shown = (value: QuestionResult['given']): Entry =>
    typeof value === 'boolean' ? (value ? say.yes : say.no) : value;
  const remarks = results
    .filter(({ status }) => status !== 'correct')
    .map(({ id, feedback, mistake }): Message => (words) => {
      const [told, slip = ''] = [feedback(words), mistake?.message(words)];
      return `${id}: ${told}${told.includes(slip) ? '' : ` ${slip}`}`;
    });
  sheet.section('marks', say.marks).list(remarks);
  sheet.table('marks', say.title, results, [
    [say.question, ({ id }) => id],
    [say.given, ({ given }) => shown(given)],
    [say.expected, ({ expected }) => shown(expected)],
    [say.least, ({ accepted }) => accepted?.[0]],
    [say.most, ({ accepted }) => accepted?.[1]],
    [say.unit, ({ unit }) => unit],
    [say.status, ({ status }) => STATUS_NAMES[status]],
    [say.weight, ({ weight }) => weight],
    [say.credit, ({ score }) => score],
  ]);
}

/** The marks, and then the problem's worked solution. Where the key is withheld, so is the solution. */
export function gradeReport(input: GradeInput, catalog: Catalog, words: Words): Report {
  const { score, results } = grade(input, catalog, words);
  const own = { calculation: 'grade', preface: (sheet: Sheet): void => marksSection(sheet, results) };
  if (input.reveal === false) {
    return compose({ ...own, title: say.title, conclusion: { verdict: [say.score(score)] } }, words);
  }
  const outline = outlineOf(workProblem(input.problem, catalog, () => words));
  const conclusion = { ...outline.conclusion, verdict: [say.score(score), ...outline.conclusion.verdict] };
  return compose(
    { ...outline, ...own, title: joined('', say.title, verbatim(' — '), outline.title), conclusion },
    words,
  );
}
