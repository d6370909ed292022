import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { useTask } from '../api/hooks.js';
import type { Api } from '../api/types.js';
import { changed, type Draft } from '../forms/draft.js';
import { TextField } from '../forms/fields.js';
import { FormContext } from '../forms/form.js';
import { requestOf } from '../forms/typed.js';
import { fill, nameOf, words } from '../language/words.js';
import { DialogButton } from '../ui/dialog.js';
import { Failure, Warnings } from '../ui/notices.js';
import { useKept } from '../ui/session.js';

const say = words({
  open: ['Save in the catalogue…', 'Salvar no catálogo…'],
  title: ['Save this pump in the catalogue', 'Salvar esta bomba no catálogo'],
  maker: ['Maker', 'Fabricante'],
  model: ['Model', 'Modelo'],
  source: ['Where the figures come from', 'Origem dos dados'],
  save: ['Save', 'Salvar'],
  saved: ['Saved as {0}. The catalogue search now finds it.', 'Salva como {0}. A busca no catálogo já a encontra.'],
});

interface Props {
  /** Its curves, ratings and motor. */
  readonly pump: Draft;
}

function Naming({ pump }: Props): JSX.Element {
  const [draft, setDraft] = useKept<Draft>('pump-names', {});
  const [saved, setSaved] = useState<Api['Pump'] | null>(null);
  const { run, problem } = useTask();
  function save(event: Event): void {
    event.preventDefault();
    setSaved(null);
    run(async (client) => setSaved(await client.json('pumps', { body: requestOf({ ...draft, ...pump }) })));
  }
  return (
    <FormContext.Provider value={{ draft, errors: [], change: (changes) => setDraft((old) => changed(old, changes)) }}>
      <form class="stack" onSubmit={save}>
        <div class="fields">
          <TextField path="maker" label={say.maker} />
          <TextField path="model" label={say.model} />
          <TextField path="source" label={say.source} wide />
        </div>
        <Failure problem={problem} />
        <div class="row">
          <button class="primary">{say.save}</button>
          <span role="status">{saved && fill(say.saved, nameOf(saved))}</span>
        </div>
        <Warnings notes={saved?.warnings ?? []} />
      </form>
    </FormContext.Provider>
  );
}

export function SavePump({ pump }: Props): JSX.Element {
  return (
    <DialogButton label={say.open} title={say.title}>
      {() => <Naming pump={pump} />}
    </DialogButton>
  );
}
