import { formatDate } from '../../engine/calendar/date-names.ts';
import type { IsoDate } from '../../engine/calendar/iso-date.ts';
import { type Contract, contractInWords } from '../../engine/contracts/contract.ts';
import { isRatio } from '../../engine/contracts/products.ts';
import type { Decimal } from '../../engine/decimal.ts';
import { priceOn } from '../../engine/market/market.ts';
import { formatPrice } from '../../engine/notation/prices.ts';
import { closeWords } from '../../engine/settlement/closes.ts';
import type { ExpiryDay } from '../../engine/settlement/expiry-day.ts';
import { typicalMove } from '../../engine/strategy/grids.ts';
import { parseFuturesPrice } from '../../files/cells/price.ts';
import { useNotation } from '../../state/derived/terms.ts';
import { slideView } from '../../state/view/view-store.ts';
import { Field } from '../../ui/fields/field.tsx';
import { Slider } from '../../ui/fields/slider.tsx';
import { Toned } from '../../ui/text.tsx';
import styles from './close-row.module.css';
import { forgetClose, supposeCloses } from './suppose.ts';
import type { Settling } from './use-settling.ts';

const DEVIATIONS_EACH_WAY = 3;
const FEWEST_TICKS = 40;
/** The slider of a month that is not a leg of an expiring option reaches this share of its price. */
const OTHER_MONTHS_SHARE = 0.1;

/** How far a slider goes each way, in ticks. It covers a large move of the leg's most volatile series. */
function reachOf(contract: Contract, { series, snapshot }: ExpiryDay): number {
  const { price } = snapshot.priceOf(contract);
  const moves = series
    .filter(({ first, second }) => first === contract || second === contract)
    .map((one) => {
      const pricing = snapshot.pricingOf(one);
      const perUnit = isRatio(one.product) ? price.div(pricing.underlying).toNumber() : 1;
      return typicalMove(pricing) * perUnit;
    });
  const furthest =
    moves.length > 0
      ? DEVIATIONS_EACH_WAY * Math.max(...moves)
      : OTHER_MONTHS_SHARE * price.toNumber();
  return Math.max(FEWEST_TICKS, Math.ceil(furthest / contract.commodity.tick.toNumber()));
}

export function CloseField({
  contract,
  date,
  settling,
}: {
  contract: Contract;
  date: IsoDate;
  settling: Settling;
}) {
  const close = settling.day.closeOf(contract, date);
  const notation = useNotation();
  return (
    <Field
      label={`${contract.id} on ${formatDate(date)}`}
      placeholder="Price"
      value={close ? formatPrice(close.price, contract.commodity.quotation, notation) : ''}
      parse={(text) => parseFuturesPrice(text, contract.commodity)}
      onCommit={({ value }) => supposeCloses([{ contract, date, price: value }])}
      onClear={() => forgetClose(contract, date)}
    />
  );
}

export function CloseRow({ contract, settling }: { contract: Contract; settling: Settling }) {
  const { day } = settling;
  const { date: expiry, snapshot } = day;
  const close = day.closeOf(contract, expiry);
  const reach = reachOf(contract, day);
  const { tick } = contract.commodity;
  const start = priceOn(snapshot.market, contract, expiry) ?? snapshot.priceOf(contract).price;
  const ticks = (price: Decimal) => price.div(tick).toNumber();

  return (
    <div className={styles.row}>
      <div>
        <b>{contractInWords(contract)}</b>
        <Toned tone={!close || close.source === 'sample' ? 'accent' : 'muted'}>
          {closeWords(close)}
        </Toned>
      </div>
      <CloseField contract={contract} date={expiry} settling={settling} />
      {close && (
        <Slider
          bare
          label={`Slide ${contract.id}`}
          text={close.price.toString()}
          value={ticks(close.price)}
          min={Math.max(1, Math.min(ticks(start) - reach, ticks(close.price)))}
          max={Math.max(ticks(start) + reach, ticks(close.price))}
          step={1}
          moved={close.kind === 'supposed'}
          onChange={(count) =>
            supposeCloses([{ contract, date: expiry, price: tick.times(count) }], slideView)
          }
        />
      )}
    </div>
  );
}
