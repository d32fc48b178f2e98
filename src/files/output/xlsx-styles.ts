import { type Cell, type CellStyle, NUMBER_FORMATS, type NumberFormat } from './sheet.ts';
import { element } from './xml.ts';

interface Look {
  readonly bold?: boolean;
  readonly italic?: boolean;
  readonly size?: number;
  readonly colour?: string;
  readonly fill?: string;
  readonly wraps?: boolean;
}

/** Blue on yellow is the usual mark of an input in a financial model. */
const LOOKS: Record<CellStyle, Look> = {
  plain: {},
  title: { bold: true, size: 14 },
  heading: { bold: true, fill: 'EDEBE4', wraps: true },
  subheading: { size: 9, colour: '595959', fill: 'EDEBE4', wraps: true },
  note: { colour: '595959' },
  warning: { bold: true, colour: 'A33B00' },
  total: { bold: true },
  input: { colour: '0000FF', fill: 'FFF8D6' },
  model: { italic: true, fill: 'E6DFF2' },
};

const USUAL_SIZE = 11;
const LINE_SPACING = 1.4;

const STYLES = Object.keys(LOOKS) as CellStyle[];
const FORMATS = Object.keys(NUMBER_FORMATS) as NumberFormat[];
/**
 * Each style comes once for every number format, and twice for text. `quoted` is for text that looks
 * like a formula, and keeps it text even after the reader edits the cell.
 */
const VARIANTS = [...FORMATS, 'text', 'quoted'] as const;

/** Lower ids are Excel's built-in formats, of which 0 is General. */
const FIRST_OWN_FORMAT = 164;
/** Excel reserves the first two fills. */
const RESERVED_FILLS = ['none', 'gray125'];

/** The cell's place among the formats that `stylesXml` lists. */
export function styleIndex({ style = 'plain', format, value, formula }: Cell): number {
  const isQuoted = !formula && typeof value === 'string' && /^\s*[=+\-@']/.test(value);
  const variant = isQuoted ? 'quoted' : (format ?? 'text');
  return STYLES.indexOf(style) * VARIANTS.length + VARIANTS.indexOf(variant);
}

/** The height in points that a cell needs in a column of this width, or 0 if the usual height will do. */
export function heightOf({ style = 'plain', value }: Cell, width: number): number {
  const { size = USUAL_SIZE, wraps } = LOOKS[style];
  if (!wraps && size === USUAL_SIZE) return 0;
  const perLine = Math.floor(((width - 2) * USUAL_SIZE) / size);
  const text = wraps && typeof value === 'string' ? value : '';
  const lines = text.match(new RegExp(`\\S.{0,${perLine - 1}}(?=\\s|$)|\\S+`, 'g'))?.length ?? 1;
  return Math.ceil(lines * size * LINE_SPACING);
}

const formatId = (format: NumberFormat): number =>
  format === 'plain' ? 0 : FIRST_OWN_FORMAT + FORMATS.indexOf(format);

const list = (name: string, items: readonly string[]): string =>
  element(name, { count: items.length }, items);

const fontXml = ({ bold, italic, size = USUAL_SIZE, colour = '000000' }: Look): string =>
  element('font', {}, [
    bold ? element('b') : '',
    italic ? element('i') : '',
    element('sz', { val: size }),
    element('color', { rgb: `FF${colour}` }),
    element('name', { val: 'Calibri' }),
  ]);

const fillXml = (patternType: string, colour?: string): string =>
  element('fill', {}, [
    element('patternFill', { patternType }, colour && element('fgColor', { rgb: `FF${colour}` })),
  ]);

function cellFormatXml(style: CellStyle, variant: (typeof VARIANTS)[number]): string {
  const { fill, wraps } = LOOKS[style];
  const index = STYLES.indexOf(style);
  const isText = variant === 'text' || variant === 'quoted';
  const attributes = {
    numFmtId: isText ? 0 : formatId(variant),
    fontId: index,
    fillId: fill ? RESERVED_FILLS.length + index : 0,
    borderId: 0,
    xfId: 0,
    quotePrefix: variant === 'quoted' ? 1 : undefined,
    applyNumberFormat: 1,
    applyFont: 1,
    applyFill: 1,
    applyAlignment: 1,
  };
  const alignment = {
    horizontal: isText ? 'left' : 'right',
    vertical: 'top',
    // The indent keeps text clear of the figure to its left.
    indent: isText ? 1 : undefined,
    wrapText: wraps ? 1 : undefined,
  };
  return element('xf', attributes, element('alignment', alignment));
}

/** The children of the workbook's `styleSheet`. */
export function stylesXml(): string[] {
  const looks = Object.values(LOOKS);
  const ownFormats = FORMATS.filter((format) => format !== 'plain');
  return [
    list(
      'numFmts',
      ownFormats.map((format) =>
        element('numFmt', { numFmtId: formatId(format), formatCode: NUMBER_FORMATS[format] }),
      ),
    ),
    list('fonts', looks.map(fontXml)),
    list('fills', [
      ...RESERVED_FILLS.map((pattern) => fillXml(pattern)),
      ...looks.map(({ fill }) => fillXml(fill ? 'solid' : 'none', fill)),
    ]),
    list('borders', [element('border')]),
    list('cellStyleXfs', [element('xf', { numFmtId: 0, fontId: 0, fillId: 0, borderId: 0 })]),
    list(
      'cellXfs',
      STYLES.flatMap((style) => VARIANTS.map((variant) => cellFormatXml(style, variant))),
    ),
    list('cellStyles', [element('cellStyle', { name: 'Normal', xfId: 0, builtinId: 0 })]),
  ];
}
