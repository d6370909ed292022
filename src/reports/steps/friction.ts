import type { DarcyMethod } from '../../domain/installation.js';
import { darcyFactor, LAMINAR_LIMIT, regimeOf, TURBULENT_LIMIT } from '../../domain/piping/friction.js';
import { joined, text, worded, type Message } from '../../platform/wording/words.js';
import { evaluate, parse, substitute } from '../sheet/expression.js';
import type { Sheet } from '../sheet/sheet.js';
import { METHOD_NAMES, REGIME_NAMES, TERM } from '../terms.js';

const FORMULAS: Readonly<Record<DarcyMethod, string>> = {
  colebrook: '(-2 * log10(epsD / 3.7 + 2.51 / (Re * sqrt(f))))^(-2)',
  swameeJain: '0.25 / log10(epsD / 3.7 + 5.74 / Re^0.9)^2',
  haaland: '(-1.8 * log10((epsD / 3.7)^1.11 + 6.9 / Re))^(-2)',
  churchill: '8 * ((8 / Re)^12 + (A + B)^(-1.5))^(1 / 12)',
};
const CHURCHILL_TERMS = { A: '(-2.457 * ln((7 / Re)^0.9 + 0.27 * epsD))^16', B: '(37530 / Re)^16' };
/** Below this, Churchill's equation is 64/Re to the last bit. */
const CREEPING = 100;

const say = {
  implicit: text(
    'The equation is implicit, and is solved by iteration. Its solution, put back in, gives itself.',
    'A equação é implícita, resolvida por iteração. A solução, substituída, reproduz a si mesma.',
  ),
  laminar: text('Laminar flow: roughness plays no part.', 'Escoamento laminar: a rugosidade não influi.'),
  transitional: text(
    'In transition it is interpolated between the laminar value at Re 2000 and the turbulent one at 4000.',
    'Na transição, interpola-se entre o valor laminar em Re 2000 e o turbulento em 4000.',
  ),
  atLimit: text('Friction factor at Re 4000', 'Fator de atrito em Re 4000'),
  term: (name: string) => text(`Churchill's term ${name}`, `Termo ${name} de Churchill`),
  regime: (name: Message) => worded((words) => [`The flow is ${name(words)}.`, `O escoamento é ${name(words)}.`]),
};

export function velocityStep(sheet: Sheet, Q: number, D: number, value: number | null, title = TERM.velocity): void {
  sheet.step({ title, name: 'v', formula: '4 * Q / (pi * D^2)', values: { Q, D }, value, kind: 'velocity' });
}

export function reynoldsStep(sheet: Sheet, values: { v: number; D: number; nu: number }, value: number): void {
  const note = say.regime(REGIME_NAMES[regimeOf(value)]);
  sheet.step({ title: TERM.reynolds, name: 'Re', formula: 'v * D / nu', values, value, note });
}

export function roughnessStep(sheet: Sheet, eps: number, D: number, value: number): void {
  sheet.step({ title: TERM.relativeRoughness, name: 'epsD', formula: 'eps / D', values: { eps, D }, value });
}

/** @param f the solver's factor at `Re` and `epsD` */
export function frictionSteps(sheet: Sheet, method: DarcyMethod, Re: number, epsD: number, f: number): void {
  const title = joined(', ', TERM.frictionFactor, METHOD_NAMES[method]);
  const own = { formula: FORMULAS[method], ...(method === 'colebrook' && { note: say.implicit }) };
  const regime = regimeOf(Re);
  if (method === 'churchill' && Re >= CREEPING) {
    // The solver does not keep these two terms. The factor that they lead to is its own.
    const terms = Object.entries(CHURCHILL_TERMS).map(([name, formula]) => {
      const value = evaluate(substitute(parse(formula), { Re, epsD }, 15));
      sheet.step({ title: say.term(name), name, formula, values: { Re, epsD }, value });
      return [name, value] as const;
    });
    sheet.step({ title, name: 'f', ...own, values: { Re, ...Object.fromEntries(terms) }, value: f });
  } else if (regime === 'laminar') {
    sheet.step({
      title: TERM.frictionFactor,
      name: 'f',
      formula: '64 / Re',
      values: { Re },
      value: f,
      note: say.laminar,
    });
  } else if (regime === 'turbulent') {
    sheet.step({ title, name: 'f', ...own, values: { Re, epsD, f }, value: f });
  } else {
    const f_t = darcyFactor(method, TURBULENT_LIMIT, epsD);
    const from = darcyFactor(method, LAMINAR_LIMIT, epsD);
    const atLimit = { Re: TURBULENT_LIMIT, epsD, f: f_t };
    sheet.step({
      title: joined(', ', say.atLimit, METHOD_NAMES[method]),
      name: 'f_t',
      ...own,
      values: atLimit,
      value: f_t,
    });
    sheet.step({
      title: TERM.frictionFactor,
      name: 'f',
      formula: `${from} + (f_t - ${from}) * ((Re - ${LAMINAR_LIMIT}) / (${TURBULENT_LIMIT} - ${LAMINAR_LIMIT}))`,
      values: { f_t, Re },
      value: f,
      note: say.transitional,
    });
  }
}
