import { isBusinessDay } from '../../engine/calendar/business-days.ts';
import type { IsoDate } from '../../engine/calendar/iso-date.ts';
import { FIRST_PRICE_DATE, TRADE_DATES } from '../../engine/calendar/trade-date.ts';
import { getOrAdd, memoize } from '../../engine/collections.ts';
import {
  futuresOf,
  type Instrument,
  isOption,
  quotationOf,
} from '../../engine/contracts/instrument.ts';
import type { MarketRow, Settlement } from '../../engine/market/market.ts';
import { andThen, fail, mapResult, ok } from '../../engine/result.ts';
import { parseDate } from '../cells/date.ts';
import { parseSymbol } from '../cells/symbol.ts';
import { quoted } from '../cells/text.ts';
import { holdsData } from '../tables/holds-data.ts';
import { InstrumentReader } from '../tables/instrument-reader.ts';
import { plainName } from '../tables/columns.ts';
import { OTHER_MARKETS, type Report, type Tally } from '../tables/report.ts';
import { RowError, type RowReader } from '../tables/row-reader.ts';
import type { Layout } from './layout.ts';
import { contractTitle, type MarketField } from './market-columns.ts';
import { SettlementReader } from './settlement-reader.ts';

export interface ReadRow extends MarketRow {
  readonly line: number;
}

const OFF_CALENDAR: Tally = (rows, days) =>
  `Skipped ${rows} dated before 2008 or on a closed day (${days}).`;
const NO_PRICE: Tally = (rows) => `Skipped ${rows} without a price.`;
const MINIS: Tally = (rows) => `Skipped ${rows} of minis, which settle as the full contracts do.`;
const UNKNOWN_UNIT: Tally = (rows) =>
  `Skipped ${rows} of oil and meal options, whose unit in this file is unconfirmed.`;

const isPriceDay = memoize((date: IsoDate) => date >= FIRST_PRICE_DATE && isBusinessDay(date));

export function sectionRows(
  row: RowReader<MarketField>,
  layout: Layout,
  dayFirst: boolean | undefined,
  report: Report,
): ReadRow[] {
  const rows: ReadRow[] = [];
  const instruments = new InstrumentReader(row, layout);
  const settlements = new SettlementReader(row, report, layout.isExchangeFile);
  // In our own layout everything is meant for us, so an unknown root is more likely a slip.
  const isOurs = plainName(row.section.header[row.columns.instrument ?? -1] ?? '') === 'instrument';
  const dateOf = memoize((text: string) =>
    andThen(parseDate(text, dayFirst), (date) =>
      date > TRADE_DATES.last ? fail(`${quoted(text)} is after 2099.`) : ok(date),
    ),
  );

  const keep = (date: IsoDate, instrument: Instrument, settlement?: Settlement) => {
    if (settlement) rows.push({ date, instrument, settlement, line: row.line });
    else report.count(NO_PRICE);
  };

  const readDown = (date: IsoDate) => {
    const found = instruments.read(date);
    if ('kind' in found) {
      if (isOurs && !found.certain)
        row.checked(
          'instrument',
          fail(`${quoted(row.text('instrument'))} is not a grain contract.`),
        );
      report.count(OTHER_MARKETS, found.name);
      return;
    }
    const { instrument } = found;
    if (instrument.kind === 'futures' && instrument.mini) report.count(MINIS);
    else if (layout.isExchangeFile && isOption(instrument) && !quotationOf(instrument).eighths)
      report.count(UNKNOWN_UNIT);
    else keep(date, instrument, settlements.read(instrument));
  };

  const titles = new Map<string, ReturnType<typeof futuresInTitle>>();
  const readAcross = (date: IsoDate) => {
    for (const column of layout.across) {
      if (!row.textAt(column)) continue;
      try {
        const title = row.section.header[column] ?? '';
        const named = getOrAdd(titles, title + date.slice(0, 4), () =>
          futuresInTitle(title, date, layout),
        );
        const futures = row.checkedAt(column, named);
        const settle = futures && settlements.futuresAt(column, futures.contract.commodity);
        if (futures) keep(date, futures, settle && { settle });
        else report.count(OTHER_MARKETS, title);
      } catch (error) {
        // One bad cell must not cost the row's other contracts.
        if (!(error instanceof RowError)) throw error;
        report.error(error.message, row.line);
      }
    }
  };

  const readRow = () => {
    // A row's own observation date wins over the day on which it was fetched.
    const field = row.text('date') || !row.has('fetched') ? 'date' : 'fetched';
    const text = row.text(field);
    const date =
      layout.date ?? row.checked(field, text ? dateOf(text) : fail('The date is missing.'));
    if (!isPriceDay(date)) report.count(OFF_CALENDAR, date);
    else if (layout.across.length > 0) readAcross(date);
    else readDown(date);
  };
  row.forEach(report, readRow, holdsData);
  return rows;
}

const futuresInTitle = (title: string, date: IsoDate, { commodity }: Layout) =>
  mapResult(parseSymbol(contractTitle(title), { date, commodity }), (named) =>
    named.kind === 'futures' && !named.mini ? futuresOf(named.contract) : undefined,
  );
