import { deflateRawSync } from 'node:zlib';
import * as XLSX from '@e965/xlsx';
import iconv from 'iconv-lite';
import { causeOf, workbook } from '../../test/support/import-files.js';
import { CellNumbers } from './cell-numbers.js';
import { readFile } from './read-file.js';
import { columnName } from './sheet.js';
import { writeCsv } from './write-csv.js';

const texts = (file: string | Buffer, sheet?: string) =>
  readFile(Buffer.from(file), sheet)[0].rows.map((row) => row.map((cell) => cell.text));

describe('text files', () => {
  const content = 'Curva – catálogo;\r\nVazão (m³/h);H\r\n4,5;2\r\n';
  const cells = [
    ['Curva – catálogo', ''],
    ['Vazão (m³/h)', 'H'],
    ['4,5', '2'],
  ];

  it.each([
    ['utf8', false],
    ['utf8', true],
    ['utf16le', true],
    ['utf16le', false],
    ['utf16be', true],
    ['utf16be', false],
    ['win1252', false],
  ])('decodes %s (byte-order mark: %s)', (encoding, addBOM) => {
    expect(texts(iconv.encode(content, encoding, { addBOM }))).toEqual(cells);
  });

  it('keeps the other accents of UTF-8 that has one stray byte', () => {
    const file = Buffer.concat([Buffer.from(content), iconv.encode('pé;1', 'win1252')]);
    expect(texts(file)).toEqual([...cells, ['p\ufffd', '1']]);
  });

  it('restores accents that Excel has garbled', () => {
    expect(texts(iconv.decode(Buffer.from(content), 'win1252'))).toEqual(cells);
  });

  it.each([
    ['semicolons', 'Q;H\n4,5;2,25'],
    ['tabs', 'Q\tH\r4,5\t2,25\r'],
    ['quoted commas', '"Q", "H"\n"4,5", "2,25"'],
    ['spaces', 'Q H\n4,5   2,25'],
    ['bars', 'Q|H\n4,5|2,25'],
    ['trailing padding', `Q;H;\n4,5;2,25;\n${';;\n'.repeat(30_000)}`],
  ])('parts cells at %s', (_, file) => {
    expect(texts(file)).toEqual([
      ['Q', 'H'],
      ['4,5', '2,25'],
    ]);
  });

  it('obeys a sep= line, and keeps the numbers of the rows', () => {
    expect(texts('sep=;\na,b;c')).toEqual([
      ['', ''],
      ['a,b', 'c'],
    ]);
  });

  it('is not misled by separators in titles and notes', () => {
    expect(texts('Made on 1 May, 2024\nBy A, B\nQ;H\n1;2').at(-1)).toEqual(['1', '2']);
    expect(texts('name,k,source\nElbow,0.9,A; B\nTee,1.3,A; B').at(-1)).toEqual(['Tee', '1.3', 'A; B']);
  });

  it('takes no notes beneath a table for the table', () => {
    expect(texts('Q;H\n1;2\nBy A, B, C, D\nFor E, F, G, H')[1]).toEqual(['1', '2']);
  });

  it('keeps empty cells, line breaks in quotes and inch marks', () => {
    expect(texts('\t"two\nlines"\t1/2"\n1\t\t3')).toEqual([
      ['', 'two\nlines', '1/2"'],
      ['1', '', '3'],
    ]);
  });

  it('takes no vote from the lines inside a quoted cell', () => {
    const note = 'Read at 10, 20, 30\nand "40", 50, 60\n---\n1, 2, 3\n4, 5, 6';
    expect(texts(`Q;Note\r\n4,5;"${note.replaceAll('"', '""')}"`)).toEqual([
      ['Q', 'Note'],
      ['4,5', note],
    ]);
  });

  it('counts rows against the limit, not lines or quoted separators', () => {
    const cell = `${'a,b,c,d,e,f,g,h,i,j\n'.repeat(30)}end`;
    const rows = texts(`1,"${cell}"\n`.repeat(2000));
    expect([rows.length, rows[1999]]).toEqual([2000, ['1', cell]]);
  });

  it.each([
    [';', 'Pipes of 20, 25, 32, 40 mm'],
    [',', 'Took 1 min 30 secs'],
    [',', 'part 1; 2; 3; 4'],
  ])('parts a headed table at "%s" despite prose such as "%s"', (separator, prose) => {
    const rows = [
      ['Name', 'State', 'Text', 'Response 1'],
      ['Ana', 'Finished', prose, '-'],
      ['Rui', 'Finished', prose, '-'],
    ];
    const table = rows.map((row) => row.join(separator)).join('\n');
    expect(texts(table)).toEqual(rows);
    expect(texts(`Quiz results\n${table}`).slice(1)).toEqual(rows);
  });

  it.each([
    ['empty-file', ' \n;;\n'],
    ['unsupported-format', '%PDF-1.7'],
    ['unsupported-format', Buffer.from('d0cf11e0a1b11ae1', 'hex')],
    ['unsupported-format', Buffer.from('89504e470d0a1a0a0000000d49484452', 'hex')],
    ['unclosed-quote', 'a,b\n"1,2\n3,4'],
    ['uneven-row', 'Q H E\n0 10 0\n5 60'],
    ['too-many-cells', '1,2\n'.repeat(20_001)],
    ['too-many-cells', '1,'.repeat(600_000)],
  ])('refuses with %s', (code, file) => {
    expect(causeOf(() => texts(file)).code).toBe(code);
  });
});

