import { readFileSync } from 'node:fs';
import { beforeAll, describe, expect, it } from '@jest/globals';
import { answersOf, classroom, FIXED, HALF, RIGHT } from '../../support/assignments.js';
import { codesOf, newWorkspace, refusalOf } from '../../support/client.js';
import { workbook } from '../../support/import-files.js';

const example = (path) => readFileSync(new URL(`../../../examples/${path}`, import.meta.url));
const brief = ({ rows }) =>
  rows.map((row) => [row.studentId, row.errors[0]?.code ?? row.submission?.score ?? row.outcome]);

// The answers were worked from the statements by a separate program. Every fourth student left out the fittings, every
// eighth from the first gave hydraulic power, and the seventh left the power blank.
it("takes a class from the manual's example to its marks and commonest mistakes", async () => {
  const teacher = await newWorkspace();
  const { id } = await teacher.ok('POST', '/v1/assignments', JSON.parse(example('assignments/general-service.json')));
  const at = `/v1/assignments/${id}`;
  await teacher.ok('POST', `${at}/variants`, JSON.parse(example('files/students.json')));
  const outcome = await teacher.ok('POST', `${at}/submissions/import`, example('files/general-service-answers.csv'));
  expect(outcome).toMatchObject({ marked: 40, invalid: 0, refused: 0, warnings: [] });

  const { items } = await teacher.ok('GET', `${at}/marks`);
  const others = items.filter((_, index) => index % 4 !== 3);
  expect(others.map(({ score }) => score)).toEqual(
    others.map(({ studentId }) => (studentId % 8 === 1 || studentId === '0007' ? 0.75 : 1)),
  );
  const { mistakes, questions, submitted, medianScore } = await teacher.ok('GET', `${at}/summary`);
  expect(mistakes).toMatchObject([
    { code: 'fittings-omitted', students: 10 },
    { code: 'efficiency-omitted', students: 5, questions: ['P'] },
  ]);
  expect([submitted, medianScore]).toEqual([40, 1]);
  expect(questions).toMatchObject([{ id: 'Q', correct: 30, incorrect: 10, meanScore: 0.75 }, {}, {}, { blank: 1 }]);
  expect((await teacher.ok('GET', `${at}/marks/export?locale=pt-BR`)).split('\r\n').slice(0, 2)).toEqual([
    '\ufeffaluno;nota;tentativas;erros;Q;H;eta;P',
    '0001;0,75;1;efficiency-omitted;1;1;1;0',
  ]);
});

it('gives each row its own outcome', async () => {
  const { teacher, at, scores } = await classroom(FIXED, ['ana', 'bia', 'caio']);
  const row = (studentId, values) => ({ studentId, answers: answersOf(values) });
  const submissions = [
    row('ana', HALF),
    row('ana', RIGHT),
    row('bia', { Q: 'x' }),
    row('zé', RIGHT),
    7,
    row('caio', RIGHT),
  ];
  const outcome = await teacher.ok('POST', at('submissions/batch'), { submissions });
  expect(brief(outcome)).toEqual([
    ['ana', 0.5],
    ['ana', 'duplicate-student'],
    ['bia', 'invalid'],
    ['zé', 'unknown-student'],
    [null, 'wrong-type'],
    ['caio', 1],
  ]);
  expect(outcome).toMatchObject({ marked: 2, invalid: 1, refused: 3 });
  expect(await scores()).toEqual({ ana: 0.5, bia: null, caio: 1 });
});

it('marks more students than one transaction takes, once for one key', async () => {
  const students = Array.from({ length: 1100 }, (_, index) => `s${index}`);
  const { teacher, at } = await classroom(FIXED, students);
  const file = ['student,Q,H', ...students.map((id) => `${id},40,34`)].join('\n');
  const upload = () => teacher.ok('POST', at('submissions/import?idempotencyKey=exam'), file);
  await upload();
  expect((await upload()).rows.filter(({ replayed }) => replayed)).toHaveLength(1100);
  expect(await teacher.ok('GET', at('summary'))).toMatchObject({ students: 1100, attempts: 1100, meanScore: 1 });
});

