import type { DutyOption, DutyOptions, ThrottleOption } from '../../calculations/design/duty-shapes.js';
import type { Running } from '../../calculations/design/inputs.js';
import { fittedImpeller } from '../../domain/design/affinity.js';
import { runningSpeed } from '../../domain/design/operating-range.js';
import type { Pump, PumpedInstallation } from '../../domain/installation.js';
import { velocityIn } from '../../domain/piping/element.js';
import { pumpsOf } from '../../domain/pumps/tree.js';
import { fromSi, unitOf } from '../../domain/units/units.js';
import { joined, text, verbatim, worded, type Message } from '../../platform/wording/words.js';
import { WAY_NAMES, waysOf, type Way } from '../figures/duty.js';
import type { Fact, Sheet } from '../sheet/sheet.js';
import { TERM, VERDICT_NAMES } from '../terms.js';
import { velocityStep } from './friction.js';
import { atWork, pumpsSections } from './running.js';
import { leastMargin } from './npsh.js';

export const RUNNING_TERMS = {
  hours: text('Hours a year', 'Horas por ano'),
  tariff: text('Price of a kWh', 'Preço do kWh'),
  motorEfficiency: text("Motor's efficiency", 'Rendimento do motor'),
  energy: text('Energy a year', 'Energia por ano'),
  cost: text('Cost of energy a year', 'Custo anual de energia'),
};

const say = {
  compared: text('The ways side by side', 'Comparação das alternativas'),
  way: text('Way', 'Alternativa'),
  specificEnergy: text('Energy per volume (kWh/m³)', 'Energia por volume (kWh/m³)'),
  impossible: text(
    'This way does not give the flow. The warnings say why.',
    'Esta alternativa não dá a vazão. Os avisos dizem por quê.',
  ),
  asIs: text(
    'Where the curves meet, found by iteration. It is not the wanted flow.',
    'Onde as curvas se encontram, por iteração. Não é a vazão desejada.',
  ),
  asIsHead: text("The system's head at this flow.", 'A altura do sistema nesta vazão.'),
  spare: text(
    'What the pumps give at the wanted flow, less what the system needs.',
    'O que as bombas fornecem na vazão desejada, menos o que o sistema exige.',
  ),
  valveK: text("The valve's loss coefficient", 'Coeficiente de perda da válvula'),
  ratio: text('New value over the present one', 'Razão entre o valor novo e o atual'),
  iterated: text(
    "Found by iteration, so that the changed curve meets the system's at the wanted flow. The steps that follow check it.",
    'Achada por iteração, para que a nova curva encontre a do sistema na vazão desejada. Os passos seguintes a verificam.',
  ),
  otherSet: text(
    'The catalogue has curves measured nearer to the new impeller, so those are the ones that are scaled.',
    'O catálogo tem curvas medidas mais perto do novo rotor, e são elas as levadas à escala.',
  ),
  frequency: text("The drive's frequency", 'Frequência do inversor'),
  inKwh: text('With power in W and time in hours.', 'Com a potência em W e o tempo em horas.'),
  least: (names: readonly Message[], power: number) =>
    worded((words) => {
      const [list, p] = [words.either(names.map((name) => name(words).toLowerCase())), words.quantity('power', power)];
      return [`It takes the least power, ${p}, when run ${list}.`, `A menor potência, ${p}, é obtida ${list}.`];
    }),
  can: (names: readonly Message[]) =>
    worded((words) => {
      const list = words.either(names.map((name) => name(words).toLowerCase()));
      return [`It gives that flow when run ${list}.`, `Essa vazão é obtida ${list}.`];
    }),
  cannot: text('No way gives that flow.', 'Nenhuma alternativa dá essa vazão.'),
};

export function runningData({ hoursPerYear, tariff, motorEfficiency }: Running): Fact[] {
  return [
    [RUNNING_TERMS.hours, hoursPerYear],
    [RUNNING_TERMS.tariff, tariff],
    [RUNNING_TERMS.motorEfficiency, hoursPerYear && motorEfficiency, 'efficiency'],
  ];
}

/** @param energy J */
export function energyStep(
  sheet: Sheet,
  values: { readonly P_s: number; readonly t: number; readonly eta_m: number },
  energy: number | null,
  own: { readonly name?: string; readonly title?: Message } = {},
): void {
  const step = { title: RUNNING_TERMS.energy, name: 'E', formula: 'P_s * t / (1000 * eta_m)', note: say.inKwh };
  sheet.step({ ...step, ...own, values, value: energy, kind: 'energy', worksIn: 'kWh' });
}

export function costStep(sheet: Sheet, tariff: number, energy: number, cost: number | null): void {
  sheet.step({
    title: RUNNING_TERMS.cost,
    name: 'C_E',
    formula: 'c * E',
    values: { c: tariff, E: inKwh(energy) },
    value: cost,
  });
}

export function inKwh(energy: number): number {
  return fromSi(energy, unitOf('energy', 'kWh'));
}

export function energySteps(
  sheet: Sheet,
  shaftPower: number | null,
  { hoursPerYear, tariff, motorEfficiency }: Running,
  { energy, cost }: { readonly energy: number | null; readonly cost: number | null },
): void {
  energyStep(sheet, { P_s: shaftPower ?? 0, t: hoursPerYear ?? 0, eta_m: motorEfficiency }, energy);
  costStep(sheet, tariff ?? 0, energy ?? 0, cost);
}

