import { readFile } from 'node:fs/promises';
import { expect, it } from '@jest/globals';
import { newWorkspace } from '../support/client.js';
import {
  at,
  button,
  enterKey,
  errorOf,
  expectSound,
  field,
  headline,
  linkTo,
  list,
  result,
  shows,
  unfold,
  useBrowser,
} from './browser.js';

const open = useBrowser();

async function useCurves(page) {
  await button(page, 'Use these curves').click();
  await page.getByRole('dialog').waitFor({ state: 'detached' });
}

it('builds an installation with no pipes from a pasted curve, losses and a tree of pumps', async () => {
  const page = await open('/', { expects: [400, 422] });
  await list(page, 'Project').selectOption({ label: 'New installation' });
  await button(at(page, 'system.suction'), 'Remove: Pipe 1').click();
  await button(at(page, 'system.discharge'), 'Remove: Pipe 1').click();

  // H = 50 − 0.1 Q², with no units in the table.
  await unfold(page, 'Curves and fit');
  await button(page, 'Paste or drop a curve…').click();
  await field(page, 'Paste the cells, with their headings').fill('Q\tH\n0\t50\n5\t47,5\n10\t40\n15\t27,5\n22\t1,6');
  await shows(page.getByRole('dialog').getByRole('alert'), /unit/);
  await expectSound(page);
  await list(page, 'Flow: unit').selectOption('m3/h');
  await list(page, 'Head: unit').selectOption('m');
  await useCurves(page);
  const head = at(page, 'pumps.head');
  await list(head, 'Fit').selectOption('Polynomial');
  await shows(head.locator('.equation'), /^50 .* − 0\.1·Q².*R² = 1$/);
  // Against 10 m, Q = √400.
  await shows(headline(page), /Flow20 m³\/h/);
  await list(head, 'Degree').selectOption('1');
  await shows(head, /R² = 0\.9/);
  await list(head, 'Degree').selectOption('2');

  // A loss of 0.3 Q²: 40 = 0.4 Q².
  const discharge = at(page, 'system.discharge');
  await button(discharge, '+ Known loss').click();
  await field(discharge, 'Head loss').fill('30');
  await field(discharge, 'At the flow').fill('10');
  await shows(headline(page), /Flow10 m³\/hHead40 m/);

  // Two in series: 90 = 0.5 Q². In parallel: 40 = 0.325 Q².
  await button(page, '+ Pump in series').click();
  await shows(headline(page), /Flow13\.42 /);
  await list(page, 'Arrangement').selectOption('In parallel');
  await shows(headline(page), /Flow11\.09 /);
  await button(page, 'Remove: Pump 2').click();
  await button(page, 'Dissolve the group').click();

  // And a loss curve of 3 Q: 40 = 0.4 Q² + 3 Q.
  await button(discharge, '+ Loss curve').click();
  await button(discharge, 'Paste or drop a curve…').click();
  await page.getByRole('dialog').getByRole('textbox').first().fill('0\t0\n10\t30\n20\t60');
  await list(page, 'Flow: unit').selectOption('m3/h');
  await list(page, 'Head loss: unit').selectOption('m');
  await useCurves(page);
  await shows(headline(page), /Flow6\.93 /);

  const point = field(discharge, 'Head loss, point 2');
  await point.fill('x');
  await errorOf(point);
  await expectSound(page);
  await point.fill('30');

  await at(page, 'system.destination.level').fill('60');
  await shows(page.getByRole('alert'), /50 m.*60 m|60 m.*50 m/);
});

it('searches the catalogue for fittings, materials, pipe series and pumps', async () => {
  const page = await open('/', { locale: 'pt-BR', expects: [400, 422] });
  const suction = at(page, 'system.suction');
  await button(suction, 'Remover: Acessório 1').click();
  const row = result(page).getByRole('row', { name: /Sucção 1/ });
  await shows(row.getByRole('cell'), /^1,5$/);
  await list(suction, 'Adicionar acessório').fill('valvula de pe pvc');
  await page.getByRole('option', { name: /pvc-foot-valve/ }).waitFor();
  await expectSound(page);
  await page.getByRole('option', { name: /pvc-foot-valve/ }).click();
  await shows(row.getByRole('cell'), /^14,8$/);
  await shows(headline(page), '3,445');

  await unfold(suction, 'Parede, bitola e nome');
  await list(suction, 'Parede dada por').selectOption('Material');
  await list(suction, 'Material').fill('galvanizado');
  await page.getByRole('option', { name: /steel-galvanized/ }).click();
  await shows(headline(page), /Vazão3,3\d+ /);

  await list(suction, 'Diâmetro dado por').selectOption('Série de tubos');
  await list(suction, 'Série de tubos').fill('schedule 40');
  await page.getByRole('option', { name: /steel-schedule-40/ }).click();
  const size = field(suction, 'Diâmetro nominal');
  expect(await errorOf(size)).toContain('obrigatório para série de tubos');
  await size.fill('2"');
  await shows(headline(page), /Vazão3,[6-9]\d* /);

  await list(page, 'Modelo do catálogo').fill('40-160');
  await page.getByRole('option', { name: /Meganorm 40-160/ }).click();
  await result(page)
    .getByRole('img', { name: /Meganorm 40-160/ })
    .waitFor();
});

