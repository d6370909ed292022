import type { JSX } from 'preact';
import { useRef, useState } from 'preact/hooks';
import { TYPING_PAUSE, useAnswer, useTask } from '../api/hooks.js';
import type { Api } from '../api/types.js';
import { asTyped, written } from '../forms/typed.js';
import { markWord } from '../language/marks.js';
import { percent } from '../language/numbers.js';
import { fill, language, words } from '../language/words.js';
import { Dialog } from '../ui/dialog.js';
import { Failure, Progress } from '../ui/notices.js';
import { useKept } from '../ui/session.js';
import { QuestionField } from './question.js';

const say = words({
  submit: ['Submit the answers', 'Enviar as respostas'],
  marking: ['Marking…', 'Corrigindo…'],
  marked: ['Attempt {0} scored {1}.', 'A tentativa {0} valeu {1}.'],
  unread: [
    'An answer cannot be read. Nothing was marked, and no attempt was used.',
    'Há uma resposta ilegível. Nada foi corrigido, e nenhuma tentativa foi usada.',
  ],
  usedUp: ['You have used all your attempts.', 'Você usou todas as suas tentativas.'],
  late: ['The due date has passed.', 'O prazo terminou.'],
  blanks: ['Some answers are blank', 'Há respostas em branco'],
  blanksCost: [
    'A blank answer scores nothing, and sending uses one attempt.',
    'Uma resposta em branco não pontua, e o envio usa uma tentativa.',
  ],
  anyway: ['Submit anyway', 'Enviar assim mesmo'],
});

interface Props {
  readonly token: string;
  readonly page: Api['StudentPage'];
  readonly isReloading: boolean;
  readonly onMarked: () => void;
}

/** `crypto.randomUUID` is missing over plain HTTP, as on a lab's network. */
function randomKey(): string {
  return crypto.getRandomValues(new Uint32Array(4)).join('-');
}

export function Answers({ token, page, isReloading, onMarked }: Props): JSX.Element {
  const last = page.submissions.at(-1);
  const [typed, setTyped] = useKept<[id: string, held: unknown][]>(
    `answers.${page.assignmentId}/${page.studentId}`,
    [],
  );
  const [outcome, setOutcome] = useState<Api['SubmissionOutcome'] | null>(null);
  const [isConfirming, setConfirming] = useState(false);
  const { run, busy, problem } = useTask();
  // The same typing goes again as the same request, in its first language, so a lost reply costs no second attempt.
  const sent = useRef({ content: '', body: {} });

  const sentBefore = (id: string): string => {
    const value = last?.answers.find((answer) => answer.id === id)?.value;
    return written(typeof value === 'string' ? asTyped(value, last?.locale) : value);
  };
  const held = new Map(typed);
  const answers = page.questions.map(({ id }) => ({
    id,
    value: held.has(id) ? written(held.get(id)) : sentBefore(id),
  }));
  const body = { token, locale: language(), answers };
  const echo = useAnswer(
    answers.some(({ value }) => value) ? answers : null,
    (client, signal) => client.json<Api['StudentReadings']>('student/readings', { body, signal }),
    TYPING_PAUSE,
  );

  function submit(): void {
    setConfirming(false);
    setOutcome(null);
    const content = JSON.stringify(typed);
    if (sent.current.content !== content) sent.current = { content, body: { ...body, idempotencyKey: randomKey() } };
    run(async (client) => {
      const result = await client.json<Api['SubmissionOutcome']>('student/submissions', { body: sent.current.body });
      setOutcome(result);
      if (result.submission) onMarked();
    });
  }

  return (
    <>
      <h2>{markWord.questions}</h2>
      {page.questions.map((question, index) => {
        const { id, value } = answers[index]!;
        return (
          <QuestionField
            key={id}
            question={question}
            value={value}
            isOpen={page.open}
            reading={value && !echo.problem ? echo.value?.readings.find((each) => each.id === id) : undefined}
            mark={last?.results.find((each) => each.id === id)}
            isChanged={value !== sentBefore(id)}
            answer={page.key?.find((each) => each.id === id)}
            onChange={(text) => setTyped((old) => [...new Map(old).set(id, asTyped(text))])}
          />
        );
      })}
      <Failure problem={problem ?? echo.problem} />
      <div role="status" class="stack">
        {outcome?.outcome === 'invalid' && <p class="notice bad">{say.unread}</p>}
        {outcome?.submission && !isReloading && (
          <p class="notice">{fill(say.marked, outcome.submission.attempt, percent(outcome.submission.score))}</p>
        )}
        {!page.open && <p class="notice warn">{page.attemptsLeft === 0 ? say.usedUp : say.late}</p>}
      </div>
      {page.open && (
        <div class="row">
          <button
            type="button"
            class="primary"
            aria-disabled={busy}
            onClick={() => (answers.some(({ value }) => !value.trim()) ? setConfirming(true) : submit())}
          >
            {say.submit}
          </button>
          {busy && <Progress label={say.marking} />}
        </div>
      )}
      {isConfirming && (
        <Dialog title={say.blanks} onClose={() => setConfirming(false)}>
          <p>{say.blanksCost}</p>
          <div class="row">
            <button type="button" class="primary" onClick={submit}>
              {say.anyway}
            </button>
          </div>
        </Dialog>
      )}
    </>
  );
}