/** @param needed the system's head at the wanted flow */
function valveSteps(sheet: Sheet, throttle: ThrottleOption, needed: number, g: number): void {
  const { flow, head, valveLoss, valveDiameter, valveK } = throttle;
  const v = valveDiameter ? velocityIn(flow, valveDiameter) : 0;
  const values = { H_p: head, H_sys: needed, h_v: valveLoss, g, v };
  const loss = { title: TERM.valveLoss, name: 'h_v', kind: 'head', note: say.spare } as const;
  sheet.step({ ...loss, formula: 'H_p - H_sys', values, value: valveLoss });
  if (valveDiameter) velocityStep(sheet, flow, valveDiameter, v);
  sheet.step({ title: say.valveK, name: 'K_v', formula: '2 * g * h_v / v^2', values, value: valveK });
}

/** @param pump the first, before the change. A new size or speed is given only where all the pumps share it. */
function settingSteps(sheet: Sheet, id: Way['id'], { asIs, trim, speed }: DutyOptions, pump: Pump): void {
  if (id === 'asIs' && asIs) {
    sheet.step({ title: TERM.flow, name: 'Q', value: asIs.flow, kind: 'flow', note: say.asIs });
    sheet.step({ title: TERM.head, name: 'H_sys', value: asIs.head, kind: 'head', note: say.asIsHead });
  } else if (id === 'trim' && trim) {
    const values = { r: trim.ratio, D_1: fittedImpeller(pump) ?? 0 };
    sheet.step({ title: say.ratio, name: 'r', value: trim.ratio, note: say.iterated });
    sheet.step({ title: TERM.impeller, name: 'D', formula: 'r * D_1', values, value: trim.impeller, kind: 'diameter' });
  } else if (id === 'speed' && speed) {
    const { ratio: r, frequency } = speed;
    const s = pump.speedRatio * r;
    const values = { r, N_1: runningSpeed(pump) ?? 0, s, f_0: (frequency ?? 0) / s };
    sheet.step({ title: say.ratio, name: 'r', value: r, note: say.iterated });
    sheet.step({ title: TERM.speed, name: 'N', formula: 'r * N_1', values, value: speed.speed, kind: 'speed' });
    sheet.step({ title: say.frequency, name: 'f', formula: 's * f_0', values, value: frequency, kind: 'frequency' });
  }
}

export function waysTable(sheet: Sheet, ways: readonly Way[]): void {
  const verdict = ({ option }: Way): Message | null => {
    const found = option && leastMargin(atWork(option.installation, option).pumps).state.npsh.verdict;
    return found && VERDICT_NAMES[found];
  };
  const of = (read: (option: DutyOption) => number | null) => (way: Way) => way.option && read(way.option);
  sheet.table('options', say.compared, ways, [
    [say.way, ({ letter, id }) => joined(' ', verbatim(`${letter}.`), WAY_NAMES[id])],
    [TERM.flow, of(({ flow }) => flow), 'flow'],
    [verbatim('H'), of(({ head }) => head), 'head'],
    [verbatim('η'), of(({ efficiency }) => efficiency), 'efficiency'],
    [TERM.shaftPower, of(({ shaftPower }) => shaftPower), 'power'],
    [verbatim('NPSH'), verdict],
    [say.specificEnergy, of(({ specificEnergy }) => specificEnergy)],
    [RUNNING_TERMS.energy, of(({ energy }) => energy), 'energy'],
    [RUNNING_TERMS.cost, of(({ cost }) => cost)],
  ]);
}

interface Duty {
  readonly flow: number;
  /** The system's, at that flow. */
  readonly head: number;
  readonly options: DutyOptions;
}

/** Each of the four ways, and then their table. */
export function waysSections(sheet: Sheet, installation: PumpedInstallation, duty: Duty, running: Running): void {
  const ways = waysOf(duty.options);
  const before = pumpsOf(installation.pumps);
  for (const { id, letter, option } of ways) {
    sheet.section(id, joined(' ', verbatim(`${letter} —`), WAY_NAMES[id]));
    if (!option) {
      sheet.say(say.impossible);
      continue;
    }
    const after = pumpsOf(option.installation.pumps);
    if (after.some((pump, index) => pump.ratedImpeller !== before[index]?.ratedImpeller)) sheet.say(say.otherSet);
    // The valve follows from the pumps' head, whereas the other settings lead to it.
    settingSteps(sheet, id, duty.options, before[0]!);
    pumpsSections(sheet, option.installation, option, id);
    const { throttle } = duty.options;
    if (id === 'throttle' && throttle) valveSteps(sheet, throttle, duty.head, installation.gravity);
    energySteps(sheet, option.shaftPower, running, option);
  }
  waysTable(sheet.section('options', say.compared), ways);
}

export function waysVerdict(options: DutyOptions): Message {
  const possible = (['throttle', 'trim', 'speed'] as const).filter((id) => options[id]);
  const power = (id: keyof DutyOptions): number => options[id]?.shaftPower ?? Infinity;
  const least = Math.min(...possible.map(power));
  // Trim and speed can tie, but for rounding.
  const names = possible.filter((id) => power(id) <= least * (1 + 1e-6)).map((id) => WAY_NAMES[id]);
  if (names.length === 0) return say.cannot;
  return least < Infinity ? say.least(names, least) : say.can(names);
}
