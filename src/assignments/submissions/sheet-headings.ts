import { findUnit } from '../../domain/units/units.js';
import { cellError, cellRemark, fileError } from '../../files/file-error.js';
import { isFilled, type Cell } from '../../files/sheet.js';
import type { Question } from '../../grading/questions.js';
import type { Remark } from '../../platform/errors/api-error.js';
import { explainQuantity } from '../../platform/shapes/messages.js';
import { folded } from '../../platform/wording/folded.js';
import type { Assignment } from '../authoring/assignment.js';
import { STATEMENT_HEADINGS } from '../variants/handout.js';
import { say } from './sheet-messages.js';

/** The likeliest first. */
const STUDENT_HEADINGS = [
  ...['studentid', 'student id', 'student_id', 'id do aluno', 'matricula', 'ra', 'id', 'id number'],
  ...['numero de identificacao', 'student', 'aluno', 'aluna', 'aluno(a)', 'estudante', 'username', 'usuario'],
];
const WITH_UNIT = /^(.*\S)\s*(?:[(（]([^()（）]*)[)）]|\[([^[\]]*)\])$/s;
const LONGEST_HEADING = 200;
const MOST_WARNINGS = 20;

export interface QuestionColumn {
  readonly index: number;
  readonly question: Question;
  /** Of the bare numbers in it, where the heading names one that matters. */
  readonly unit: string | null;
}

export interface Headings {
  readonly questions: readonly QuestionColumn[];
  /** The columns that may hold the students' ids, the likeliest first. */
  readonly students: readonly number[];
  readonly warnings: (student: number) => Remark[];
}

interface Named {
  readonly question: Question;
  readonly unit: string;
}

function partsOf(heading: string): { name: string; unit: string } {
  const [, name = heading, round, square] = (heading.length <= LONGEST_HEADING && WITH_UNIT.exec(heading)) || [];
  return { name, unit: (round ?? square ?? '').trim() };
}

function isHandedOut(heading: string, { parameters }: Assignment): boolean {
  const { name } = partsOf(heading);
  return parameters.some((each) => each.name === name) || STATEMENT_HEADINGS.some((each) => each === name);
}

/** Gives a function that finds the question that a heading names: by its id, or else by its id or prompt in any case. */
export function questionFinder(assignment: Assignment): (heading: string) => Named | null {
  const { questions, input } = assignment;
  const exact = new Map(questions.map((question) => [question.id, question]));
  const loose = new Map<string, Question | null>();
  questions.forEach((question, index) => {
    const { en, pt } = input.questions[index]?.prompt ?? {};
    for (const name of new Set([question.id, en, pt].flatMap((each) => (each ? folded(each) : [])))) {
      loose.set(name, loose.has(name) ? null : question);
    }
  });
  return (heading) => {
    if (heading === '' || heading.length > LONGEST_HEADING) return null;
    const readings = [{ name: heading, unit: '' }, partsOf(heading)];
    for (const { name, unit } of readings) {
      const question = exact.get(name);
      if (question) return { question, unit };
    }
    if (isHandedOut(heading, assignment)) return null;
    for (const { name, unit } of readings) {
      const question = loose.get(folded(name));
      if (question) return { question, unit };
    }
    return null;
  };
}

function headedUnit(cell: Cell, { question: { form }, unit: name }: Named): string | null {
  if (form.type !== 'number' || /^[-–—]?$/.test(name) || (name === form.unit.label && form.kind === null)) return null;
  if (form.kind === null) return /^(adim|dimensionless)/i.test(name) ? null : name;
  const unit = findUnit(form.kind, name);
  if ('fault' in unit) throw cellError(cell, unit.fault, explainQuantity({ ...unit, unit: name }, [form.kind]));
  return name;
}

function studentColumns(others: readonly (readonly [number, Cell])[], asked: string | undefined): number[] {
  const headedBy = (name: string): number[] => others.flatMap(([i, cell]) => (folded(cell.text) === name ? i : []));
  if (asked !== undefined) return headedBy(folded(asked));
  const usual = STUDENT_HEADINGS.flatMap(headedBy);
  return usual.length > 0 || others.length > 1 ? usual : others.map(([index]) => index);
}

/** Throws where a question has no column or two, or nothing heads the students' ids. */
export function readHeadings(header: readonly Cell[], assignment: Assignment, studentColumn?: string): Headings {
  const find = questionFinder(assignment);
  const questions: QuestionColumn[] = [];
  const others: [number, Cell][] = [];
  for (const [index, cell] of header.entries()) {
    const named = find(cell.text);
    if (named) {
      const { question } = named;
      if (questions.some((each) => each.question === question)) {
        throw cellError(cell, 'duplicate-column', say.repeatedColumn(question.id));
      }
      questions.push({ index, question, unit: headedUnit(cell, named) });
    } else if (isFilled(cell) && !isHandedOut(cell.text, assignment)) others.push([index, cell]);
  }
  const missing = assignment.questions.filter((question) => !questions.some((each) => each.question === question));
  if (missing.length > 0) throw fileError('missing-column', say.missingColumns(missing.map(({ id }) => id)));
  const students = studentColumns(others, studentColumn);
  if (students.length === 0) throw fileError('no-student-column', say.noStudentColumn);

  const warnings = (student: number): Remark[] =>
    others
      .filter(([index]) => index !== student)
      .slice(0, MOST_WARNINGS)
      .map(([, cell]) => cellRemark(cell, 'column-ignored', say.ignoredColumn(cell.text)));
  return { questions, students, warnings };
}
