import { describe, expect, it } from '@jest/globals';
import { stringify } from 'csv-stringify/sync';
import { codesOf, newWorkspace, refusalOf } from '../../support/client.js';
import { workbook } from '../../support/import-files.js';
import { ADDRESS, byHand, exported, fixture, ROOF_TANK } from './moodle.js';

const DETAILS = ['Last name', 'First name', 'ID number', 'Email address', 'State', 'Started on', 'Grade/10.00'];
const HEADER = [...DETAILS, 'Question 1', 'Response 1'];
const UPLOAD = `${ADDRESS}/import/moodle`;
const { operatingPoint } = ROOF_TANK.problem;

const parts = (values, word = 'part') => values.map((value, index) => `${word} ${index + 1}: ${value}`).join('; ');
const typed = (values) => values.map((value) => value.toFixed(2));
const right = ({ lift }) => parts(typed(byHand(lift)));
const attempt = (
  id,
  question,
  response,
  { state = 'Finished', started = '3 March 2026 9:05 AM', grade = '5.00' } = {},
) => [
  ...['Sobrenome', 'Fulana', id, 'fulana@example.org', state, started, grade],
  question.text.replace(/\{#\d\}/g, '_____'),
  response,
];
const csv = (rows, header = HEADER) => stringify([header, ...rows], { bom: true });
const brief = ({ rows }) =>
  rows.map(({ submission, errors }) => submission?.results.map(({ status }) => status).join(' ') ?? errors[0].code);
const scores = async (teacher) =>
  Object.fromEntries((await teacher.ok('GET', `${ADDRESS}/marks`)).items.map((mark) => [mark.studentId, mark.score]));
const ALL_RIGHT = 'correct correct correct';

describe("Moodle's responses report", () => {
  it('is graded row by row, with carried errors, and keeps only the chosen id', async () => {
    const { teacher, questions } = await exported();
    const [one, two] = questions;
    const [flow, head] = typed(byHand(two.lift));
    const file = csv([
      attempt('001', one, right(one)),
      attempt('002', one, parts(typed(byHand(one.lift, 40)))),
      attempt('003', two, parts([flow.replace('.', ','), `${head} mca`, 'a; b'])),
      attempt('004', one, '-'),
      attempt('005', one, '-', { state: 'En curso', grade: '-' }),
      attempt('006', { text: '-' }, '-'),
      attempt('007', { text: 'Variant VOL-00000-00000' }, right(one)),
      attempt('008', one, parts([1, 2])),
      attempt('', one, right(one)),
      attempt('2,03E+10', one, right(one)),
    ]);
    const preview = await teacher.ok('POST', `${UPLOAD}?preview=true`, file);
    expect(await scores(teacher)).toEqual({});
    const outcome = await teacher.ok('POST', UPLOAD, file);
    expect(brief(preview)).toEqual(brief(outcome));
    expect(brief(outcome)).toEqual([
      ...[ALL_RIGHT, 'incorrect carried carried', 'correct correct invalid', 'blank blank blank'],
      ...['unfinished', 'no-code', 'unknown-variant', 'wrong-parts', 'no-student-id', 'no-student-id'],
    ]);
    expect(outcome).toMatchObject({ marked: 4, refused: 6, warnings: [] });
    expect(outcome.rows[1]).toMatchObject({ row: 3, question: 1, code: one.code, finalScore: 0.75 });
    expect(outcome.rows[7].errors[0].path).toBe('file.I9');
    expect(await scores(teacher)).toEqual({ '001': 1, '002': 0.75, '003': 0.5, '004': 0 });
    expect((await teacher.get(`${ADDRESS}/summary`)).text).toContain('static-head-omitted');
    expect((await teacher.get('/v1/workspace/export')).text).not.toMatch(/fulana|sobrenome/i);
  });

  it('counts nothing twice, in another language or format or at the same moment', async () => {
    const { teacher, questions } = await exported({}, 'variants=1&locale=pt-BR');
    const values = typed(byHand(questions[0].lift)).map((value) => value.replace('.', ','));
    const english = csv([attempt('7', questions[0], parts(values))]);
    const header = ['Sobrenome', 'Nome', 'Número de identificação', 'Endereço de email', 'Estado', 'Iniciado em'];
    const portuguese = [
      [...header, 'Avaliar/10,00', 'Questão 1', 'Resposta 1'],
      attempt('7', questions[0], parts(values, 'parte'), { state: 'Finalizada' }),
    ];
    const files = [english, workbook({ Respostas: portuguese }), stringify(portuguese, { delimiter: ';' })];
    const outcomes = await Promise.all(files.map((file) => teacher.ok('POST', UPLOAD, file)));
    expect(outcomes.flatMap(brief)).toEqual([ALL_RIGHT, ALL_RIGHT, ALL_RIGHT]);
    expect(outcomes.filter(({ rows }) => !rows[0].replayed)).toHaveLength(1);
    expect((await teacher.ok('GET', `${ADDRESS}/marks`)).items).toMatchObject([{ attempts: 1 }]);
  });

  it('marks each attempt against its own variant, oldest first, and so does a regrade', async () => {
    const rules = { scoring: 'last', attempts: 1, dueAt: '2020-01-01T00:00:00Z' };
    const { teacher, questions } = await exported(rules);
    const [one, two] = questions;
    const file = csv([
      attempt('1', two, right(two), { started: '3 de abril de 2026 13:05' }),
      attempt('1', one, parts([1, '', '']), { started: '3 April 2026 12:30 AM' }),
    ]);
    expect(brief(await teacher.ok('POST', UPLOAD, file))).toEqual([ALL_RIGHT, 'incorrect blank blank']);
    expect(await scores(teacher)).toEqual({ 1: 1 });

    const moved = await newWorkspace();
    await moved.ok('POST', '/v1/workspace/import', await teacher.ok('GET', '/v1/workspace/export'));
    expect((await moved.ok('POST', UPLOAD, file)).rows.map(({ replayed }) => replayed)).toEqual([true, true]);
    expect((await moved.ok('POST', `${ADDRESS}/regrades`, {})).changes).toEqual([]);
    const pumps = { ...operatingPoint.pumps, efficiency: { constant: '35 %' } };
    await moved.ok('PUT', ADDRESS, {
      ...ROOF_TANK,
      ...rules,
      problem: { operatingPoint: { ...operatingPoint, pumps } },
    });
    await moved.ok('POST', `${ADDRESS}/regrades`, {});
    expect(await scores(moved)).toEqual({ 1: 0.5 });
    const { submissions } = await moved.ok('GET', `${ADDRESS}/students/1`);
    expect(submissions.map(({ results }) => results[0].expected === null)).toEqual([false, true]);
  });

  it('orders attempts by the dates that Excel makes of their times, and says when it cannot', async () => {
    const { teacher, questions } = await exported({ scoring: 'last' });
    const [one] = questions;
    const preview = async (later, earlier) => {
      const rows = [attempt('1', one, right(one), { started: later }), attempt('1', one, '-', { started: earlier })];
      const outcome = await teacher.ok('POST', `${UPLOAD}?preview=true`, workbook({ Sheet: [HEADER, ...rows] }));
      return [outcome.rows[0].finalScore, codesOf(outcome.warnings)];
    };
    const date = (days) => ({ t: 'n', v: days, z: 'd/m/yy h:mm' });
    expect(await preview(date(46084.75), date(46084.5))).toEqual([1, []]);
    expect(await preview('03/03/2026 18:00', '03/03/2026 12:00')).toEqual([0, ['order-assumed']]);
  });

  it('keeps what a code means after the catalogue and the assignment are revised', async () => {
    const teacher = await newWorkspace();
    const pump = { id: 'own', maker: 'Own', model: 'One', ...operatingPoint.pumps };
    await teacher.ok('POST', '/v1/pumps', pump);
    const assignment = { ...ROOF_TANK, problem: { operatingPoint: { ...operatingPoint, pumps: { model: 'own' } } } };
    await teacher.ok('POST', '/v1/assignments', assignment);
    const firstOf = async () => /VOL-\S+?(?=<)/.exec(await teacher.ok('GET', `${ADDRESS}/export/moodle?variants=1`));
    const { 0: code, input } = await firstOf();
    const lift = Number(/H = (\d+) m \+/.exec(input)[1]);
    await teacher.ok('PUT', '/v1/pumps/own', { ...pump, head: { ...pump.head, coefficients: [60, 0, -0.01] } });
    expect((await firstOf())[0]).not.toBe(code);
    await teacher.ok('PUT', ADDRESS, { ...assignment, questions: assignment.questions.slice(1) });
    const question = { text: code.slice(0, 15), lift };
    const file = csv([attempt('1', question, right(question)), attempt('2', question, parts(typed(byHand(lift, 40))))]);
    expect(brief(await teacher.ok('POST', UPLOAD, file))).toEqual([ALL_RIGHT, 'incorrect carried carried']);
  });

  it('finds its questions among others, and reads choices and bare numbers', async () => {
    const asked = [
      { id: 'Q', path: 'flow', unit: 'L/s', requireUnit: true },
      { id: 'state', path: 'pumps[0].state' },
      { id: 'blocked', path: 'pumps[0].state', yesIf: ['blocked'] },
    ];
    const { teacher, questions } = await exported({ questions: asked }, 'variants=2&locale=pt-BR');
    const cells = ({ text, lift }) => [text, parts([(byHand(lift)[0] / 3.6).toFixed(2), 'funcionando', 'não']), 'x'];
    const headings = [1, 2, 3, 4].flatMap((n) => [`Question ${n}`, `Response ${n}`, `Right answer ${n}`]);
    const others = ['An essay', questions[0].code, '-', 'VOL-00000-00000', 'part 1: 1', '-'];
    const file = csv([['ana', ...others, ...questions.flatMap(cells)]], ['Username', ...headings]);
    const outcome = await teacher.ok('POST', `${UPLOAD}?preview=true`, file);
    expect([brief(outcome), codesOf(outcome.warnings)]).toEqual([
      [ALL_RIGHT, ALL_RIGHT],
      ['other-assignments', 'several-questions'],
    ]);
    expect((await teacher.ok('POST', `${UPLOAD}?question=4`, file)).rows).toMatchObject([{ question: 4 }]);
  });

  it('says which column is missing', async () => {
    const { teacher, questions } = await exported();
    const row = attempt('1', questions[0], right(questions[0]));
    const without = (index) => csv([row.toSpliced(index, 1)], HEADER.toSpliced(index, 1));
    const refusal = async (file, query = '') => refusalOf(await teacher.post(UPLOAD + query, file));
    expect(await refusal(without(7))).toEqual([400, 'file no-question-text']);
    expect(await refusal(without(8))).toEqual([400, 'file.H1 no-responses']);
    expect(await refusal(csv([row], HEADER.with(8, 'Right answer 1')))).toEqual([400, 'file.H1 no-responses']);
    expect(await refusal(csv([]))).toEqual([400, 'file no-rows']);
    expect(await refusal('student,Q\n1,2\n')).toEqual([400, 'file no-table']);
    expect(await refusal(csv([row]), '?question=2')).toEqual([400, 'question unknown-question']);
    expect(await refusal(without(2))).toEqual([400, 'identifier no-student-column']);
    const moved = csv([row.with(2, '2.026.001').toReversed()], HEADER.toReversed());
    const outcome = await teacher.ok('POST', `${UPLOAD}?preview=true`, moved);
    expect([brief(outcome), codesOf(outcome.warnings)]).toEqual([[ALL_RIGHT], ['ids-grouped']]);
    await teacher.ok('POST', `${UPLOAD}?identifier=email`, without(2));
    expect(await scores(teacher)).toEqual({ 'fulana@example.org': 1 });
  });

  it.each(['general-service', 'raw-water-main', 'starch-plant', 'teaching-skid'])(
    "gives full marks to Moodle's right answers for %s",
    async (name) => {
      const assignment = JSON.parse(fixture(`../assignments/${name}.json`).toString());
      const { teacher, questions } = await exported({ parameters: [], ...assignment, id: ROOF_TANK.id }, 'variants=1');
      const answers = questions[0].blanks.map(({ alternatives }) => alternatives.find(({ credit }) => credit === 1));
      const response = parts(answers.map(({ answer }) => answer.split(':')[0]));
      await teacher.ok('POST', UPLOAD, csv([attempt('1', questions[0], response)]));
      expect(await scores(teacher)).toEqual({ 1: 1 });
    },
  );

  it("grades the manual's example", async () => {
    const { teacher } = await exported({}, 'variants=20&locale=pt-BR');
    const outcome = await teacher.ok('POST', UPLOAD, fixture('moodle-responses.csv'));
    expect(brief(outcome)).toEqual(['incorrect carried carried', ALL_RIGHT, 'correct blank blank', 'unfinished']);
  });
});

describe('gradebooks', () => {
  it("follow each importer's layout, with decimal points and no byte-order mark", async () => {
    const { teacher, questions } = await exported();
    const [one] = questions;
    const rows = [attempt('007', one, parts(typed(byHand(one.lift, 40)))), attempt('=1+1', one, right(one))];
    await teacher.ok('POST', UPLOAD, csv(rows));
    await teacher.ok('POST', `${ADDRESS}/variants`, { students: ['absent'] });
    const address = `${ADDRESS}/export/gradebook?points=10&locale=pt-BR`;
    const lines = async (query) => (await teacher.ok('GET', `${address}&${query}`)).split('\r\n');
    expect(await lines('layout=moodle')).toEqual(["ID number,Caixa-d'água", '007,7.5', "'=1+1,10", '']);
    expect(await lines('layout=canvas&identifier=sisLoginId&column=Final Score, pumps (12)')).toEqual([
      'Student,ID,SIS User ID,SIS Login ID,Section,"Final score, pumps (12)"',
      'Points Possible,,,,,10',
      '007,,,007,,7.5',
      "'=1+1,,,'=1+1,,10",
      '',
    ]);
    const refusal = async (query) => refusalOf(await teacher.get(`${address}&layout=canvas&${query}`));
    expect(await refusal('identifier=email')).toEqual([400, 'identifier conflicting-fields']);
    expect(await refusal('identifier=id')).toEqual([400, 'identifier not-a-platform-id']);
  });
});
