import { printable } from '../../platform/wording/printable.js';
import type { Words } from '../../platform/wording/words.js';
import type { Report, Step, Table } from '../sheet/report.js';
import { dataAddress } from './html.js';
import { numbered, printedTable, say, sidesOf, wordsOf } from './printing.js';

/** Text that stays text, whatever signs it holds, and makes no link of an address. */
function escaped(value: string): string {
  return printable(value)
    .trim()
    .replace(/[\\`*_[\]<>|$&~#^{}@]|:(?=\/\/)|(?<=www)\./gi, '\\$&');
}

/** At the start of a line, a dash or a number would start a list. */
function paragraph(value: string): string {
  return escaped(value).replace(/^[-+=:]|(?<=^\d+)[.)](?= )/, '\\$&');
}

function stepText(step: Step): string {
  return `${`**${escaped(step.title)}.** ${escaped(step.note)}`.trim()}\n\n$$\n${sidesOf(step).join(' = ')}\n$$`;
}

function tableText(table: Table, words: Words): string {
  const { headings, numeric, rows, remark } = printedTable(table, words);
  const line = (cells: readonly string[]): string => `| ${cells.join(' | ')} |`;
  const lines = [
    line(headings.map(escaped)),
    line(numeric.map((isNumber) => (isNumber ? '---:' : '---'))),
    ...rows.map((row) => line(row.map(escaped))),
  ];
  return [`**${escaped(table.title)}**`, lines.join('\n'), remark].filter(Boolean).join('\n\n');
}

/** GitHub's Markdown with TeX between `$$`. The charts are data addresses, kept at the end, out of the reader's way. */
export function reportMarkdown(report: Report): string {
  const words = wordsOf(report);
  const images: string[] = [];
  const body = numbered(report).flatMap(({ section, heading }) => [
    `${'#'.repeat(section.level + 1)} ${escaped(heading)}`,
    ...section.paragraphs.map(paragraph),
    section.items.map((item) => `- ${paragraph(item)}`).join('\n'),
    ...section.steps.map(stepText),
    ...section.tables.map((table) => tableText(table, words)),
    ...section.charts.map(({ title, description, svg }) => {
      const label = `chart-${images.length + 1}`;
      images.push(`[${label}]: ${dataAddress(svg)}`);
      return `![${escaped(`${title}. ${description}`)}][${label}]`;
    }),
  ]);
  const head = [`# ${say.kind(words)}: ${escaped(report.title)}`, `> ${paragraph(report.verdict.join(' '))}`];
  return `${[...head, ...body, ...images].filter(Boolean).join('\n\n')}\n`;
}
