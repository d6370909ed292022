import { hydraulicPower } from '../fluids/head.js';
import type { Installation, LineElement, Pump } from '../installation.js';
import { under } from '../paths.js';
import { systemState } from '../piping/system.js';
import { pumpsOf } from '../pumps/tree.js';
import { pumpState } from '../solver/pump-state.js';
import { stateAt } from '../solver/state-at.js';
import type { InstallationState, PumpState } from '../state.js';
import { elementsOf } from './edits.js';
import { agree } from './values.js';

const FLOWS_KEPT = 16;

/** A part of a result that describes one installation at one flow: the operating point, a stage, a row of a table. */
export class Point {
  private own?: InstallationState;
  private readonly recent = new Map<number, InstallationState>();

  constructor(
    /** Its path in the result. */
    readonly holder: string,
    /** The path of its flow. */
    readonly flowPath: string,
    readonly flow: number,
    readonly installation: Installation,
    readonly npshMargin: number,
  ) {}

  /** At its own flow. */
  get state(): InstallationState {
    return (this.own ??= this.stateOf(this.installation, this.flow));
  }

  /** Whether the pumps give just what the system needs here. */
  get isOperating(): boolean {
    return agree(this.state.head, this.state.pumpsHead);
  }

  get pumps(): Pump[] {
    return this.installation.pumps ? pumpsOf(this.installation.pumps) : [];
  }

  /** In the order of a result's `pipes`. */
  get elements(): LineElement[] {
    const { system, pumps } = this.installation;
    return [...elementsOf(system), ...(pumps ? elementsOf(pumps) : [])];
  }

  /** Each of a student's answers is checked at the same few flows, so the last ones are kept. */
  stateAt(flow: number): InstallationState {
    if (flow === this.flow) return this.state;
    const state = this.recent.get(flow) ?? this.stateOf(this.installation, flow);
    if (this.recent.size >= FLOWS_KEPT) this.recent.clear();
    this.recent.set(flow, state);
    return state;
  }

  /** Where there are no pumps, or they cannot carry the flow, it is the state of the system alone. */
  stateOf(installation: Installation, flow: number): InstallationState {
    const { pumps } = installation;
    const state = pumps && stateAt({ ...installation, pumps }, flow, this.npshMargin);
    if (state) return state;
    const system = systemState(installation, flow);
    const unknown = { pumpsHead: null, shaftPower: null, efficiency: null, pumps: [] };
    return { ...system, ...unknown, flow, hydraulicPower: hydraulicPower(flow, system.head, installation) };
  }

  /** One pump by itself. `inletHead` is the NPSH that it would have at the source's level. */
  pumpAt(pump: Pump, flow: number, inletHead = 0): PumpState {
    return pumpState(pump, { flow, inletHead, blocked: false }, this.installation, this.npshMargin);
  }

  /** The whole path of one of its values. */
  path(local: string): string {
    return under(this.holder, local);
  }

  /** A whole path, as seen from here: `pumps[0].head`. */
  local(path: string): string {
    return this.holder === '' ? path : path.slice(this.holder.length + 1);
  }

  /** The place in `pumps` or `pipes` of the item that holds a path, or null where it is in neither. */
  indexIn(list: 'pumps' | 'pipes', path: string): number | null {
    const [, name, index] = /^(\w+)\[(\d+)\]/.exec(this.local(path)) ?? [];
    return name === list ? Number(index) : null;
  }
}
