import { escapeXml } from '../../platform/wording/printable.js';
import type { Words } from '../../platform/wording/words.js';
import { katex } from '../libraries.js';
import type { Report, Section, Step, Table } from '../sheet/report.js';
import { numbered, printedTable, say, sidesOf, wordsOf } from './printing.js';
import { PAGE_CSS, REPORT_CSS } from './stylesheet.js';

const LONG_TEXT = 18;
const SHORT_TABLE = 14;
const WIDE_TABLE = 7;

export interface HtmlOptions {
  /** `inline` SVG; an `img` with a data address, for pages that strip SVG; or `none`. */
  readonly charts?: 'inline' | 'img' | 'none';
}

export function dataAddress(svg: string): string {
  return `data:image/svg+xml;base64,${Buffer.from(svg).toString('base64')}`;
}

/** Without its TeX annotation, which a filter that does not know MathML would print as text. */
function mathml(tex: string): string {
  return katex()
    .renderToString(`\\displaystyle ${tex}`, { output: 'mathml', strict: 'ignore' })
    .replace(/<annotation[^]*<\/annotation>|<\/?(span|semantics)[^>]*>/g, '');
}

/** MathML does not break lines, so each side of the equation is a formula of its own. */
function stepHtml(step: Step): string {
  const [symbol, first, ...rest] = sidesOf(step);
  const sides = [`${symbol} = ${first}`, ...rest.map((side) => `{} = ${side}`)].map(mathml).join(' ');
  const note = step.note && ` <span class="note">${escapeXml(step.note)}</span>`;
  const title = `<p><strong>${escapeXml(step.title)}.</strong>${note}</p>`;
  return `<div class="step">${title}<div class="equation">${sides}</div></div>`;
}

function tableHtml(table: Table, words: Words): string {
  const { headings, numeric, rows, remark } = printedTable(table, words);
  const classes = (...names: (string | false | undefined)[]): string =>
    names.some(Boolean) ? ` class="${names.filter(Boolean).join(' ')}"` : '';
  const head = headings.map((heading, i) => `<th scope="col"${classes(numeric[i] && 'n')}>${escapeXml(heading)}</th>`);
  const cell = (value: string, i: number): string =>
    `<td${classes(numeric[i] && 'n', value.length > LONG_TEXT && 'long')}>${escapeXml(value)}</td>`;
  return [
    `<div${classes('table', rows.length <= SHORT_TABLE && 'short', headings.length > WIDE_TABLE && 'wide')}><table>`,
    `<caption>${escapeXml(table.title)}</caption><thead><tr>${head.join('')}</tr></thead><tbody>`,
    ...rows.map((row) => `<tr>${row.map(cell).join('')}</tr>`),
    `</tbody></table>${remark && `<p class="note">${remark}</p>`}</div>`,
  ].join('\n');
}

function sectionHtml(section: Section, heading: string, words: Words, { charts = 'inline' }: HtmlOptions): string[] {
  const tag = `h${section.level + 1}`;
  const items = section.items.map((item) => `<li>${escapeXml(item)}</li>`).join('\n');
  const figures = (charts === 'none' ? [] : section.charts).map(({ svg, title, description }) =>
    charts === 'inline' ? svg : `<img src="${dataAddress(svg)}" alt="${escapeXml(`${title}. ${description}`)}"/>`,
  );
  return [
    `<${tag}>${escapeXml(heading)}</${tag}>`,
    ...section.paragraphs.map((paragraph) => `<p>${escapeXml(paragraph)}</p>`),
    ...(items ? [`<ul>${items}</ul>`] : []),
    ...section.steps.map(stepHtml),
    ...section.tables.map((table) => tableHtml(table, words)),
    ...figures.map((figure) => `<figure>${figure}</figure>`),
  ];
}

function articleOf(report: Report, header: string, options: HtmlOptions): string {
  const words = wordsOf(report);
  const sections = options.charts === 'none' ? report.sections.filter(({ id }) => id !== 'charts') : report.sections;
  return [
    `<article class="voluta-report" lang="${report.locale}">${header}`,
    ...numbered({ ...report, sections }).flatMap(({ section, heading }) =>
      sectionHtml(section, heading, words, options),
    ),
    '</article>',
  ].join('\n');
}

/** The report as one element, to put in a page. It is well-formed XML, reads well unstyled, and `REPORT_CSS` styles it. */
export function reportFragment(report: Report, options: HtmlOptions = {}): string {
  return articleOf(report, '', options);
}

/** One file, with no script and nothing to fetch. */
export function reportPage(report: Report): string {
  const [kind, title] = [say.kind(wordsOf(report)), escapeXml(report.title)];
  const answer = `<p class="answer">${escapeXml(report.verdict.join(' '))}</p>`;
  return [
    '<!doctype html>',
    `<html lang="${report.locale}">`,
    '<head><meta charset="utf-8"/><meta name="viewport" content="width=device-width, initial-scale=1"/>',
    `<title>${kind}: ${title}</title>`,
    `<style>${PAGE_CSS}${REPORT_CSS}</style></head>`,
    `<body><main>${articleOf(report, `<header><p class="kind">${kind}</p><h1>${title}</h1>${answer}</header>`, {})}`,
    '</main></body></html>\n',
  ].join('\n');
}
