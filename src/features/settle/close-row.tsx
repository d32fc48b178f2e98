import { formatDate } from '../../engine/calendar/date-names.ts';
import type { IsoDate } from '../../engine/calendar/iso-date.ts';
import { contractName, type Contract } from '../../engine/contracts/contract.ts';
import { isRatio } from '../../engine/contracts/products.ts';
import { Decimal } from '../../engine/decimal.ts';
import { contractPrice } from '../../engine/market/leg-prices.ts';
import { formatPrice } from '../../engine/notation/prices.ts';
import { deviationOf } from '../../engine/pricing/pricer.ts';
import { closesFor } from '../../engine/settlement/closes.ts';
import { parseFuturesPrice } from '../../files/cells/price.ts';
import { useDesk } from '../../state/derived/book.ts';
import { useSources } from '../../state/derived/pricing.ts';
import { useNotation } from '../../state/derived/terms.ts';
import { slideView } from '../../state/view/view-store.ts';
import { Field } from '../../ui/fields/field.tsx';
import { Slider } from '../../ui/fields/slider.tsx';
import { Toned } from '../../ui/text.tsx';
import styles from './close-row.module.css';
import { closeWords, supposeCloses } from './suppose.ts';
import type { Evening } from './use-evening.ts';

const DEVIATIONS_EACH_WAY = 3;
const FEWEST_TICKS = 40;

/** How far a slider goes each way, in ticks: as far as the most volatile underlying of this leg may. */
function useReach(contract: Contract, { series }: Evening): number {
  const desk = useDesk();
  const moves = series
    .filter(({ first, second }) => first === contract || second === contract)
    .map((one) => {
      const { pricer } = desk.pricing(one);
      const deviation = deviationOf({ ...pricer, days: Math.max(pricer.days, 30) });
      return isRatio(one.product)
        ? (deviation / pricer.underlying) * desk.futuresPrice(contract).price.toNumber()
        : deviation;
    });
  return Math.max(
    FEWEST_TICKS,
    Math.ceil((DEVIATIONS_EACH_WAY * Math.max(...moves)) / contract.commodity.tick.toNumber()),
  );
}

export function CloseField({
  contract,
  date,
  evening,
}: {
  contract: Contract;
  date: IsoDate;
  evening: Evening;
}) {
  const close = evening.closeOf(contract, date);
  const notation = useNotation();
  return (
    <Field
      label={`${contract.id} on ${formatDate(date)}`}
      placeholder="Price"
      value={close ? formatPrice(close.price, contract.commodity.quotation, notation) : ''}
      parse={(text) => parseFuturesPrice(text, contract.commodity)}
      onCommit={({ value }) => supposeCloses(date, [[contract, value]])}
      onClear={() => supposeCloses(date, [[contract, undefined]])}
    />
  );
}

export function CloseRow({ contract, evening }: { contract: Contract; evening: Evening }) {
  const { expiry, closeOf } = evening;
  const close = closeOf(contract, expiry);
  const sources = useSources();
  const reach = useReach(contract, evening);
  const { tick } = contract.commodity;
  const start =
    closesFor(evening.series, sources, () => undefined)(contract, expiry)?.price ??
    contractPrice(sources, contract).price;
  const ticks = (price: Decimal) => price.div(tick).toNumber();

  return (
    <div className={styles.row}>
      <div>
        <b>{contractName(contract)}</b>
        <Toned tone={!close || close.from?.source === 'sample' ? 'accent' : 'muted'}>
          {closeWords(close)}
        </Toned>
      </div>
      <CloseField contract={contract} date={expiry} evening={evening} />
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
          onChange={(count) => supposeCloses(expiry, [[contract, tick.times(count)]], slideView)}
        />
      )}
    </div>
  );
}
