import type { JSX } from 'preact';
import type { Api } from '../api/types.js';
import type { Draft } from '../forms/draft.js';
import { term, verdictWord } from '../language/terms.js';
import { words } from '../language/words.js';
import { Chart } from '../ui/chart.js';
import { Figure, Headline } from '../ui/headline.js';
import { Table } from '../ui/table.js';
import { measured, pipeLabel, pumpLabel, Remarks, Verdict, worstVerdict, type ViewProps } from './parts.js';

const say = words({
  eachPump: ['Each pump', 'Cada bomba'],
  eachPipe: ['Each pipe', 'Cada trecho'],
  suctionPipes: ['Losses on suction', 'Perdas na sucção'],
  element: ['Element', 'Trecho'],
  state: ['State', 'Estado'],
  maxFlow: ['Greatest safe flow', 'Vazão máxima segura'],
  ofBest: ['Of best-efficiency flow', 'Da vazão de melhor rendimento'],
  leastMargin: ['Least NPSH margin', 'Menor folga de NPSH'],
  totalFlow: ['Total flow', 'Vazão total'],
  noFactor: [
    'No pipe here has a Darcy friction factor to mark.',
    'Nenhum tubo aqui tem um fator de atrito de Darcy a marcar.',
  ],
});

type Pump = Api['PumpResult'];
type Pipe = Api['PipeResult'];

function PipeTable({
  caption,
  pipes,
  units,
  body,
}: {
  caption: string;
  pipes: readonly Pipe[];
  units: Api['Units'];
  body: Draft;
}): JSX.Element {
  const column = measured<Pipe>(units);
  return (
    <Table
      caption={caption}
      rows={pipes}
      columns={[
        { title: say.element, cell: (pipe) => pipeLabel(body, pipe) },
        column(term.flow, 'flow', (pipe) => pipe.flow),
        column(term.velocity, 'velocity', (pipe) => pipe.velocity),
        column('Re', null, (pipe) => pipe.reynolds),
        column('f', null, (pipe) => pipe.frictionFactor),
        column(term.equivalentLength, 'length', (pipe) => pipe.equivalentLength),
        column(term.loss, 'head', (pipe) => pipe.loss),
      ]}
    />
  );
}

export function OperatingPointView({ result, body, chart }: ViewProps<Api['OperatingPointResult']>): JSX.Element {
  const { units, pumps } = result;
  const column = measured<Pump>(units);
  return (
    <>
      <Headline>
        <Figure label={term.flow} value={result.flow} unit={units.flow} />
        <Figure label={term.head} value={result.head} unit={units.head} />
        <Figure label={term.efficiency} value={result.efficiency} unit={units.efficiency} />
        <Figure
          label={result.shaftPower === null ? term.hydraulicPower : term.shaftPower}
          value={result.shaftPower ?? result.hydraulicPower}
          unit={units.power}
        />
        <Figure label={term.verdict}>
          <Verdict code={worstVerdict(pumps)} />
        </Figure>
      </Headline>
      <Chart svg={chart} />
      <Remarks {...result} body={body} />
      <Table
        caption={say.eachPump}
        rows={pumps}
        columns={[
          { title: term.pump, cell: (pump) => pumpLabel(body, pumps, pump) },
          {
            title: say.state,
            cell: ({ state }) => (pumps.some((pump) => pump.state === 'blocked') ? verdictWord[state] : null),
          },
          column(term.flow, 'flow', (pump) => pump.flow),
          column(term.head, 'head', (pump) => pump.head),
          column(term.efficiency, 'efficiency', (pump) => pump.efficiency),
          column(term.shaftPower, 'power', (pump) => pump.shaftPower),
          { title: say.ofBest, unit: '%', cell: ({ operatingRange: range }) => range?.share && 100 * range.share },
          column(term.motor, 'power', (pump) => pump.motor?.fitted ?? pump.motor?.size),
          column(term.margin, 'head', (pump) => pump.npsh?.margin),
        ]}
      />
      <PipeTable caption={say.eachPipe} pipes={result.pipes} units={units} body={body} />
    </>
  );
}

export function NpshView({ result, body, chart }: ViewProps<Api['NpshResult']>): JSX.Element {
  const { units, pumps } = result;
  const column = measured<Pump>(units);
  const margins = pumps.flatMap(({ npsh }) => npsh?.margin ?? []);
  return (
    <>
      <Headline>
        <Figure label={say.totalFlow} value={result.flow} unit={units.flow} />
        <Figure label={say.leastMargin} value={margins.length > 0 ? Math.min(...margins) : null} unit={units.head} />
        <Figure label={say.maxFlow} value={result.maxFlow} unit={units.flow} />
        <Figure label={term.verdict}>
          <Verdict code={worstVerdict(pumps)} />
        </Figure>
      </Headline>
      <Chart svg={chart} />
      <Table
        caption={say.eachPump}
        rows={pumps}
        columns={[
          { title: term.pump, cell: (pump) => pumpLabel(body, pumps, pump) },
          column(term.flow, 'flow', (pump) => pump.flow),
          ...(['available', 'required', 'margin', 'maxSuctionLift'] as const).map((name) =>
            column(term[name], 'head', (pump) => pump.npsh?.[name]),
          ),
          { title: term.verdict, cell: (pump) => <Verdict code={pump.npsh?.verdict} /> },
        ]}
      />
      <Remarks {...result} body={body} />
      <PipeTable
        caption={say.suctionPipes}
        pipes={result.pipes.filter(({ path }) => /suction\[\d+\]$/.test(path))}
        units={units}
        body={body}
      />
    </>
  );
}

export function MoodyView({ result, body, chart }: ViewProps<Api['OperatingPointResult']>): JSX.Element {
  const column = measured<Pipe>(result.units);
  // Copies of a pipe share its number, as they do on the chart.
  const paths = [...new Set(result.pipes.map(({ path }) => path))];
  return (
    <>
      {result.pipes.every((pipe) => pipe.frictionFactor === null) && <p class="notice warn">{say.noFactor}</p>}
      <Chart svg={chart} />
      <Table
        caption={say.eachPipe}
        rows={result.pipes}
        columns={[
          { title: say.element, cell: (pipe) => `${paths.indexOf(pipe.path) + 1}. ${pipeLabel(body, pipe)}` },
          column(term.velocity, 'velocity', (pipe) => pipe.velocity),
          column(term.reynolds, null, (pipe) => pipe.reynolds),
          { title: term.regime, cell: ({ regime }) => regime && verdictWord[regime] },
          column(term.frictionFactor, null, (pipe) => pipe.frictionFactor),
          column(term.loss, 'head', (pipe) => pipe.loss),
        ]}
      />
      <Remarks {...result} body={body} />
    </>
  );
}
