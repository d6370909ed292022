import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { useAnswer, useTask } from '../api/hooks.js';
import type { Api } from '../api/types.js';
import { releaseLabel, releaseWord } from '../classes/release.js';
import { changed, isSame, type Draft } from '../forms/draft.js';
import { CheckField, ChoiceField, NumberField, TextField } from '../forms/fields.js';
import { FormContext, Part } from '../forms/form.js';
import { markWord } from '../language/marks.js';
import { verdictWord } from '../language/terms.js';
import { fill, inBoth, words } from '../language/words.js';
import { Failure, Progress, Warnings } from '../ui/notices.js';
import { useKept } from '../ui/session.js';
import { Statement } from '../ui/statement.js';
import { Table } from '../ui/table.js';
import { byQuestion, compose, composeWord, FIRST_PLAN } from './compose.js';
import { solve } from './given.js';
import { parameterOffers, questionOffers } from './offers.js';
import { ParameterPicker, QuestionPicker } from './pickers.js';

const say = words({
  unsolved: [
    'An assignment starts from an installation that can be solved. Correct it in the workbench.',
    'Uma atividade parte de uma instalação com solução. Corrija-a na bancada.',
  ],
  from: ['From {0}', 'A partir de {0}'],
  title: ['Title', 'Título'],
  titlePt: ['Title in Portuguese', 'Título em português'],
  titleEn: ['Title in English', 'Título em inglês'],
  statement: ['Statement', 'Enunciado'],
  statementPt: ['Statement in Portuguese', 'Enunciado em português'],
  statementEn: ['Statement in English', 'Enunciado em inglês'],
  oneIsEnough: ['One language is enough.', 'Basta um dos idiomas.'],
  withData: ["List the installation's data below the statement", 'Listar os dados da instalação abaixo do enunciado'],
  rules: ['Rules', 'Regras'],
  scoring: ['What counts', 'Vale'],
  best: ['The best attempt', 'A melhor tentativa'],
  last: ['The last attempt', 'A última tentativa'],
  figure: ['Figure', 'Figura'],
  none: ['None', 'Nenhuma'],
  data: ["The pump's curves", 'Curvas da bomba'],
  curves: ['All the curves', 'Todas as curvas'],
  verdict: ['In every variant, the first pump', 'Em toda variante, a primeira bomba'],
  any: ['May cavitate or not', 'Pode cavitar ou não'],
  extrapolation: ["Allow variants beyond a curve's data", 'Permitir variantes além dos dados de uma curva'],
  try: ['Try it', 'Testar'],
  save: ['Save the assignment', 'Salvar a atividade'],
  trying: ['Trying many variants…', 'Testando muitas variantes…'],
  trial: ['Trial', 'Teste'],
  untried: [
    'Try it to see how many variants work, and what a student would get.',
    'Teste para ver quantas variantes funcionam e o que um aluno receberia.',
  ],
  changed: ['The form has changed since this trial.', 'O formulário mudou depois deste teste.'],
  usable: ['{0} of {1} variants can be given to students.', '{0} de {1} variantes podem ser dadas aos alunos.'],
  sample: ['One of them', 'Uma delas'],
});

function Trial({ trial }: { trial: Api['AssignmentTrial'] }): JSX.Element {
  const [sample] = trial.samples;
  return (
    <>
      <p class="notice good" role="status">
        {fill(say.usable, trial.usable, trial.tried)}
      </p>
      <Warnings notes={byQuestion(trial.warnings, sample?.questions ?? [])} />
      <h3>{say.sample}</h3>
      <Statement text={sample?.statement ?? ''} />
      <Table
        caption={markWord.questions}
        rows={sample?.questions ?? []}
        columns={[
          { title: markWord.question, cell: ({ prompt }) => prompt },
          { title: markWord.key, cell: ({ id }) => sample?.key?.find((each) => each.id === id)?.text },
        ]}
      />
    </>
  );
}

