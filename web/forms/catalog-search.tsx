import type { JSX } from 'preact';
import { useEffect, useLayoutEffect, useRef, useState } from 'preact/hooks';
import type { Client } from '../api/client.js';
import { TYPING_PAUSE, useAnswer } from '../api/hooks.js';
import type { Listing } from '../api/types.js';
import { nameOf, words, type Named } from '../language/words.js';
import { valueAt } from './draft.js';
import { Field, type FieldProps } from './fields.js';
import { useForm } from './form.js';

export type Catalog = 'pumps' | 'fittings' | 'materials' | 'pipe-series';

const MOST_SHOWN = 40;

const say = words({
  search: ['Search the catalogue…', 'Buscar no catálogo…'],
  none: ['Nothing found.', 'Nada encontrado.'],
  more: ['There are more. Type to narrow the list.', 'Há mais itens. Digite para refinar a lista.'],
  searching: ['Searching…', 'Buscando…'],
});

const entries = new WeakMap<Client, Map<string, Promise<unknown>>>();

/** Many fields name one entry, so each is read once. */
export function entryOf<Entry>(client: Client, catalog: Catalog, id: string, revision?: number): Promise<Entry> {
  const known = entries.get(client) ?? new Map<string, Promise<unknown>>();
  entries.set(client, known);
  const path = `${catalog}/${encodeURIComponent(id)}`;
  const key = `${path}/${revision}`;
  const entry = known.get(key) ?? client.json(path, { query: { revision } });
  known.set(key, entry);
  entry.catch(() => known.delete(key));
  return entry as Promise<Entry>;
}

export function useEntry<Entry extends Named>(catalog: Catalog, id: unknown): Entry | null {
  const { value } = useAnswer(typeof id === 'string' && id ? [catalog, id] : null, (client) =>
    entryOf<Entry>(client, catalog, String(id)),
  );
  return value?.id === id ? value : null;
}

interface Props extends Partial<FieldProps> {
  readonly catalog: Catalog;
  readonly chosen?: unknown;
  readonly onChoose: (id: string) => void;
}

/** A combobox that searches a catalogue as one types. */
export function CatalogSearch({ catalog, chosen, onChoose, placeholder = say.search, ...frame }: Props): JSX.Element {
  const [search, setSearch] = useState<string | null>(null);
  const [active, setActive] = useState(0);
  const entry = useEntry(catalog, chosen);
  const found = useAnswer(
    search === null ? null : [catalog, search],
    (client, signal) =>
      client.json<Listing<Named>>(catalog, { query: { search: search?.trim(), limit: MOST_SHOWN }, signal }),
    TYPING_PAUSE / 2,
  );
  const items = search === null || found.pending || found.problem ? [] : (found.value?.items ?? []);
  const remark = found.pending
    ? say.searching
    : (found.problem?.message ?? (items.length === 0 ? say.none : found.value?.nextCursor && say.more));
  useEffect(() => {
    if (items.length > 0) document.querySelector('.choices [aria-selected=true]')?.scrollIntoView({ block: 'nearest' });
  }, [active, items.length]);

  function open(text: string): void {
    setSearch(text);
    setActive(0);
  }
  function choose(item: Named | undefined): void {
    if (!item?.id) return;
    setSearch(null);
    onChoose(item.id);
  }
  function onKeyDown(event: KeyboardEvent): void {
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (step && search === null) open('');
    else if (step) setActive((active + step + items.length) % Math.max(items.length, 1));
    else if (event.key === 'Enter' && search !== null) choose(items[active]);
    else if (event.key === 'Escape' && search !== null) setSearch(null);
    else return;
    event.preventDefault();
  }

  const name = entry ? nameOf(entry) : typeof chosen === 'string' ? chosen : '';
  const input = useRef<HTMLInputElement>(null);
  // The name may arrive after the focus does, and typing must still replace it.
  useLayoutEffect(() => {
    if (search === null && document.activeElement === input.current) input.current?.select();
  }, [name]);
  return (
    <Field {...frame}>
      {(wiring) => (
        <>
          <input
            {...wiring}
            ref={input}
            type="text"
            role="combobox"
            autocomplete="off"
            aria-autocomplete="list"
            aria-expanded={items.length > 0}
            aria-controls={`${wiring.id}-list`}
            aria-activedescendant={items[active] && `${wiring.id}-${active}`}
            placeholder={name || placeholder}
            title={name}
            value={search ?? name}
            onFocus={(event) => event.currentTarget.select()}
            onClick={() => search === null && open('')}
            onInput={(event) => open(event.currentTarget.value)}
            onKeyDown={onKeyDown}
            onBlur={() => setSearch(null)}
          />
          {search !== null && (
            <div class="choices" onMouseDown={(event) => event.preventDefault()}>
              <ul
                id={`${wiring.id}-list`}
                role="listbox"
                aria-label={say.search}
                tabIndex={-1}
                hidden={items.length === 0}
              >
                {items.map((item, index) => (
                  <li
                    key={item.id}
                    id={`${wiring.id}-${index}`}
                    role="option"
                    aria-selected={index === active}
                    onClick={() => choose(item)}
                  >
                    {nameOf(item)} <small>{item.id}</small>
                  </li>
                ))}
              </ul>
              <p role="status">{remark}</p>
            </div>
          )}
        </>
      )}
    </Field>
  );
}

/** The id of a catalogue entry. A `revision` beside it belongs to the old entry, so it goes when that does. */
export function CatalogField(props: FieldProps & { catalog: Catalog }): JSX.Element {
  const { draft, change } = useForm();
  const revision = props.path.replace(/[^.]+$/, 'revision');
  return (
    <CatalogSearch
      {...props}
      chosen={valueAt(draft, props.path)}
      onChoose={(id) => change({ [props.path]: id, [revision]: undefined })}
    />
  );
}
