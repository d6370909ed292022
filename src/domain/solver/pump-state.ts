import { readingFindings } from '../curves/findings.js';
import { hydraulicPower } from '../fluids/head.js';
import type { Installation, Pump } from '../installation.js';
import {
  curveFlowScale,
  possibleEfficiency,
  pumpEfficiency,
  pumpHead,
  pumpNpshr,
  pumpShaftPower,
  ratedReading,
} from '../pumps/pump.js';
import type { CurveName, Finding, NpshState, PumpState } from '../state.js';

/** Where a pump stands in the running installation. */
export interface Placement {
  readonly flow: number;
  readonly blocked: boolean;
  /** The NPSH that it would have at the source's level. */
  readonly inletHead: number;
}

/** m. A head or a margin this close to a threshold is on it. */
export const HEAD_ROUNDING = 1e-9;

export function pumpState(pump: Pump, at: Placement, installation: Installation, npshMargin: number): PumpState {
  const { flow } = at;
  const head = pumpHead(pump, flow);
  const power = head === null ? null : flow === 0 ? 0 : hydraulicPower(flow, head, installation);
  const shaftPower = pumpShaftPower(pump, flow, installation);
  const works = flow > 0 && (head === null || head > 0);
  return {
    path: pump.path,
    name: pump.name,
    state: at.blocked ? 'blocked' : 'running',
    flow,
    head,
    efficiency: works ? (pumpEfficiency(pump, flow) ?? efficiencyOf(power, shaftPower)) : null,
    hydraulicPower: power,
    shaftPower,
    npsh: npshState(pump, at, pump.elevation - installation.system.source.level, npshMargin),
  };
}

/** Hydraulic over shaft power, where both are known and the ratio is possible. */
export function efficiencyOf(hydraulic: number | null, shaft: number | null): number | null {
  return hydraulic === null || shaft === null ? null : possibleEfficiency(hydraulic / shaft);
}

export function pumpFindings(pump: Pump, state: PumpState): Finding[] {
  const { path, name, flow, head, npsh } = state;
  const findings: Finding[] = [];
  const check = (curveName: CurveName, possible: boolean): void => {
    const curve = pump.curves[curveName];
    if (!curve) return;
    findings.push(...readingFindings(curve, curveName, path, flow, curveFlowScale(pump, curveName)));
    const value = possible ? null : ratedReading(pump, curveName, flow);
    if (value !== null) findings.push({ code: 'impossible-value', path, curve: curveName, name, value });
  };

  if (state.state === 'blocked') findings.push({ code: 'pump-blocked', path, name });
  if (flow > 0 && head !== null && head < -HEAD_ROUNDING) findings.push({ code: 'beyond-runout', path, name, head });
  check('head', true);
  const efficiencyKnown = flow > 0 && pumpEfficiency(pump, flow) !== null;
  if (flow > 0) check('efficiency', efficiencyKnown);
  if (!efficiencyKnown || head === null || head <= 0) check('power', state.shaftPower !== null);
  if (state.efficiency === null && (state.hydraulicPower ?? 0) > (state.shaftPower ?? Infinity)) {
    findings.push({ code: 'power-too-low', path, name });
  }
  check('npshr', npsh.required !== null);
  if (npsh.margin !== null && npsh.verdict !== 'safe') {
    const code = npsh.verdict === 'cavitates' ? 'cavitation' : 'low-npsh-margin';
    findings.push({ code, path, name, margin: npsh.margin });
  }
  return findings;
}

export function isAboutNpsh({ code }: Finding): boolean {
  return code === 'cavitation' || code === 'low-npsh-margin';
}

/** @param lift the pump's height above the source */
function npshState(pump: Pump, { flow, inletHead }: Placement, lift: number, npshMargin: number): NpshState {
  const available = inletHead - lift;
  const required = pumpNpshr(pump, flow);
  if (required === null) return { available, required, margin: null, maxSuctionLift: null, verdict: null };
  const margin = available - required;
  const generous = margin + HEAD_ROUNDING;
  const verdict = generous < 0 ? 'cavitates' : generous < npshMargin ? 'marginal' : 'safe';
  return { available, required, margin, maxSuctionLift: inletHead - required, verdict };
}