describe('workbooks', () => {
  it('reads numbers, percentages and dates as they are shown', () => {
    const file = workbook({
      Sheet: [
        [1.502, { t: 'n', v: 0.632, z: '0%' }, { t: 'n', v: 63.2, z: '0.0"%"' }, { t: 'n', v: 45416, z: 'd-mmm' }],
      ],
    });
    expect(readFile(file)[0].rows[0].map(({ text, number }) => [text, number])).toEqual([
      ['1.502', 1.502],
      ['63.2%', 63.2],
      ['63.2', 63.2],
      ['2024-05-04', undefined],
    ]);
  });

  it('keeps the time of day in a date', () => {
    expect(texts(workbook({ Sheet: [[{ t: 'n', v: 45416.75, z: 'd/m/yy h:mm' }]] }))).toEqual([
      ['2024-05-04 18:00:00'],
    ]);
  });

  it('reads a formula by its saved value, and never as empty', () => {
    const file = workbook({
      Sheet: [
        [
          { t: 'n', v: 2, f: '1+1' },
          { t: 'n', f: 'A1*2' },
        ],
      ],
    });
    expect(texts(file)).toEqual([['2', '=A1*2']]);
  });

  it('finds a sheet by name, and lists the sheets when it cannot', () => {
    const file = workbook({ Notas: [['a']], Vazão: [['b']] });
    expect(texts(file, 'VAZAO')).toEqual([['b']]);
    expect(causeOf(() => texts(file, 'x')).message).toBe('No sheet is named "x". Use "Notas" or "Vazão".');
  });

  it('refuses a workbook that is cut short', () => {
    expect(causeOf(() => texts(workbook({ Sheet: [[1]] }).subarray(0, 900))).code).toBe('damaged-workbook');
  });

  it('refuses a sheet that spans too much, without laying it out', () => {
    const book = XLSX.utils.book_new();
    XLSX.utils.book_append_sheet(book, { '!ref': 'XFD1048576:XFD1048576', XFD1048576: { t: 'n', v: 1 } });
    expect(causeOf(() => texts(XLSX.write(book, { type: 'buffer' }))).code).toBe('too-many-cells');
  });

  it('stops unpacking at the limit, whatever size the archive declares', () => {
    const [name, packed] = [Buffer.from('xl/workbook.xml'), deflateRawSync(Buffer.alloc(21_000_000))];
    const [local, central, end] = [Buffer.alloc(30), Buffer.alloc(46), Buffer.alloc(22)];
    local.write('PK\x03\x04');
    central.writeUInt16LE(8, 10);
    central.writeUInt32LE(packed.length, 20);
    central.writeUInt16LE(name.length, 28);
    end.write('PK\x05\x06');
    end.writeUInt16LE(1, 10);
    end.writeUInt32LE(local.length + packed.length, 16);
    expect(causeOf(() => texts(Buffer.concat([local, packed, central, name, end]))).code).toBe('workbook-too-large');
  });
});

describe('numbers in cells', () => {
  const first = (file: string, locale?: 'en' | 'pt-BR') => {
    const [sheet] = readFile(Buffer.from(file));
    return new CellNumbers(sheet, locale).read(sheet.rows[0][0]).value;
  };

  it.each([
    ['1,502;4,5', undefined],
    ['1,502;4', 'pt-BR'],
    ['1.502;4.5', 'pt-BR'],
    ['1.502,4', undefined],
  ])('reads %s (locale %s) by its decimal mark', (file, locale) => {
    expect(first(file, locale)).toBe(1.502);
  });

  it.each([
    ['1.502;4', undefined],
    ['1,502;4', undefined],
    ['1.502;4,5', undefined],
    ['1.502;4', 'pt-BR'],
    ['"1,502",4.5', 'pt-BR'],
  ])('names both readings of %s (locale %s)', (file, locale) => {
    expect(causeOf(() => first(file, locale)).message).toMatch(/^Row 1, column A: .* could be 1.502 or 1502/);
  });

  it.each(['2024-05-04', '2024-05-04 18:00:00', '04/mai', '4-May'])('says that %s is a date', (date) => {
    expect(causeOf(() => first(`${date};4`))).toMatchObject({
      code: 'not-a-number',
      message: expect.stringContaining('is a date'),
    });
  });

  it('names columns as spreadsheets do', () => {
    expect([1, 26, 27, 703].map(columnName)).toEqual(['A', 'Z', 'AA', 'AAA']);
  });
});

describe('writeCsv', () => {
  it('writes what each Excel opens', () => {
    const rows = [['Vazão', 'a;b', 'c, d', -4.5, null, '1"']];
    expect(writeCsv(rows, 'pt-BR')).toBe('\ufeffVazão;"a;b";"c, d";-4,5;;"1"""\r\n');
    expect(writeCsv(rows, 'en')).toBe('\ufeffVazão,"a;b","c, d",-4.5,,"1"""\r\n');
  });

  it.each(['=1+1', '+A1', '-2+3', '@SUM(A1)'])('keeps %s as text, and reads it back', (formula) => {
    const csv = writeCsv([[formula, 1]], 'en');
    expect(csv).toBe(`\ufeff'${formula},1\r\n`);
    expect(texts(csv)).toEqual([[formula, '1']]);
  });
});
