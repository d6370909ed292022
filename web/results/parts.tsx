import type { JSX } from 'preact';
import type { Api, Note, Units } from '../api/types.js';
import type { Draft } from '../forms/draft.js';
import { Fold } from '../forms/form.js';
import { nodeLabel, placeOf } from '../installation/tree.js';
import { forForms } from '../language/messages.js';
import { verdictWord } from '../language/terms.js';
import { wordFor, words } from '../language/words.js';
import { Warnings } from '../ui/notices.js';
import type { Column } from '../ui/table.js';

const say = words({ assumptions: ['Assumptions', 'Hipóteses'], unknown: ['Unknown', 'Sem dados'] });

const WORST_FIRST = ['cavitates', 'marginal', null, 'safe'] as const;

export interface ViewProps<Result> {
  readonly result: Result;
  /** The request that gave the result. */
  readonly body: Draft;
  readonly chart: string | null;
}

export function Verdict({ code }: { code: string | null | undefined }): JSX.Element {
  return <span class={`badge ${code ?? ''}`}>{code ? wordFor(verdictWord, code) : say.unknown}</span>;
}

export function worstVerdict(pumps: readonly Api['PumpResult'][]): string | null {
  return (
    WORST_FIRST.find((verdict) =>
      pumps.some(({ npsh, state }) => state === 'running' && (npsh?.verdict ?? null) === verdict),
    ) ?? null
  );
}

/** A pump as the forms call it, with the number of its copy where it has a count. */
export function pumpLabel(body: Draft, pumps: readonly Api['PumpResult'][], pump: Api['PumpResult']): string {
  const copies = pumps.filter(({ path }) => path === pump.path);
  return `${nodeLabel(body, pump.path)}${copies.length > 1 ? ` (${copies.indexOf(pump) + 1})` : ''}`;
}

export function pipeLabel(body: Draft, { name, path }: Api['PipeResult']): string {
  return name ?? placeOf(body, path);
}

/** Makes columns of numbers, each in the result's unit of its kind. */
export function measured<Row>(
  units: Units,
): (title: string, kind: keyof Units | null, cell: Column<Row>['cell']) => Column<Row> {
  return (title, kind, cell) => ({ title, cell, unit: kind && units[kind] });
}

export function Remarks({
  warnings,
  assumptions,
  body,
}: {
  warnings: readonly Note[];
  assumptions: readonly Note[];
  body: Draft;
}): JSX.Element {
  const placed = ({ path, ...note }: Note): { message: string } => {
    const message = forForms(note);
    const place = /^(system|pumps)\b/.test(path) && path !== 'pumps' ? placeOf(body, path) : '';
    return { message: place ? `${place}: ${message}` : message };
  };
  return (
    <>
      <Warnings notes={warnings.map(placed)} />
      {assumptions.length > 0 && (
        <Fold title={say.assumptions}>
          <ul class="plain">
            {[...new Set(assumptions.map(forForms))].map((message) => (
              <li key={message}>{message}</li>
            ))}
          </ul>
        </Fold>
      )}
    </>
  );
}
