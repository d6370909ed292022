import { describe, expect } from '@jest/globals';
import fc from 'fast-check';
import { resolveAssignment } from '../../src/assignments/authoring/assignment.js';
import { AssignmentInput } from '../../src/assignments/authoring/inputs.js';
import { readingsOf } from '../../src/assignments/submissions/attempt.js';
import { readAnswerSheet } from '../../src/assignments/submissions/sheet.js';
import { readAnswer } from '../../src/domain/grading/answer.js';
import { parseCurves } from '../../src/import/curves/parse-curves.js';
import { parseFittings } from '../../src/import/fittings/parse-fittings.js';
import { ImportService } from '../../src/import/import.service.js';
import { validate } from '../../src/platform/shapes/validate.js';
import { partsOf } from '../../src/question-bank/responses/parts.js';
import { readReport } from '../../src/question-bank/responses/report.js';
import { lifting } from '../support/assignments.js';
import { near } from '../support/values.js';
import { format, saved, spoiled } from './saving.js';
import { expectReadOrRefused, fuzz } from './soundness.js';
import { locale } from './typing.js';

const hundredths = (max) => fc.integer({ min: 1, max: max * 100 }).map((count) => count / 100);
const distinct = (max) => fc.uniqueArray(hundredths(max), { minLength: 5, maxLength: 5 });
const rising = (numbers) => numbers.toSorted((a, b) => a - b);

function survives(table, words, read) {
  const options = fc.record({ locale }, { requiredKeys: [] });
  fuzz('are read or refused, however spoiled', 6, fc.tuple(spoiled(table, words), options), ([base64, options]) =>
    expectReadOrRefused(() => read(Buffer.from(base64, 'base64'), options)),
  );
}

describe('curves', () => {
  const points = fc
    .tuple(distinct(900), distinct(200))
    .map(([flows, heads]) => rising(flows).map((flow, index) => [flow, rising(heads).at(-1 - index)]));
  const HEADINGS = ['Vazão (m³/h)', 'Altura (m)'];

  fuzz('are the same however they were saved', 2, fc.tuple(points, format), ([points, format]) =>
    expect(parseCurves(saved([HEADINGS, ...points], format)).curveSets).toMatchObject([{ head: { points } }]),
  );

  const table = fc.oneof(
    points.map((rows) => [HEADINGS, ...rows]),
    points.map((rows) => [
      ['Q', 'H', 'η', 'NPSHr'],
      ['L/s', 'm', '%', 'm'],
      ...rows.map((row, n) => [...row, 50 + n, 2]),
    ]),
    points.map((rows) => [
      ['Q (gpm)', 'H (ft) Ø 150 mm', 'H (ft) Ø 140 mm'],
      ...rows.map((row) => [...row, row[1] / 2]),
    ]),
  );
  const words = [...HEADINGS, 'Q', 'H', 'X', 'Y', 'm', '%', 'Potência (cv)', 'Rotor', '174 mm', '3500 rpm', '0 rpm'];
  survives(table, words, (bytes, options) => new ImportService(null).preview(bytes, options));
});

describe('fittings', () => {
  const NAMES = ['Joelho 90°', 'Válvula de pé', 'Tê, saída lateral', 'Curva "longa"', 'Registro; aberto'];
  const byName = distinct(20).map((ks) => [['Peça', 'K'], ...ks.map((k, index) => [NAMES[index], k])]);

  fuzz('are the same however they were saved', 2, fc.tuple(byName, format), ([rows, format]) => {
    const { fittings } = parseFittings(saved(rows, format));
    expect(fittings.map(({ fitting }) => [fitting.pt, fitting.k])).toEqual(rows.slice(1));
  });

  const bySize = distinct(20).map((lengths) => [
    ['Comprimentos equivalentes (m)'],
    ['Peça', '25 mm', '1 1/2"'],
    ...lengths.map((length, index) => [NAMES[index], length, 2 * length]),
  ]);
  survives(
    fc.oneof(byName, bySize),
    ['Peça', 'K', 'id', 'DN', 'Le (m)', 'L/D', '3/4"', '0 mm', 'ft', 'Total'],
    parseFittings,
  );
});

describe("a class's answers", () => {
  const assignment = resolveAssignment(validate(AssignmentInput, lifting()));
  const IDS = ['0007', '0042', 'ana', 'joão', 'b-12'];
  const table = fc
    .tuple(distinct(90), distinct(90))
    .map(([flows, heads]) => [['Matrícula', 'Q (L/s)', 'H'], ...IDS.map((id, n) => [id, flows[n], heads[n]])]);

  fuzz('are the same however they were saved', 2, fc.tuple(table, format), ([rows, format]) => {
    const sheet = readAnswerSheet(saved(rows, format), {}, assignment, IDS);
    const siOf = ({ value }, index) =>
      readAnswer(value, assignment.questions[index].form, sheet.locale).readings[0].value;
    expect(sheet.rows.map(({ content }) => [content.studentId, ...content.answers.map(siOf)])).toEqual(
      rows.slice(1).map(([id, flow, head]) => [id, near(flow / 1000, 1e-12), near(head, 1e-12)]),
    );
  });

  survives(table, ['Matrícula', 'id', 'Q', 'H [ft]', 'Vazão', 'Q ()', '42', '="007"', '50%'], (bytes, options) => {
    const { rows, locale, warnings } = readAnswerSheet(bytes, options, assignment, IDS);
    return [
      warnings,
      rows.map(({ content, fault }) => fault?.errors ?? readingsOf(assignment, content.answers, locale)),
    ];
  });
});

describe("Moodle's responses", () => {
  const HEADINGS = ['Nome', 'Número de identificação', 'Iniciado em', 'Nota/10,00', 'Questão 1', 'Resposta 1'];
  const CODE = 'VOL-7KQ2M-X90BD';
  const TEXT = `Variante ${CODE}\n\nTubos de 20, 25 e 32 mm; 1/2"\n\nVazão _____ m³/h`;
  const typed = (number) => String(number).replace('.', ',');
  const table = distinct(90).map((flows) => [
    HEADINGS,
    ...flows.map((flow, n) => [
      'Ana',
      `00${n}`,
      '3 março 2026 09:05',
      5,
      TEXT,
      `parte 1: ${typed(flow)}; parte 2: ${n}`,
    ]),
  ]);
  const read = (bytes, options = {}) =>
    readReport(bytes, options).map((row) => ({
      ...row,
      responses: row.responses.map(({ code, response }) => [code, partsOf(response.text, 2)]),
    }));

  fuzz('are the same however they were saved', 2, fc.tuple(table, format), ([rows, format]) =>
    expect(read(saved(rows, format))).toMatchObject(
      rows.slice(1).map((row, n) => ({
        studentId: `00${n}`,
        started: Date.UTC(2026, 2, 3, 9, 5),
        responses: [[CODE, [/: (.*);/.exec(row[5])[1], String(n)]]],
        fault: null,
      })),
    ),
  );

  survives(table, [...HEADINGS, 'Resposta certa 1', 'Questão 2', CODE, 'parte 1:', 'Estado', '2,03E+10'], read);
});
