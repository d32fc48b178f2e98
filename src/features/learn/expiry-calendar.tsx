import { CalendarPlus } from 'lucide-react';
import { useState } from 'react';
import { formatDate, formatDay } from '../../engine/calendar/date-names.ts';
import { daysBetween } from '../../engine/calendar/iso-date.ts';
import { byText, groupBy } from '../../engine/collections.ts';
import { ALL_PRODUCTS, PRODUCTS, type ProductId } from '../../engine/contracts/products.ts';
import { seriesMonths, type Series } from '../../engine/contracts/series.ts';
import { listedSeries } from '../../engine/listing/listed-series.ts';
import { countOf } from '../../engine/notation/numbers.ts';
import { expiryEvents } from '../../files/output/expiry-events.ts';
import { toICalendar } from '../../files/output/icalendar.ts';
import type { OutputTable } from '../../files/output/output-table.ts';
import { tableExport } from '../../state/derived/exports.ts';
import { useAsOf } from '../../state/derived/terms.ts';
import { currentTradeDate } from '../../state/today.ts';
import { Button } from '../../ui/button.tsx';
import { Select } from '../../ui/fields/choices.tsx';
import { Cluster } from '../../ui/layout.tsx';
import { Hint, Toned } from '../../ui/text.tsx';
import { download } from '../../ui/transfer/download.ts';
import { ExportMenu } from '../../ui/transfer/export-menu.tsx';
import styles from './learn.module.css';

const seriesNames = (series: readonly Series[]): string => series.map(seriesMonths).join(', ');

const timeLeft = (days: number): string => (days === 0 ? 'Today' : `${countOf(days, 'day')} left`);

export function ExpiryCalendar() {
  const asOf = useAsOf();
  const [only, setOnly] = useState<ProductId | 'all'>('all');
  const series = (only === 'all' ? ALL_PRODUCTS : [PRODUCTS[only]])
    .flatMap((product) => listedSeries(product, asOf))
    .sort((a, b) => byText(a.expiry, b.expiry));
  const table = (): OutputTable => ({
    header: ['expiry', 'product', 'series'],
    rows: series.map(({ expiry, product, id }) => [expiry, product.id, id]),
  });

  return (
    <>
      <Cluster apart>
        <Select<ProductId | 'all'>
          label="Product"
          value={only}
          options={[
            ['all', 'All products'],
            ...ALL_PRODUCTS.map(({ id, name }) => [id, name] as const),
          ]}
          onChange={setOnly}
        />
        <Cluster>
          <Button
            // An .ics file must have at least one event.
            disabled={series.length === 0}
            onClick={() =>
              download(
                'spread-option-expiries.ics',
                toICalendar(expiryEvents(series), currentTradeDate()),
                'text/calendar',
              )
            }
          >
            <CalendarPlus /> Download .ics
          </Button>
          <ExportMenu
            what="the expiries"
            target={tableExport('expiries', { trade_date: asOf.date })}
            table={table}
          />
        </Cluster>
      </Cluster>
      <Hint>
        {series.length > 0
          ? `These are the expiry dates of every series that is listed on ${formatDate(asOf.date)}.`
          : `No series is listed on ${formatDate(asOf.date)}, because this option had not launched yet.`}
      </Hint>
      <dl className={styles.terms}>
        {[...groupBy(series, ({ expiry }) => expiry)].map(([date, expiring]) => (
          <div key={date}>
            <dt>
              {formatDay(date)} <small>{timeLeft(daysBetween(asOf.date, date))}</small>
            </dt>
            <dd>
              {[...groupBy(expiring, ({ product }) => product)].map(([{ name }, own]) => (
                <p key={name}>
                  {name} <Toned tone="muted">{seriesNames(own)}</Toned>
                </p>
              ))}
            </dd>
          </div>
        ))}
      </dl>
    </>
  );
}
