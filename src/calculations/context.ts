import type { Catalog, Entry, EntryKind } from '../catalog/catalog.js';
import { unknownReference } from '../catalog/unknown-reference.js';
import type { Finding } from '../domain/state.js';
import type { Remark } from '../platform/errors/api-error.js';
import type { Words } from '../platform/wording/words.js';
import type { EntryRevisionInput } from './inputs/installation.js';
import { warningOf } from './wording/findings.js';
import type { Saying } from './wording/saying.js';

/** What one calculation draws on, and what it has to say besides its numbers. */
export class Context {
  private readonly warned = new Map<string, Remark & { topic: string }>();
  private readonly assumed = new Map<string, Remark>();
  private readonly used = new Map<string, EntryRevisionInput>();
  private readonly askedFor = new Map<string, EntryRevisionInput>();

  constructor(
    readonly catalog: Catalog,
    readonly words: Words,
    private readonly pinned: readonly EntryRevisionInput[] = [],
  ) {}

  /** A context for a trial, whose remarks are not the answer's. */
  aside(): Context {
    return new Context(this.catalog, this.words, this.pinned);
  }

  /** A catalogue entry, at the revision asked for or pinned, or else the latest. `path` is where it was named. */
  entry<K extends EntryKind>(kind: K, id: string, path: string, asked?: number): Entry<K> {
    const revision = asked ?? this.pinned.find((pin) => pin.id === id && pin.kind === kind)?.revision;
    const entry = this.catalog.find(kind, id, revision);
    if (!entry) throw unknownReference(this.catalog, { kind, id, revision }, path);
    (asked === undefined ? this.used : this.askedFor).set(`${kind}/${id}/${entry.revision}`, {
      kind,
      id,
      revision: entry.revision,
    });
    return entry;
  }

  /** Said once for each code, path and `topic`. */
  warn(path: string, [code, message]: Saying, topic = ''): void {
    const key = `${code} ${path} ${topic}`;
    if (!this.warned.has(key)) this.warned.set(key, { code, message, path, topic });
  }

  /** The warnings so far, for passing a trial's on. */
  topicalWarnings(): (Remark & { topic: string })[] {
    return [...this.warned.values()];
  }

  assume(path: string, [code, message]: Saying): void {
    this.assumed.set(`${code} ${path}`, { code, message, path });
  }

  /** Passes the solver's findings on as warnings. */
  report(findings: readonly Finding[]): void {
    for (const finding of findings)
      this.warn(finding.path, warningOf(finding), 'curve' in finding ? finding.curve : '');
  }

  remarks(): { warnings: Remark[]; assumptions: Remark[]; revisions: EntryRevisionInput[] } {
    return {
      warnings: [...this.warned.values()],
      assumptions: [...this.assumed.values()],
      // Sent back, an entry's first revision pins the uses that name none. So those that were asked for come last.
      revisions: [
        ...this.used.values(),
        ...[...this.askedFor].flatMap(([key, entry]) => (this.used.has(key) ? [] : entry)),
      ],
    };
  }
}
