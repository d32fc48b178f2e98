import { formatRecentDate, shortMonthAndYear } from '../../../engine/calendar/date-names.ts';
import type { Commodity } from '../../../engine/contracts/commodities.ts';
import type { Contract } from '../../../engine/contracts/contract.ts';
import { PRODUCTS } from '../../../engine/contracts/products.ts';
import { suitsRecord } from '../../../engine/market/price-record.ts';
import { provenanceOf } from '../../../engine/market/provenance.ts';
import { monthsThrough } from '../../../engine/valuation/forward-curve.ts';
import { parseFuturesPrice } from '../../../files/cells/price.ts';
import { useBoard, usePriceChanges } from '../../../state/derived/board.ts';
import { useWriters } from '../../../state/derived/notation.ts';
import { usePriceRecord } from '../../../state/derived/seasons.ts';
import { useSnapshot } from '../../../state/derived/snapshot.ts';
import { typeReadPrice } from '../../../state/view/price-edits.ts';
import { Field } from '../../../ui/fields/field.tsx';
import { Hint } from '../../../ui/text.tsx';
import styles from '../market.module.css';
import { AgeTag, Change } from '../price-parts.tsx';

function MonthPrice({ contract, datesEstimate }: { contract: Contract; datesEstimate: boolean }) {
  const { commodity, month, id } = contract;
  const price = useSnapshot().priceOf(contract);
  const provenance = provenanceOf(price);
  const hasPrice = suitsRecord(usePriceRecord(), provenance);
  const change = usePriceChanges().ofContract(contract);
  const write = useWriters(PRODUCTS[commodity.id]);
  const name = shortMonthAndYear(month);
  return (
    <li>
      <Field
        patient
        movesOn
        label={`${name} · ${id} price`}
        caption={name}
        width={6}
        value={hasPrice ? write.future(price.price) : ''}
        placeholder="–"
        parse={(text) => parseFuturesPrice(text, commodity)}
        onCommit={(typed) => typeReadPrice(contract, typed, price.price)}
      />
      <Change change={change} write={write.future} />
      {price.source === 'estimated' && !datesEstimate ? (
        <small className={styles.tag}>estimate</small>
      ) : (
        <AgeTag provenance={provenance} />
      )}
    </li>
  );
}

/** A field for each month of one commodity, with its change since the previous day with prices. */
export function PriceGrid({ commodity }: { commodity: Commodity }) {
  const pairs = useBoard().map(({ series }) => series);
  const snapshot = useSnapshot();
  const months = monthsThrough(snapshot, commodity, pairs);
  const estimates = months.map(snapshot.priceOf).filter(({ source }) => source === 'estimated');
  // A date that all the estimates share is given once, under the grid.
  const sharedDate =
    new Set(estimates.map(({ date }) => date)).size === 1 ? estimates[0]?.date : undefined;
  return (
    <>
      <ul className={styles.prices} aria-label={`${commodity.name} futures`}>
        {months.map((contract) => (
          <MonthPrice key={contract.id} contract={contract} datesEstimate={!sharedDate} />
        ))}
      </ul>
      {sharedDate && (
        <Hint>
          An estimate starts from that month’s last real price, of{' '}
          {formatRecentDate(sharedDate, snapshot.date)}, and moves with a month that has a newer
          one.
        </Hint>
      )}
    </>
  );
}
