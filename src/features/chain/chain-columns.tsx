import { clsx } from 'clsx';
import type { ReactNode } from 'react';
import { memoizeWeakly } from '../../engine/collections.ts';
import type { OptionTerms, Right } from '../../engine/contracts/option.ts';
import { dollarsPerLot, isCabinet, type Price } from '../../engine/contracts/premium.ts';
import { isRatio } from '../../engine/contracts/products.ts';
import { isSettlement } from '../../engine/market/quotes.ts';
import type { TermName } from '../../engine/notation/glossary.ts';
import { formatDollars, formatModelDollars, formatNumber } from '../../engine/notation/numbers.ts';
import { type Draft, lotsOf } from '../../engine/strategy/draft.ts';
import { greekHeading, greekInDollars, shownGreek } from '../../engine/strategy/greek-units.ts';
import type { ChainSide } from '../../engine/valuation/chain-rows.ts';
import type { AnalysedQuote } from '../../engine/valuation/quote-analysis.ts';
import type { SeriesPricing } from '../../engine/valuation/series-pricing.ts';
import type { GreekName } from '../../engine/valuation/value.ts';
import type { Writers } from '../../state/derived/notation.ts';
import styles from './chain.module.css';
import { HeldMark } from './held-mark.tsx';
import { QuoteCell, QuoteCellHeading } from './quote-cell.tsx';
import { QuoteFigure } from './quote-figure.tsx';

export const COLUMN_SETS = {
  greeks: 'Greeks',
  dollars: 'In dollars',
  legs: 'By leg',
  quotes: 'With quotes',
  trading: 'Change and volume',
};
export type ColumnSet = keyof typeof COLUMN_SETS;

export const showsQuotes = (set: ColumnSet): boolean => set === 'quotes' || set === 'trading';

export interface ChainColumn {
  readonly title: string;
  /** Shown in place of the title. */
  readonly heading?: ReactNode;
  readonly term?: TermName;
  readonly cell: (side: ChainSide, option: OptionTerms) => ReactNode;
  readonly look?: 'faint' | 'quoted' | 'wide' | 'fields' | 'richness';
  /** Whether it stays in a narrow chain. A phone keeps only the first such column. */
  readonly isKept?: boolean;
}

const NONE = '–';

function quoteColumns({ quotes, richnessOf }: SeriesPricing, write: Writers) {
  const column = (
    title: string,
    term: TermName | undefined,
    cell: (quote: AnalysedQuote) => ReactNode,
  ): ChainColumn => ({
    title,
    term,
    look: 'quoted',
    cell: ({ quote }) => quote && (cell(quote) ?? NONE),
  });
  const count = (value?: number) => (value === undefined ? undefined : formatNumber(value));
  const price = column(quotes.every(isSettlement) ? 'Settle' : 'Quote', 'settlement', (quote) => (
    <QuoteFigure quote={quote}>
      {(quote.bid && quote.ask ? [quote.bid, quote.ask] : [quote.settle])
        .map((each) => write.premium(each))
        .join('/')}
    </QuoteFigure>
  ));
  return {
    price: { ...price, isKept: true },
    vol: column('IV', 'impliedVol', ({ vol, isThin }) =>
      vol?.ok ? write.volDigits(vol.value) : isThin ? 'thin' : undefined,
    ),
    richness: {
      ...column('Rich (ticks)', 'richness', (quote) => {
        const richness = richnessOf(quote);
        return richness && formatNumber(richness.ticks, 1, { signed: true });
      }),
      look: 'richness' as const,
    },
    change: column(
      'Change',
      undefined,
      ({ change }) => change && write.premium(change, { signed: true }),
    ),
    volume: column('Volume', undefined, ({ volume }) => count(volume)),
    openInterest: column('OI', 'openInterest', ({ openInterest }) => count(openInterest)),
  };
}

