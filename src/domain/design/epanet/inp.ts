import type { Point } from '../../curves/curve.js';
import { hydraulicPower, pressureHead } from '../../fluids/head.js';
import type { Installation, LineElement, Pipe, Pump, Tank } from '../../installation.js';
import { elementLoss, lossCoefficient } from '../../piping/element.js';
import { HAZEN_WILLIAMS } from '../../piping/hazen-williams.js';
import { pumpHead, pumpShaftPower } from '../../pumps/pump.js';
import { pumpsOf } from '../../pumps/tree.js';
import { efficiencyOf } from '../../solver/pump-state.js';
import { curvesInUse } from '../affinity.js';
import { networkOf, type Link } from './network.js';
import { flowsUpTo, headTable } from './tables.js';

/** EPANET's own 32.2 ft/s², and 1.1e-5 ft²/s for a relative viscosity of 1. */
const EPANET = { gravity: 9.81456, viscosity: 1.02193344e-6 };
/** m. A pipe this short loses nothing of its own, and EPANET takes no length or roughness of zero. */
const TINY = { length: 1e-3, roughness: 1e-9 };

export type ExportCode =
  | 'friction-method'
  | 'fixed-friction'
  | 'equivalent-length'
  | 'loss-as-valve'
  | 'flat-curve'
  | 'drooping-curve'
  | 'scaled-curve'
  | 'tank-pressure'
  | 'npsh';

/** Something that EPANET cannot express, and that was written in another way or left out. */
export interface ExportNote {
  readonly code: ExportCode;
  readonly path: string;
}

/** The flows at the operating point, m³/s. Tables are exact there. */
export interface Working {
  /** Greater than zero: it also sets how far tables of losses go. */
  readonly flow: number;
  /** Depth-first. */
  readonly pumps: readonly number[];
  readonly lines: readonly { readonly path: string; readonly flow: number }[];
}

type Section = 'PIPES' | 'PUMPS' | 'VALVES' | 'CURVES' | 'ENERGY';

/** A comment may hold the user's text, which must stay on its line and within the longest that EPANET reads. */
export function commentLine(comment: string, end = '\r\n'): string {
  return `;${comment.replace(/[\p{C}\p{Z}]+/gu, ' ').slice(0, 200)}${end}`;
}

function row(cells: readonly (string | number)[], comment = ''): string {
  const values = cells.map((cell) => (typeof cell === 'number' ? String(Number(cell.toPrecision(10))) : cell));
  return [...values, ...(comment ? [commentLine(comment, '')] : [])].join('\t');
}

/** Writes links in litres a second, metres and millimetres. */
class Writer {
  readonly rows: Record<Section, string[]> = { PIPES: [], PUMPS: [], VALVES: [], CURVES: [], ENERGY: [] };
  readonly notes: ExportNote[] = [];
  private pumpCount = 0;

  constructor(
    private readonly installation: Installation,
    private readonly working: Working,
    private readonly law: 'darcy' | 'hazenWilliams',
  ) {}

  add(link: Link): void {
    const { part } = link;
    if (!part) this.shortPipe(link, 1, 0);
    else if (part.kind === 'pump') this.pump(link, part);
    else if (part.kind === 'pipe') this.pipe(link, part);
    else this.valve(link, part);
  }

  private put(section: Section, { id, from, to, part }: Link, cells: readonly (string | number)[]): void {
    this.rows[section].push(
      row([id, from.id, to.id, ...cells], part ? `${part.path} ${part.name ?? ''}`.trim() : 'joint'),
    );
  }

  private note(code: ExportCode, { path }: { path: string }): void {
    this.notes.push({ code, path });
  }

  private curve(id: string, kind: string, points: readonly Point[]): void {
    this.rows.CURVES.push(`;${kind}:`, ...points.map(([flow, value]) => row([id, flow * 1000, value])));
  }

  private shortPipe(link: Link, diameter: number, k: number): void {
    this.put('PIPES', link, [
      TINY.length,
      diameter * 1000,
      this.law === 'darcy' ? TINY.roughness * 1000 : 150,
      k,
      'Open',
    ]);
  }

