import { ChevronDown } from 'lucide-react';
import { earlierSeries, yearOfSeries } from '../../../engine/market/seasons.ts';
import { countOf } from '../../../engine/notation/numbers.ts';
import { usePriceRecord } from '../../../state/derived/seasons.ts';
import { useSeries } from '../../../state/derived/snapshot.ts';
import { editView, useView } from '../../../state/view/view-store.ts';
import { Button } from '../../../ui/button.tsx';
import { Checkbox } from '../../../ui/fields/choices.tsx';
import { Cluster } from '../../../ui/layout.tsx';
import { Popover } from '../../../ui/popover.tsx';
import styles from '../market.module.css';

const SHORTER_SPANS = [5, 10, 15];

const skip = (skippedYears: readonly number[]) => editView({ skippedYears, unsentYears: [] });

/** Chooses the earlier years that every screen compares. */
export function YearsMenu() {
  const available = earlierSeries(usePriceRecord(), useSeries()).map(yearOfSeries);
  const skipped = useView(({ skippedYears }) => skippedYears);
  const chosen = available.filter((year) => !skipped.includes(year));
  if (available.length === 0) return null;

  const trigger = (
    <>
      {countOf(chosen.length, 'year')} <ChevronDown />
    </>
  );
  return (
    <Popover name="Years to compare" trigger={trigger} className="screen-only">
      <Cluster>
        {SHORTER_SPANS.filter((count) => count < available.length).map((count) => (
          <Button key={count} onClick={() => skip(available.slice(count))}>
            Last {count}
          </Button>
        ))}
        <Button onClick={() => skip([])}>All</Button>
      </Cluster>
      <div className={styles.years}>
        {available.map((year) => (
          <Checkbox
            key={year}
            checked={chosen.includes(year)}
            onChange={(isOn) =>
              skip(isOn ? skipped.filter((other) => other !== year) : [...skipped, year])
            }
          >
            {year}
          </Checkbox>
        ))}
      </div>
    </Popover>
  );
}
