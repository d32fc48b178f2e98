// Writes an .xlsx file (ECMA-376). SheetJS, which reads our workbooks, cannot write the fills and
// fonts that tell an input from a formula, or the rules that refuse a bad entry.

import { strToU8, zipSync } from 'fflate';
import { address, type Cell, onSheet, type Sheet, type SheetRow, USUAL_WIDTH } from './sheet.ts';
import { heightOf, styleIndex, stylesXml } from './xlsx-styles.ts';
import { element, escapeXml, XML_DECLARATION } from './xml.ts';

export const XLSX_TYPE = 'application/vnd.openxmlformats-officedocument.spreadsheetml.sheet';

const SCHEMAS = 'http://schemas.openxmlformats.org';
const MAIN = `${SCHEMAS}/spreadsheetml/2006/main`;
const RELATIONSHIPS = `${SCHEMAS}/officeDocument/2006/relationships`;
const PART_TYPE = 'application/vnd.openxmlformats-officedocument.spreadsheetml';

/** Excel takes a file with a longer text in one cell to be damaged. */
const LONGEST_TEXT = 32_767;

const VALIDATIONS = {
  price: {
    type: 'decimal',
    operator: 'greaterThan',
    error: 'Enter a decimal number above zero. For 452’2, enter 452.25.',
  },
  lots: {
    type: 'whole',
    operator: 'greaterThanOrEqual',
    error: 'Enter a whole number of lots, with no sign.',
  },
} as const;

/** XML cannot hold control characters. Excel writes them as `_x0007_`, and so escapes that spelling too. */
const textXml = (value: string): string =>
  escapeXml(value.slice(0, LONGEST_TEXT)).replace(
    /_(?=x[\da-f]{4}_)|[^\P{Cc}\t\n]|[\ufffe\uffff]/giu,
    (character) => `_x${character.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}_`,
  );

function cellXml(cell: Cell, reference: string): string {
  const { value, formula } = cell;
  const attributes = { r: reference, s: styleIndex(cell) };
  if (formula === undefined && typeof value === 'string' && value !== '') {
    const content = element('t', { 'xml:space': 'preserve' }, textXml(value));
    return element('c', { ...attributes, t: 'inlineStr' }, element('is', {}, content));
  }
  const isText = typeof value === 'string';
  if (formula === undefined && (isText || value === undefined)) return element('c', attributes);
  return element('c', { ...attributes, t: isText ? 'str' : undefined }, [
    formula === undefined ? '' : element('f', {}, escapeXml(formula)),
    value === undefined ? '' : element('v', {}, isText ? textXml(value) : String(Number(value))),
  ]);
}

/** The cells of a sheet that pass a test, each with its address. */
const cellsWhere = ({ rows }: Sheet, passes: (cell: Cell) => unknown) =>
  rows.flatMap((cells, row) =>
    cells.flatMap((cell, column) =>
      cell && passes(cell) ? { ...cell, reference: address(column, row) } : [],
    ),
  );

function validationsXml(sheet: Sheet): string {
  const rules = Object.entries(VALIDATIONS).flatMap(([kind, rule]) => {
    const cells = cellsWhere(sheet, ({ accepts }) => accepts === kind);
    const sqref = cells.map(({ reference }) => reference).join(' ');
    const attributes = { ...rule, allowBlank: 1, showErrorMessage: 1, sqref };
    return sqref ? element('dataValidation', attributes, element('formula1', {}, '0')) : [];
  });
  return rules.length > 0 ? element('dataValidations', { count: rules.length }, rules) : '';
}

/** A spreadsheet does not reliably fit a row to its large or wrapped text when it opens a file. */
function rowAttributes(cells: SheetRow, row: number, widths: readonly number[]) {
  const heights = cells.map((cell, column) =>
    cell ? heightOf(cell, widths[column] ?? USUAL_WIDTH) : 0,
  );
  const height = Math.max(0, ...heights);
  return height > 0 ? { r: row + 1, ht: height, customHeight: 1 } : { r: row + 1 };
}

