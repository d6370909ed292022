import type { Kind } from '../../domain/units/kinds.js';
import { fromSi } from '../../domain/units/units.js';
import { text, type Message, type Words } from '../../platform/wording/words.js';
import type { Figure } from '../charts/figure.js';
import { draw, type Chart } from '../charts/svg.js';
import type { Cell, Section, Step, Table } from './report.js';
import { stepOf, withoutNoise, type StepSpec } from './step.js';

const say = {
  quantity: text('Quantity', 'Grandeza'),
  value: text('Value', 'Valor'),
  unit: text('Unit', 'Unidade'),
};

/** A number in SI, a user's text, a message, or nothing. */
export type Entry = number | string | Message | null | undefined;

/** A column's heading, how to read it from a row, and its kind of unit. */
export type ColumnSpec<Row> = readonly [title: Message, read: (row: Row) => Entry, kind?: Kind];

export type Fact = readonly [title: Message, value: Entry, kind?: Kind];

/** A second `pipes` is `pipes~2`. */
function unusedId(id: string, others: readonly { readonly id: string }[]): string {
  const taken = others.filter((other) => other.id === id || other.id.startsWith(`${id}~`)).length;
  return taken > 0 ? `${id}~${taken + 1}` : id;
}

class Part implements Section {
  readonly paragraphs: string[] = [];
  readonly items: string[] = [];
  readonly steps: Step[] = [];
  readonly tables: Table[] = [];
  readonly figures: (() => Figure)[] = [];
  private drawn?: Chart[];

  constructor(
    readonly id: string,
    readonly title: string,
    readonly level: 1 | 2,
    private readonly words: Words,
  ) {}

  get charts(): Chart[] {
    return (this.drawn ??= this.figures.map((figure) => draw(figure(), this.words)));
  }

  get isEmpty(): boolean {
    return [this.paragraphs, this.items, this.steps, this.tables, this.figures].every((list) => list.length === 0);
  }
}

/** What a worked solution is written on. A section prints its paragraphs, items, steps, tables and charts, in order. */
export class Sheet {
  private readonly parts: Part[] = [];

  constructor(readonly words: Words) {}

  /** Those that hold something, themselves or in their subsections. */
  get sections(): Section[] {
    const kept = this.parts.filter((part) => part.level === 1 || !part.isEmpty);
    return kept.filter((part, index) => !part.isEmpty || kept[index + 1]?.level === 2);
  }

  section(id: string, title: Message, level: 1 | 2 = 1): this {
    this.parts.push(new Part(unusedId(id, this.parts), title(this.words), level, this.words));
    return this;
  }

  say(...sentences: readonly Message[]): this {
    if (sentences.length > 0) this.part.paragraphs.push(sentences.map((each) => each(this.words)).join(' '));
    return this;
  }

  list(items: readonly Message[]): this {
    this.part.items.push(...items.map((item) => item(this.words)));
    return this;
  }

  /** A step whose value is not known is left out. */
  step(spec: Omit<StepSpec, 'value'> & { readonly value: number | null | undefined }): this {
    const { value, values = {} } = spec;
    if (typeof value !== 'number' || ![value, ...Object.values(values)].every(Number.isFinite)) return this;
    this.part.steps.push(stepOf({ ...spec, value }, this.part.id, this.words));
    return this;
  }

  /** A column with nothing in it is left out. */
  table<Row>(
    id: string,
    title: Message,
    rows: readonly Row[],
    specs: readonly ColumnSpec<Row>[],
    role: Table['role'] = 'result',
  ): this {
    const { words } = this;
    const filled = specs
      .map(([heading, read, kind]) => ({
        column: { title: heading(words), unit: kind ? words.units[kind].label : '' },
        cells: rows.map((row) => this.cell(read(row), kind)),
      }))
      .filter(({ cells }) => cells.some((cell) => cell !== ''));
    if (filled.length === 0) return this;
    const others = this.parts.flatMap(({ tables }) => tables);
    this.part.tables.push({
      id: unusedId(id, others),
      title: title(words),
      role,
      columns: filled.map(({ column }) => column),
      rows: rows.map((_, index) => filled.map(({ cells }) => cells[index]!)),
    });
    return this;
  }

  /** A table of single values, each with its own unit. Those that are not known are left out. */
  facts(id: string, title: Message, facts: readonly Fact[], role: Table['role'] = 'result'): this {
    const known = facts.filter(([, value, kind]) => this.cell(value, kind) !== '');
    const columns: ColumnSpec<Fact>[] = [
      [say.quantity, ([name]) => name],
      [say.value, ([, value, kind]) => this.cell(value, kind)],
      [say.unit, ([, , kind]) => kind && this.words.units[kind].label],
    ];
    return this.table(id, title, known, columns, role);
  }

  figure(make: () => Figure): this {
    this.part.figures.push(make);
    return this;
  }

  private get part(): Part {
    return this.parts.at(-1)!;
  }

  private cell(entry: Entry, kind: Kind | undefined): Cell {
    if (typeof entry === 'function') return entry(this.words);
    if (typeof entry !== 'number') return entry ?? '';
    if (!Number.isFinite(entry)) return '';
    return kind ? fromSi(withoutNoise(entry, kind), this.words.units[kind]) : entry;
  }
}
