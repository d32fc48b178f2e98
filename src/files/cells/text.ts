const MISSING = /^(|-+|\.|n\/?a|#n\/a( n\/a)?|nan|null|none)$/i;
const LONGEST_QUOTED = 40;

/** Longer than any price, date or symbol, so that no parser has to face a huge cell. */
const LONGEST_CELL = 200;

/** One spelling for the spaces, dashes and apostrophes that editors and web pages put in. */
export const tidy = (text: string): string =>
  text
    .slice(0, LONGEST_CELL)
    .replace(/[‘’′´`]/g, "'")
    .replace(/[‐-―−]/g, '-')
    .replace(/(?:\u200b|\u200e|\u200f|\ufeff)/g, '')
    .normalize('NFKD')
    .replace(/\s+/g, ' ')
    .trim();

/** A blank is never 0. */
export const isMissing = (text: string): boolean => !/\d/.test(text) && MISSING.test(tidy(text));

export const quoted = (text: string): string =>
  `“${text.length > LONGEST_QUOTED ? `${text.slice(0, LONGEST_QUOTED)}…` : text}”`;

/** A price or a quantity, in any of the ways that they are written. */
export const isFigure = (cell: string): boolean =>
  /^[-+($]{0,3}[\d.,']*\d[\d.,' ]*([-'][0-7]|\d\/\d)?[)¢sAB]?$/.test(tidy(cell));
