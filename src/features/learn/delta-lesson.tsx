import { useState } from 'react';
import { Decimal } from '../../engine/decimal.ts';
import { draftExposures } from '../../engine/limits/draft-exposure.ts';
import { isOver, limitRows, shareUsed } from '../../engine/limits/headroom.ts';
import { scopeName } from '../../engine/limits/limit-working.ts';
import { DEFAULT_RATE } from '../../engine/market/assumptions.ts';
import { EMPTY_MARKET } from '../../engine/market/market.ts';
import { GLOSSARY } from '../../engine/notation/glossary.ts';
import { formatContracts, formatNumber, formatPercent } from '../../engine/notation/numbers.ts';
import { valueOption } from '../../engine/pricing/option-value.ts';
import { priceSeries } from '../../engine/pricing/series-pricing.ts';
import type { Draft } from '../../engine/strategy/draft.ts';
import { useWriters } from '../../state/derived/notation.ts';
import { Term } from '../../ui/explain.tsx';
import { NetBar } from '../../ui/net-bar.tsx';
import { Table } from '../../ui/tables/table.tsx';
import { Hint, Stat, Stats } from '../../ui/text.tsx';
import {
  asSample,
  LESSON_DATE,
  LessonLayout,
  lessonSeries,
  PriceSlider,
} from './lesson-layout.tsx';

const SERIES = lessonSeries('ZCH27-ZCK27');
const FIRST = new Decimal('452.25');
const DRAFT: Draft = [{ option: { right: 'call', strike: new Decimal(-8) }, quantity: 80_000 }];
const VOL = 9;

export function DeltaLesson() {
  const [second, setSecond] = useState(new Decimal('460.75'));
  const write = useWriters(SERIES.product);
  const pinned = asSample(SERIES, { first: FIRST, second }, LESSON_DATE);
  const { pricer, underlying } = priceSeries(
    { market: EMPTY_MARKET, date: LESSON_DATE, pinned },
    SERIES,
    DEFAULT_RATE,
    { vol: VOL },
  );
  const rows = limitRows(draftExposures(pricer, DRAFT), {
    date: LESSON_DATE,
    edition: 'trade-date',
  });

  const figure = (
    <>
      <PriceSlider
        contract={SERIES.second}
        value={second}
        range={[450, 470]}
        onChange={setSecond}
      />
      <Stats>
        <Stat label="Spread">{write.level(underlying)}</Stat>
        <Stat label="Delta of the −8 call">
          {formatNumber(valueOption(pricer, 'call', -8).delta, 2)}
        </Stat>
        <Stat label="80,000 calls are" tone={rows.some(isOver) ? 'loss' : 'gain'}>
          {rows.some(isOver) ? 'Over the limit' : 'Within limits'}
        </Stat>
      </Stats>
      <Table
        plain
        label="Limits"
        rows={rows}
        columns={[
          { title: 'Month', cell: scopeName },
          {
            title: 'Share of the limit',
            grows: true,
            cell: (row) => (
              <NetBar
                before={row.net.div(row.limit).toNumber()}
                label={formatPercent(shareUsed(row))}
              />
            ),
          },
          {
            title: 'Net',
            numeric: true,
            cell: ({ net }) => formatContracts(net, { signed: true }),
          },
          { title: 'Limit', numeric: true, cell: ({ limit }) => formatContracts(limit) },
        ]}
      />
      <Hint>Made-up prices, and the model’s delta.</Hint>
    </>
  );

  return (
    <LessonLayout
      figure={figure}
      after="Slide May down. The calls go into the money, their delta grows, and the position passes its limit without a single trade."
      opens={{
        date: LESSON_DATE,
        series: SERIES,
        pinned,
        draft: DRAFT,
        model: { vol: VOL },
        rate: DEFAULT_RATE,
      }}
    >
      <p>
        Position limits count futures, and an option counts as its{' '}
        <Term of={GLOSSARY.delta}>delta</Term>. By our reading of Rule 10J01.F, a spread call counts
        as long in its first month and as short in its second.
      </p>
      <p>Across all months the two cancel, so it is the single-month limit that binds.</p>
    </LessonLayout>
  );
}
