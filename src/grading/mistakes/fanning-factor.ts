import { onPipes, scaleFriction } from '../../domain/grading/edits.js';
import { finiteOrNull } from '../../domain/grading/values.js';
import type { Way } from '../../domain/grading/working.js';
import { fieldOf } from '../../domain/paths.js';
import { text } from '../../platform/wording/words.js';
import type { Mistake } from './mistake.js';

/** Fanning's factor over Darcy's. */
const FANNING = 1 / 4;

const edit = onPipes((pipe) => (pipe.wall.law === 'hazenWilliams' ? pipe : scaleFriction(pipe, FANNING)));

function withFanningFactor(way: Way): Way {
  return (path) => (fieldOf(path) === 'frictionFactor' ? FANNING * (finiteOrNull(way(path)) ?? NaN) : way(path));
}

export const fanningFactor: Mistake = {
  code: 'fanning-factor',
  message: text(
    "You may have used Fanning's friction factor. The Darcy-Weisbach equation needs Darcy's: check which your chart gives.",
    'Talvez você tenha usado o fator de atrito de Fanning. A equação de Darcy-Weisbach pede o de Darcy: confira qual deles o seu diagrama dá.',
  ),
  ways: (working) => [...working.eitherWayWith(edit), (path: string) => working.value(path)].map(withFanningFactor),
};
