import { camelCase } from '../calculations/calculation.js';
import { evenlySpaced } from '../domain/numerics/arrays.js';
import { withValueAt } from '../domain/paths.js';
import { chosenProblem } from '../grading/problem.js';
import { invalid, within } from '../platform/errors/api-error.js';
import { LIMITS } from '../platform/limits.js';
import { exactlyOne } from '../platform/shapes/choose.js';
import { typeAt } from '../platform/shapes/type-at.js';
import { toPlain } from '../platform/shapes/validate.js';
import { text } from '../platform/wording/words.js';
import { checkOutputs, type Item } from './outcomes.js';
import type { SweepInput, SweepParameterInput } from './shapes.js';

const TOO_MANY = text(
  `The limit is ${LIMITS.batchItems} combinations. Use fewer values.`,
  `O limite é de ${LIMITS.batchItems} combinações. Use menos valores.`,
);

function valuesOf(parameter: SweepParameterInput): unknown[] {
  exactlyOne(parameter, ['values', 'range'], '');
  if (!parameter.range) return parameter.values ?? [];
  const { from, to, steps, unit } = parameter.range;
  const tidy = evenlySpaced(from, to, steps).map((value) => Number(value.toPrecision(14)));
  return unit === undefined ? tidy : tidy.map((value) => ({ value, unit }));
}

/** The problem once for each combination of the parameters' values. */
export function* sweptItems({ problem, parameters, outputs }: SweepInput): Generator<Item> {
  const { calculation, input } = chosenProblem(problem);
  checkOutputs(calculation.result, outputs);
  const base = toPlain(input);
  const lists = parameters.map((parameter, index) =>
    within(`parameters[${index}]`, () => {
      typeAt(calculation.input, parameter.path, { request: base });
      return valuesOf(parameter);
    }),
  );
  if (lists.reduce((count, list) => count * list.length, 1) > LIMITS.batchItems)
    throw invalid('parameters', 'limit-exceeded', TOO_MANY);

  const combinations = lists.reduce<unknown[][]>(
    (rows, list) => rows.flatMap((row) => list.map((value) => [...row, value])),
    [[]],
  );
  for (const values of combinations) {
    const request = parameters.reduce<unknown>(
      (plain, { path }, index) => withValueAt(plain, path, values[index]),
      base,
    );
    yield { values, problem: { [camelCase(calculation.name)]: request } };
  }
}
