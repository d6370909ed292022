import { createContext, type ComponentChildren, type JSX } from 'preact';
import { useContext, useId, useState } from 'preact/hooks';
import type { Note } from '../api/types.js';
import { forForms } from '../language/messages.js';
import { words } from '../language/words.js';
import { isWithin, type Changes, type Draft } from './draft.js';

const say = words({ remove: ['Remove', 'Remover'], faulty: ['has an error', 'tem um erro'] });

/** What the fields below it edit. A field's path is the API's, so an error finds its field. */
export interface Form {
  readonly draft: Draft;
  readonly errors: readonly Note[];
  readonly change: (changes: Changes) => void;
}

export const FormContext = createContext<Form>({ draft: {}, errors: [], change: () => {} });

export function useForm(): Form {
  return useContext(FormContext);
}

/** Moves the focus to the field at a path, or else to the nearest part of the form that holds it. */
export function focusOn(path: string): void {
  const [target] = [...document.querySelectorAll<HTMLElement>('[data-path]')]
    .filter(({ dataset }) => isWithin(path, dataset.path!))
    .sort((a, b) => b.dataset.path!.length - a.dataset.path!.length);
  for (let fold = target?.closest('details'); fold; fold = fold.parentElement?.closest('details')) fold.open = true;
  target?.focus();
  target?.scrollIntoView({ block: 'center' });
}

export function ErrorText({ id, errors }: { id?: string; errors: readonly Note[] }): JSX.Element | null {
  if (errors.length === 0) return null;
  return (
    <p id={id} class="error">
      {[...new Set(errors.map(forForms))].join(' ')}
    </p>
  );
}

interface PartProps {
  readonly path: string;
  readonly title: string;
  readonly look?: 'boxed' | 'bare';
  readonly actions?: ComponentChildren;
  readonly children: ComponentChildren;
}

/** A group of fields, which shows the errors about the group as a whole. */
export function Part({ path, title, look = 'bare', actions, children }: PartProps): JSX.Element {
  const id = useId();
  const errors = useForm().errors.filter((error) => error.path === path);
  return (
    <div
      class={`part ${look}`}
      role="group"
      aria-labelledby={id}
      aria-describedby={errors.length > 0 ? `${id}-error` : undefined}
      data-path={path}
      tabIndex={-1}
    >
      <div class="part-head">
        <span id={id}>{title}</span>
        {actions}
      </div>
      <ErrorText id={`${id}-error`} errors={errors} />
      {children}
    </div>
  );
}

interface FoldProps {
  readonly title: string;
  readonly note?: string;
  /** The paths of what it holds. It opens when one of them has an error. */
  readonly paths?: readonly string[];
  readonly open?: boolean;
  /** Opens on an error without marking itself, where it holds the remedy rather than the fault. */
  readonly quiet?: boolean;
  readonly look?: 'card' | 'inner';
  readonly children: ComponentChildren;
}

export function Fold({
  title,
  note,
  paths = [],
  open = false,
  quiet,
  look = 'inner',
  children,
}: FoldProps): JSX.Element {
  const isFaulty = useForm().errors.some((error) => paths.some((path) => isWithin(error.path, path)));
  const [isOpen, setOpen] = useState(open);
  return (
    <details class={`fold ${look}`} open={isOpen || isFaulty} onToggle={(event) => setOpen(event.currentTarget.open)}>
      <summary>
        <span>{title}</span>{' '}
        {isFaulty && !quiet ? <small class="error">{say.faulty}</small> : note && <small>{note}</small>}
      </summary>
      {(isOpen || isFaulty) && <div class="stack">{children}</div>}
    </details>
  );
}

/** Takes an item out of its list, and leaves the focus on the group that held it. */
export function Remove({ path, what }: { path: string; what: string }): JSX.Element {
  const { change } = useForm();
  return (
    <button
      type="button"
      class="quiet remove"
      aria-label={`${say.remove}: ${what}`}
      title={say.remove}
      onClick={({ currentTarget }) => {
        let holder = currentTarget.closest<HTMLElement>('.part');
        if (holder?.dataset.path === path) holder = holder.parentElement!.closest('.part');
        holder?.focus({ preventScroll: true });
        change({ [path]: undefined });
      }}
    >
      ×
    </button>
  );
}
