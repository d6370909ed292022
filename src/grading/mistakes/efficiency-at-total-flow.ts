import { sum } from '../../domain/numerics/arrays.js';
import { fieldOf } from '../../domain/paths.js';
import { pumpEfficiency } from '../../domain/pumps/pump.js';
import { text } from '../../platform/wording/words.js';
import type { Mistake } from './mistake.js';

export const efficiencyAtTotalFlow: Mistake = {
  code: 'efficiency-at-total-flow',
  message: text(
    "You may have read the efficiency at the whole group's flow. Read it at the flow through each pump.",
    'Talvez você tenha lido o rendimento na vazão total da associação. Leia-o na vazão que passa por cada bomba.',
  ),
  ways: (working) => [
    (path) => {
      const [point, field] = [working.pointOf(path), fieldOf(path)];
      if (!point || (field !== 'efficiency' && field !== 'shaftPower')) return null;
      const { flow, state } = point;
      if (state.pumps.every((pump) => pump.flow === flow)) return null;
      const asked = point.indexIn('pumps', path);
      const powers = point.pumps.flatMap((pump, index) => {
        if (asked !== null && asked !== index) return [];
        const hydraulic = state.pumps[index]?.hydraulicPower ?? NaN;
        const efficiency = pumpEfficiency(pump, flow) ?? point.pumpAt(pump, flow).efficiency;
        return [{ hydraulic, shaft: hydraulic / (efficiency ?? NaN) }];
      });
      const shaft = sum(powers.map((power) => power.shaft));
      return field === 'shaftPower' ? shaft : sum(powers.map((power) => power.hydraulic)) / shaft;
    },
  ],
};