function Wording(): JSX.Element {
  const opening = inBoth(() => composeWord.opening);
  return (
    <>
      <Part path="title" title={say.title}>
        <div class="fields pair">
          <TextField path="title.pt" label={say.titlePt} />
          <TextField path="title.en" label={say.titleEn} />
        </div>
        <p class="hint">{say.oneIsEnough}</p>
      </Part>
      <Part path="statement" title={say.statement}>
        <div class="fields pair">
          <TextField path="statement.pt" label={say.statementPt} rows={3} placeholder={opening.pt} />
          <TextField path="statement.en" label={say.statementEn} rows={3} placeholder={opening.en} />
        </div>
        <CheckField path="withData" label={say.withData} />
      </Part>
    </>
  );
}

function Rules(): JSX.Element {
  return (
    <Part path="rules" title={say.rules}>
      <div class="fields pair">
        <NumberField path="attempts" label={markWord.attempts} placeholder="3" />
        <ChoiceField path="scoring" label={say.scoring} options={{ best: say.best, last: say.last }} usual="best" />
        <TextField path="dueAt" label={markWord.dueAt} type="datetime-local" />
        <ChoiceField path="release" label={releaseLabel.when} options={releaseWord} usual="never" />
        <ChoiceField
          path="figure"
          label={say.figure}
          options={{ none: say.none, data: say.data, curves: say.curves }}
        />
        <ChoiceField
          path="verdict"
          label={say.verdict}
          options={{ '': say.any, safe: verdictWord.safe, cavitates: verdictWord.cavitates }}
        />
      </div>
      <CheckField path="allowExtrapolation" label={say.extrapolation} />
    </Part>
  );
}

interface Props {
  /** Names the scenario, so that each has its own form. */
  readonly place: string;
  readonly name: string;
  readonly installation: Draft;
  readonly units: Draft;
  readonly onSaved: (assignment: Api['Assignment']) => void;
}

/** Turns an installation into an assignment. */
export function AssignmentMaker({ place, name, installation, units, onSaved }: Props): JSX.Element {
  const [plan, setPlan] = useKept(`plan.${place}`, FIRST_PLAN);
  const [tried, setTried] = useState<{ body: Draft; trial: Api['AssignmentTrial'] } | null>(null);
  const [sent, setSent] = useState<Draft | null>(null);
  const { run, busy, problem } = useTask();
  const solving = useAnswer([installation, units], (client, signal) => solve(client, installation, units, signal));
  if (solving.problem) {
    return (
      <>
        <p>{say.unsolved}</p>
        <Failure {...solving} />
      </>
    );
  }
  if (!solving.value) return <Progress label={markWord.loading} />;

  const { body, relocate } = compose(plan, solving.value, units);
  const isCurrent = isSame(sent, body);
  const errors = isCurrent ? (problem?.errors.map(relocate) ?? []) : [];
  function send(save: boolean): void {
    setSent(body);
    run(async (client) => {
      if (save) onSaved(await client.json('assignments', { body }));
      else setTried({ body, trial: await client.json('assignments/preview', { body }) });
    });
  }
  const isTried = isSame(tried?.body, body);
  return (
    <FormContext.Provider value={{ draft: plan, errors, change: (changes) => setPlan((old) => changed(old, changes)) }}>
      <div class="halves">
        <section class="card sheet stack">
          <h2>{fill(say.from, name)}</h2>
          <Wording />
          <ParameterPicker offers={parameterOffers(solving.value.installation)} />
          <QuestionPicker offers={questionOffers(solving.value.installation, solving.value.result)} />
          <Rules />
        </section>
        <section class="card sheet stack follows">
          <h2>{say.trial}</h2>
          <div class="row">
            <button type="button" aria-disabled={busy} onClick={() => send(false)}>
              {say.try}
            </button>
            <button type="button" class="primary" aria-disabled={busy} onClick={() => send(true)}>
              {say.save}
            </button>
            {busy && <Progress label={say.trying} />}
          </div>
          {isCurrent && <Failure problem={problem} />}
          {!isTried && <p class="hint">{tried ? say.changed : say.untried}</p>}
          <div class={isTried ? 'stack' : 'stack stale'}>{tried && <Trial trial={tried.trial} />}</div>
        </section>
      </div>
    </FormContext.Provider>
  );
}
