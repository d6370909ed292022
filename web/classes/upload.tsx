import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { useTask } from '../api/hooks.js';
import type { Api } from '../api/types.js';
import { changed, type Draft } from '../forms/draft.js';
import { CheckField, TextField } from '../forms/fields.js';
import { Fold, FormContext } from '../forms/form.js';
import { markWord } from '../language/marks.js';
import { fill, language, words } from '../language/words.js';
import { FileDrop } from '../ui/file-drop.js';
import { Failure, Progress, Warnings } from '../ui/notices.js';
import { Table } from '../ui/table.js';

const say = words({
  how: [
    "A column of students' ids, and one headed by each question's id: {0}. You see what would happen before anything is stored.",
    'Uma coluna de matrículas e uma com o id de cada questão: {0}. Você vê o que aconteceria antes de gravar.',
  ],
  file: ['Choose or drop the answers (CSV, xlsx)', 'Escolha ou solte as respostas (CSV, xlsx)'],
  options: ['Options', 'Opções'],
  sheet: ['Sheet', 'Aba'],
  studentColumn: ['Heading of the ids', 'Cabeçalho das matrículas'],
  acceptLate: ['Accept after the due date', 'Aceitar depois do prazo'],
  again: ['Read the file again', 'Ler o arquivo de novo'],
  marking: ['Marking…', 'Corrigindo…'],
  previewed: [
    '{0}: to mark {1}, unreadable {2}, refused {3}. Nothing is stored yet.',
    '{0}: a corrigir {1}, ilegíveis {2}, recusadas {3}. Nada foi gravado ainda.',
  ],
  stored: ['{0}: marked {1}, unreadable {2}, refused {3}.', '{0}: corrigidas {1}, ilegíveis {2}, recusadas {3}.'],
  store: ['Store the marks', 'Gravar as notas'],
  unmarked: ['Rows that are not marked', 'Linhas não corrigidas'],
  row: ['Row', 'Linha'],
  why: ['Why', 'Motivo'],
});

function reasonOf({ errors, readings }: Api['RowOutcome']): string {
  const unread = readings.filter(({ state }) => state === 'invalid').map(({ id, message }) => `${id}: ${message}`);
  return [...errors.map(({ message }) => message), ...unread].join(' ');
}

interface Props {
  readonly path: string;
  readonly questionIds: readonly string[];
  readonly onChange: () => void;
}

/** Marks a class from a file: first as a preview, since a stored row uses one of the student's attempts. */
export function AnswerUpload({ path, questionIds, onChange }: Props): JSX.Element {
  const [file, setFile] = useState<File | null>(null);
  const [options, setOptions] = useState<Draft>({});
  const [outcome, setOutcome] = useState<(Api['ClassOutcome'] & { preview: boolean }) | null>(null);
  const { run, busy, problem } = useTask();

  function send(body: File, preview: boolean): void {
    run(async (client) => {
      setFile(body);
      setOutcome(null);
      // The same sheet, sent twice, costs one attempt.
      const idempotencyKey = `file-${body.size}-${body.lastModified}-${String(options.sheet ?? '')}`;
      const query = { ...options, preview, idempotencyKey, locale: language() };
      setOutcome({
        ...(await client.json<Api['ClassOutcome']>(`${path}/submissions/import`, { body, query })),
        preview,
      });
      if (!preview) onChange();
    });
  }
  function change(changes: Draft): void {
    setOptions(changed(options, changes));
    setOutcome(null);
  }
  return (
    <FormContext.Provider value={{ draft: options, errors: [], change }}>
      <FileDrop label={say.file} onFile={(next) => send(next, true)}>
        <p class="hint">{fill(say.how, questionIds.join(', '))}</p>
      </FileDrop>
      <Fold title={say.options}>
        <div class="fields">
          <TextField path="sheet" label={say.sheet} />
          <TextField path="studentColumn" label={say.studentColumn} wide />
        </div>
        <CheckField path="acceptLate" label={say.acceptLate} />
      </Fold>
      {busy && <Progress label={say.marking} />}
      <Failure problem={problem} />
      <p role="status">
        {file &&
          outcome &&
          fill(
            outcome.preview ? say.previewed : say.stored,
            file.name,
            outcome.marked,
            outcome.invalid,
            outcome.refused,
          )}
      </p>
      {file && !busy && (!outcome || (outcome.preview && outcome.marked > 0)) && (
        <div class="row">
          <button type="button" class="primary" onClick={() => send(file, !outcome)}>
            {outcome ? say.store : say.again}
          </button>
        </div>
      )}
      <Warnings notes={outcome?.warnings ?? []} />
      <div class="long">
        <Table
          caption={say.unmarked}
          rows={outcome?.rows.filter((row) => row.outcome !== 'marked') ?? []}
          columns={[
            { title: say.row, cell: ({ row }) => String(row) },
            { title: markWord.student, cell: ({ studentId }) => studentId },
            { title: say.why, cell: reasonOf },
          ]}
        />
      </div>
    </FormContext.Provider>
  );
}
