import type { FrictionMethod } from '../calculations/inputs/installation.js';
import type { CurveName, NpshVerdict, Regime } from '../domain/state.js';
import { text, verbatim, type Message } from '../platform/wording/words.js';

/** The field's words, as axes, columns and steps name them. */
export const TERM = {
  flow: text('Flow', 'Vazão'),
  totalFlow: text('Total flow', 'Vazão total'),
  head: text('Head', 'Altura manométrica'),
  staticHead: text('Static head', 'Altura estática'),
  efficiency: text('Efficiency', 'Rendimento'),
  power: text('Power', 'Potência'),
  pressure: text('Pressure', 'Pressão'),
  hydraulicPower: text('Hydraulic power', 'Potência hidráulica'),
  shaftPower: text('Shaft power', 'Potência no eixo'),
  npshAvailable: text('NPSH available', 'NPSH disponível'),
  npshRequired: text('NPSH required', 'NPSH requerido'),
  margin: text('NPSH margin', 'Folga de NPSH'),
  maxSuctionLift: text('Greatest suction lift', 'Altura máxima de sucção'),
  maxFlow: text('Greatest safe flow', 'Vazão máxima segura'),
  operatingPoint: text('Operating point', 'Ponto de operação'),
  system: text('System curve', 'Curva do sistema'),
  combined: text('Combined curve', 'Curva da associação'),
  trendLine: text('Trend line', 'Linha de tendência'),
  pump: text('Pump', 'Bomba'),
  pumps: text('Pumps', 'Bombas'),
  element: text('Element', 'Trecho'),
  suction: text('Suction', 'Sucção'),
  discharge: text('Discharge', 'Recalque'),
  length: text('Length', 'Comprimento'),
  diameter: text('Inner diameter', 'Diâmetro interno'),
  roughness: text('Roughness', 'Rugosidade'),
  relativeRoughness: text('Relative roughness', 'Rugosidade relativa'),
  velocity: text('Velocity', 'Velocidade'),
  reynolds: text('Reynolds number', 'Número de Reynolds'),
  regime: text('Regime', 'Regime'),
  frictionFactor: text('Darcy friction factor', 'Fator de atrito de Darcy'),
  loss: text('Head loss', 'Perda de carga'),
  speed: text('Speed', 'Rotação'),
  impeller: text('Impeller', 'Rotor'),
  temperature: text('Temperature', 'Temperatura'),
  density: text('Density', 'Massa específica'),
  specificWeight: text('Specific weight', 'Peso específico'),
  dynamicViscosity: text('Dynamic viscosity', 'Viscosidade dinâmica'),
  kinematicViscosity: text('Kinematic viscosity', 'Viscosidade cinemática'),
  vaporPressure: text('Vapour pressure', 'Pressão de vapor'),
  atmosphericPressure: text('Atmospheric pressure', 'Pressão atmosférica'),
  gravity: text('Gravity', 'Gravidade'),
  duty: text('What is asked', 'Solicitação'),
  wantedFlow: text('Wanted flow', 'Vazão desejada'),
  designFlow: text('Design flow', 'Vazão de projeto'),
  summary: text('Summary', 'Resumo'),
  motor: text('Motor', 'Motor'),
  method: text('Method', 'Método'),
  verdict: text('Verdict', 'Conclusão'),
  data: text('Data', 'Dados'),
  results: text('Results', 'Resultados'),
  ways: text('Ways to the wanted flow', 'Formas de obter a vazão desejada'),
  valveLoss: text('Head lost in the valve', 'Perda de carga na válvula'),
  association: text('Pumps in association', 'Associação de bombas'),
  together: text('The pumps together', 'O conjunto'),
  speedRatio: text('Speed ratio', 'Razão de rotações'),
  impellerRatio: text('Impeller ratio', 'Razão de diâmetros do rotor'),
  factors: text('The factors', 'Os fatores'),
  givenPoints: text('Points given', 'Pontos dados'),
  isGiven: text('Given.', 'Valor dado.'),
  charts: text('Charts', 'Gráficos'),
};

export const CURVE_NAMES: Readonly<Record<CurveName, Message>> = {
  head: TERM.head,
  efficiency: TERM.efficiency,
  npshr: TERM.npshRequired,
  power: TERM.shaftPower,
};

export const REGIME_NAMES: Readonly<Record<Regime, Message>> = {
  laminar: text('laminar', 'laminar'),
  transitional: text('transitional', 'de transição'),
  turbulent: text('turbulent', 'turbulento'),
};

export const VERDICT_NAMES: Readonly<Record<NpshVerdict, Message>> = {
  safe: text('safe', 'seguro'),
  marginal: text('marginal', 'no limite'),
  cavitates: text('cavitates', 'cavita'),
};

export const METHOD_NAMES: Readonly<Record<FrictionMethod, Message>> = {
  colebrook: verbatim('Colebrook'),
  swameeJain: verbatim('Swamee-Jain'),
  haaland: verbatim('Haaland'),
  churchill: verbatim('Churchill'),
  hazenWilliams: verbatim('Hazen-Williams'),
};
