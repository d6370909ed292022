import { existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { delimiter, join } from 'node:path';
import { deflateSync } from 'node:zlib';
import { afterAll, afterEach, beforeAll, expect } from '@jest/globals';

const require = createRequire(import.meta.url);
const { chromium } = require('playwright-core');
const AXE = readFileSync(require.resolve('axe-core/axe.min.js'), 'utf8');

const PATIENCE_MS = 120_000;
const FLAGS = ['--disable-gpu', '--disable-quic', '--disable-background-networking', '--disable-component-update'];

const DESKTOP = { width: 1366, height: 768 };
export const PHONE = { width: 360, height: 740 };
export const MARKUP = '<b>Bomba & cia</b>';

function findChromium() {
  const folders = (process.env.PATH ?? '').split(delimiter);
  const names = ['chromium', 'chromium-browser', 'google-chrome'];
  const found =
    process.env.CHROMIUM ?? names.flatMap((name) => folders.map((folder) => join(folder, name))).find(existsSync);
  if (!found) throw new Error('Chromium is not on PATH. Install it, or set CHROMIUM to its full path.');
  return found;
}

/**
 * Gives `open`, which opens an address in a fresh browser profile. A test fails on any uncaught error, policy violation
 * or console error, but for the refusals whose statuses it says that it `expects`.
 */
export function useBrowser() {
  let browser;
  const faults = [];
  beforeAll(async () => {
    browser = await chromium.launch({ executablePath: findChromium(), args: FLAGS });
  });
  afterEach(async () => {
    await Promise.all(browser.contexts().map((context) => context.close()));
    expect(faults.splice(0)).toEqual([]);
  });
  afterAll(() => browser?.close());

  return async function open(address = '/', { locale = 'en-GB', viewport = DESKTOP, expects = [] } = {}) {
    const context = await browser.newContext({ locale, viewport, timezoneId: 'America/Sao_Paulo' });
    context.setDefaultTimeout(PATIENCE_MS);
    context.on('weberror', (error) => faults.push(String(error.error())));
    context.on('console', (message) => {
      const text = message.text();
      if (message.type() === 'error' && !expects.some((expected) => text.includes(String(expected)))) faults.push(text);
    });
    const page = await context.newPage();
    await page.goto(new URL(address, process.env.VOLUTA_TEST_URL).href);
    return page;
  };
}

/** The address that Share would give. */
export const linkTo = (shared) => `/#s=${deflateSync(JSON.stringify(shared)).toString('base64url')}`;

/** Waits until the text is in the element, and says what was there if it never is. */
export async function shows(locator, text) {
  try {
    await locator.filter({ hasText: text }).first().waitFor();
  } catch {
    throw new Error(`Expected ${locator} to show ${text}, but found ${JSON.stringify(await locator.allInnerTexts())}`);
  }
}

export const field = (scope, name) => scope.getByRole('textbox', { name, exact: true });
export const list = (scope, name) => scope.getByRole('combobox', { name, exact: true });
export const button = (scope, name) => scope.getByRole('button', { name, exact: true });
export const tab = (scope, name) => scope.getByRole('tab', { name, exact: true });
export const mode = (scope, name) => scope.getByRole('radio', { name, exact: true });
export const at = (scope, path) => scope.locator(`[data-path="${path}"]`);
export const unfold = (scope, title) => scope.locator('summary', { hasText: title }).first().click();

/** The result, once it is the answer to what is on screen. */
export const result = (scope) => scope.locator('.result[aria-busy=false]:not(.stale)');
export const headline = (scope) => result(scope).locator('.headline');

export async function errorOf(input) {
  await input.and(input.page().locator('[aria-invalid=true]')).waitFor();
  return input.evaluate((element) =>
    element
      .getAttribute('aria-describedby')
      .split(' ')
      .map((id) => document.getElementById(id).textContent)
      .join(' ')
      .trim(),
  );
}

export async function enterKey(page, key) {
  await button(page, 'Use a key').click();
  await page.getByLabel('API key').fill(key);
  await button(page, 'Use this key').click();
  await button(page, 'Forget the key').waitFor();
}

/** No fault that axe can find, nothing wider than the window, and nobody's text turned into markup. */
export async function expectSound(page) {
  await page.locator('[aria-busy=true], progress').first().waitFor({ state: 'detached' });
  await page.evaluate(AXE);
  const found = await page.evaluate(async () => {
    // A report's frame runs no script, so axe cannot enter it.
    const { violations } = await window.axe.run(document, { iframes: false, preload: false });
    return {
      violations: violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html.slice(0, 200)}`)),
      overflow: Math.max(0, document.documentElement.scrollWidth - document.documentElement.clientWidth),
      markup: document.querySelectorAll('b').length,
    };
  });
  expect(found).toEqual({ violations: [], overflow: 0, markup: 0 });
}

/** Presses Print, and gives the document that the browser was asked to print. */
export async function print(scope, label) {
  const frame = scope.locator('iframe');
  await button(scope, label).and(scope.locator(':enabled')).waitFor();
  await frame.evaluate((element) => {
    const view = element.contentWindow;
    const realPrint = view.print.bind(view);
    view.print = () => {
      const { documentElement, body, adoptedStyleSheets } = view.document;
      element.printed = {
        language: documentElement.lang,
        text: body.innerText,
        formulas: body.querySelectorAll('math').length,
        markup: body.querySelectorAll('b').length,
        isA4: adoptedStyleSheets.some((sheet) =>
          [...sheet.cssRules].some(({ cssText }) => /^@page.*a4/is.test(cssText)),
        ),
      };
      realPrint();
    };
  });
  await button(scope, label).press('Enter');
  return frame.evaluate((element) => element.printed);
}
