import { escapeXml } from '../../platform/wording/printable.js';

/** Markup that is safe to send. */
export class Html {
  constructor(readonly source: string) {}
}

export type Content = Html | string | number | null | undefined | false | readonly Content[];

function written(content: Content): string {
  if (content instanceof Html) return content.source;
  if (content === null || content === undefined || content === false) return '';
  return typeof content === 'object' ? content.map(written).join('') : escapeXml(String(content));
}

/** A template in which every value is escaped, unless it is markup itself. */
export function html(parts: TemplateStringsArray, ...values: readonly Content[]): Html {
  return new Html(parts.map((part, index) => part + written(values[index])).join(''));
}

export interface Column<Row> {
  readonly title: string;
  readonly cell: (row: Row) => Content;
  readonly isNumber?: boolean;
}

/** Its first column heads the rows. On a narrow screen it scrolls, also by keyboard. */
export function table<Row>(caption: string, columns: readonly Column<Row>[], rows: readonly Row[]): Html {
  const kind = ({ isNumber }: Column<Row>): string => (isNumber ? 'number' : 'text');
  const cells = (row: Row): Html[] =>
    columns.map((column, index) =>
      index === 0
        ? html`<th scope="row">${column.cell(row)}</th>`
        : html`<td class="${kind(column)}">${column.cell(row)}</td>`,
    );
  const headings = columns.map((column) => html`<th scope="col" class="${kind(column)}">${column.title}</th>`);
  const lines = rows.map(
    (row) =>
      html`<tr>
        ${cells(row)}
      </tr>`,
  );
  return html`<div class="scrolls" role="group" aria-label="${caption}" tabindex="0">
    <table>
      <caption>
        ${caption}
      </caption>
      <thead>
        <tr>
          ${headings}
        </tr>
      </thead>
      <tbody>
        ${lines}
      </tbody>
    </table>
  </div>`;
}

export function hidden(fields: Readonly<Record<string, string>>): Html[] {
  return Object.entries(fields).map(([name, value]) => html`<input type="hidden" name="${name}" value="${value}" />`);
}
