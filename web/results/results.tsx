import type { JSX } from 'preact';
import type { Answer } from '../api/hooks.js';
import type { Api } from '../api/types.js';
import type { Draft } from '../forms/draft.js';
import { focusOn } from '../forms/form.js';
import { placeOf } from '../installation/tree.js';
import { forForms } from '../language/messages.js';
import { measure } from '../language/numbers.js';
import { term } from '../language/terms.js';
import { words } from '../language/words.js';
import { Failure, Progress } from '../ui/notices.js';
import type { Solved } from './calculation.js';
import { DesignView, DutyView } from './design.js';
import { Verdict, worstVerdict } from './parts.js';
import { MoodyView, NpshView, OperatingPointView } from './running.js';

const MOST_ERRORS = 5;

const say = words({
  stale: [
    'Out of date: this is the last result that could be calculated.',
    'Desatualizado: este é o último resultado que pôde ser calculado.',
  ],
  solving: ['Calculating…', 'Calculando…'],
  goTo: ['Go to the field', 'Ir ao campo'],
  unsolved: ['No result: see the error', 'Sem resultado: veja o erro'],
});

interface Props {
  readonly answer: Answer<Solved>;
  readonly installation: Draft;
  readonly onOpen: (installation: Draft) => void;
}

function View({ question: { name, view, body }, result, chart, onOpen }: Solved & Pick<Props, 'onOpen'>): JSX.Element {
  const props = { body, chart, result: result as never };
  if (name === 'design') return <DesignView {...props} onOpen={onOpen} />;
  if (name === 'duty') return <DutyView {...props} />;
  if (name === 'npsh') return <NpshView {...props} />;
  return view === 'moody' ? <MoodyView {...props} /> : <OperatingPointView {...props} />;
}

/** A tab's result. After an error the last good one stays, marked as out of date. */
export function Results({ answer: { value, problem, pending, retry }, installation, onOpen }: Props): JSX.Element {
  return (
    <>
      {problem?.isPassing && <Failure problem={problem} retry={retry} />}
      {problem && !problem.isPassing && (
        <div class="notice bad" role="alert">
          {problem.errors.slice(0, MOST_ERRORS).map(({ path, ...error }, index) => (
            <p key={index}>
              {path && (
                <button type="button" class="link" onClick={() => focusOn(path)}>
                  {placeOf(installation, path) || say.goTo}
                </button>
              )}{' '}
              {forForms(error)}
            </p>
          ))}
        </div>
      )}
      {value && problem && <p class="stale-note">{say.stale}</p>}
      <div class={problem ? 'result stack stale' : 'result stack'} aria-busy={pending}>
        {value ? <View {...value} onOpen={onOpen} /> : pending && <Progress label={say.solving} />}
      </div>
    </>
  );
}

/** The operating point in one line: read out as it changes, and kept in view on a phone. */
export function Summary({
  answer: { value, problem },
}: {
  answer: Answer<Solved<Api['OperatingPointResult']>>;
}): JSX.Element {
  const result = problem ? null : value?.result;
  return (
    <p class="summary" role="status">
      {problem && <span class="error">{say.unsolved}</span>}
      {result && (
        <>
          <span>Q = {measure(result.flow, result.units.flow)}</span>{' '}
          <span>H = {measure(result.head, result.units.head)}</span>{' '}
          <span>
            <span class="unseen">{term.verdict}: </span>
            <Verdict code={worstVerdict(result.pumps)} />
          </span>
        </>
      )}
    </p>
  );
}