it('keeps a tiny coefficient that weighs, and numbers the copies of a pipe as the chart does', async () => {
  // H = 50 − 10⁻¹³ Q⁴, in L/min.
  const points = [0, 1000, 2000, 3000, 4000].map((q) => [q, 50 - 1e-13 * q ** 4]);
  const pipe = (name) => ({ name, length: '10 m', diameter: '200 mm', roughness: '0.1 mm' });
  const head = { flowUnit: 'L/min', unit: 'm', points, fit: { degree: 4 } };
  const pumps = { parallel: ['A', 'B'].map((name) => ({ head, count: 2, discharge: [pipe(name)] })) };
  const page = await open(linkTo({ installation: { system: { staticHead: '40 m' }, pumps }, tab: 'moody' }));
  await result(page)
    .getByRole('img', { name: /2\. B: Re/ })
    .waitFor();
  expect(await result(page).getByRole('rowheader').allInnerTexts()).toEqual(['1. A', '1. A', '2. B', '2. B']);
  await unfold(page, 'Curves and fit');
  await shows(page.locator('.equation'), '50 + 0·Q + 0·Q² + 0·Q³ − 1e-13·Q⁴');
});

it("keeps the degree of a model's fit when an intercept is typed", async () => {
  // H = 50 − 0.01 Q³
  const points = [2, 5, 8, 11, 14].map((q) => [q, 50 - 0.01 * q ** 3]);
  const teacher = await newWorkspace();
  await teacher.ok('POST', '/v1/pumps', {
    id: 'cubic',
    head: { flowUnit: 'm3/h', unit: 'm', points, fit: { degree: 3 } },
  });
  const page = await open('/', { expects: [404, 422] });
  await enterKey(page, teacher.key);
  await page.goto(
    new URL(linkTo({ installation: { system: { staticHead: '40 m' }, pumps: { model: 'cubic' } } }), page.url()).href,
  );
  await shows(headline(page), /Flow10 m³\/h/);
  await unfold(page, 'Curves and fit');
  const head = at(page, 'pumps.head');
  await field(head, 'Fixed value at Q = 0').fill('51');
  await shows(head.locator('.equation'), /^51 .*Q³/);
  expect(await list(head, 'Degree').inputValue()).toBe('3');
});

it('keeps what was typed in a dialog where the browser stores nothing', async () => {
  const page = await open('/', { expects: [400] });
  await page.addInitScript(() => {
    Storage.prototype.setItem = () => {
      throw new DOMException('Blocked', 'SecurityError');
    };
  });
  await page.reload();
  await unfold(page, 'Curves and fit');
  const cells = field(page, 'Paste the cells, with their headings');
  await button(page, 'Paste or drop a curve…').click();
  await cells.fill('Q\tH');
  await page.keyboard.press('Escape');
  await cells.waitFor({ state: 'detached' });
  await button(page, 'Paste or drop a curve…').click();
  expect(await cells.inputValue()).toBe('Q\tH');
});

it('takes a dropped file from Brazilian Excel', async () => {
  const page = await open();
  await unfold(page, 'Curves and fit');
  await button(page, 'Paste or drop a curve…').click();
  const bytes = [...(await readFile('examples/files/bc-98-excel-pt-br.csv'))];
  const dataTransfer = await page.evaluateHandle((content) => {
    const transfer = new DataTransfer();
    transfer.items.add(new File([new Uint8Array(content)], 'bc-98.csv'));
    return transfer;
  }, bytes);
  await page.getByRole('dialog').getByRole('textbox').dispatchEvent('drop', { dataTransfer });
  await useCurves(page);
  expect(await list(page, 'Catalogue model').inputValue()).toBe('');

  // The file has the catalogue's points, so the same fit gives the skid's point.
  await list(at(page, 'pumps.head'), 'Fit').selectOption('Polynomial');
  await shows(headline(page), /3\.445.*Unknown/);
});

it('changes the fluid, the site and the method', async () => {
  const page = await open('/', { expects: [400] });
  await unfold(page, 'Fluid and site');
  await unfold(page, /^Method/);
  await field(page, 'Altitude').fill('100');
  await shows(
    at(page, 'site').locator('.error'),
    /only one of atmospheric pressure or altitude|only one of altitude or atmospheric pressure/,
  );
  await expectSound(page);
  await field(page, 'Altitude').fill('');

  // The margin of 2.6 m falls by the 2 m taken from the atmosphere.
  await field(page, 'Atmospheric pressure').fill('8,33 m');
  await shows(headline(page), 'Marginal');
  await field(page, 'Least safe NPSH margin').fill('0.5');
  await shows(headline(page), 'Safe');
  await list(page, 'Friction method').selectOption('Swamee-Jain');
  await shows(headline(page), /Flow3\.43\d /);
});
