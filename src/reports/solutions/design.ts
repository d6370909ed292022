import type { Confirmed } from '../../calculations/design/candidate.js';
import { designCalculation, untrimmed, type DesignProblem } from '../../calculations/design/design.js';
import { pumpSelectionCalculation } from '../../calculations/design/pump-selection.js';
import type { SelectionProblem } from '../../calculations/design/search.js';
import type { Ranking } from '../../calculations/design/selection-shapes.js';
import { InstallationInput } from '../../calculations/inputs/installation.js';
import { specificWeight } from '../../domain/fluids/head.js';
import { systemState } from '../../domain/piping/system.js';
import { pumpsOf } from '../../domain/pumps/tree.js';
import { validate } from '../../platform/shapes/validate.js';
import { text, worded, type Words } from '../../platform/wording/words.js';
import type { Figure, Reveal } from '../charts/figure.js';
import { dutyFigure, waysOf } from '../figures/duty.js';
import { pipesOnMoody } from '../figures/moody.js';
import { npshFigure } from '../figures/npsh.js';
import { runningFigure } from '../figures/running.js';
import { selectionFigure } from '../figures/selection.js';
import type { Sheet } from '../sheet/sheet.js';
import { motorVerdict } from '../steps/appraisal.js';
import { conditionsData, conditionsSteps } from '../steps/conditions.js';
import { installationData } from '../steps/data.js';
import { systemSections } from '../steps/lines.js';
import { runningVerdict } from '../steps/running.js';
import {
  candidateName,
  confirmedIn,
  SELECTION_TITLE,
  selectionFacts,
  selectionSections,
  selectionVerdict,
} from '../steps/selection.js';
import { demandData, designFlowSection, sizesVerdict, sizingData, sizingSections } from '../steps/sizing.js';
import { energySteps, RUNNING_TERMS, runningData, waysTable } from '../steps/ways.js';
import { TERM } from '../terms.js';
import { knowsNpshr } from './operating-point.js';
import { solutionOf } from './solution.js';

const say = {
  title: text('Design of a pumping installation', 'Projeto de instalação de bombeamento'),
  atWork: text('Pressure and energy', 'Pressão e energia'),
  outlet: text("Pressure at the pumps' outlet", 'Pressão na saída das bombas'),
  gauge: text('Gauge, with the velocity head neglected.', 'Manométrica, desprezada a carga cinética.'),
  ways: text('Other ways to the design flow', 'Outras formas de obter a vazão de projeto'),
  untrimmed: text('Each starts from the untrimmed impeller.', 'Todas partem do rotor sem usinagem.'),
  duty: (flow: number, head: number) =>
    worded((words) => {
      const [q, h] = [words.quantity('flow', flow), words.quantity('head', head)];
      return [`The duty is ${q} at ${h}.`, `O ponto desejado é ${q} a ${h}.`];
    }),
};

type Ranked = { readonly problem: SelectionProblem; readonly result: Ranking & { flow: number; head: number } };

function candidatesView({ problem, result }: Ranked, reveal: Reveal, words: Words): Figure {
  const named = confirmedIn(result).map((each) => [candidateName(each), each] as const);
  return selectionFigure(problem.installation, result, named, reveal, words);
}

/** A view of the chosen pump. The pump is itself the answer, so with that hidden, or with none, the duty is drawn. */
function chosenView<Each extends Ranked>(view: (best: Confirmed, worked: Each, words: Words) => Figure) {
  return (worked: Each, reveal: Reveal, words: Words): Figure => {
    const [best] = confirmedIn(worked.result);
    return best && reveal === 'answer' ? view(best, worked, words) : candidatesView(worked, reveal, words);
  };
}

const curves = chosenView(({ installation, point }, _, words) => runningFigure(installation, point, 'answer', words));
const npsh = chosenView(({ installation, point }, { problem: { npshMargin } }, words) =>
  npshFigure({ installation, npshMargin, ...point }, 'answer', words),
);

function printedViews({ problem, result }: Ranked): string[] {
  const [best] = confirmedIn(result);
  if (!best) return ['candidates'];
  const hasNpsh = problem.hasSystem && knowsNpshr(best.point);
  return [...(result.candidates.length > 1 ? ['candidates'] : []), 'curves', ...(hasNpsh ? ['npsh'] : [])];
}