  private pipe(link: Link, pipe: Pipe): void {
    const { wall, diameter } = pipe;
    if (wall.law === 'fixed') {
      this.note('fixed-friction', pipe);
      const k = lossCoefficient(elementLoss(pipe, 1, this.installation), 1, diameter, EPANET.gravity);
      return this.shortPipe(link, diameter, k);
    }
    const ownConstants =
      wall.law === 'hazenWilliams' && JSON.stringify(wall.constants) !== JSON.stringify(HAZEN_WILLIAMS);
    if (wall.law !== this.law || ownConstants) return this.valve(link, pipe);
    if (wall.law === 'darcy' && wall.method !== 'swameeJain') this.note('friction-method', { path: 'friction' });
    if (pipe.equivalentLength > 0) this.note('equivalent-length', pipe);
    const length = Math.max(TINY.length, pipe.length + pipe.equivalentLength);
    const roughness = wall.law === 'darcy' ? Math.max(TINY.roughness, wall.roughness) * 1000 : wall.c;
    this.put('PIPES', link, [length, diameter * 1000, roughness, pipe.k, 'Open']);
  }

  /** A general-purpose valve loses whatever its table says. */
  private valve(link: Link, element: LineElement): void {
    this.note('loss-as-valve', element);
    const exact = this.working.lines.filter(({ path }) => path === element.path).map(({ flow }) => flow);
    const flows = flowsUpTo(2 * (Math.max(0, ...exact) || this.working.flow), exact);
    this.curve(
      `${link.id}-loss`,
      'HEADLOSS',
      flows.map((flow) => [flow, elementLoss(element, flow, this.installation)]),
    );
    this.put('VALVES', link, [element.kind === 'pipe' ? element.diameter * 1000 : 100, 'GPV', `${link.id}-loss`, 0]);
  }

  /** Speed and trim go into the tables, since EPANET has no trim and lowers efficiency with speed. */
  private pump(link: Link, pump: Pump): void {
    const { points, flaw } = headTable(curvesInUse(pump).head!, this.working.pumps[this.pumpCount++] ?? 0);
    if (flaw) this.note(`${flaw}-curve`, pump);
    if (pump.speedRatio !== 1 || pump.impellerRatio !== 1) this.note('scaled-curve', pump);
    if (pump.curves.npshr) this.note('npsh', pump);
    this.curve(`${link.id}-head`, 'PUMP', points);
    this.put('PUMPS', link, ['HEAD', `${link.id}-head`]);

    const efficiencies = points.flatMap(([flow]): Point[] => {
      const given = hydraulicPower(flow, pumpHead(pump, flow) ?? 0, this.installation);
      const efficiency = efficiencyOf(given, pumpShaftPower(pump, flow, this.installation));
      return efficiency === null ? [] : [[flow, 100 * efficiency]];
    });
    if (efficiencies.length === 0) return;
    this.curve(`${link.id}-efficiency`, 'EFFICIENCY', efficiencies);
    this.rows.ENERGY.push(row(['PUMP', link.id, 'EFFIC', `${link.id}-efficiency`]));
  }
}

/** An installation as an EPANET 2 input file. Every pump needs a head curve. */
export function inputFile(
  installation: Installation,
  working: Working,
): { text: string; notes: ExportNote[]; links: readonly Link[] } {
  const { system, pumps, fluid } = installation;
  const { source, destination, junctions, links } = networkOf(
    installation,
    pumps ? pumpsOf(pumps)[0]!.elevation : system.source.level,
  );
  const laws = links.map(({ part }) => part?.kind === 'pipe' && part.wall.law);
  const law = laws.includes('hazenWilliams') && !laws.includes('darcy') ? 'hazenWilliams' : 'darcy';
  const writer = new Writer(installation, working, law);
  for (const link of links) writer.add(link);
  for (const tank of ['source', 'destination'] as const)
    if (system[tank].pressure !== 0) writer.notes.push({ code: 'tank-pressure', path: `system.${tank}` });

  const surface = ({ level, pressure }: Tank): number => level + pressureHead(pressure, installation);
  const sections = {
    TITLE: ['Pump installation, exported by Voluta'],
    JUNCTIONS: junctions.map(({ id, elevation }) => row([id, elevation, 0])),
    RESERVOIRS: [row([source.id, surface(system.source)]), row([destination.id, surface(system.destination)])],
    ...writer.rows,
    OPTIONS: [
      row(['UNITS', 'LPS']),
      row(['HEADLOSS', law === 'darcy' ? 'D-W' : 'H-W']),
      row(['SPECIFIC GRAVITY', fluid.density / 1000]),
      row(['VISCOSITY', fluid.kinematicViscosity / EPANET.viscosity]),
      row(['TRIALS', 200]),
      row(['ACCURACY', 1e-5]),
    ],
    TIMES: [row(['DURATION', 0])],
    COORDINATES: [source, ...junctions, destination].map(({ id, x, y }) => row([id, 100 * x, 100 * y])),
    END: [],
  };
  const text = Object.entries(sections).map(([name, rows]) => [`[${name}]`, ...rows, ''].join('\r\n'));
  return { text: text.join('\r\n'), notes: writer.notes, links };
}
