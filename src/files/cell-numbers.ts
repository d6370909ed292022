import { LOCALES, type Locale } from '../domain/units/kinds.js';
import { readNumber } from '../domain/units/number.js';
import { quoted, text, worded, Words, type Message } from '../platform/wording/words.js';
import { cellError } from './file-error.js';
import type { Cell, Sheet } from './sheet.js';

export interface CellNumber {
  readonly cell: Cell;
  readonly value: number;
  /** What is typed beside the number, or empty. */
  readonly unit: string;
}

/** As a workbook's date is read, or as Excel writes in CSV what it made of `4.5`: `04/mai`, `4-May`. */
const DATE = /^\d{4}-\d\d-\d\d(?: [\d:]+)?$|^\d\d?[-/]\p{L}{3}$/u;

/** Reads the numbers of one sheet, in which `1,502` means what the sheet's other numbers show it to mean. */
export class CellNumbers {
  private settled?: Locale | null;

  constructor(
    private readonly sheet: Sheet,
    private readonly given?: Locale,
  ) {}

  /**
   * The locale whose decimal mark the sheet uses: by its plain numbers, else the caller's, else English where commas
   * part the cells. Null where nothing shows it.
   */
  get locale(): Locale | null {
    if (this.settled === undefined) {
      const shown = new Set(this.sheet.rows.flat().flatMap((cell) => localeShownBy(cell) ?? []));
      const bySeparator = shown.size === 0 && this.sheet.separator === ',' ? 'en' : null;
      this.settled = (shown.size === 1 ? [...shown][0] : this.given) ?? bySeparator;
    }
    return this.settled;
  }

  /** Throws where the cell holds no number, or one with two readings. */
  read(cell: Cell): CellNumber {
    if (cell.number !== undefined) return { cell, value: cell.number, unit: cell.text.endsWith('%') ? '%' : '' };
    const readings = LOCALES.map((locale) => readNumber(cell.text, locale));
    const [number] = readings;
    // A fraction in a column of measurements is more likely what is left of a date.
    if (!number || number.digits === null || DATE.test(cell.text)) throw notANumber(cell);
    const grouped = readings.find((reading) => reading?.ifGrouped != null)?.ifGrouped;
    if (grouped != null && (!this.locale || readNumber(cell.text, this.locale)?.ifGrouped !== null)) {
      throw cellError(cell, 'ambiguous-number', this.twoReadings(cell, number.value, grouped));
    }
    return { cell, value: number.value, unit: number.rest };
  }

  private twoReadings(cell: Cell, decimal: number, grouped: number): Message {
    const typed = quoted(cell.text);
    const marked = cell.text.includes(',') ? 'pt-BR' : 'en';
    const asInSheet = this.locale && new Words(this.locale).number(decimal, 6);
    return worded((words) => {
      const small = words.number(decimal, 6);
      const [english, portuguese] = asInSheet
        ? [`Write ${asInSheet} or ${grouped}`, `Escreva ${asInSheet} ou ${grouped}`]
        : [
            `Set locale to ${marked} for the first, or write ${grouped}`,
            `Defina locale como ${marked} para o primeiro, ou escreva ${grouped}`,
          ];
      return [
        `${typed} could be ${small} or ${grouped}. ${english}.`,
        `${typed} pode ser ${small} ou ${grouped}. ${portuguese}.`,
      ];
    });
  }
}

/** Whether a cell starts with a number, whatever follows it. */
export function startsWithNumber(cell: Cell | undefined): boolean {
  return cell !== undefined && /^[-+−]?[.,]?\p{Nd}/u.test(cell.text);
}

/** Whether a cell is empty, or holds what people type for "no value". */
export function isBlank(cell: Cell): boolean {
  return /^(?:[-–—]*|#?n\/?[ad]|n\.[ad]\.)$/i.test(cell.text);
}

export function notANumber(cell: Cell): Error {
  const typed = quoted(cell.text);
  const message = DATE.test(cell.text)
    ? text(
        `${typed} is a date. The spreadsheet may have made it from a number: format the cell as a number and type it again.`,
        `${typed} é uma data. A planilha pode tê-la criado de um número: formate a célula como número e digite-o de novo.`,
      )
    : text(
        `${typed} is not a number. Write one, or leave the cell empty.`,
        `${typed} não é um número. Escreva um, ou deixe a célula vazia.`,
      );
  return cellError(cell, 'not-a-number', message);
}

function localeShownBy(cell: Cell): Locale | null {
  const mark =
    cell.number === undefined ? /([.,])\d+(?:e[-+]?\d+)? ?%?$/i.exec(cell.text.slice(0, 50))?.[1] : undefined;
  if (!mark) return null;
  const number = readNumber(cell.text, mark === '.' ? 'pt-BR' : 'en');
  const plain = number?.ifGrouped === null && number.digits?.includes('.') && /^%?$/.test(number.rest);
  if (!plain) return null;
  return mark === '.' ? 'en' : 'pt-BR';
}
