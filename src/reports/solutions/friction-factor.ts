import {
  frictionFactorCalculation,
  type FrictionFactorInput,
  type FrictionFactorResult,
} from '../../calculations/properties/friction-factor.js';
import type { Context } from '../../calculations/context.js';
import { resolveConditions } from '../../calculations/resolve/conditions.js';
import type { Conditions } from '../../domain/installation.js';
import { velocityIn } from '../../domain/piping/element.js';
import { joined, text, worded, type Message } from '../../platform/wording/words.js';
import { moodyFigure } from '../figures/moody.js';
import { numeral } from '../numerals.js';
import { conditionsData, conditionsSteps } from '../steps/conditions.js';
import { frictionSteps, reynoldsStep, roughnessStep, velocityStep } from '../steps/friction.js';
import { METHOD_NAMES, REGIME_NAMES, TERM } from '../terms.js';
import { solutionOf } from './solution.js';

const say = {
  pipe: text('Pipe and flow', 'Tubo e escoamento'),
  methods: text('The methods side by side', 'Comparação dos métodos'),
  deviation: text('Difference from Colebrook (%)', 'Diferença para Colebrook (%)'),
  equivalent: text(
    'The factor with which Darcy-Weisbach gives the same loss.',
    'O fator com que Darcy-Weisbach dá a mesma perda.',
  ),
  is: ({ regime, frictionFactor }: FrictionFactorResult, method: Message) =>
    worded((words) => {
      const [kind, f] = [REGIME_NAMES[regime](words), numeral(frictionFactor, words)];
      return [
        `The flow is ${kind}, and the friction factor is ${f} (${method(words)}).`,
        `O escoamento é ${kind}, e o fator de atrito é ${f} (${method(words)}).`,
      ];
    }),
};

function conditionsOf(input: FrictionFactorInput, context: Context): Conditions {
  return resolveConditions(input, { viscosity: true, npsh: false }, context.aside());
}

export const frictionFactorSolution = solutionOf(frictionFactorCalculation, {
  title: TERM.frictionFactor,
  views: {
    moody({ problem: { method, relativeRoughness }, result }, reveal) {
      return moodyFigure(
        [{ ...result, curve: method === 'hazenWilliams' ? null : { method, relativeRoughness } }],
        reveal,
      );
    },
  },
  data(sheet, { input, problem, context }) {
    const { diameter, relativeRoughness } = input;
    if (input.reynolds === undefined) conditionsData(sheet, input, conditionsOf(input, context), false);
    const roughness = diameter && relativeRoughness === undefined ? problem.relativeRoughness * diameter.si : null;
    sheet.facts(
      'pipe',
      say.pipe,
      [
        [TERM.reynolds, input.reynolds],
        [TERM.flow, input.flow?.si, 'flow'],
        [TERM.velocity, input.velocity?.si, 'velocity'],
        [TERM.diameter, diameter?.si, 'diameter'],
        [TERM.roughness, roughness, 'diameter'],
        [TERM.relativeRoughness, relativeRoughness],
        [(words) => `C, ${METHOD_NAMES.hazenWilliams(words)}`, input.hazenWilliamsC],
      ],
      'data',
    );
  },
  steps(sheet, { input, context, result: { reynolds, relativeRoughness, regime, methods } }) {
    const D = input.diameter?.si ?? NaN;
    const conditions = conditionsOf(input, context);
    if (input.reynolds === undefined) conditionsSteps(sheet, input, conditions, false);
    sheet.section('flow', say.pipe);
    if (input.reynolds === undefined) {
      const v = input.velocity?.si ?? velocityIn(input.flow?.si ?? 0, D);
      if (input.flow) velocityStep(sheet, input.flow.si, D, v);
      reynoldsStep(sheet, { v, D, nu: conditions.fluid.kinematicViscosity }, reynolds);
    }
    if (input.relativeRoughness === undefined) roughnessStep(sheet, relativeRoughness * D, D, relativeRoughness);

    sheet.section('friction', TERM.frictionFactor);
    for (const { method, frictionFactor: value } of methods) {
      const title = joined(', ', TERM.frictionFactor, METHOD_NAMES[method]);
      if (method === 'hazenWilliams') sheet.step({ title, name: 'f', value, note: say.equivalent });
      // In laminar flow they are all one formula.
      else if (regime !== 'laminar' || method === (input.friction === 'churchill' ? 'churchill' : 'colebrook')) {
        frictionSteps(sheet, method, reynolds, relativeRoughness, value);
      }
    }
    sheet.table('methods', say.methods, methods, [
      [TERM.method, ({ method }) => METHOD_NAMES[method]],
      [TERM.frictionFactor, ({ frictionFactor }) => frictionFactor],
      [say.deviation, ({ deviation }) => Number((100 * deviation).toFixed(6))],
    ]);
  },
  conclusion: ({ problem, result }) => ({
    verdict: [say.is(result, METHOD_NAMES[problem.method])],
    facts: [
      [TERM.reynolds, result.reynolds],
      [TERM.relativeRoughness, result.relativeRoughness],
      [TERM.frictionFactor, result.frictionFactor],
    ],
  }),
});
