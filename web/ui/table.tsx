import type { ComponentChildren, JSX } from 'preact';
import { figure, unitLabel } from '../language/numbers.js';

export interface Column<Row> {
  readonly title: string;
  readonly unit?: string | null;
  /** A number is rounded and set to the right. A column that is null in every row is left out. */
  readonly cell: (row: Row) => ComponentChildren;
}

interface Props<Row> {
  readonly caption: string;
  readonly rows: readonly Row[];
  /** The first names the row. */
  readonly columns: readonly Column<Row>[];
}

export function Table<Row>({ caption, rows, columns }: Props<Row>): JSX.Element | null {
  if (rows.length === 0) return null;
  const shown = columns
    .map((column) => ({ ...column, cells: rows.map((row) => column.cell(row)) }))
    .filter(({ cells }) => cells.some((cell) => cell != null))
    .map((column) => ({
      ...column,
      style: column.cells.some((cell) => typeof cell === 'number') ? 'number' : undefined,
    }));
  return (
    <div class="scrolls" role="group" aria-label={caption} tabIndex={0}>
      <table>
        <caption>{caption}</caption>
        <thead>
          <tr>
            {shown.map(({ title, unit, style }, place) => (
              <th key={place} scope="col" class={style}>
                {title} {unit && <small>{unitLabel(unit)}</small>}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map((_, index) => (
            <tr key={index}>
              {shown.map(({ cells, style }, place) => {
                const cell = cells[index];
                const content = typeof cell === 'number' || cell == null ? figure(cell) : cell;
                return place === 0 ? (
                  <th key={place} scope="row">
                    {content}
                  </th>
                ) : (
                  <td key={place} class={style}>
                    {content}
                  </td>
                );
              })}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}
