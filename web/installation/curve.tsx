import type { JSX } from 'preact';
import { TYPING_PAUSE, useAnswer } from '../api/hooks.js';
import type { Api } from '../api/types.js';
import { changed, draftAt, isWithin, listAt, pick, valueAt, type Draft } from '../forms/draft.js';
import { AmountInput, ChoiceField, NumberField, Select } from '../forms/fields.js';
import { ErrorText, Fold, Part, Remove, useForm } from '../forms/form.js';
import { BLANK, requestOf } from '../forms/typed.js';
import { unitOptions, usualUnit, type UnitKind } from '../forms/units.js';
import { exact, figure, unitLabel } from '../language/numbers.js';
import { term } from '../language/terms.js';
import { fill, words } from '../language/words.js';
import { itemPaths } from './tree.js';

const MAX_DEGREE = 6;
const POWERS = ['', '·Q', '·Q²', '·Q³', '·Q⁴', '·Q⁵', '·Q⁶'];
const DEGREES = Object.fromEntries(POWERS.slice(1).map((_, index) => [index + 1, String(index + 1)]));

export const curveWord = words({
  flowUnit: ['Unit of flow', 'Unidade da vazão'],
  unit: ['Unit', 'Unidade'],
  countOfPoints: ['{0} points', '{0} pontos'],
});

const say = words({
  source: ['Taken from', 'Origem'],
  model: ['The catalogue', 'Catálogo'],
  none: ['Not given', 'Não informada'],
  points: ['Points', 'Pontos'],
  coefficients: ['Equation', 'Equação'],
  constant: ['Constant', 'Constante'],
  fit: ['Fit', 'Ajuste'],
  degree: ['Degree', 'Grau'],
  intercept: ['Fixed value at Q = 0', 'Valor fixo em Q = 0'],
  addPoint: ['+ Point', '+ Ponto'],
  point: ['point {0}', 'ponto {0}'],
});

export const fitWord = words({
  monotone: ['Smooth (PCHIP)', 'Suave (PCHIP)'],
  linear: ['Straight lines', 'Linear por trechos'],
  polynomial: ['Polynomial', 'Polinômio'],
});

/** A fit with its method named, as the API reads one that names none. */
export function fitOf(fit: Draft): Draft & { method: string } {
  return { ...fit, method: String(fit.method ?? ('degree' in fit || 'intercept' in fit ? 'polynomial' : 'monotone')) };
}

export function equationOf(coefficients: readonly number[]): string {
  const terms = coefficients.map((each, power) => `${exact(each)}${POWERS[power]}`);
  return terms.join(' + ').replaceAll('+ -', '− ');
}

/** The equation and R² of a polynomial through a table, from the API. */
function Trend({ table, fit }: { table: Draft; fit: Draft }): JSX.Element | null {
  const body = requestOf({ ...pick(table, ['flowUnit', 'unit', 'points']), fit });
  const { value, problem } = useAnswer(
    body,
    (client, signal) => client.json<Api['FitResult']>('fit', { body, signal }),
    TYPING_PAUSE,
  );
  if (!value || problem) return null;
  // A tiny coefficient of a high power can weigh metres, so rounding is told by the whole term.
  const reach = Math.max(...value.points.map(({ flow }) => flow));
  const noise = 1e-9 * Math.max(...value.points.map((point) => Math.abs(point.value)));
  const coefficients = value.coefficients.map((each, power) =>
    Math.abs(each) * reach ** power < noise ? 0 : Number(each.toPrecision(5)),
  );
  return (
    <p class="equation">
      <span>
        {equationOf(coefficients)}{' '}
        <small>
          ({unitLabel(String(table.unit))}; Q: {unitLabel(value.units.flow)})
        </small>
      </span>{' '}
      <strong>R² = {figure(value.rSquared, 5)}</strong>
    </p>
  );
}

function Points({ path, title }: { path: string; title: string }): JSX.Element {
  const { draft, errors, change } = useForm();
  const rows = itemPaths(draft, path);
  // The API faults a point as a whole. That is its flow's fault, unless only its value is unreadable.
  function about(row: string, column: number): typeof errors {
    const [isFlowRead, isValueRead] = listAt(draft, row).map((cell) => typeof cell === 'number');
    return column === Number(isFlowRead && !isValueRead) ? errors.filter(({ path }) => isWithin(path, row)) : [];
  }
  return (
    <Fold title={fill(curveWord.countOfPoints, rows.length)} paths={[path]} open={rows.length <= 8}>
      <Part path={path} title={`${term.flow} · ${title}`}>
        {rows.map((row, index) => {
          const point = fill(say.point, index + 1);
          return (
            <div key={row} class="point" data-path={row} tabIndex={-1}>
              <NumberField
                path={`${row}[0]`}
                label={`${term.flow}, ${point}`}
                errors={about(row, 0)}
                unlabelled
                needed
              />
              <NumberField path={`${row}[1]`} label={`${title}, ${point}`} errors={about(row, 1)} unlabelled needed />
              <Remove path={row} what={point} />
            </div>
          );
        })}
        <div class="row">
          <button type="button" onClick={() => change({ [`${path}[${rows.length}]`]: [BLANK, BLANK] })}>
            {say.addPoint}
          </button>
        </div>
      </Part>
    </Fold>
  );
}

