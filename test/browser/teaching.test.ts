import { readFile } from 'node:fs/promises';
import { expect, it } from '@jest/globals';
import { newWorkspace } from '../support/client.js';
import { workbook } from '../support/import-files.js';
import {
  at,
  button,
  enterKey,
  errorOf,
  expectSound,
  field,
  linkTo,
  list,
  MARKUP,
  PHONE,
  print,
  shows,
  unfold,
  useBrowser,
} from './browser.js';

const open = useBrowser();

/** The skid with pump 1, the same for everyone: 3.445 m³/h and 8.684 m, with no cavitation. */
async function skidAssignment(rules = {}) {
  const teacher = await newWorkspace();
  const { installation } = await teacher.ok('GET', '/v1/projects/teaching-skid');
  const assignment = await teacher.ok('POST', '/v1/assignments', {
    id: 'skid',
    title: { en: MARKUP },
    statement: { en: `Solve ${MARKUP}.`, pt: `Resolva ${MARKUP}.` },
    problem: { operatingPoint: installation },
    questions: [
      { id: 'Q', path: 'flow', prompt: { en: 'Flow', pt: 'Vazão' } },
      { id: 'H', path: 'head', prompt: { en: 'Head', pt: 'Altura' } },
      { id: 'C', path: 'pumps[0].npsh.verdict', yesIf: ['cavitates'], prompt: { en: 'Cavitates?', pt: 'Cavita?' } },
    ],
    figure: 'data',
    ...rules,
  });
  const [{ token }] = (await teacher.ok('POST', '/v1/assignments/skid/links', { students: ['0042'] })).items;
  return { teacher, assignment, token };
}

it('turns the installation into an assignment, and follows the class', async () => {
  const teacher = await newWorkspace();
  const page = await open('/', { expects: [400] });
  await enterKey(page, teacher.key);
  await button(page, 'Assignments').click();
  await field(page, 'Title in English').fill(MARKUP);
  await page.getByRole('checkbox', { name: /Destination tank › Level/ }).check();
  await page.getByRole('checkbox', { name: /Hydraulic power/ }).check();
  await page.getByLabel('Due', { exact: true }).fill('2099-03-01T18:00');
  await at(page, 'parameters.z2.from').fill('4');
  await button(page, 'Try it').click();
  await errorOf(at(page, 'parameters.z2.to'));
  await at(page, 'parameters.z2.to').fill('6');
  await at(page, 'parameters.z2.step').fill('0,5');
  await button(page, 'Try it').click();
  await shows(page.getByRole('status'), '200 of 200 variants');
  await shows(page.locator('.statement'), /Destination tank: level [456](\.5)? m.*length 1\.502 m.*14\.8\sm/s);
  await expectSound(page);

  await button(page, 'Save the assignment').click();
  const students = Array.from({ length: 60 }, (_, index) => String(index + 1).padStart(4, '0'));
  await field(page, "Students' ids, one a line").fill(students.join('\n'));
  await page.route('**/links', async (route) => {
    if (route.request().postData().includes('0060')) await shows(page.getByRole('status'), '50 of 60 students');
    await route.continue();
  });
  await button(page, 'Make their links').click();
  const link = await page.getByRole('link', { name: 'Open the page of 0060' }).getAttribute('href');
  const [stored] = (await teacher.ok('GET', '/v1/assignments')).items;
  expect(stored).toMatchObject({
    dueAt: '2099-03-01T21:00:00.000Z',
    statement: { pt: expect.stringContaining('1,502 m') },
  });

  // One student is right. Two leave the static head out, and so find the bare skid's point.
  const path = `/v1/assignments/${stored.id}`;
  const [{ key }] = (await teacher.ok('POST', `${path}/variants`, { students: ['0001'], withKey: true })).items;
  const right = key.map(({ expected }) => expected.toFixed(4).replace('.', ',')).join(';');
  const sheet = `Matrícula;Q;H;Ph\r\n0001;${right}\r\n0002;3,445;;\r\n0003;3,445;;\r\n0004;muito;;\r\n`;
  await page
    .getByLabel(/Choose or drop the answers/)
    .setInputFiles({ name: 'turma.csv', mimeType: 'text/csv', buffer: Buffer.from(sheet, 'latin1') });
  await shows(page.getByRole('status'), /to mark 3, unreadable 1/);
  await shows(page.getByRole('table', { name: 'Rows that are not marked' }), '0004');
  expect((await teacher.ok('GET', `${path}/summary`)).submitted).toBe(0);
  await button(page, 'Store the marks').click();
  await shows(page.locator('.headline'), '3 of 60');
  await shows(page.getByRole('table', { name: 'Commonest mistakes' }), /static head.*Q2$/);
  await shows(page.getByRole('table', { name: 'Marks', exact: true }).getByRole('row', { name: /^0001/ }), /^0001100/);
  await expectSound(page);
  const [file] = await Promise.all([page.waitForEvent('download'), button(page, 'Download the marks').click()]);
  expect(await readFile(await file.path(), 'utf8')).toContain('static-head-omitted');

  await list(page, 'Show the worked solution').selectOption('Now');
  await button(page, 'Apply').click();
  await button(page, 'Apply').waitFor({ state: 'detached' });
  await page.setViewportSize(PHONE);
  await expectSound(page);
  const student = await open(link);
  await shows(student.getByRole('heading'), MARKUP);
  await student.getByRole('heading', { name: 'Worked solution' }).waitFor();
});

