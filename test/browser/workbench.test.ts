import { execFile } from 'node:child_process';
import { readFile } from 'node:fs/promises';
import { promisify } from 'node:util';
import { expect, it } from '@jest/globals';
import {
  at,
  button,
  errorOf,
  expectSound,
  field,
  headline,
  list,
  MARKUP,
  mode,
  print,
  result,
  shows,
  tab,
  unfold,
  useBrowser,
} from './browser.js';

// The skid's figures are those of examples/cases/skid.json.

const open = useBrowser();

it('opens on the skid, solved, and switches between its four modes', async () => {
  const page = await open();
  await shows(headline(page), /3\.445 m³\/h.*8\.684 m.*Safe/);
  await expectSound(page);
  for (const [name, figures] of [
    ['Pump 2', /3\.384.*9\.021/],
    ['Series', /3\.831.*12\.85/],
    ['Parallel', /5\.296.*8\.873/],
  ]) {
    await mode(page, name).check();
    await shows(headline(page), figures);
  }
  await shows(page.getByRole('img', { name: /in parallel \(Pump 1, Pump 2\)/ }), /2\.8\sm³\/h.*2\.49\sm³\/h/);
  const chart = page.getByRole('img', { name: /Pump and system curves.*5\.296/ });
  expect(await chart.evaluate((image) => image.decode().then(() => image.naturalWidth))).toBeGreaterThan(0);
});

it('lets a new user make the pumps cavitate, see why, cure it, and print it in Portuguese', async () => {
  const page = await open('/', { locale: 'pt-BR' });
  await mode(page, 'Paralelo').check();
  await shows(headline(page), /5,296.*Segura/);

  // The least margin is 4.836 m at 0.1 m, so at 5 m it is 4.836 − 4.9.
  await field(page, 'Cota de todas as bombas').fill('5');
  await shows(headline(page), /CavitaçãoCavita/);
  await tab(page, 'NPSH').click();
  await shows(headline(page), /-0,0636\d m/);
  await result(page)
    .getByRole('img', { name: /NPSH disponível e requerido.*cavita/ })
    .waitFor();
  await expectSound(page);

  await field(page, 'Diâmetro de toda a sucção').fill('50');
  await shows(headline(page), /Segura/);

  await button(page, 'Memorial de cálculo').click();
  const printed = await print(page, 'Imprimir');
  expect(printed).toMatchObject({ language: 'pt-BR', isA4: true, text: expect.stringContaining('Não há cavitação') });
  expect(printed.text.match(/1,502\s+50\s/g)).toHaveLength(2);
  expect(printed.formulas).toBeGreaterThan(10);
  await expectSound(page);

  const [file] = await Promise.all([page.waitForEvent('download'), button(page, 'Baixar Markdown').click()]);
  expect(await readFile(await file.path(), 'utf8')).toContain('Não há cavitação');
});

it('keeps the meaning of every number when the language changes', async () => {
  const page = await open('/', { expects: [400] });
  const length = at(page, 'system.suction[0].length');
  expect(await length.inputValue()).toBe('1.502');
  await at(page, 'system.discharge[0].length').fill('829,8 cm');
  await button(page, 'Português').click();
  await shows(headline(page), /Vazão.*3,445/);
  expect(await length.inputValue()).toBe('1,502');

  await length.fill('1.502');
  expect(await errorOf(length)).toMatch(/1,502 m ou 1502 m\. Escreva sem separador de milhar\.$/);
  await shows(page.locator('.result.stale'), '3,445');
  await shows(page.getByRole('tabpanel'), 'Desatualizado');
  await expectSound(page);

  // It had two readings, and must not quietly take one of them.
  await button(page, 'English').click();
  await shows(page.getByRole('alert'), /1\.502.*1502|1502.*1\.502/);
  await page.getByRole('alert').getByRole('button', { name: 'Suction 1 › Length' }).click();
  await page.keyboard.press('ControlOrMeta+A');
  await page.keyboard.type('1502 mm');
  await shows(headline(page), '3.445');
  expect(await length.getAttribute('aria-invalid')).toBeNull();
});