function sheetXml(sheet: Sheet): string {
  const { rows, widths, frozenRows } = sheet;
  const pane = frozenRows && {
    xSplit: 1,
    ySplit: frozenRows,
    topLeftCell: address(1, frozenRows),
    activePane: 'bottomRight',
    state: 'frozen',
  };
  const view = element('sheetView', { workbookViewId: 0 }, pane ? element('pane', pane) : '');
  const columns = widths.map((width, index) =>
    element('col', { min: index + 1, max: index + 1, width, customWidth: 1 }),
  );
  const data = rows.map((cells, row) =>
    element(
      'row',
      rowAttributes(cells, row, widths),
      cells.map((cell, column) => (cell ? cellXml(cell, address(column, row)) : '')),
    ),
  );
  // The schema fixes the order of these.
  return element('worksheet', { xmlns: MAIN }, [
    element('sheetPr', {}, element('pageSetUpPr', { fitToPage: 1 })),
    element('sheetViews', {}, view),
    element('cols', {}, columns),
    element('sheetData', {}, data),
    validationsXml(sheet),
    element('pageSetup', { orientation: 'landscape', fitToHeight: 0 }),
  ]);
}

function workbookXml(sheets: readonly Sheet[]): string {
  const names = sheets.flatMap((sheet) =>
    cellsWhere(sheet, ({ name }) => name).map(({ name, reference }) =>
      element('definedName', { name }, escapeXml(onSheet(sheet.name, reference))),
    ),
  );
  const tabs = sheets.map(({ name }, index) =>
    element('sheet', { name, sheetId: index + 1, 'r:id': `rId${index + 1}` }),
  );
  return element('workbook', { xmlns: MAIN, 'xmlns:r': RELATIONSHIPS }, [
    element('bookViews', {}, element('workbookView')),
    element('sheets', {}, tabs),
    names.length > 0 ? element('definedNames', {}, names) : '',
    element('calcPr', { fullCalcOnLoad: 1 }),
  ]);
}

const relationshipsXml = (targets: readonly { kind: string; path: string }[]): string =>
  element(
    'Relationships',
    { xmlns: `${SCHEMAS}/package/2006/relationships` },
    targets.map(({ kind, path }, index) =>
      element('Relationship', {
        Id: `rId${index + 1}`,
        Type: `${RELATIONSHIPS}/${kind}`,
        Target: path,
      }),
    ),
  );

export function toXlsx(sheets: readonly Sheet[]): Uint8Array<ArrayBuffer> {
  const parts = [
    ...sheets.map((sheet, index) => ({
      kind: 'worksheet',
      path: `worksheets/sheet${index + 1}.xml`,
      xml: sheetXml(sheet),
    })),
    {
      kind: 'styles',
      path: 'styles.xml',
      xml: element('styleSheet', { xmlns: MAIN }, stylesXml()),
    },
  ];
  const types = element('Types', { xmlns: `${SCHEMAS}/package/2006/content-types` }, [
    element('Default', {
      Extension: 'rels',
      ContentType: 'application/vnd.openxmlformats-package.relationships+xml',
    }),
    element('Default', { Extension: 'xml', ContentType: 'application/xml' }),
    ...[{ kind: 'sheet.main', path: 'workbook.xml' }, ...parts].map(({ kind, path }) =>
      element('Override', { PartName: `/xl/${path}`, ContentType: `${PART_TYPE}.${kind}+xml` }),
    ),
  ]);
  const files: (readonly [path: string, xml: string])[] = [
    ['[Content_Types].xml', types],
    ['_rels/.rels', relationshipsXml([{ kind: 'officeDocument', path: 'xl/workbook.xml' }])],
    ['xl/workbook.xml', workbookXml(sheets)],
    ['xl/_rels/workbook.xml.rels', relationshipsXml(parts)],
    ...parts.map(({ path, xml }) => [`xl/${path}`, xml] as const),
  ];
  return zipSync(
    Object.fromEntries(files.map(([path, xml]) => [path, strToU8(XML_DECLARATION + xml)])),
  );
}
