import * as XLSX from '@e965/xlsx';
import { ApiError } from '../platform/errors/api-error.js';
import { folded } from '../platform/wording/folded.js';
import { oversized, unreadable, whichSheet } from './file-error.js';
import { gridOf } from './grid.js';
import { type Cell, FILE_LIMITS, type Sheet } from './sheet.js';
import { unzip } from './unzip.js';

/** The library ships these two parts untyped. */
const zip = XLSX.CFB as {
  utils: {
    cfb_new(): object;
    cfb_add(archive: object, name: string, content: Buffer, options: { unsafe: boolean }): void;
  };
  write(archive: object, options: { fileType: 'zip'; type: 'buffer' }): Buffer;
};
const formats = XLSX.SSF as { is_date(format: string): boolean };

/** A formula that a program wrote and no spreadsheet has calculated. It is read as its text, not as an empty cell. */
const UNCALCULATED = /<c r="(\w{2,10})"(?: s="\d+"| t="[ne]"){0,2}><f>([^<]{1,8192})<\/f>(?:<v ?\/>|<v><\/v>)?<\/c>/g;

/** Many sheets can name one part, and each would be parsed anew. */
const MAX_PARSED_BYTES = 5 * FILE_LIMITS.unpackedBytes;

/** The visible sheets of an xlsx workbook, or the one that is named. Formulas give their saved values. */
export function readWorkbook(bytes: Buffer, wanted?: string): Sheet[] {
  const book = parsed(bytes);
  const names = book.SheetNames.filter((name, index) =>
    wanted === undefined ? !book.Workbook?.Sheets?.[index]?.Hidden : folded(name) === folded(wanted),
  );
  if (wanted !== undefined && names.length === 0) {
    throw whichSheet(book.SheetNames, wanted);
  }
  let cells = 0;
  return names.map((name) => {
    const rows = gridOf(filledCells(book.Sheets[name] ?? {}));
    cells += rows.length * (rows[0]?.length ?? 0);
    if (cells > FILE_LIMITS.cells) throw oversized('too-many-cells');
    return { name, separator: null, rows };
  });
}

function parsed(bytes: Buffer): XLSX.WorkBook {
  try {
    // A sheet's relations lead only to comments, drawings and links.
    const parts = unzip(bytes, (name) => /\.(?:xml|rels)$/i.test(name) && !name.includes('sheets/_rels/'));
    checkParts(parts);
    return XLSX.read(repacked(parts), { type: 'buffer', cellNF: true, cellFormula: false, cellHTML: false });
  } catch (error) {
    throw error instanceof ApiError ? error : unreadable('damaged-workbook');
  }
}

function checkParts(parts: ReadonlyMap<string, Buffer>): void {
  const index = parts.get('xl/workbook.xml');
  // The library would take an archive with these parts for OpenDocument, where one cell can repeat without end.
  const openDocument = [...parts.keys()].some((name) => /(?:manifest|objectdata)\.xml$/i.test(name));
  if (!index || openDocument) throw unreadable('unsupported-format');
  const sheets = index.toString('latin1').match(/[<:]sheet\s/g)?.length ?? 0;
  const largest = Math.max(...[...parts.values()].map((part) => part.length));
  if (sheets * largest > MAX_PARSED_BYTES) throw oversized('workbook-too-large');
}

/** An archive of only the parts that were measured. Links go, as the library makes a cell for each that one spans. */
function repacked(parts: ReadonlyMap<string, Buffer>): Buffer {
  const archive = zip.utils.cfb_new();
  for (const [name, content] of parts) {
    const xml = content
      .toString('latin1')
      .replace(/<(?:\w{1,20}:)?hyperlink\b/g, '<link')
      .replace(UNCALCULATED, '<c r="$1" t="str"><v>=$2</v></c>');
    zip.utils.cfb_add(archive, name, Buffer.from(xml, 'latin1'), { unsafe: true });
  }
  return zip.write(archive, { fileType: 'zip', type: 'buffer' });
}

function filledCells(sheet: XLSX.WorkSheet): Cell[] {
  return Object.keys(sheet).flatMap((address) => {
    if (!/^[A-Z]+[1-9]\d*$/.test(address)) return [];
    const { r, c } = XLSX.utils.decode_cell(address);
    const content = contentOf(sheet[address] as XLSX.CellObject);
    return content.text === '' ? [] : { row: r + 1, column: c + 1, ...content };
  });
}

function contentOf({ t: type, v: value, w: shown, z }: XLSX.CellObject): Pick<Cell, 'text' | 'number'> {
  const format = typeof z === 'string' ? z : '';
  if (type !== 'n' || typeof value !== 'number' || !Number.isFinite(value)) {
    return { text: (shown ?? String(value ?? '')).trim() };
  }
  // Excel turns a typed 4.5 or 1/2 into a date, whose day count must never pass for the number.
  if (formats.is_date(format)) {
    const iso = Number.isInteger(value) ? 'yyyy-mm-dd' : 'yyyy-mm-dd hh:mm:ss';
    return { text: XLSX.utils.format_cell({ t: 'n', v: value, z: iso }) || '#' };
  }
  const percent = format.replace(/"[^"]*"|\\./g, '').includes('%');
  const number = Number((percent ? value * 100 : value).toPrecision(15));
  return { text: `${String(number)}${percent ? '%' : ''}`, number };
}
