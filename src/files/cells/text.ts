const MISSING = /^(|-+|\.|n\/?a|#n\/a( n\/a)?|nan|null|none)$/i;
const LONGEST_QUOTED = 40;

/**
 * Longer than any price, date or symbol. Cells are cut to it, so that a huge one cannot slow the
 * parsers.
 */
const LONGEST_CELL = 200;

/** Normalises the spaces, dashes and apostrophes that editors and web pages put in. */
export const tidy = (text: string): string =>
  text
    .slice(0, LONGEST_CELL)
    .replace(/[‘’′´`]/g, "'")
    .replace(/[‐-―−]/g, '-')
    .replace(/(?:\u200b|\u200e|\u200f|\ufeff)/g, '')
    .normalize('NFKD')
    .replace(/\s+/g, ' ')
    .trim();

/** Whether a cell is blank or says that it has no value. Such a cell is never read as 0. */
export const isMissing = (text: string): boolean => !/\d/.test(text) && MISSING.test(tidy(text));

export const quoted = (text: string): string =>
  `“${text.length > LONGEST_QUOTED ? `${text.slice(0, LONGEST_QUOTED)}…` : text}”`;

/** Whether a cell looks like a price or a quantity, in any notation. */
export const isFigure = (cell: string): boolean =>
  /^[-+($]{0,3}[\d.,']*\d[\d.,' ]*([-'][0-7]|\d\/\d)?[)¢sAB]?$/.test(tidy(cell));