it("states what the key rests on: the pump's pinned revision, and a series' bore and wall", async () => {
  const teacher = await newWorkspace();
  const pump = (shutoff) => ({
    model: 'Mine',
    head: { flowUnit: 'm3/h', unit: 'm', coefficients: [shutoff, 0, -0.1] },
  });
  await teacher.ok('POST', '/v1/pumps', { id: 'mine', ...pump(50) });
  await teacher.ok('PUT', '/v1/pumps/mine', pump(70));
  const discharge = [
    { loss: '1 m' },
    { length: '9 m', series: 'steel-schedule-40', nominalDiameter: '2"' },
    { length: '9 m', diameter: '60 mm', material: 'cast-iron-new' },
  ];
  const installation = { system: { staticHead: '9 m', discharge }, pumps: { model: 'mine', revision: 1 } };
  const page = await open(linkTo({ installation }), { expects: [400, 404, 422] });
  await enterKey(page, teacher.key);
  await button(page, 'Assignments').click();
  await field(page, 'Title in English').fill('Pinned');
  await page.getByLabel('Due', { exact: true }).fill('20266-03-01T18:00');
  await button(page, 'Try it').click();
  await errorOf(at(page, 'dueAt'));
  await page.getByLabel('Due', { exact: true }).fill('');
  await button(page, 'Try it').click();
  const statement = page.locator('.statement');
  await shows(statement, /inner diameter 52\.48\smm; [^;]*\(ε = 0\.04\d* mm\).*0\.26–1 mm, take the middle/s);
  await shows(statement, 'Head: 50 + 0·Q − 0.1·Q²');
});

it('marks each sheet of one workbook as an attempt of its own', async () => {
  const { teacher } = await skidAssignment();
  const page = await open();
  await enterKey(page, teacher.key);
  await button(page, 'Assignments').click();
  await list(page, 'Assignment').selectOption('skid');
  await unfold(page, 'Options');
  await field(page, 'Sheet').fill('First');
  const headings = ['id', 'Q', 'H', 'C'];
  const sheets = { First: [headings, ['0042', 9]], Second: [headings, ['0042', 3.4]] };
  const file = { name: 'class.xlsx', mimeType: 'application/octet-stream', buffer: workbook(sheets) };
  await page.getByLabel(/Choose or drop the answers/).setInputFiles(file);
  await button(page, 'Store the marks').click();
  await shows(page.getByRole('status'), ': marked 1');
  await field(page, 'Sheet').fill('Second');
  await button(page, 'Read the file again').click();
  await shows(page.getByRole('status'), 'to mark 1');
});

it('lets a student answer on a phone, and shows the solution only once it is released', async () => {
  const { teacher, assignment, token } = await skidAssignment({ attempts: 2 });
  const page = await open(`/student?locale=pt-BR#${token}`, { viewport: PHONE });
  await shows(page.locator('.statement'), `Resolva ${MARKUP}.`);
  await page.getByRole('img', { name: /Curvas da bomba/ }).waitFor();
  const question = (name) => page.locator('.question', { has: page.getByLabel(name, { exact: true }) });

  await field(page, 'Vazão').fill('3,445');
  await shows(question('Vazão'), 'Lido como 3,445 m³/h');
  await field(page, 'Altura').fill('9 kg');
  expect(await errorOf(field(page, 'Altura'))).toContain('kg');
  await list(page, 'Cavita?').selectOption('não');
  await button(page, 'Enviar as respostas').click();
  await shows(page.getByRole('status'), 'nenhuma tentativa foi usada');
  await expectSound(page);

  await button(page, 'English').click();
  await page.reload();
  await shows(question('Flow').locator('.echo'), /^Read as 3\.445 m³\/h$/);
  await field(page, 'Head').fill('');
  await button(page, 'Submit the answers').click();
  await button(page, 'Submit anyway').click();
  await shows(page.getByRole('status'), /Attempt 1 scored 66\.7\s%/);
  await shows(question('Head'), 'Blank');
  expect(await page.getByRole('main').innerText()).not.toMatch(/8[.,]68|Worked solution/);

  await field(page, 'Head').fill('28.5 ft');
  await button(page, 'Submit the answers').click();
  await shows(page.getByRole('status'), /Attempt 2 scored 100\s%.*used all your attempts/);
  expect(await button(page, 'Submit the answers').count()).toBe(0);

  await teacher.ok('PUT', '/v1/assignments/skid', { ...assignment, release: 'now' });
  await page.reload();
  await shows(question('Head'), 'Right answer: 8.684 m');
  expect(await print(page, 'Print')).toMatchObject({ isA4: true, text: expect.stringContaining('3.445') });
  await expectSound(page);
});

it('costs no second attempt when the reply to a submission is lost, even in the other language', async () => {
  const { token } = await skidAssignment();
  const page = await open(`/student/#${token}`, { expects: ['ERR_FAILED'] });
  await field(page, 'Flow').fill('3.4');
  await field(page, 'Head').fill('8.7');
  await list(page, 'Cavitates?').selectOption('no');
  await page.route('**/submissions', (route) => route.fetch().then(() => route.abort()), { times: 1 });
  await button(page, 'Submit the answers').click();
  await shows(page.getByRole('alert'), 'could not be reached');
  await button(page, 'Português').click();
  await button(page, 'Enviar as respostas').click();
  await shows(page.getByRole('status'), 'A tentativa 1 valeu');
  await shows(page.locator('.headline'), '2 de 3');
  await expectSound(page);
});

it('says what to do about a link that is missing or cut short', async () => {
  const { token } = await skidAssignment();
  await shows((await open('/student')).getByRole('main'), 'the whole link');
  const page = await open(`/student#${token.slice(0, -8)}`, { expects: [401] });
  await shows(page.getByRole('alert'), /link/);
  await expectSound(page);
});
