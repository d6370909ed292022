import type { RunningPoint } from '../../calculations/results/parts.js';
import type { PumpedInstallation } from '../../domain/installation.js';
import type { PumpState } from '../../domain/state.js';
import { text, worded, type Message } from '../../platform/wording/words.js';
import { treeAtWork, type PumpAtWork } from '../parts.js';
import type { Fact, Sheet } from '../sheet/sheet.js';
import { TERM } from '../terms.js';
import { appraisalSections } from './appraisal.js';
import { lossSections, systemHeadSection } from './lines.js';
import { npshSections, npshVerdict } from './npsh.js';
import { balanceSteps, efficiencyStep, pumpSections, pumpsTable } from './pumps.js';
import { sumOf, type Term } from './sums.js';

const say = {
  found: text(
    'The pumps run at the flow at which they give the head that the system needs. It is found by iteration, and the steps that follow check it, by working out both heads at that flow.',
    'As bombas operam na vazão em que fornecem a altura que o sistema exige. Ela é encontrada por iteração, e os passos seguintes a verificam, calculando as duas alturas nessa vazão.',
  ),
  meetings: text('Where the curves meet', 'Interseções das curvas'),
  stability: text('Stability', 'Estabilidade'),
  stable: text('stable', 'estável'),
  unstable: text('unstable', 'instável'),
  pumps: text('Head and power of the pumps', 'Altura e potência das bombas'),
  pump: text('Head and power of the pump', 'Altura e potência da bomba'),
  check: text('Check of the balance', 'Verificação do equilíbrio'),
  equal: text(
    'The two heads are equal, so this is the operating point.',
    'As duas alturas são iguais: este é o ponto de operação.',
  ),
  runs: ({ flow, head }: RunningPoint) =>
    worded((words) => {
      const [q, h] = [words.quantity('flow', flow), words.quantity('head', head)];
      return [
        `The installation runs at ${q}, with a head of ${h}.`,
        `A instalação opera com ${q}, a uma altura manométrica de ${h}.`,
      ];
    }),
  takes: (power: number, efficiency: number) =>
    worded((words) => {
      const [p, e] = [words.quantity('power', power), words.quantity('efficiency', efficiency)];
      return [
        `The shaft power is ${p}, at an efficiency of ${e}.`,
        `A potência no eixo é de ${p}, com rendimento de ${e}.`,
      ];
    }),
};

/** A result's pumps and pipes, put back in their tree. The pumps of a system always have their NPSH. */
export function atWork(
  installation: PumpedInstallation,
  { pumps, pipes }: Pick<RunningPoint, 'pumps' | 'pipes'>,
): ReturnType<typeof treeAtWork> {
  return treeAtWork(installation, { pumps: pumps as readonly PumpState[], pipes });
}

function totalSteps(sheet: Sheet, pumps: readonly PumpAtWork[], point: RunningPoint): void {
  for (const [field, name] of [
    ['hydraulicPower', 'P_h'],
    ['shaftPower', 'P_s'],
  ] as const) {
    const terms = pumps.map(({ state, number }): Term => [`P_${number}`, state[field] ?? 0]);
    sheet.step({ title: TERM[field], name, ...sumOf(terms), value: point[field], kind: 'power' });
  }
  efficiencyStep(sheet, point.hydraulicPower ?? 0, point.shaftPower ?? 0, point.efficiency);
}

function foundFlowSection(sheet: Sheet, flow: number): void {
  sheet.section('operating-point', TERM.operatingPoint).say(say.found);
  sheet.step({ title: TERM.flow, name: 'Q', value: flow, kind: 'flow' });
}

/** The pumps' side of the balance at the operating point. Within the section `within`, it opens none of its own. */
export function pumpsSections(
  sheet: Sheet,
  installation: PumpedInstallation,
  point: RunningPoint,
  within?: string,
): void {
  const { root, pumps } = atWork(installation, point);
  const prefix = within ? `${within}-` : '';
  if (!within) sheet.section('pumps', pumps.length > 1 ? say.pumps : say.pump);
  pumpSections(sheet, pumps, installation, `${prefix}pump`);
  if (pumps.length > 1) sheet.section(`${prefix}pumps-together`, TERM.together, 2);
  balanceSteps(sheet, root);
  const heads = { formula: 'H_p - H_sys', values: { H_p: root.head, H_sys: point.head } };
  const gap = Math.abs(root.head - point.head) < 1e-6 * Math.max(1, point.head) ? 0 : root.head - point.head;
  // A valve takes whatever head is to spare, so there is nothing to check.
  if (within !== 'throttle')
    sheet.step({ title: say.check, name: 'DeltaH', ...heads, value: gap, kind: 'head', note: say.equal });
  if (pumps.length > 1) totalSteps(sheet, pumps, point);
  if (!within || pumps.length > 1) pumpsTable(sheet, pumps, `${prefix}pumps`);
}

/** The operating point, checked from both sides. */
export function balanceSections(sheet: Sheet, installation: PumpedInstallation, point: RunningPoint): void {
  foundFlowSection(sheet, point.flow);
  sheet.table('intersections', say.meetings, point.intersections.length > 1 ? point.intersections : [], [
    [TERM.flow, ({ flow }) => flow, 'flow'],
    [TERM.head, ({ head }) => head, 'head'],
    [say.stability, ({ stable }) => (stable ? say.stable : say.unstable)],
  ]);
  lossSections(sheet, installation, point);
  systemHeadSection(sheet, installation, point);
  pumpsSections(sheet, installation, point);
}

export function runningSections(
  sheet: Sheet,
  installation: PumpedInstallation,
  point: RunningPoint,
  npshMargin: number,
): void {
  balanceSections(sheet, installation, point);
  const { pumps } = atWork(installation, point);
  npshSections(sheet, pumps, installation, npshMargin);
  appraisalSections(sheet, pumps);
}

export function runningFacts(point: RunningPoint): Fact[] {
  return [
    [TERM.flow, point.flow, 'flow'],
    [TERM.head, point.head, 'head'],
    [TERM.hydraulicPower, point.hydraulicPower, 'power'],
    [TERM.shaftPower, point.shaftPower, 'power'],
    [TERM.efficiency, point.efficiency, 'efficiency'],
  ];
}

export function runningVerdict(installation: PumpedInstallation, point: RunningPoint): Message[] {
  const { shaftPower, efficiency } = point;
  const power = shaftPower !== null && efficiency !== null ? [say.takes(shaftPower, efficiency)] : [];
  return [say.runs(point), ...power, npshVerdict(atWork(installation, point).pumps)];
}
