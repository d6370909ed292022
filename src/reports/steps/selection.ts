import type { Confirmed } from '../../calculations/design/candidate.js';
import type { SelectionProblem } from '../../calculations/design/search.js';
import type { PumpCandidate, Ranking } from '../../calculations/design/selection-shapes.js';
import { joined, text, verbatim, worded, type Message } from '../../platform/wording/words.js';
import type { Fact, Sheet } from '../sheet/sheet.js';
import { TERM } from '../terms.js';
import { appraisalSections } from './appraisal.js';
import { pumpsData } from './data.js';
import { lossSections, systemHeadSection } from './lines.js';
import { npshSections } from './npsh.js';
import { atWork, pumpsSections } from './running.js';

const say = {
  title: text('Choice of the pump', 'Seleção da bomba'),
  method: text(
    'Every model is tried, alone and in groups of equal pumps, with its impeller trimmed to the duty where it can be. Those that meet the duty are ranked by the power that they take at it, with measured curves ahead of estimated ones.',
    'Cada modelo é testado, sozinho e em grupos de bombas iguais, com o rotor usinado para o ponto desejado quando possível. Os que atendem são ordenados pela potência que consomem nesse ponto, com as curvas medidas à frente das estimadas.',
  ),
  candidates: text('Candidates', 'Candidatas'),
  rejected: text('Other models', 'Outros modelos'),
  reason: text('Why it is not a candidate', 'Por que não é candidata'),
  curve: text('Curve', 'Curva'),
  estimated: text('estimated', 'estimada'),
  atDuty: text('Power at the duty', 'Potência no ponto desejado'),
  chosen: text('The chosen pump', 'A bomba escolhida'),
  runs: text(
    "Its own operating point, where its curve meets the system's, is found by iteration and checked below.",
    'O seu ponto de operação, onde a sua curva encontra a do sistema, é achado por iteração e verificado abaixo.',
  ),
  sameFlow: text(
    'It is the wanted flow, so the losses are those worked out above.',
    'É a vazão desejada, de modo que as perdas são as já calculadas.',
  ),
  none: text('No pump in the catalogue meets the duty.', 'Nenhuma bomba do catálogo atende ao ponto desejado.'),
  group: ({ name, arrangement, count }: PumpCandidate) =>
    arrangement === 'single'
      ? verbatim(name)
      : text(
          `${count} × ${name} in ${arrangement}`,
          `${count} × ${name} em ${arrangement === 'series' ? 'série' : 'paralelo'}`,
        ),
  best: (name: Message, impeller: number | null) =>
    worded((words) => {
      const size = impeller === null ? '' : words.quantity('diameter', impeller);
      return [
        `The choice is ${name(words)}${size && `, with a ${size} impeller`}.`,
        `A escolha é ${name(words)}${size && `, com rotor de ${size}`}.`,
      ];
    }),
};

export const SELECTION_TITLE = say.title;
export const candidateName = say.group;

/** A ranking's candidates keep the installation that each makes, though a response does not show it. */
export function confirmedIn({ candidates }: Pick<Ranking, 'candidates'>): readonly Confirmed[] {
  return candidates as readonly Confirmed[];
}

function rankingTables(sheet: Sheet, { candidates, rejected }: Ranking): void {
  sheet.table(
    'candidates',
    say.candidates,
    [...candidates.entries()],
    [
      [TERM.pump, ([index, each]) => joined(' ', verbatim(`${index + 1}.`), say.group(each))],
      [TERM.impeller, ([, { impeller }]) => impeller, 'diameter'],
      [TERM.flow, ([, { flow }]) => flow, 'flow'],
      [verbatim('H'), ([, { head }]) => head, 'head'],
      [verbatim('η'), ([, { efficiency }]) => efficiency, 'efficiency'],
      [say.curve, ([, { estimated }]) => (estimated ? say.estimated : null)],
      [say.atDuty, ([, { dutyShaftPower }]) => dutyShaftPower, 'power'],
      [TERM.margin, ([, { npshMargin }]) => npshMargin, 'head'],
      [TERM.motor, ([, { motor }]) => motor?.size, 'power'],
    ],
  );
  sheet.table('rejected', say.rejected, rejected, [
    [TERM.pump, ({ name }) => name],
    [say.reason, ({ message }) => message],
  ]);
}

/** The ranking, and then the first candidate at its own operating point. */
export function selectionSections(sheet: Sheet, problem: SelectionProblem, ranking: Ranking): void {
  rankingTables(sheet.section('selection', say.title).say(say.method), ranking);
  const [best] = confirmedIn(ranking);
  if (!best) return;
  const { installation, point } = best;
  const isOnDuty = Math.abs(point.flow / problem.flow - 1) < 1e-6;
  sheet.section('operating-point', say.chosen).say(say.runs);
  sheet.step({ title: TERM.flow, name: 'Q', value: point.flow, kind: 'flow', ...(isOnDuty && { note: say.sameFlow }) });
  pumpsData(sheet, installation.pumps, problem.hasSystem);
  if (!isOnDuty) {
    lossSections(sheet, installation, point);
    systemHeadSection(sheet, installation, point);
  }
  pumpsSections(sheet, installation, point);
  const { pumps } = atWork(installation, point);
  if (problem.hasSystem) npshSections(sheet, pumps, installation, problem.npshMargin);
  appraisalSections(sheet, pumps);
}

export function selectionVerdict({ candidates: [best] }: Ranking): Message {
  return best ? say.best(say.group(best), best.impeller) : say.none;
}

export function selectionFacts({ candidates: [best] }: Ranking): Fact[] {
  if (!best) return [];
  return [
    [TERM.pump, say.group(best)],
    [TERM.impeller, best.impeller, 'diameter'],
    [TERM.speed, best.speed, 'speed'],
    [joined(': ', TERM.operatingPoint, verbatim('Q')), best.flow, 'flow'],
    [joined(': ', TERM.operatingPoint, verbatim('H')), best.head, 'head'],
    [TERM.efficiency, best.efficiency, 'efficiency'],
    [TERM.shaftPower, best.shaftPower, 'power'],
    [TERM.motor, best.motor?.size, 'power'],
  ];
}
