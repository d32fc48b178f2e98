import { strToU8, zipSync } from 'fflate';

export const textFile = (text, name = 'data.csv') => ({
  name,
  bytes: new TextEncoder().encode(text),
});

const joined = (rows, delimiter = ',', ending = '\n') =>
  rows.map((cells) => cells.join(delimiter)).join(ending) + ending;
const mapCells = (rows, change) => rows.map((cells) => cells.map(change));

/** The smallest workbook that a spreadsheet would open, with numbers and dates stored as it does. */
export function workbook(rows) {
  const cellXml = (text, column, line) => {
    const at = `${String.fromCharCode(65 + column)}${line}`;
    if (/^\d{4}-\d\d-\d\d$/.test(text))
      return `<c r="${at}" s="1"><v>${Date.parse(text) / 864e5 + 25569}</v></c>`;
    if (/^-?[\d.]+$/.test(text)) return `<c r="${at}"><v>${text}</v></c>`;
    return text ? `<c r="${at}" t="inlineStr"><is><t>${text}</t></is></c>` : '';
  };
  const rowsXml = rows.map(
    (cells, index) =>
      `<row r="${index + 1}">${cells.map((text, column) => cellXml(text, column, index + 1)).join('')}</row>`,
  );
  const main = 'xmlns="http://schemas.openxmlformats.org/spreadsheetml/2006/main"';
  const related = 'http://schemas.openxmlformats.org/officeDocument/2006/relationships';
  const parts = {
    'xl/workbook.xml': `<workbook ${main} xmlns:r="${related}"><sheets><sheet name="Sheet1" sheetId="1" r:id="a"/></sheets></workbook>`,
    'xl/_rels/workbook.xml.rels': `<Relationships><Relationship Id="a" Type="${related}/worksheet" Target="worksheets/sheet1.xml"/><Relationship Id="b" Type="${related}/styles" Target="styles.xml"/></Relationships>`,
    'xl/styles.xml': `<styleSheet ${main}><cellXfs><xf numFmtId="0"/><xf numFmtId="14"/></cellXfs></styleSheet>`,
    'xl/worksheets/sheet1.xml': `<worksheet ${main}><sheetData>${rowsXml.join('')}</sheetData></worksheet>`,
  };
  return zipSync(
    Object.fromEntries(Object.entries(parts).map(([path, xml]) => [path, strToU8(xml)])),
  );
}

/** The ways in which people save one table, each from rows of cells to text or bytes. */
export const WAYS_TO_SAVE = Object.entries({
  'with a byte-order mark': (rows) => `\ufeff${joined(rows)}`,
  'as UTF-16': (rows) => Buffer.from(`\ufeff${joined(rows, '\t', '\r\n')}`, 'utf16le'),
  'as big-endian UTF-16 without a mark': (rows) => Buffer.from(joined(rows), 'utf16le').swap16(),
  'as Windows-1252 with curly apostrophes': (rows) =>
    Buffer.from(`Caf\xe9\n${joined(rows).replaceAll("'", '\x92')}`, 'latin1'),
  'with old Mac line endings': (rows) => joined(rows, ',', '\r'),
  'with semicolons and decimal commas': (rows) =>
    joined(
      mapCells(rows, (cell) => cell.replace(/^(-?\d+)\.(\d+)$/, '$1,$2')),
      ';',
    ),
  'in columns of spaces': (rows) =>
    joined(
      mapCells(rows, (cell) => cell.padEnd(16)),
      '',
    ),
  'with every cell quoted and padded': (rows) =>
    joined(
      mapCells(rows, (cell) => `"${cell}"`),
      ', ',
    ),
  'with titles, blank rows, a total and a note': (rows) =>
    joined([
      ['Prepared by the desk'],
      [],
      rows[0],
      ['', ''],
      ...rows.slice(1),
      ['Total', '', '', '', '99'],
      ['Source: the exchange', ' delayed ten minutes'],
    ]),
  'in capitals': (rows) => joined(mapCells(rows, (cell) => cell.toUpperCase())),
  'in another order, with a column more': (rows) =>
    joined(rows.map((cells, index) => [index ? 'x' : 'remark', ...cells.toReversed()])),
  'with American dates': (rows) =>
    joined(mapCells(rows, (cell) => cell.replace(/^(\d{4})-(\d\d)-(\d\d)$/, '$2/$3/$1'))),
  'as a workbook': (rows) => workbook([['A title'], [], ...rows]),
}).map(([way, save]) => [
  way,
  (csv, name) => {
    const saved = save(
      csv
        .trim()
        .split('\n')
        .map((line) => line.split(',')),
    );
    return typeof saved === 'string'
      ? textFile(saved, name)
      : { name: name ?? 'data', bytes: saved };
  },
]);
