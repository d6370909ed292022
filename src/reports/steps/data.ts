import type { Context } from '../../calculations/context.js';
import type { InstallationInput } from '../../calculations/inputs/installation.js';
import type { LineElementInput } from '../../calculations/inputs/line.js';
import { fittingSizeOf, resolveFitting } from '../../calculations/resolve/pipe.js';
import { nameOf } from '../../catalog/names.js';
import { fittedImpeller } from '../../domain/design/affinity.js';
import { runningSpeed } from '../../domain/design/operating-range.js';
import { onWater } from '../../domain/design/viscosity.js';
import { valueAt } from '../../domain/paths.js';
import type { Installation, LineElement, Pipe, PumpCurves, PumpNode, Wall } from '../../domain/installation.js';
import { pumpsOf } from '../../domain/pumps/tree.js';
import type { CurveName } from '../../domain/state.js';
import { CURVE_KINDS } from '../../domain/units/kinds.js';
import { joined, text, verbatim, worded, type Message } from '../../platform/wording/words.js';
import { distinctBy, elementsOf, type NamedElement } from '../parts.js';
import type { Table } from '../sheet/report.js';
import type { ColumnSpec, Entry, Sheet } from '../sheet/sheet.js';
import { CURVE_NAMES, TERM } from '../terms.js';
import { conditionsData } from './conditions.js';

const MOST_CURVES = 4;
const MOST_POINTS = 30;
const MOST_FITTINGS = 400;

const say = {
  tanks: text('Tanks', 'Reservatórios'),
  tank: text('Tank', 'Reservatório'),
  source: text('Source', 'Origem'),
  destination: text('Destination', 'Destino'),
  level: text('Level', 'Cota'),
  gauge: text('Gauge pressure', 'Pressão manométrica'),
  lines: text('Lines', 'Tubulações'),
  fittings: text('Fittings', 'Acessórios'),
  fitting: text('Fitting', 'Acessório'),
  count: text('Count', 'Quant.'),
  eachK: text('K of each', 'K unitário'),
  eachLength: text('Equivalent length of each', 'Comprimento equivalente unitário'),
  allLength: text('Equivalent length of fittings', 'Comprimento equivalente'),
  knownLoss: text('Known loss', 'Perda conhecida'),
  atFlow: text('At a flow of', 'Na vazão de'),
  ratedSpeed: text('Rated speed', 'Rotação nominal'),
  ratedImpeller: text('Rated impeller', 'Rotor nominal'),
  elevation: text('Elevation', 'Cota'),
  arrangement: text('Arrangement of the pumps, by their numbers:', 'Arranjo das bombas, por seus números:'),
  group: (kind: 'series' | 'parallel', members: readonly Message[]) =>
    worded((words) => {
      const list = words.all(members.map((member) => member(words)));
      return [`${list} in ${kind}`, `${list} em ${kind === 'series' ? 'série' : 'paralelo'}`];
    }),
};

function fittingsTable(sheet: Sheet, elements: readonly NamedElement[], input: object, context: Context): void {
  const aside = context.aside();
  const rows = elements.flatMap(({ element, name }) => {
    const given = valueAt(input, element.path) as LineElementInput | undefined;
    if (element.kind !== 'pipe' || !given?.fittings) return [];
    return given.fittings.map((fitting) => ({ pipe: name, fitting, size: fittingSizeOf(given, element.diameter) }));
  });
  const resolved = rows.slice(0, MOST_FITTINGS).map((row) => {
    const { id, revision, name } = row.fitting;
    const label = name ?? (id === undefined ? say.fitting : nameOf(aside.entry('fitting', id, '', revision)));
    return { ...row, label, ...resolveFitting(row.fitting, row.size, '', aside) };
  });
  const columns: ColumnSpec<(typeof resolved)[number]>[] = [
    [TERM.element, ({ pipe }) => pipe],
    [say.fitting, ({ label }) => label],
    [say.count, ({ fitting }) => fitting.count ?? 1],
    [say.eachK, ({ k }) => k || null],
    [say.eachLength, ({ equivalentLength }) => equivalentLength || null, 'length'],
  ];
  const part = rows.length > MOST_FITTINGS ? [verbatim(`(${MOST_FITTINGS}/${rows.length})`)] : [];
  sheet.table('fittings', joined(' ', say.fittings, ...part), resolved, columns, 'data');
}