it('loses nothing to an error, a reload, another mode or another project', async () => {
  const page = await open('/', { expects: [400] });
  const diameter = at(page, 'system.discharge[0].diameter');
  await diameter.fill('3 kg');
  expect(await errorOf(diameter)).toContain('kg');
  await mode(page, 'Series').check();
  await shows(headline(page), '3.831');
  await list(page, 'Project').selectOption({ label: 'Starch plant' });
  await mode(page, 'Full impeller').waitFor();
  await page.reload();
  await list(page, 'Project').selectOption({ label: 'Teaching skid' });
  await mode(page, 'Pump 1').check();
  expect(await diameter.inputValue()).toBe('3 kg');

  await button(page, 'Restore').click();
  await shows(headline(page), '3.445');
  await button(page, 'Undo').click();
  expect(await errorOf(diameter)).toContain('kg');
});

it('shows only the answer to the latest question, and recovers from a lost connection', async () => {
  const page = await open('/', { expects: ['ERR_FAILED'] });
  await shows(headline(page), '3.445');
  const held = [];
  await page.route('**/v1/operating-point', (route) =>
    route.request().postData().includes('"series"') ? held.push(route) : route.continue(),
  );
  await Promise.all([page.waitForRequest('**/v1/operating-point'), mode(page, 'Series').check()]);
  const dropped = page.waitForEvent('requestfailed');
  await mode(page, 'Parallel').check();
  await shows(headline(page), '5.296');
  expect((await dropped).postData()).toContain('"series"');
  await page.unrouteAll({ behavior: 'ignoreErrors' });

  await page.route('**/v1/operating-point', (route) => route.abort());
  await mode(page, 'Pump 2').check();
  await shows(page.getByRole('alert'), 'could not be reached');
  await page.unrouteAll();
  await button(page, 'Try again').click();
  await shows(headline(page), '3.384');
});

it('has tabs for Moody, flow control and design, and opens the design', async () => {
  const page = await open();
  await tab(page, 'Moody').click();
  // Re = 4Q / πDν, with 3.445362 m³/h in 25 mm.
  await shows(result(page), /48\s742.*Turbulent/);
  await result(page).getByRole('img', { name: /Moody/ }).waitFor();
  await expectSound(page);

  await list(page, 'Project').selectOption({ label: 'Starch plant' });
  await mode(page, 'Full impeller').waitFor();
  await tab(page, 'Flow control').click();
  await field(page, 'Flow wanted').fill('118');
  await shows(result(page).getByRole('row', { name: /Throttle/ }), '118');
  await expectSound(page);

  await unfold(page, /^Method/);
  await field(page, 'Least safe NPSH margin').fill('0.7');
  await tab(page, 'Design').click();
  await field(page, 'Flow wanted').fill('118');
  await field(page, 'Safety factor').fill('1');
  await field(page, "Bresse's K").fill('1,15');
  await list(page, 'Pipe series').fill('defofo');
  await page.getByRole('option', { name: /defofo/i }).click();
  await shows(result(page), /Meganorm 80-200.*Suction.*252.*Discharge.*204\.2/);
  await expectSound(page);
  await button(page, 'Open this design in the workbench').click();
  await shows(headline(page), /Flow11[78]/);
  await unfold(page, /^Method/);
  expect(await at(page, 'npshMargin').inputValue()).toBe('0.7');
  await unfold(page, 'Units of the results');
  await list(page.getByRole('tabpanel'), 'Flow').selectOption('L/s');
  await shows(headline(page), /32\.\d+ L\/s/);
});

it('shares by a link and as curl, with names kept as text', async () => {
  const page = await open();
  const name = `${MARKUP} d'água $(exit 1)`;
  await mode(page, 'Pump 2').check();
  await unfold(page, 'Speed, impeller and motor');
  await at(page, 'pumps.name').fill(name);
  await shows(result(page).getByRole('rowheader'), name);
  await expectSound(page);
  await button(page, 'Worked solution').click();
  expect(await print(page, 'Print')).toMatchObject({ markup: 0, text: expect.stringContaining(name) });
  await button(page, 'Close').click();

  await button(page, 'Share').click();
  const link = await field(page, 'Link to this installation').inputValue();
  await expectSound(page);
  const curl = await field(page, 'The request, as curl').inputValue();
  const { stdout } = await promisify(execFile)('sh', ['-c', curl], { env: { ...process.env, no_proxy: '*' } });
  expect(JSON.parse(stdout)).toMatchObject({ flow: expect.closeTo(3.384027, 5), pumps: [{ name }] });

  const other = await open(link, { locale: 'pt-BR' });
  await shows(headline(other), '3,384');
  await shows(result(other).getByRole('rowheader'), name);

  const cutShort = await open(link.slice(0, -40));
  await shows(cutShort.getByRole('alert'), 'This link is incomplete');
  await shows(headline(cutShort), '3.445');
});
