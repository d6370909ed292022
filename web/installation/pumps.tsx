import type { JSX } from 'preact';
import { useClient } from '../api/hooks.js';
import type { Api } from '../api/types.js';
import { CatalogSearch, useEntry } from '../forms/catalog-search.js';
import { draftAt, isDraft, listAt, omit, pick, type Draft } from '../forms/draft.js';
import { ChoiceField, NumberField, Select, TextField } from '../forms/fields.js';
import { Fold, Part, Remove, useForm } from '../forms/form.js';
import { written } from '../forms/typed.js';
import { term } from '../language/terms.js';
import { fill, words } from '../language/words.js';
import { CurveImport } from './curve-import.js';
import { CURVE_KINDS, CURVE_NAMES, curveSetOf } from './curve-set.js';
import { CurveForm } from './curve.js';
import { LineForm } from './line.js';
import { SavePump } from './save-pump.js';
import { arrangementOf, memberPaths, nodeLabel, SIDES, type Arrangement } from './tree.js';

const say = words({
  model: ['Catalogue model', 'Modelo do catálogo'],
  ownCurves: ['Its own curves, or search…', 'Curvas próprias, ou buscar…'],
  detach: ['Detach from the catalogue', 'Desvincular do catálogo'],
  curves: ['Curves and fit', 'Curvas e ajuste'],
  rating: ['Speed, impeller and motor', 'Rotação, rotor e motor'],
  trimLaw: ['Law of trimming', 'Lei de corte do rotor'],
  ownLines: ['Its own pipes', 'Tubulação própria'],
  arrangement: ['Arrangement', 'Associação'],
  addMember: ['+ Pump in this group', '+ Bomba neste grupo'],
  series: ['+ Pump in series', '+ Bomba em série'],
  parallel: ['+ Pump in parallel', '+ Bomba em paralelo'],
  ungroup: ['Dissolve the group', 'Desfazer o grupo'],
  elements: ['{0} on suction, {1} on discharge', '{0} na sucção, {1} no recalque'],
});

export const arrangementWord = words({ series: ['In series', 'Em série'], parallel: ['In parallel', 'Em paralelo'] });

export const trimWord = words({
  affinity: ['Affinity: Q ∝ D', 'Afinidade: Q ∝ D'],
  originLine: ['Origin line: Q ∝ D²', 'Reta pela origem: Q ∝ D²'],
  similarity: ['Similarity: Q ∝ D³', 'Semelhança: Q ∝ D³'],
});

/** What a pump keeps when it becomes another model, or gets other curves. */
const PLACEMENT = ['name', 'elevation', 'count', ...SIDES];
const RATINGS = { speed: 'rpm', impeller: 'mm', motor: 'kW', ratedSpeed: 'rpm', ratedImpeller: 'mm' };

function OwnLines({ path }: { path: string }): JSX.Element {
  const { draft } = useForm();
  const counts = SIDES.map((side) => listAt(draft, `${path}.${side}`).length);
  return (
    <Fold
      title={say.ownLines}
      note={counts.some(Boolean) ? fill(say.elements, ...counts) : undefined}
      paths={SIDES.map((side) => `${path}.${side}`)}
    >
      {SIDES.map((side) => (
        <LineForm key={side} owner={path} side={side} title={term[side]} />
      ))}
    </Fold>
  );
}

