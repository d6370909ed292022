import { onPumps, type Edit } from '../../domain/grading/edits.js';
import { fieldOf } from '../../domain/paths.js';
import { text } from '../../platform/wording/words.js';
import type { Mistake } from './mistake.js';

const mirrored: Edit = (installation) =>
  onPumps((pump) => ({ ...pump, elevation: 2 * installation.system.source.level - pump.elevation }))(installation);

export const suctionLiftSign: Mistake = {
  code: 'suction-lift-sign',
  message: text(
    'The suction lift may have the wrong sign. A pump above the source loses NPSH, and one below it gains.',
    'A altura de sucção pode estar com o sinal trocado. Uma bomba acima do reservatório perde NPSH, e uma afogada ganha.',
  ),
  ways: (working) => [
    working.solvedWith(mirrored),
    (path) => (fieldOf(path) === 'maxSuctionLift' ? -(working.number(path) ?? NaN) : null),
  ],
};