function linesTable(sheet: Sheet, elements: readonly NamedElement[]): void {
  const any = (read: (element: LineElement) => Entry) => (row: NamedElement) => read(row.element);
  const pipe = (read: (pipe: Pipe) => Entry): ((row: NamedElement) => Entry) =>
    any((element) => (element.kind === 'pipe' ? read(element) : null));
  const wall = (read: (wall: Wall) => Entry): ((row: NamedElement) => Entry) => pipe((each) => read(each.wall));
  const columns: ColumnSpec<NamedElement>[] = [
    [TERM.element, ({ name }) => name],
    [TERM.length, pipe(({ length }) => length), 'length'],
    [TERM.diameter, pipe(({ diameter }) => diameter), 'diameter'],
    [TERM.roughness, wall((each) => (each.law === 'darcy' ? each.roughness : null)), 'diameter'],
    [verbatim('f'), wall((each) => (each.law === 'fixed' ? each.frictionFactor : null))],
    [verbatim('C'), wall((each) => (each.law === 'hazenWilliams' ? each.c : null))],
    [verbatim('ΣK'), pipe(({ k }) => k || null)],
    [say.allLength, pipe(({ equivalentLength }) => equivalentLength || null), 'length'],
    [say.knownLoss, any((element) => (element.kind === 'loss' ? element.loss : null)), 'head'],
    [say.atFlow, any((element) => (element.kind === 'loss' ? element.flow : null)), 'flow'],
  ];
  sheet.table('lines', say.lines, elements, columns, 'data');
}

function arrangementOf(root: PumpNode): Message {
  let number = 0;
  const name = (node: PumpNode): Message => {
    if (node.kind === 'pump') return verbatim(`${++number}`);
    const members = node.members.map(name);
    if (members.length === 1) return members[0]!;
    return node === root ? say.group(node.kind, members) : (words) => `(${say.group(node.kind, members)(words)})`;
  };
  return joined('', say.arrangement, verbatim(' '), name(root), verbatim('.'));
}

/** Curves side by side. Those measured at the same flows share a column of them. */
export function pointsTable(sheet: Sheet, id: string, title: Message, curves: PumpCurves, role: Table['role']): void {
  // Given points too many to print are in the chart, and in the request.
  const most = role === 'data' ? MOST_POINTS : Infinity;
  const listed = (Object.keys(CURVE_NAMES) as CurveName[])
    .map((name) => ({ name, points: curves[name]?.points ?? [] }))
    .filter(({ points }) => points.length > 0 && points.length <= most);
  const flowsOf = (index: number): string | undefined => listed[index]?.points.map(([flow]) => flow).join();
  const columns = listed.flatMap(({ name, points }, index): ColumnSpec<number>[] => {
    const flows: ColumnSpec<number> = [TERM.flow, (row) => points[row]?.[0], 'flow'];
    const values: ColumnSpec<number> = [CURVE_NAMES[name], (row) => points[row]?.[1], CURVE_KINDS[name]];
    return flowsOf(index) === flowsOf(index - 1) ? [values] : [flows, values];
  });
  const length = Math.max(0, ...listed.map(({ points }) => points.length));
  sheet.table(id, title, [...Array(length).keys()], columns, role);
}

export function pumpsData(sheet: Sheet, root: PumpNode, npsh: boolean): void {
  const pumps = pumpsOf(root).map((pump, index) => ({ ...pump, number: index + 1 }));
  if (pumps.length > 1) sheet.say(arrangementOf(root));
  const columns: ColumnSpec<(typeof pumps)[number]>[] = [
    [TERM.pump, ({ name, number }) => (pumps.length > 1 ? `${number}. ${name}` : name)],
    [say.ratedSpeed, (pump) => pump.ratedSpeed, 'speed'],
    [TERM.speed, (pump) => (pump.speedRatio === 1 ? null : runningSpeed(pump)), 'speed'],
    [say.ratedImpeller, (pump) => pump.ratedImpeller, 'diameter'],
    [TERM.impeller, (pump) => (pump.impellerRatio === 1 ? null : fittedImpeller(pump)), 'diameter'],
    [say.elevation, (pump) => (npsh ? pump.elevation : null), 'length'],
  ];
  sheet.table('pump-data', TERM.pumps, pumps, columns, 'data');
  const different = distinctBy(pumps, ({ curves }) =>
    JSON.stringify(Object.values(curves).map((curve) => curve?.points)),
  );
  for (const pump of different.slice(0, MOST_CURVES)) {
    const title = joined(': ', TERM.givenPoints, verbatim(pump.name));
    pointsTable(sheet, `pump-${pump.number}-points`, title, onWater(pump).curves, 'data');
  }
}

/** Adds an installation's tables to the section of data. */
export function installationData(
  sheet: Sheet,
  { input, context }: { readonly input: InstallationInput; readonly context: Context },
  installation: Installation,
  npsh: boolean,
): void {
  conditionsData(sheet, input, installation, npsh);
  const { source, destination } = installation.system;
  const tanks = [
    ...(input.system?.source || input.system?.destination ? [{ name: say.source, ...source }] : []),
    ...(input.system?.destination ? [{ name: say.destination, ...destination }] : []),
  ];
  const columns: ColumnSpec<(typeof tanks)[number]>[] = [
    [say.tank, ({ name }) => name],
    [say.level, ({ level }) => level, 'length'],
    [say.gauge, ({ pressure }) => pressure, 'pressure'],
  ];
  sheet.table('tanks', say.tanks, tanks, columns, 'data');
  sheet.facts('static-head', say.tanks, [[TERM.staticHead, input.system?.staticHead?.si, 'head']], 'data');
  const elements = elementsOf(installation);
  linesTable(sheet, elements);
  fittingsTable(sheet, elements, input, context);
  if (installation.pumps) pumpsData(sheet, installation.pumps, npsh);
}