function columnsOf(set: ColumnSet, pricing: SeriesPricing, write: Writers): ChainColumn[] {
  const { series } = pricing;
  const { product } = series;
  const dollars = memoizeWeakly((premium: Price) =>
    isCabinet(premium)
      ? NONE
      : formatDollars(dollarsPerLot(premium, product.dollarsPerUnit), { cents: true }),
  );
  const perLot: ChainColumn = {
    title: 'Per lot',
    term: 'perLot',
    look: 'wide',
    cell: ({ premium }) => dollars(premium),
  };
  const decimals = isRatio(product) ? 4 : 3;
  const greek = (name: GreekName, digits: number, look?: 'faint'): ChainColumn => ({
    ...greekHeading(name, series),
    look,
    cell: ({ value }) => formatNumber(shownGreek(product, name, value[name]), digits),
  });
  const inDollars = (name: GreekName): ChainColumn => ({
    ...greekHeading(name, series),
    cell: ({ value }) => formatModelDollars(greekInDollars(product, name, value[name])),
  });
  const quoted = quoteColumns(pricing, write);
  const legDigits = isRatio(product) ? 5 : 2;

  switch (set) {
    case 'greeks':
      return [
        perLot,
        { ...greek('delta', 2), isKept: true },
        greek('gamma', 3, 'faint'),
        greek('vega', decimals, 'faint'),
      ];
    case 'dollars':
      return [
        { ...perLot, isKept: true },
        inDollars('delta'),
        inDollars('vega'),
        inDollars('theta'),
      ];
    case 'legs':
      return [
        perLot,
        { ...greek('firstDelta', legDigits), isKept: true },
        greek('secondDelta', legDigits),
        greek('theta', decimals + 1, 'faint'),
      ];
    case 'quotes':
      return [quoted.price, quoted.richness, quoted.vol, greek('delta', 2)];
    case 'trading':
      return [quoted.price, quoted.change, quoted.volume, quoted.openInterest];
  }
}

const MOST_COLUMNS = 4;

/** The columns on each side, from the premium outward. A narrow chain drops the outer ones first. */
export function chainColumns(
  set: ColumnSet,
  pricing: SeriesPricing,
  held: Draft,
  write: Writers,
): ChainColumn[] {
  const columns = columnsOf(set, pricing, write);
  if (!held.some(({ option }) => option)) return columns;
  const heldColumn: ChainColumn = {
    title: 'Held',
    isKept: true,
    cell(_, option) {
      const lots = lotsOf(held, option);
      const name = `${write.strike(option.strike)} ${option.right}`;
      return lots !== 0 && <HeldMark {...option} lots={lots} name={name} />;
    },
  };
  const keptFirst = columns.toSorted((a, b) => Number(!a.isKept) - Number(!b.isKept));
  return [heldColumn, ...keptFirst].slice(0, MOST_COLUMNS);
}

/** The columns while quotes are being typed. */
export function typingColumns(pricing: SeriesPricing, write: Writers): ChainColumn[] {
  const { richness, vol } = quoteColumns(pricing, write);
  // A side that waits for its other side belongs to one series and one day.
  const key = `${pricing.series.id} ${pricing.date}`;
  const fields: ChainColumn = {
    title: 'Bid and offer',
    heading: <QuoteCellHeading />,
    look: 'fields',
    isKept: true,
    cell: (_, option) => <QuoteCell key={key} pricing={pricing} option={option} write={write} />,
  };
  return [fields, richness, vol];
}

/** A column with the class names of its heading and its cells, on each side of the strikes. */
export interface StyledColumn extends ChainColumn {
  readonly classes: Record<Right, string>;
}

export function withClasses(columns: readonly ChainColumn[]): StyledColumn[] {
  const onPhone = columns.find(({ isKept }) => isKept);
  return columns.map((column) => {
    const { look, isKept } = column;
    const on = (right: Right) =>
      clsx(
        look && styles[look],
        isKept && styles.kept,
        column === onPhone && [styles.onPhone, styles[right]],
      );
    return { ...column, classes: { call: on('call'), put: on('put') } };
  });
}