function outletStep(sheet: Sheet, { installation, point }: Confirmed, value: number | null): void {
  const { source } = installation.system;
  const values = {
    p_1: source.pressure,
    gamma: specificWeight(installation),
    H: point.head,
    z_s: pumpsOf(installation.pumps)[0]!.elevation - source.level,
    Sumh_s: systemState(installation, point.flow).suctionLoss,
  };
  const formula = 'p_1 + gamma * (H - z_s - Sumh_s)';
  sheet.step({ title: say.outlet, name: 'p_out', formula, values, value, kind: 'pressure', note: say.gauge });
}

/** The request with its pipes' sizes filled in, at which their fittings were looked up. */
function sizedInput({ request }: DesignProblem): InstallationInput {
  return validate(InstallationInput, request);
}

export const pumpSelectionSolution = solutionOf(pumpSelectionCalculation, {
  title: SELECTION_TITLE,
  views: { candidates: candidatesView, curves, npsh },
  printed: printedViews,
  data(sheet, worked) {
    const { input, problem } = worked;
    sheet.facts(
      'duty',
      TERM.duty,
      [
        [TERM.wantedFlow, problem.flow, 'flow'],
        [TERM.head, input.head?.si, 'head'],
        [TERM.staticHead, input.staticHead?.si, 'head'],
      ],
      'data',
    );
    if (problem.hasSystem) installationData(sheet, worked, problem.installation, true);
    else conditionsData(sheet, input, problem.installation, false);
  },
  steps(sheet, { input, problem, result }) {
    conditionsSteps(sheet, input, problem.installation, problem.hasSystem);
    if (problem.hasSystem) systemSections(sheet, input, problem.installation, problem.flow);
    selectionSections(sheet, problem, result);
  },
  conclusion: ({ result }) => ({
    verdict: [say.duty(result.flow, result.head), selectionVerdict(result)],
    facts: selectionFacts(result),
  }),
});

export const designSolution = solutionOf(designCalculation, {
  title: say.title,
  views: {
    curves,
    npsh,
    candidates: candidatesView,
    options: chosenView((best, { result: { flow, options } }, words) =>
      dutyFigure(untrimmed(best), { flow, options: options! }, 'answer', words),
    ),
    moody: ({ problem: { installation, flow } }, reveal) =>
      pipesOnMoody(installation, systemState(installation, flow).pipes, reveal),
  },
  printed: (worked) => [...printedViews(worked), ...(worked.result.options ? ['options'] : [])],
  data(sheet, { problem, context }) {
    const facts = [...demandData(problem.demand), ...sizingData(problem.sizing), ...runningData(problem.operation)];
    sheet.facts('duty', TERM.duty, facts, 'data');
    installationData(sheet, { input: sizedInput(problem), context }, problem.installation, true);
  },
  steps(sheet, { input, problem, result }) {
    const { installation, operation } = problem;
    conditionsSteps(sheet, input, installation, true);
    designFlowSection(sheet, problem.demand, result);
    sizingSections(sheet, problem.sizing, result);
    systemSections(sheet, input, installation, result.flow);
    selectionSections(sheet, problem, result);

    const [best] = confirmedIn(result);
    if (!best || !result.operatingPoint || !result.options) return;
    outletStep(sheet.section('at-work', say.atWork), best, result.dischargePressure);
    energySteps(sheet, best.shaftPower, operation, result.operatingPoint);
    waysTable(sheet.section('options', say.ways).say(say.untrimmed), waysOf(result.options));
  },
  conclusion({ result }) {
    const [best] = confirmedIn(result);
    const running = best ? runningVerdict(best.installation, best.point) : [];
    const motor = result.motor ? [motorVerdict(result.motor)] : [];
    return {
      verdict: [
        say.duty(result.flow, result.head),
        sizesVerdict(result),
        selectionVerdict(result),
        ...running,
        ...motor,
      ],
      facts: [
        [TERM.designFlow, result.flow, 'flow'],
        [TERM.head, result.head, 'head'],
        [TERM.suction, result.suction.diameter, 'diameter'],
        [TERM.discharge, result.discharge.diameter, 'diameter'],
        ...selectionFacts(result),
        [say.outlet, result.dischargePressure, 'pressure'],
        [RUNNING_TERMS.energy, result.operatingPoint?.energy, 'energy'],
        [RUNNING_TERMS.cost, result.operatingPoint?.cost],
      ],
    };
  },
});
