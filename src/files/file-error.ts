import { ApiError, invalid, type Remark } from '../platform/errors/api-error.js';
import { quoted, text, worded, type Message } from '../platform/wording/words.js';
import { columnName, FILE_LIMITS, type Place } from './sheet.js';

const { rows, columns, cells, unpackedBytes } = FILE_LIMITS;

const UNREADABLE = {
  'empty-file': text(
    'The file is empty. Send its bytes as the body, as with curl --data-binary @file.csv.',
    'O arquivo está vazio. Envie os seus bytes no corpo, como em curl --data-binary @arquivo.csv.',
  ),
  'unsupported-format': text(
    'The file is neither text nor an xlsx workbook. Save it as xlsx or CSV, with no password.',
    'O arquivo não é texto nem pasta de trabalho xlsx. Salve-o como xlsx ou CSV, sem senha.',
  ),
  'damaged-workbook': text(
    'The workbook is damaged or cut short. Save it again, and send it unchanged, as with curl --data-binary.',
    'A pasta de trabalho está danificada ou incompleta. Salve-a de novo e envie-a sem alteração, como em curl --data-binary.',
  ),
};

const OVERSIZED = {
  'too-many-cells': text(
    `A file may span ${rows} rows, ${columns} columns and ${cells} cells. Delete what lies outside the table.`,
    `Um arquivo pode ocupar ${rows} linhas, ${columns} colunas e ${cells} células. Apague o que está fora da tabela.`,
  ),
  'workbook-too-large': text(
    `A workbook may unpack to ${unpackedBytes / 1e6} MB. Save the one sheet that is needed.`,
    `Uma pasta de trabalho pode ter ${unpackedBytes / 1e6} MB descompactada. Salve só a planilha necessária.`,
  ),
};

const MALFORMED = {
  'unclosed-quote': text(
    'a cell opens with a quotation mark that never closes. Close it, or delete it.',
    'uma célula começa com aspas que não se fecham. Feche-as ou apague-as.',
  ),
  'uneven-row': text(
    'it has more or fewer cells than the rows above, and spaces cannot show which is empty. Use tabs or semicolons.',
    'ela tem mais ou menos células que as anteriores, e espaços não mostram qual está vazia. Use tabulação ou ponto e vírgula.',
  ),
};

/** A 400 about the file as a whole. */
export function fileError(code: string, message: Message, path = 'file'): ApiError {
  return invalid(path, code, message);
}

/** A 413 about the file as a whole. */
export function fileTooLarge(code: string, message: Message): ApiError {
  return new ApiError('too-large', [{ path: 'file', code, message }]);
}

/** Something to say about one cell. The message continues "Row 4, column B: ". */
export function cellRemark({ row, column }: Place, code: string, message: Message): Remark {
  const letters = columnName(column);
  return {
    path: `file.${letters}${row}`,
    code,
    message: (words) =>
      words.pick(`Row ${row}, column ${letters}: `, `Linha ${row}, coluna ${letters}: `) + message(words),
  };
}

/** A 400 about one cell, whose row and column are also members of the problem document. */
export function cellError(place: Place, code: string, message: Message): ApiError {
  return errorAt(place, cellRemark(place, code, message));
}

/** The same, from a remark that already names the cell. */
export function errorAt({ row, column }: Place, remark: Remark): ApiError {
  return new ApiError('invalid-input', [remark], { row, column });
}

export function unreadable(code: keyof typeof UNREADABLE): ApiError {
  return fileError(code, UNREADABLE[code]);
}

export function oversized(code: keyof typeof OVERSIZED): ApiError {
  return fileTooLarge(code, OVERSIZED[code]);
}

export function malformed(code: keyof typeof MALFORMED, row: number): ApiError {
  const message: Message = (words) => words.pick(`Row ${row}: `, `Linha ${row}: `) + MALFORMED[code](words);
  return new ApiError('invalid-input', [{ path: 'file', code, message }], { row });
}

/** Asks for the `sheet` parameter: the one given is not there, or none was given and several would do. */
export function whichSheet(sheets: readonly string[], given?: string): ApiError {
  const message = worded((words) => {
    const names = words.either(sheets.slice(0, 20).map(quoted));
    return given === undefined
      ? [
          `Several sheets hold a table. Set sheet to ${names}.`,
          `Várias planilhas têm tabela. Defina sheet como ${names}.`,
        ]
      : [
          `No sheet is named ${quoted(given)}. Use ${names}.`,
          `Nenhuma planilha se chama ${quoted(given)}. Use ${names}.`,
        ];
  });
  return fileError(given === undefined ? 'several-sheets' : 'unknown-sheet', message, 'sheet');
}