function Coefficients({ path }: { path: string }): JSX.Element {
  const { draft, change } = useForm();
  const list = listAt(draft, path);
  const resize = (degree: string): void =>
    change({ [path]: Array.from({ length: Number(degree) + 1 }, (_, power) => list[power] ?? 0) });
  return (
    <div class="fields">
      <Select label={say.degree} options={DEGREES} value={String(list.length - 1)} onChange={resize} />
      {list.slice(0, MAX_DEGREE + 1).map((_, power) => (
        <NumberField key={power} path={`${path}[${power}]`} label={`a${power}${POWERS[power]}`} needed />
      ))}
    </div>
  );
}

interface Props {
  readonly path: string;
  readonly title: string;
  readonly kind: UnitKind;
  /** The catalogue's curve, which holds where this one is left out. */
  readonly ofModel?: Draft;
  /** False where the API may take another of the model's curve sets, whose R² would differ. */
  readonly isModelSure?: boolean;
  readonly needed?: boolean;
}

/** A curve against flow: the catalogue's, points with their fit, an equation or a constant. */
export function CurveForm({ path, title, kind, ofModel, isModelSure = true, needed }: Props): JSX.Element {
  const { draft, errors, change } = useForm();
  const curve = draftAt(draft, path);
  const source = ['points', 'coefficients', 'constant'].find((name) => name in curve) ?? '';
  const table = source === '' ? ofModel : curve;
  const fit = fitOf((valueAt(curve, 'fit') ?? table?.fit ?? {}) as Draft);
  const { method } = fit;

  function takeFrom(next: string): void {
    const units = { flowUnit: table?.flowUnit ?? usualUnit('flow'), unit: table?.unit ?? usualUnit(kind) };
    const starts: Record<string, Draft> = {
      points: { ...units, points: table?.points ?? [[BLANK, BLANK]], fit: curve.fit ?? table?.fit },
      coefficients: { ...units, coefficients: table?.coefficients ?? [BLANK, 0, 0] },
      constant: { constant: BLANK },
    };
    change({ [path]: starts[next] });
  }

  const sources = {
    ...(!needed && { '': ofModel ? say.model : say.none }),
    ...pick(say, ['points', 'coefficients', 'constant']),
  } as Record<string, string>;
  const hasPoints = Boolean(table?.points) || 'fit' in curve;
  return (
    <Part path={path} title={title}>
      <div class="fields">
        <Select label={say.source} options={sources} value={source} onChange={takeFrom} />
        {source === 'constant' && (
          <NumberField path={`${path}.constant`} label={say.constant} unit={usualUnit(kind)} needed />
        )}
        {(source === 'points' || source === 'coefficients') && (
          <>
            <ChoiceField path={`${path}.flowUnit`} label={curveWord.flowUnit} options={unitOptions('flow')} />
            <ChoiceField path={`${path}.unit`} label={curveWord.unit} options={unitOptions(kind)} />
          </>
        )}
        {hasPoints && (
          <Select
            path={`${path}.fit.method`}
            label={say.fit}
            options={fitWord}
            value={method}
            onChange={(next) => change({ [`${path}.fit`]: { method: next } })}
          />
        )}
        {hasPoints && method === 'polynomial' && (
          <>
            <Select
              path={`${path}.fit.degree`}
              label={say.degree}
              options={DEGREES}
              value={String(fit.degree ?? 2)}
              onChange={(degree) => change({ [`${path}.fit`]: { ...fit, degree: Number(degree) } })}
            />
            <AmountInput
              path={`${path}.fit.intercept`}
              label={say.intercept}
              held={fit.intercept}
              onChange={(held) => change({ [`${path}.fit`]: changed(fit, { intercept: held }) })}
            />
          </>
        )}
      </div>
      {method === 'polynomial' && table?.points !== undefined && (source !== '' || isModelSure) && (
        <Trend table={table} fit={fit} />
      )}
      <ErrorText
        errors={errors.filter(
          (error) => error.path === `${path}.fit` || (error.path === `${path}.points` && source !== 'points'),
        )}
      />
      {source === 'points' && <Points path={`${path}.points`} title={title} />}
      {source === 'coefficients' && <Coefficients path={`${path}.coefficients`} />}
    </Part>
  );
}
