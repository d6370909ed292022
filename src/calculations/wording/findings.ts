import type { CurveName, Finding } from '../../domain/state.js';
import { CURVE_KINDS } from '../../domain/units/kinds.js';
import { quoted, text, worded, type Message, type Words } from '../../platform/wording/words.js';
import type { Saying } from './saying.js';

const CURVE_LABELS: Record<CurveName | 'loss', Message> = {
  head: text('head', 'altura'),
  efficiency: text('efficiency', 'rendimento'),
  npshr: text('NPSH required', 'NPSH requerido'),
  power: text('power', 'potência'),
  loss: text('loss', 'perda de carga'),
};

function sentences(finding: Finding, words: Words): readonly [string, string] {
  const curve = 'curve' in finding ? CURVE_LABELS[finding.curve](words) : '';
  const name = 'name' in finding ? quoted(finding.name) : '';
  switch (finding.code) {
    case 'transitional-flow':
      return [
        `At Re ${words.number(finding.reynolds)} the flow is between laminar and turbulent, so the friction factor is uncertain.`,
        `Com Re ${words.number(finding.reynolds)} o escoamento está entre laminar e turbulento, e o fator de atrito é incerto.`,
      ];
    case 'hazen-williams-range':
      return [
        `Hazen-Williams holds for turbulent flow of water, and Re is ${words.number(finding.reynolds)}. Prefer colebrook.`,
        `Hazen-Williams vale para água em escoamento turbulento, e Re é ${words.number(finding.reynolds)}. Prefira colebrook.`,
      ];
    case 'negative-loss':
      return [
        `The loss curve is negative at ${words.quantity('flow', finding.flow)}, and was taken as zero.`,
        `A curva de perda é negativa em ${words.quantity('flow', finding.flow)}, e foi tomada como zero.`,
      ];
    case 'extrapolated': {
      const [flow, from, to] = [finding.flow, finding.from, finding.to].map((each) => words.quantity('flow', each));
      return [
        `The ${curve} curve has data from ${from} to ${to}, and was extrapolated to ${flow}.`,
        `A curva de ${curve} tem dados de ${from} a ${to}, e foi extrapolada até ${flow}.`,
      ];
    }
    case 'estimated-curve':
      return [
        `The ${curve} curve is an estimate from one point. Give more points for a firm result.`,
        `A curva de ${curve} é uma estimativa a partir de um só ponto. Informe mais pontos para um resultado firme.`,
      ];
    case 'pump-blocked':
      return [
        `${name} cannot reach the head of the pumps in parallel with it. It delivers nothing, and may overheat.`,
        `${name} não alcança a altura das bombas em paralelo. Não entrega vazão e pode superaquecer.`,
      ];
    case 'beyond-runout':
      return [
        `${name} is driven past the end of its curve. Its head is ${words.quantity('head', finding.head)}, so it acts as a loss.`,
        `${name} é levada além do fim da sua curva. A sua altura é ${words.quantity('head', finding.head)}, e ela age como perda.`,
      ];
    case 'impossible-value': {
      const value = words.quantity(CURVE_KINDS[finding.curve], finding.value);
      return [
        `The ${curve} curve of ${name} gives ${value} here, which cannot be, so it is left out.`,
        `A curva de ${curve} de ${name} dá ${value} aqui, o que é impossível, e o valor foi omitido.`,
      ];
    }
    case 'cavitation':
      return [
        `${name} cavitates: it lacks ${words.quantity('head', -finding.margin)} of NPSH. Lower it, or widen or shorten its suction line.`,
        `${name} cavita: faltam ${words.quantity('head', -finding.margin)} de NPSH. Abaixe-a, ou alargue ou encurte a sucção.`,
      ];
    case 'low-npsh-margin':
      return [
        `${name} has an NPSH margin of only ${words.quantity('head', finding.margin)}.`,
        `${name} tem folga de NPSH de apenas ${words.quantity('head', finding.margin)}.`,
      ];
    case 'power-too-low':
      return [
        `The power curve of ${name} gives less than its hydraulic power here, so it has no efficiency. Check the curve and its unit.`,
        `A curva de potência de ${name} dá aqui menos que a potência hidráulica, e por isso não há rendimento. Confira a curva e sua unidade.`,
      ];
    case 'drooping-in-parallel':
      return [
        'A pump in parallel cannot reach the falling side of its drooping curve. The share of each may depend on the order in which they start. Run fewer pumps.',
        'Uma bomba em paralelo não alcança o trecho descendente de sua curva instável. A vazão de cada uma pode depender da ordem de partida. Use menos bombas.',
      ];
    case 'multiple-intersections':
      return [
        `The curves meet at ${finding.count} flows. The answer is the stable one with the greatest flow.`,
        `As curvas se cruzam em ${finding.count} vazões. A resposta é o ponto estável de maior vazão.`,
      ];
  }
}

export function warningOf(finding: Finding): Saying {
  return [finding.code, worded((words) => sentences(finding, words))];
}