function PumpFields({ path }: { path: string }): JSX.Element {
  const { draft, change } = useForm();
  const { bearer } = useClient();
  const pump = draftAt(draft, path);
  const entry = useEntry<Api['Pump']>('pumps', pump.model);
  const set: Draft = entry?.curveSets?.[0] ?? entry ?? {};
  // Otherwise only the API knows which of the model's curves are in use.
  const isModelSure =
    !('revision' in pump) && (!entry?.curveSets || !Object.keys(RATINGS).some((name) => name in pump));
  const rated = {
    speed: pump.ratedSpeed ?? set.ratedSpeed,
    impeller: pump.ratedImpeller ?? set.ratedImpeller,
    ...pick(set, ['ratedSpeed', 'ratedImpeller']),
    motor: entry?.motor,
  } as Draft;
  const own = { ...pick(entry ?? {}, ['motor']), ...pick(pump, ['motor']), ...curveSetOf(pump, set) };
  const become = (other: Draft): void => change({ [path]: { ...pick(pump, PLACEMENT), ...other } });
  const group = (arrangement: Arrangement): void => {
    const member = omit(pump, ['count']);
    change({ [path]: { [arrangement]: [member, omit(member, ['name'])], ...pick(pump, ['count']) } });
  };
  return (
    <>
      <div class="fields">
        <CatalogSearch
          path={`${path}.model`}
          catalog="pumps"
          label={say.model}
          placeholder={say.ownCurves}
          chosen={pump.model}
          onChoose={(model) => model !== pump.model && become({ model })}
          wide
        />
        <NumberField path={`${path}.elevation`} unit="m" />
        {path !== 'pumps' && <NumberField path={`${path}.count`} placeholder="1" />}
      </div>
      <Fold title={say.curves} paths={CURVE_NAMES.map((name) => `${path}.${name}`)}>
        {/* A file with a head curve is another pump. One without adds to this one. */}
        <CurveImport
          path={path}
          onUse={(curves) =>
            curves.head ? become(curves) : change({ [path]: { ...pump, ...pick(curves, CURVE_NAMES) } })
          }
        />
        {CURVE_NAMES.map((name) => (
          <CurveForm
            key={name}
            path={`${path}.${name}`}
            title={term[name]}
            kind={CURVE_KINDS[name]}
            ofModel={isDraft(set[name]) ? set[name] : undefined}
            isModelSure={isModelSure}
          />
        ))}
        <div class="row">
          {entry && isModelSure && (
            <button type="button" onClick={() => change({ [path]: { ...omit(pump, ['model']), ...own } })}>
              {say.detach}
            </button>
          )}
          {bearer && isModelSure && <SavePump pump={own} />}
        </div>
      </Fold>
      <Fold title={say.rating} paths={[...Object.keys(RATINGS), 'name'].map((name) => `${path}.${name}`)}>
        <div class="fields">
          {Object.entries(RATINGS).map(([name, unit]) => (
            <NumberField key={name} path={`${path}.${name}`} unit={unit} placeholder={written(rated[name], unit)} />
          ))}
          <ChoiceField path={`${path}.trimLaw`} label={say.trimLaw} options={trimWord} usual="affinity" />
          <TextField path={`${path}.name`} wide />
        </div>
      </Fold>
      <OwnLines path={path} />
      <div class="row">
        {(['series', 'parallel'] as const).map((arrangement) => (
          <button key={arrangement} type="button" class="quiet" onClick={() => group(arrangement)}>
            {say[arrangement]}
          </button>
        ))}
      </div>
    </>
  );
}

function GroupFields({ path, arrangement }: { path: string; arrangement: Arrangement }): JSX.Element {
  const { draft, change } = useForm();
  const group = draftAt(draft, path);
  const members = memberPaths(draft, path);
  const last = draftAt(draft, members.at(-1) ?? `${path}.${arrangement}[0]`);
  const isBare =
    members.length === 1 && SIDES.every((side) => listAt(group, side).length === 0) && (last.count ?? 1) === 1;
  return (
    <>
      <div class="fields">
        <Select
          label={say.arrangement}
          options={arrangementWord}
          value={arrangement}
          onChange={(next) => change({ [path]: { ...omit(group, [arrangement]), [next]: group[arrangement] } })}
        />
        <TextField path={`${path}.name`} />
        {path !== 'pumps' && <NumberField path={`${path}.count`} placeholder="1" />}
      </div>
      {members.map((member) => (
        <PumpNodeForm key={member} path={member} isRemovable={members.length > 1} />
      ))}
      <OwnLines path={path} />
      <div class="row">
        <button
          type="button"
          onClick={() => change({ [`${path}.${arrangement}[${members.length}]`]: omit(last, ['name', 'count']) })}
        >
          {say.addMember}
        </button>
        {isBare && (
          <button
            type="button"
            onClick={() => change({ [path]: { ...omit(last, ['count']), ...pick(group, ['count']) } })}
          >
            {say.ungroup}
          </button>
        )}
      </div>
    </>
  );
}

/** A pump, or a group with all its members. */
export function PumpNodeForm({ path, isRemovable }: { path: string; isRemovable?: boolean }): JSX.Element {
  const { draft } = useForm();
  const arrangement = arrangementOf(draftAt(draft, path));
  const title = nodeLabel(draft, path);
  return (
    <Part
      path={path}
      title={title}
      look={path === 'pumps' ? 'bare' : 'boxed'}
      actions={isRemovable && <Remove path={path} what={title} />}
    >
      {arrangement ? <GroupFields path={path} arrangement={arrangement} /> : <PumpFields path={path} />}
    </Part>
  );
}
