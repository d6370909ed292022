import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { TYPING_PAUSE, useAnswer } from '../api/hooks.js';
import type { Api } from '../api/types.js';
import { changed, listAt, type Draft } from '../forms/draft.js';
import { ChoiceField, TextField } from '../forms/fields.js';
import { Fold, FormContext } from '../forms/form.js';
import { written } from '../forms/typed.js';
import { unitOptions, type UnitKind } from '../forms/units.js';
import { unitLabel } from '../language/numbers.js';
import { term } from '../language/terms.js';
import { fill, language, words } from '../language/words.js';
import { DialogButton } from '../ui/dialog.js';
import { FileDrop } from '../ui/file-drop.js';
import { Failure, Progress, Warnings } from '../ui/notices.js';
import { useKept } from '../ui/session.js';
import { CURVE_NAMES } from './curve-set.js';
import { curveWord } from './curve.js';

const say = words({
  open: ['Paste or drop a curve…', 'Colar ou soltar uma curva…'],
  title: ['A curve from a spreadsheet', 'Curva de uma planilha'],
  paste: ['Paste the cells, with their headings', 'Cole as células, com os cabeçalhos'],
  pasteLoss: ['Paste two columns, flow and loss, without headings', 'Cole duas colunas, vazão e perda, sem cabeçalhos'],
  file: ['Or choose or drop a file (CSV, xlsx)', 'Ou escolha ou solte um arquivo (CSV, xlsx)'],
  silent: ['What the table does not say', 'O que a tabela não informa'],
  columns: ['Columns, where there are no headings', 'Colunas, quando não há cabeçalhos'],
  noUnit: [
    'The table names no unit for a column. Choose it below.',
    'A tabela não informa a unidade de uma coluna. Escolha-a abaixo.',
  ],
  unitOf: ['{0}: unit', '{0}: unidade'],
  sheet: ['Sheet', 'Aba'],
  reading: ['Reading…', 'Lendo…'],
  use: ['Use these curves', 'Usar estas curvas'],
});

const UNIT_PARAMS: readonly (readonly [keyof typeof term, UnitKind])[] = [
  ['flow', 'flow'],
  ['head', 'head'],
  ['efficiency', 'efficiency'],
  ['npshr', 'head'],
  ['power', 'power'],
  ['impeller', 'diameter'],
  ['speed', 'speed'],
];
const LAYOUTS = [
  'flow,head',
  'flow,head,efficiency',
  'flow,head,npshr',
  'flow,head,efficiency,npshr',
  'flow,head,efficiency,npshr,power',
  'head,flow',
];

function summaryOf(set: Draft): string {
  const curves = CURVE_NAMES.filter((name) => set[name]).map((name) => {
    const { unit = '', flowUnit = '' } = set[name] as Api['HeadCurveInput'];
    return `${term[name]}: ${fill(curveWord.countOfPoints, listAt(set, `${name}.points`).length)} (${unitLabel(unit)} × ${unitLabel(flowUnit)})`;
  });
  return [written(set.ratedImpeller), written(set.ratedSpeed), ...curves].filter(Boolean).join(' · ');
}

interface Props {
  /** The pump or element that the curves are for. */
  readonly path: string;
  readonly isLoss?: boolean;
  readonly onUse: (set: Draft) => void;
}

function Reader({ path, isLoss, onUse }: Props): JSX.Element {
  const [draft, setDraft] = useKept<Draft>(`pasted.${path}`, isLoss ? { columns: LAYOUTS[0] } : {});
  const [file, setFile] = useState<{ content: File; time: number } | null>(null);
  const { text, ...params } = draft as Record<string, string>;
  const { value, problem, pending, retry } = useAnswer(
    file || text ? [file?.time, draft] : null,
    (client, signal) =>
      client.json<Api['ParsedCurves']>('curves/parse', {
        body: file?.content ?? new Blob([text ?? '']),
        query: { ...params, locale: language() },
        signal,
      }),
    TYPING_PAUSE,
  );
  const parsed = (file || text) && !problem && !pending ? value : null;
  const layouts = LAYOUTS.map((layout) => [
    layout,
    layout
      .split(',')
      .map((name) => term[name as keyof typeof term])
      .join(', '),
  ]);
  const change = (changes: Draft): void => {
    if ('text' in changes) setFile(null);
    setDraft((old) => changed(old, changes));
  };
  return (
    <FormContext.Provider
      value={{ draft, errors: problem?.errors.map((error) => ({ ...error, path: 'silent' })) ?? [], change }}
    >
      <FileDrop
        label={file?.content.name ?? say.file}
        onFile={(content) => setFile({ content, time: performance.now() })}
      >
        <TextField
          path="text"
          label={isLoss ? say.pasteLoss : say.paste}
          rows={7}
          placeholder={isLoss ? '0\t0\n2\t1' : 'Q (m³/h)\tH (m)\n0\t18\n2\t15'}
        />
      </FileDrop>
      <Failure problem={problem} retry={retry} />
      {problem?.errors[0]?.code === 'unit-required' && <p>{say.noUnit}</p>}
      <Fold title={say.silent} paths={['silent']} quiet>
        <div class="fields">
          <ChoiceField path="columns" label={say.columns} options={{ '': '—', ...Object.fromEntries(layouts) }} wide />
          {UNIT_PARAMS.slice(0, isLoss ? 2 : undefined).map(([name, kind]) => (
            <ChoiceField
              key={name}
              path={`${name}Unit`}
              label={fill(say.unitOf, isLoss && name === 'head' ? term.loss : term[name])}
              options={{ '': '—', ...unitOptions(kind) }}
            />
          ))}
          <TextField path="sheet" label={say.sheet} />
        </div>
      </Fold>
      {pending && <Progress label={say.reading} />}
      {parsed && <Warnings notes={[...parsed.warnings, ...parsed.assumptions]} />}
      {parsed?.curveSets.map((set, index) => (
        <div key={index} class="row found">
          <p id={`curve-set-${index}`}>{summaryOf(set)}</p>
          <button type="button" class="primary" aria-describedby={`curve-set-${index}`} onClick={() => onUse(set)}>
            {say.use}
          </button>
        </div>
      ))}
    </FormContext.Provider>
  );
}

/** Reads pasted cells or a file through the API, and asks for what they leave unsaid. */
export function CurveImport({ onUse, ...props }: Props): JSX.Element {
  return (
    <DialogButton label={say.open} title={say.title}>
      {(close) => (
        <Reader
          {...props}
          onUse={(set) => {
            close();
            onUse(set);
          }}
        />
      )}
    </DialogButton>
  );
}
