import { describe, expect, it } from '@jest/globals';
import { LARGEST, PLANT, PROBLEMS, US_UNITS } from '../../../test/api/reports/problems.js';
import { CALCULATIONS, calculationNamed } from '../../calculations/registry.js';
import { BUILT_IN_CATALOG } from '../../catalog/built-in.js';
import { validate } from '../../platform/shapes/validate.js';
import { reportFragment } from '../formats/html.js';
import { reportOf, work } from '../show.js';
import { SOLUTIONS } from '../solutions/registry.js';

const FUNCTIONS = { pi: Math.PI, sqrt: Math.sqrt, ln: Math.log, log10: Math.log10, abs: Math.abs };

function calculator(plain) {
  const code = plain.replaceAll('^', '**');
  return new Function(...Object.keys(FUNCTIONS), `return ${code}`)(...Object.values(FUNCTIONS));
}

/** Reads the TeX that is printed, as a student would, and apart from the code that wrote it. */
function fromTex(tex) {
  return tex
    .replaceAll('{,}', '.')
    .replace(/ \\times 10\^\{(-?\d+)\}/g, 'e$1')
    .replaceAll('\\log_{10}', 'log10')
    .replace(/\\left|\\right/g, '')
    .replaceAll('\\cdot', '*')
    .replaceAll('\\frac{', '(')
    .replaceAll('}{', ')/(')
    .replaceAll('{', '(')
    .replaceAll('}', ')')
    .replaceAll('\\', '');
}

function reportFor(name, request, language = 'en') {
  const calculation = calculationNamed(name);
  const input = validate(calculation.input, JSON.parse(JSON.stringify(request)));
  return reportOf(work(calculation, input, BUILT_IN_CATALOG, input.words(language)));
}

/** The steps whose numbers, put in a calculator, miss their result by more than its last printed figure could. */
function misses({ steps }) {
  return steps.flatMap(({ section, name, expression, substitution, expressionValue }) => {
    const found = [expression, substitution && fromTex(substitution)].filter(Boolean).map(calculator);
    const slack = expressionValue === 0 ? 1e-6 : 1e-4 * Math.abs(expressionValue);
    return found.every((value) => Math.abs(value - expressionValue) <= slack)
      ? []
      : [{ section, name, expression, expressionValue, found }];
  });
}

it('has a worked solution for every calculation', () => {
  const names = (list) => list.map(({ name }) => name).sort();
  expect(names(SOLUTIONS.map(({ calculation }) => calculation))).toEqual(names(CALCULATIONS));
});

describe.each([...CALCULATIONS.map(({ name, example }) => [`the example of ${name}`, name, example]), ...PROBLEMS])(
  '%s',
  (title, name, request) => {
    it.each([
      ['its own units', request, 'en'],
      ['US units, in Portuguese', { ...request, units: US_UNITS }, 'pt-BR'],
    ])('adds up in %s', (_, body, language) => {
      const report = reportFor(name, body, language);
      expect(report.steps.filter(({ expression }) => expression).length).toBeGreaterThan(0);
      expect(misses(report)).toEqual([]);
      const ids = report.sections.flatMap(({ tables }) => tables.map(({ id }) => id));
      expect(ids).toEqual([...new Set(ids)]);
      // Only a polynomial of high degree needs more figures than anyone would type.
      const long = report.steps.filter(({ expression }) => /[1-9](\.?\d){9,}[1-9]/.test(expression));
      expect(long).toHaveLength(title === 'a trend of degree 6' ? 1 : 0);
      expect(reportFragment(report, { charts: 'none' })).not.toMatch(/\bNaN\b|undefined|null|Infinity|\[object/);
    });
  },
);

it('would notice a wrong step', () => {
  const { steps } = reportFor('operating-point', PLANT);
  const spoilt = steps.map((step) => ({ ...step, substitution: step.substitution.replace('4 \\cdot', '2 \\cdot') }));
  expect(misses({ steps: spoilt }).map(({ name }) => name)).toContain('v');
});

it('stays short for the largest installation, and still lists every pump and pipe', () => {
  const report = reportFor('operating-point', LARGEST);
  const rows = (id) => report.sections.flatMap(({ tables }) => tables).find((table) => table.id === id).rows.length;
  expect([rows('pumps'), rows('pipes')]).toEqual([64, 200]);
  expect(report.steps.length).toBeLessThan(250);
  expect(misses(report)).toEqual([]);
});
