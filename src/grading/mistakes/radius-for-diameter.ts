import { onPipes, scaleFriction } from '../../domain/grading/edits.js';
import type { Problem, Way, Working } from '../../domain/grading/working.js';
import { fieldOf } from '../../domain/paths.js';
import { text } from '../../platform/wording/words.js';
import type { Mistake } from './mistake.js';

const throughout = onPipes((pipe) => ({ ...pipe, diameter: pipe.diameter / 2 }));
const inDarcysEquation = onPipes((pipe) => (pipe.wall.law === 'hazenWilliams' ? pipe : scaleFriction(pipe, 2)));

/** The problem of `friction-factor`. From a flow the radius doubles Re, and from a velocity it halves it. */
function inFrictionFactor(working: Working): Way[] {
  const problem: Problem & { reynolds?: number; relativeRoughness?: number } = working.problem;
  const { reynolds, relativeRoughness } = problem;
  if (reynolds === undefined || relativeRoughness === undefined) return [];
  return [2, 1, 1 / 2].map((factor) => {
    const changed = { ...problem, reynolds: factor * reynolds, relativeRoughness: 2 * relativeRoughness };
    return working.solving(changed);
  });
}

export const radiusForDiameter: Mistake = {
  code: 'radius-for-diameter',
  message: text(
    'You may have used the radius where the formula asks for the diameter. Check D in the area, in Re and in L/D.',
    'Talvez você tenha usado o raio onde a fórmula pede o diâmetro. Confira D na área, em Re e em L/D.',
  ),
  ways: (working) => [
    ...working.eitherWayWith(throughout),
    ...working.eitherWayWith(inDarcysEquation),
    (path) => (fieldOf(path) === 'reynolds' ? (working.number(path) ?? NaN) / 2 : null),
    ...inFrictionFactor(working),
  ],
};
