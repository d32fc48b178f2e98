import { futuresDates } from '../calendar/futures-dates.ts';
import { monthOf } from '../calendar/iso-month.ts';
import { byText } from '../collections.ts';
import type { Commodity } from '../contracts/commodities.ts';
import { type Contract, contractsFrom } from '../contracts/contract.ts';
import { type Series, seriesOf } from '../contracts/series.ts';
import type { Decimal } from '../decimal.ts';
import { unwrap } from '../result.ts';
import { type FullCarry, fullCarry } from './full-carry.ts';
import { contractPrice, legPrices, type PriceSources, type SourcedPrice } from './leg-prices.ts';

export interface CurvePoint extends SourcedPrice {
  readonly contract: Contract;
  /** Against the next month on the curve. */
  readonly next?: { readonly series: Series; readonly spread: Decimal; readonly carry?: FullCarry };
}

const SAMPLE_MONTHS = 10;

/** The live months that the user has prices for or, with none, the nearest months of the sample. */
function curveMonths(sources: PriceSources, commodity: Commodity): Contract[] {
  const isLive = ({ month }: Contract) => futuresDates(month).lastTrade >= sources.date;
  const imported = [...sources.market.histories.values()].flatMap(({ instrument }) =>
    instrument.kind === 'futures' ? [instrument.contract] : [],
  );
  const own = [...new Set([...imported, ...sources.pinned.keys()])]
    .filter((contract) => contract.commodity === commodity && isLive(contract))
    .filter((contract) => contractPrice(sources, contract).source !== 'sample');
  return own.length > 0
    ? own.sort((a, b) => byText(a.month, b.month))
    : contractsFrom(commodity, monthOf(sources.date), SAMPLE_MONTHS).filter(isLive);
}

export function forwardCurve(
  sources: PriceSources,
  commodity: Commodity,
  { rate, storage }: { readonly rate: number; readonly storage?: Decimal },
): CurvePoint[] {
  return curveMonths(sources, commodity).map((contract, index, months) => {
    const point = { contract, ...contractPrice(sources, contract) };
    const following = months[index + 1];
    if (!following) return point;
    const series = unwrap(seriesOf(contract, following), 'months');
    const { first, second } = legPrices(sources, series);
    const spread = first.price.minus(second.price);
    const carry = storage && fullCarry(series, { firstPrice: first.price, spread, rate, storage });
    return { ...point, next: { series, spread, carry } };
  });
}
