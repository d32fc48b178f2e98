import { isoDate, type IsoDate } from '../calendar/iso-date.ts';

export const EDITION_IDS = ['trade-date', 'launch', '2012'] as const;
export type EditionId = (typeof EDITION_IDS)[number];

export const EDITIONS: Record<EditionId, { readonly name: string; readonly pinnedTo?: IsoDate }> = {
  'trade-date': { name: 'As on trade date' },
  launch: { name: 'Launch terms', pinnedTo: isoDate('2010-12-13') },
  '2012': { name: '2012 limits', pinnedTo: isoDate('2012-01-17') },
};

/** A trade date, and the edition of the rules to apply on it. */
export interface AsOf {
  readonly date: IsoDate;
  readonly edition: EditionId;
}

/** The date on which to look up the contract terms: the trade date, unless an edition fixes another. */
export const termsDate = ({ date, edition }: AsOf): IsoDate => EDITIONS[edition].pinnedTo ?? date;

/** As `termsDate`, but a product that was launched after that date uses the terms of its launch. */
export function termsDateSince(launch: IsoDate, asOf: AsOf): IsoDate {
  const date = termsDate(asOf);
  return date < launch ? launch : date;
}
