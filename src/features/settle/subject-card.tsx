import { RotateCcw } from 'lucide-react';
import { formatDay } from '../../engine/calendar/date-names.ts';
import { expiryWorking } from '../../engine/listing/expiry-working.ts';
import type { Contract } from '../../engine/contracts/contract.ts';
import { contractsOf, type SpreadOption } from '../../engine/contracts/instrument.ts';
import { isExpired } from '../../engine/contracts/last-days.ts';
import { holdsSpreadOption, type Position } from '../../engine/contracts/position.ts';
import { seriesTitle } from '../../engine/contracts/series.ts';
import { countOf, formatNumber } from '../../engine/notation/numbers.ts';
import type { Leg } from '../../engine/strategy/draft.ts';
import type { PricedLeg } from '../../engine/strategy/priced-draft.ts';
import { useWriters } from '../../state/derived/notation.ts';
import { useStrikeStep } from '../../state/derived/snapshot.ts';
import {
  lotsTyped,
  parseOptionPrice,
  parseQuantity,
  parseStrike,
} from '../../state/link/leg-inputs.ts';
import { editView, useView } from '../../state/view/view-store.ts';
import { Button } from '../../ui/button.tsx';
import { Card } from '../../ui/card.tsx';
import { Working } from '../../ui/explain.tsx';
import { optionsOf, Segmented, Select } from '../../ui/fields/choices.tsx';
import { Field } from '../../ui/fields/field.tsx';
import { Cluster } from '../../ui/layout.tsx';
import { usePrinting } from '../../ui/use-printing.ts';
import styles from './close-row.module.css';
import { CloseRow } from './close-row.tsx';
import { resetSuppositions } from './suppose.ts';
import type { Settling } from './use-settling.ts';

function OneOption({
  position: { instrument, quantity, price },
  from = 'entered',
}: {
  position: Position<SpreadOption>;
  from?: PricedLeg['from'];
}) {
  const { product } = instrument.series;
  const write = useWriters(product);
  const step = useStrikeStep();
  const ownPrice = useView(({ option }) => option[0]?.price);
  const { right, strike } = instrument;
  const change = (part: Partial<Leg>) =>
    editView({ option: [{ option: { right, strike }, quantity, price: ownPrice, ...part }] });
  const named = (label: string) => ({ label, caption: label });

  return (
    <Cluster fields key={instrument.series.id} className="screen-only">
      <Select
        {...named('Side')}
        value={quantity > 0 ? 'long' : 'short'}
        options={optionsOf({ long: 'Long', short: 'Short' })}
        onChange={() => change({ quantity: -quantity })}
      />
      <Field
        {...named('Lots')}
        width={6}
        value={formatNumber(Math.abs(quantity))}
        parse={parseQuantity}
        onCommit={(lots) => change({ quantity: lotsTyped(lots, quantity) })}
      />
      <Field
        {...named('Strike')}
        width={5}
        value={write.strike(strike)}
        parse={(text) => parseStrike(text, product, step)}
        onCommit={(typed) => change({ option: { right, strike: typed }, price: undefined })}
      />
      <Select
        {...named('Type')}
        value={right}
        options={optionsOf({ call: 'Call', put: 'Put' })}
        onChange={(chosen) => change({ option: { right: chosen, strike }, price: undefined })}
      />
      <Field
        label="Premium"
        caption={
          from === 'entered' ? 'Premium' : `${from === 'quote' ? 'Quoted' : 'Model'} premium`
        }
        value={price ? write.premium(price) : ''}
        parse={(text) => parseOptionPrice(text, product)}
        onCommit={(typed) => change({ price: typed })}
        onClear={() => change({ price: undefined })}
      />
    </Cluster>
  );
}

export function SubjectCard({ settling }: { settling: Settling }) {
  const { subject, bookExpiries, positions, day, portfolio } = settling;
  const { date: expiry, legs } = day;
  const [series] = day.series;
  const [position] = positions;
  const when = `${subject === 'book' ? 'Expiry of' : 'Expires'} ${formatDay(expiry)}`;
  const otherMonths = [
    ...new Set(
      portfolio.positions.flatMap(({ instrument }) =>
        isExpired(instrument, expiry) ? [] : contractsOf(instrument),
      ),
    ),
  ].filter((contract) => !legs.includes(contract));
  const hasDraft = useView(({ draft }) => draft.some(({ option }) => option));
  const hasSupposed = useView(({ closes, marks }) => closes.size + marks.size > 0);
  const offered = { draft: hasDraft, option: true, book: bookExpiries.length > 0 };
  const subjects = optionsOf({ draft: 'The draft', option: 'One option', book: 'My book' }).filter(
    ([name]) => offered[name],
  );

  const isPrinting = usePrinting();
  const closeRows = (contracts: readonly Contract[]) => (
    <div className={styles.rows}>
      {contracts.map((contract) => (
        <CloseRow key={contract.id} contract={contract} settling={settling} />
      ))}
    </div>
  );

  return (
    <Card
      label="What settles"
      title={subject === 'book' || !series ? 'Your book' : seriesTitle(series)}
      subtitle={
        series ? (
          <Working name="Expiry" steps={expiryWorking(series)}>
            {when}
          </Working>
        ) : (
          when
        )
      }
      actions={
        subjects.length > 1 && (
          <Segmented
            label="Settle"
            value={subject}
            options={subjects}
            onChange={(chosen) => editView({ subject: chosen })}
          />
        )
      }
    >
      {subject === 'option' && position && holdsSpreadOption(position) && (
        <OneOption position={position} from={settling.premiumFrom.get(position)} />
      )}
      {subject === 'book' && bookExpiries.length > 1 && (
        <div className="screen-only">
          <Select
            label="Expiry date"
            caption="Expiry date"
            value={expiry}
            options={bookExpiries.map((date) => [date, formatDay(date)])}
            onChange={(date) => editView({ expiry: date })}
          />
        </div>
      )}
      <Cluster apart>
        <h3>If the {series ? 'legs' : 'futures'} settle at</h3>
        <Button look="quiet" disabled={!hasSupposed} onClick={resetSuppositions}>
          <RotateCcw /> Reset prices
        </Button>
      </Cluster>
      {closeRows(legs)}
      {otherMonths.length > 0 && (
        <details open={isPrinting || undefined}>
          <summary>{countOf(otherMonths.length, 'other month')} in your book</summary>
          {closeRows(otherMonths)}
        </details>
      )}
    </Card>
  );
}
