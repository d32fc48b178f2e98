import type { Other } from '../cells/other-markets.ts';
import { Report } from '../grid/report.ts';
import { columnFinder, retitled } from '../grid/rewriting.ts';
import type { Section } from '../grid/sections.ts';
import type { Table } from '../grid/table.ts';

/** How a vendor writes symbols. Each pattern is tried on text in capitals. */
export interface Spelling {
  /** Replacements that give the exchange's own spelling, such as `ZCH7` or `OZCH7 C460`. */
  readonly rewrites?: readonly (readonly [from: RegExp, to: string])[];
  /** A continuous series, which has no month. The first group is its root. */
  readonly continuous?: RegExp;
  /** Symbols that are none of our instruments. A combination's first group is its root. */
  readonly others?: readonly (readonly [pattern: RegExp, standing: Other['standing']])[];
}

export interface VendorContext {
  /** The file's name. */
  readonly file: string;
  readonly report: Report;
}

/**
 * How a vendor lays a file out. Each function recognises the layout and rewrites it for the general
 * reader, and gives nothing for any other layout.
 */
export interface VendorLayout {
  /** Reads a text that has no delimiter between its cells. */
  readonly readText?: (text: string) => Table | undefined;
  /** For a table that marks its parts and their headers in a way of its own. */
  readonly readTable?: (table: Table) => Section[] | undefined;
  /** Recognises a header that `readTable` needs, so that the right delimiter is chosen. */
  readonly isHeader?: (cells: readonly string[]) => boolean;
  /** For a table whose columns or rows would be misread as they stand. */
  readonly rewrite?: (section: Section, context: VendorContext) => Section | undefined;
}

export const NOT_DAILY_BARS =
  'These are not daily bars, so their closes are not settlements. Download daily prices instead.';

/**
 * For a layout whose Delta is of the whole position. The column is given a title that no field
 * matches, so it is not read.
 */
export function withoutDeltas(section: Section, report: Report): Section {
  const delta = columnFinder(section)('delta');
  if (delta >= 0) report.note(WHOLE_DELTAS);
  return retitled(section, { [delta]: 'Position delta' });
}

export const WHOLE_DELTAS =
  'The deltas are of whole positions and not of one option, so they are left out.';
