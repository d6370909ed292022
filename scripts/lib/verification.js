import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { format, resolveConfig } from 'prettier';
import { calculate } from '../../dist/calculations/calculation.js';
import { calculationNamed } from '../../dist/calculations/registry.js';
import { BUILT_IN_CATALOG } from '../../dist/catalog/built-in.js';
import { valueAt } from '../../dist/domain/paths.js';
import { present } from '../../dist/platform/shapes/present.js';
import { validate } from '../../dist/platform/shapes/validate.js';

const CASES = new URL('../../examples/cases/', import.meta.url);
const PAGE = new URL('../../docs/verification.md', import.meta.url);

const INTRODUCTION = `# Verification

Voluta's results beside those printed in the worked problems of \`examples/cases/\`, in each request's units. The tests hold
every one to 1e-5 of a separate solver's value, unless its case states a wider tolerance.

A gap under 1 % comes of rounding, or of reading a chart or a trend line. A greater one is explained above its table: the
sources hold real mistakes, and Voluta gives the right answer. \`npm run generate\` writes this page.`;

function solved({ route, request }) {
  const calculation = calculationNamed(route.replace('/v1/', ''));
  if (!calculation) return null;
  const input = validate(calculation.input, request);
  const words = input.words('en');
  return present(calculation.result, calculate(calculation, input, BUILT_IN_CATALOG, words).result, words);
}

function rowOf({ path, printed }, result) {
  const ours = valueAt(result, path);
  if (typeof ours !== 'number') return `| \`${path}\` | ${ours} | ${printed} | |`;
  const gap = (100 * Math.abs(printed - ours)) / Math.abs(ours);
  return `| \`${path}\` | ${Number(ours.toPrecision(5))} | ${printed} | ${gap.toFixed(1)} % |`;
}

function sectionOf(each) {
  const rows = each.expect.filter((row) => 'printed' in row);
  const result = rows.length > 0 && solved(each);
  if (!result) return [];
  const table = [
    '| Result | Voluta | Printed | Gap |',
    '| - | -: | -: | -: |',
    ...rows.map((row) => rowOf(row, result)),
  ];
  return [`### ${each.title}`, ...(each.note ? [each.note] : []), table.join('\n')];
}

/** Writes docs/verification.md, or with `check` only says whether it is up to date. */
export async function verification(check) {
  const parts = readdirSync(CASES)
    .sort()
    .flatMap((file) => {
      const { source, cases } = JSON.parse(readFileSync(new URL(file, CASES), 'utf8'));
      const sections = cases.flatMap(sectionOf);
      return sections.length > 0 ? [`## ${source}`, ...sections] : [];
    });
  const page = await format([INTRODUCTION, ...parts].join('\n\n'), {
    ...(await resolveConfig(PAGE)),
    parser: 'markdown',
  });
  if (!check) return writeFileSync(PAGE, page);
  const isCurrent = existsSync(PAGE) && readFileSync(PAGE, 'utf8').replaceAll('\r\n', '\n') === page;
  console.log(`docs/verification.md is ${isCurrent ? 'up to date.' : 'out of date. Run npm run generate.'}`);
  if (!isCurrent) process.exitCode = 1;
}
