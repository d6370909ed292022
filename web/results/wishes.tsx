import type { JSX } from 'preact';
import { CatalogField } from '../forms/catalog-search.js';
import { NumberField, Select } from '../forms/fields.js';
import { Fold, useForm } from '../forms/form.js';
import { BLANK } from '../forms/typed.js';
import { exact } from '../language/numbers.js';
import { term } from '../language/terms.js';
import { words } from '../language/words.js';
import type { Tab } from './questions.js';

const say = words({
  atFlow: ['Check at the total flow', 'Verificar na vazão total'],
  running: ['operating point', 'de operação'],
  flow: ['Flow wanted', 'Vazão desejada'],
  designHint: [
    'The lengths and fittings are those on screen. The pipes come from this series, and the pump from the catalogue.',
    'Comprimentos e acessórios são os da tela. Os tubos vêm desta série, e a bomba, do catálogo.',
  ],
  demand: ['Demand given by', 'Demanda dada por'],
  method: ['Sizing method', 'Método'],
  k: ["Bresse's K", 'K de Bresse'],
  more: ['Demand, pumps and cost', 'Demanda, bombas e custo'],
});

const sizingWord = words({
  bresse: ['Bresse', 'Bresse'],
  abnt: ['ABNT', 'ABNT'],
  velocity: ['Economic velocities', 'Velocidades econômicas'],
});

function Costs(): JSX.Element {
  return (
    <>
      <NumberField path="hoursPerYear" />
      <NumberField path="tariff" />
      <NumberField path="motorEfficiency" unit="%" />
    </>
  );
}

function DesignWishes(): JSX.Element {
  const { draft, change } = useForm();
  const byPeople = 'population' in draft;
  const setDemand = (way: string): void =>
    change(
      way === 'flow'
        ? { flow: BLANK, population: undefined, perCapita: undefined, peakFactor: undefined }
        : { flow: undefined, population: BLANK, perCapita: BLANK },
    );
  const setMethod = (method: string): void =>
    change({
      method,
      k: undefined,
      suctionVelocity: undefined,
      dischargeVelocity: method === 'velocity' ? '1.5 m/s' : undefined,
    });
  return (
    <>
      <div class="fields">
        {byPeople ? (
          <NumberField path="population" needed />
        ) : (
          <NumberField path="flow" label={say.flow} unit="m3/h" needed />
        )}
        {byPeople && <NumberField path="perCapita" unit="L/d" needed />}
        <NumberField path="safetyFactor" placeholder={exact(1.1)} />
        <Select
          path="method"
          label={say.method}
          options={sizingWord}
          value={String(draft.method)}
          onChange={setMethod}
        />
        {draft.method === 'bresse' && <NumberField path="k" label={say.k} placeholder={exact(1.2)} />}
        {draft.method === 'velocity' && <NumberField path="suctionVelocity" unit="m/s" />}
        {draft.method === 'velocity' && <NumberField path="dischargeVelocity" unit="m/s" />}
        <CatalogField path="series" catalog="pipe-series" label={term.pipeSeries} wide />
      </div>
      <Fold
        title={say.more}
        paths={[
          'peakFactor',
          'hoursPerDay',
          'elevation',
          'maxPumps',
          'maxTrim',
          'hoursPerYear',
          'tariff',
          'motorEfficiency',
        ]}
      >
        <div class="fields">
          <Select
            label={say.demand}
            options={{ flow: term.flow, population: term.population }}
            value={byPeople ? 'population' : 'flow'}
            onChange={setDemand}
          />
          {byPeople && <NumberField path="peakFactor" placeholder="1" />}
          <NumberField path="hoursPerDay" placeholder="24" />
          <NumberField path="elevation" unit="m" />
          <NumberField path="maxPumps" placeholder="4" />
          <NumberField path="maxTrim" unit="%" placeholder="20" />
          <Costs />
        </div>
      </Fold>
      <p class="hint">{say.designHint}</p>
    </>
  );
}

/** The fields that one tab adds to the installation. */
export function Wishes({ tab }: { tab: Tab }): JSX.Element | null {
  if (tab === 'design') return <DesignWishes />;
  if (tab === 'npsh') {
    return (
      <div class="fields">
        <NumberField path="flow" label={say.atFlow} unit="m3/h" placeholder={say.running} wide />
      </div>
    );
  }
  if (tab !== 'duty') return null;
  return (
    <div class="fields">
      <NumberField path="flow" label={say.flow} unit="m3/h" needed />
      <Costs />
    </div>
  );
}
