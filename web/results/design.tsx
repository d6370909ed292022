import type { JSX } from 'preact';
import type { Api, Units } from '../api/types.js';
import type { Draft } from '../forms/draft.js';
import { Fold } from '../forms/form.js';
import { SIDES } from '../installation/tree.js';
import { forForms } from '../language/messages.js';
import { figure, measure } from '../language/numbers.js';
import { term } from '../language/terms.js';
import { fill, words } from '../language/words.js';
import { Chart } from '../ui/chart.js';
import { Figure, Headline } from '../ui/headline.js';
import { Table } from '../ui/table.js';
import { measured, Remarks, type ViewProps } from './parts.js';

const say = words({
  designFlow: ['Design flow', 'Vazão de projeto'],
  wantedFlow: ['Flow wanted', 'Vazão desejada'],
  lines: ['Pipes', 'Tubulações'],
  line: ['Line', 'Linha'],
  computed: ['By the formula', 'Pela fórmula'],
  candidates: ['Candidates, the best first', 'Candidatas, da melhor à pior'],
  series: ['{0} × {1}, in series', '{0} × {1}, em série'],
  parallel: ['{0} × {1}, in parallel', '{0} × {1}, em paralelo'],
  estimated: ['estimated curve', 'curva estimada'],
  rejected: ['Why the others were rejected', 'Por que as outras foram rejeitadas'],
  open: ['Open this design in the workbench', 'Abrir este projeto na bancada'],
  ways: ['Four ways to the flow', 'Quatro formas de obter a vazão'],
  way: ['Way', 'Forma'],
  setting: ['Setting', 'Ajuste'],
  energy: ['Energy a year', 'Energia por ano'],
  cost: ['Cost a year', 'Custo por ano'],
  cannot: ['cannot reach it', 'não alcança'],
});

const wayWord = words({
  asIs: ['As it is', 'Como está'],
  throttle: ['Throttle', 'Estrangular'],
  trim: ['Trim the impeller', 'Usinar o rotor'],
  speed: ['Change the speed', 'Variar a rotação'],
});

type Way = keyof typeof wayWord;
type Candidate = Api['PumpCandidate'];

function candidateLabel({ name, count, arrangement, estimated }: Candidate): string {
  return `${arrangement === 'single' ? name : fill(say[arrangement], count, name)}${estimated ? ` (${say.estimated})` : ''}`;
}

function Ways({ options, units }: { options: Api['DutyOptions']; units: Units }): JSX.Element {
  const { throttle, trim, speed } = options;
  const column = measured<Way>(units);
  const sized = (value: number | null, unit: string, ratio: number): string =>
    value === null ? `× ${figure(ratio)}` : measure(value, unit);
  const settings = {
    asIs: null,
    throttle: throttle && `Δh = ${measure(throttle.valveLoss, units.head)}`,
    trim: trim && sized(trim.impeller, units.diameter, trim.ratio),
    speed: speed && sized(speed.speed, units.speed, speed.ratio),
  };
  return (
    <Table
      caption={say.ways}
      rows={Object.keys(wayWord) as Way[]}
      columns={[
        { title: say.way, cell: (way) => wayWord[way] },
        { title: say.setting, cell: (way) => (options[way] ? settings[way] : say.cannot) },
        column(term.flow, 'flow', (way) => options[way]?.flow),
        column(term.head, 'head', (way) => options[way]?.head),
        column(term.shaftPower, 'power', (way) => options[way]?.shaftPower),
        column(say.energy, 'energy', (way) => options[way]?.energy),
        column(say.cost, null, (way) => options[way]?.cost),
      ]}
    />
  );
}

export function DutyView({ result, body, chart }: ViewProps<Api['DutyResult']>): JSX.Element {
  return (
    <>
      <Headline>
        <Figure label={say.wantedFlow} value={result.flow} unit={result.units.flow} />
        <Figure label={term.head} value={result.head} unit={result.units.head} />
      </Headline>
      <Ways {...result} />
      <Chart svg={chart} />
      <Remarks {...result} body={body} />
    </>
  );
}

export function DesignView({
  result,
  body,
  chart,
  onOpen,
}: ViewProps<Api['DesignResult']> & { onOpen: (installation: Draft) => void }): JSX.Element {
  const { units, pump, options } = result;
  const ofLine = measured<(typeof SIDES)[number]>(units);
  const ofPump = measured<Candidate>(units);
  return (
    <>
      <Headline>
        <Figure label={say.designFlow} value={result.flow} unit={units.flow} />
        <Figure label={term.head} value={result.head} unit={units.head} />
        <Figure label={term.impeller} value={pump?.impeller} unit={units.diameter} />
        <Figure label={term.motor} value={result.motor?.size} unit={units.power} />
        <Figure label={say.cost} value={result.operatingPoint?.cost} />
      </Headline>
      {pump && (
        <div class="row found">
          <p>
            <strong>{candidateLabel(pump)}</strong>
          </p>
          <button type="button" onClick={() => onOpen(result.installation as Draft)}>
            {say.open}
          </button>
        </div>
      )}
      <Table
        caption={say.lines}
        rows={SIDES}
        columns={[
          { title: say.line, cell: (side) => term[side] },
          ofLine(say.computed, 'diameter', (side) => result[side].computed),
          ofLine('DN', null, (side) => result[side].dn),
          ofLine(term.diameter, 'diameter', (side) => result[side].diameter),
          ofLine(term.velocity, 'velocity', (side) => result[side].velocity),
        ]}
      />
      <Chart svg={chart} />
      <Remarks {...result} body={body} />
      <Table
        caption={say.candidates}
        rows={result.candidates}
        columns={[
          { title: term.pump, cell: candidateLabel },
          ofPump(term.impeller, 'diameter', (each) => each.impeller),
          ofPump(term.flow, 'flow', (each) => each.flow),
          ofPump(term.efficiency, 'efficiency', (each) => each.efficiency),
          ofPump(term.shaftPower, 'power', (each) => each.shaftPower),
          ofPump(term.margin, 'head', (each) => each.npshMargin),
        ]}
      />
      {options && <Ways options={options} units={units} />}
      {result.rejected.length > 0 && (
        <Fold title={say.rejected} open={!pump}>
          <ul class="plain">
            {result.rejected.map(({ model, name, message }) => (
              <li key={model}>
                <strong>{name}</strong>: {forForms({ message })}
              </li>
            ))}
          </ul>
        </Fold>
      )}
    </>
  );
}
