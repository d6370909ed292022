import type { StudentMark } from '../assignments/records/shapes.js';
import { writeCsv, type CsvValue } from '../files/write-csv.js';
import { invalid } from '../platform/errors/api-error.js';
import { printable } from '../platform/wording/printable.js';
import { say } from './messages.js';
import { DEFAULT_POINTS, type GradebookParams, type Identifier, type Layout } from './shapes.js';

/** The heading of each kind of id that a platform knows, its default first. */
const ID_HEADINGS: Readonly<Record<Layout, Partial<Record<Identifier, string>>>> = {
  moodle: { idnumber: 'ID number', username: 'Username', email: 'Email address', id: 'User ID' },
  canvas: { sisUserId: 'SIS User ID', sisLoginId: 'SIS Login ID', id: 'ID' },
};

const CANVAS_IDS = ['ID', 'SIS User ID', 'SIS Login ID'];
const POINTS_ROW = 'Points Possible';
/** Canvas drops a column whose heading holds the name of one of its totals. It minds the case. */
const CANVAS_TOTAL = /(?<=(?:Current|Final|Override) )(?:Score|Points|Grade)/g;
const LONGEST_TITLE = 255;

type Line = readonly [studentId: string, points: number];

function canvasRows(lines: readonly Line[], idHeading: string, title: string, points: number): CsvValue[][] {
  const headings = ['Student', ...CANVAS_IDS, 'Section'];
  // Canvas finds a column by the first heading with its text.
  const name = headings.includes(title) ? `${title} - Voluta` : title;
  return [
    [...headings, name.replace(CANVAS_TOTAL, (word) => word.toLowerCase())],
    [POINTS_ROW, '', '', '', '', points],
    // With no name stored, the id stands for it where Canvas lists the students that it could not match.
    ...lines.map(([id, earned]) => [
      id.includes(POINTS_ROW) ? '' : id,
      ...CANVAS_IDS.map((heading) => (heading === idHeading ? id : '')),
      '',
      earned,
    ]),
  ];
}

/** Commas, decimal points and no byte-order mark, whatever the language: an importer reads it, not a spreadsheet. */
export function gradebookCsv(
  marks: readonly StudentMark[],
  title: string,
  { layout, identifier, points = DEFAULT_POINTS }: GradebookParams,
): string {
  const known = ID_HEADINGS[layout];
  const idHeading = identifier ? known[identifier] : Object.values(known)[0];
  if (!idHeading) throw invalid('identifier', 'conflicting-fields', say.notForLayout(layout, Object.keys(known)));

  // An empty mark would erase one that the teacher had entered.
  const lines = marks.flatMap(({ studentId, score }): Line[] =>
    score === null ? [] : [[studentId, Number((score * points).toFixed(5))]],
  );
  // Canvas would read `12b` as user 12.
  const stray = identifier === 'id' && lines.find(([id]) => !/^\d+$/.test(id));
  if (stray) throw invalid('identifier', 'not-a-platform-id', say.notNumeric(stray[0]));

  const name = printable(title.slice(0, LONGEST_TITLE)).trim();
  const rows = layout === 'canvas' ? canvasRows(lines, idHeading, name, points) : [[idHeading, name], ...lines];
  return writeCsv(rows, 'en').replace(/^\ufeff/, '');
}