describe('a file of answers', () => {
  let upload, room;
  beforeAll(async () => {
    room = await classroom(FIXED, ['007', '08', '008', '=x']);
    upload = (file, query = '') => room.teacher.post(room.at(`submissions/import?preview=true${query}`), file);
  });

  it.each([
    ['units in the headings', 'Aluno;Q [L/s];H (ft)\n007;11,11;111,5'],
    ["a name or a stop by a number in the heading's unit", 'Aluno;Q [L/s];H (ft)\n007;Q = 11,11;111,5.'],
    ["a cell's own unit over the heading's", 'id,Q (L/s),H\n007,40 m3/h,34 mca'],
    ['a title, a name and prompts', 'Turma A\n\nNome;Matrícula;vazão;h\nAna;007;40,0;34,0\n'],
    ['an id that lost its zeros', 'student\tQ\tH\n7\t40\t34'],
    ['a table on its side', 'student;007\nQ;40\nH;34'],
    [
      'a workbook',
      workbook({
        Notes: [['nothing']],
        Answers: [
          ['RA', 'Q (L/s)', 'H'],
          [7, 11.111, 34],
        ],
      }),
    ],
  ])('may have %s', async (_, file) => {
    expect(brief((await upload(file)).body)).toEqual([['007', 1]]);
    expect((await room.scores())['007']).toBeNull();
  });

  it('guesses no id, and takes no split number', async () => {
    const { body } = await upload("id,Q,H\n8,40,34\n'=x,40,34\n7,40,1,34\n08,,\n,40,34");
    expect(brief(body)).toEqual([
      ['8', 'unknown-student'],
      ['=x', 1],
      ['007', 'uneven-row'],
      ['08', 'no-answers'],
      [null, 'required'],
    ]);
    expect(codesOf(body.warnings)).toEqual(['ids-restored']);
  });

  it('takes the heading of the ids where it is unusual', async () => {
    const file = 'Nome;Código;Q;H\nAna;007;40;34';
    expect(refusalOf(await upload(file))).toEqual([400, 'file no-student-column']);
    expect((await upload(file, '&studentColumn=codigo')).body).toMatchObject({
      marked: 1,
      warnings: [{ path: 'file.A1' }],
    });
  });

  it.each([
    ['007;40;34', 400, 'file no-table'],
    ['id;Q;Hm\n007;40;34', 400, 'file missing-column'],
    ['id;Q;H;Q\n007;40;34;41', 400, 'file.D1 duplicate-column'],
    ['id;Q (kW);H\n007;40;34', 400, 'file.B1 wrong-kind'],
    ['id;Q;H', 400, 'file no-rows'],
  ])('is refused whole as %j', async (file, ...refusal) => {
    expect(refusalOf(await upload(file))).toEqual(refusal);
  });

  it('is refused past 10,000 students', async () => {
    expect(refusalOf(await upload(`id;Q;H${'\n007;40;34'.repeat(10_001)}`))).toEqual([413, 'file limit-exceeded']);
  });
});

it("reads a sheet in its headings' units for a student who keeps an earlier revision", async () => {
  const { teacher, at, change, draw } = await classroom(FIXED, ['ana']);
  const questions = [
    { id: 'Q', path: 'flow', unit: 'L/s' },
    { id: 'H', path: 'head' },
    { id: 'P', path: 'hydraulicPower', weight: 0 },
  ];
  await change({ questions });
  await draw(['bia']);
  const file = 'id,Q (L/s),H,P\nana,11.11,34,\nbia,11.11,34,';
  expect(brief(await teacher.ok('POST', at('submissions/import'), file))).toEqual([
    ['ana', 1],
    ['bia', 1],
  ]);
});

it('refuses a request whose answer would be vast', async () => {
  const { teacher, at } = await classroom({ statement: { en: `{lift}${' word'.repeat(3900)}` } }, []);
  const students = Array.from({ length: 10_000 }, (_, index) => `s${index}`);
  expect(refusalOf(await teacher.post(at('variants'), { students }))).toEqual([413, 'limit-exceeded']);
});
