import type { JSX } from 'preact';
import { draftAt } from '../forms/draft.js';
import { CheckField, ChoiceField, NumberField, WayField, wayOf } from '../forms/fields.js';
import { Part, useForm } from '../forms/form.js';
import { BLANK } from '../forms/typed.js';
import { exact } from '../language/numbers.js';
import { methodWord, term } from '../language/terms.js';
import { words } from '../language/words.js';

const say = words({
  fluidHint: [
    'Water at this temperature. Fill in a property only to replace that of water.',
    'Água nesta temperatura. Preencha uma propriedade só para substituir a da água.',
  ],
  correct: ["Correct the pumps' curves for viscosity", 'Corrigir as curvas das bombas pela viscosidade'],
  method: ['Friction method', 'Método de perda de carga'],
  constants: ['Hazen-Williams constants', 'Constantes de Hazen-Williams'],
  coefficient: ['Coefficient', 'Coeficiente'],
  flowExponent: ['Exponent of flow', 'Expoente da vazão'],
  diameterExponent: ['Exponent of diameter', 'Expoente do diâmetro'],
  givenBy: ['Given by', 'Definido por'],
  tank: ['Its level', 'Nível'],
});

const FLUID_UNITS = {
  density: 'kg/m3',
  specificWeight: 'N/m3',
  vaporPressure: 'kPa',
  dynamicViscosity: 'Pa.s',
  kinematicViscosity: 'm2/s',
};

export function FluidForm(): JSX.Element {
  return (
    <>
      <Part path="fluid" title={term.fluid}>
        <p class="hint">{say.fluidHint}</p>
        <div class="fields">
          <NumberField path="fluid.temperature" unit="degC" placeholder="20" />
          {Object.entries(FLUID_UNITS).map(([name, unit]) => (
            <NumberField key={name} path={`fluid.${name}`} unit={unit} />
          ))}
        </div>
        <CheckField path="viscosityCorrection" label={say.correct} />
      </Part>
      <Part path="site" title={term.site}>
        <div class="fields">
          <NumberField path="site.altitude" unit="m" />
          <NumberField path="site.atmosphericPressure" unit="kPa" />
          <NumberField path="site.gravity" unit="m/s2" placeholder={exact(9.80665)} />
        </div>
      </Part>
    </>
  );
}

export function MethodForm(): JSX.Element {
  const { draft } = useForm();
  return (
    <>
      <div class="fields">
        <ChoiceField path="friction" label={say.method} options={methodWord} usual="colebrook" wide />
        <NumberField path="npshMargin" unit="m" placeholder="1" />
      </div>
      {(draft.friction === 'hazenWilliams' || 'hazenWilliams' in draft) && (
        <Part path="hazenWilliams" title={say.constants}>
          <div class="fields">
            <NumberField path="hazenWilliams.coefficient" label={say.coefficient} placeholder={exact(10.667)} />
            <NumberField path="hazenWilliams.flowExponent" label={say.flowExponent} placeholder={exact(1.852)} />
            <NumberField
              path="hazenWilliams.diameterExponent"
              label={say.diameterExponent}
              placeholder={exact(4.871)}
            />
          </div>
        </Part>
      )}
    </>
  );
}

function TankFields({ path }: { path: string }): JSX.Element {
  return (
    <>
      <NumberField path={`${path}.level`} unit="m" placeholder="0" />
      <NumberField path={`${path}.pressure`} unit="kPa" placeholder="0" />
    </>
  );
}

export function TanksForm(): JSX.Element {
  const ways = {
    destination: [say.tank, { destination: {} }],
    staticHead: [term.staticHead, { staticHead: BLANK }],
  } as const;
  const way = wayOf(draftAt(useForm().draft, 'system'), ways);
  return (
    <>
      <Part path="system.source" title={term.source}>
        <div class="fields">
          <TankFields path="system.source" />
        </div>
      </Part>
      <Part path="system.destination" title={term.destination}>
        <div class="fields">
          {way === 'staticHead' ? (
            <NumberField path="system.staticHead" unit="m" needed />
          ) : (
            <TankFields path="system.destination" />
          )}
          <WayField key="way" at="system" label={say.givenBy} ways={ways} />
        </div>
      </Part>
    </>
  );
}
