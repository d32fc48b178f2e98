import { RotateCcw } from 'lucide-react';
import { underlyingName, underlyingTick } from '../../engine/contracts/underlying.ts';
import { Decimal, nearestMultiple } from '../../engine/decimal.ts';
import { spanOf } from '../../engine/strategy/curves.ts';
import type { WhatIf } from '../../engine/valuation/what-if.ts';
import { useWriters } from '../../state/derived/notation.ts';
import { usePricing, useStrikeStep, useWhatIfPricing } from '../../state/derived/snapshot.ts';
import { MOST_VOL_SCALE } from '../../state/link/bounds.ts';
import { editWhatIf } from '../../state/view/draft-edits.ts';
import { editView, slideView, useView } from '../../state/view/view-store.ts';
import { Button } from '../../ui/button.tsx';
import { Slider } from '../../ui/fields/slider.tsx';
import styles from './what-if-bar.module.css';

const slide = (change: WhatIf) => editWhatIf(change, slideView);

export function WhatIfBar() {
  const pricing = usePricing();
  const live = useWhatIfPricing();
  const step = useStrikeStep();
  const whatIf = useView((view) => view.whatIf);
  const { product } = pricing.series;
  const write = useWriters(product);
  const tick = underlyingTick(product);
  const [min, max] = spanOf(pricing, step.toNumber(), []);
  const moved = {
    underlying: !live.underlying.eq(pricing.underlying),
    days: live.days !== pricing.days,
    vol: (whatIf.volScale ?? 1) !== 1,
  };

  return (
    <div className={styles.bar} role="group" aria-label="What if">
      <Slider
        label={underlyingName(product)}
        text={write.level(live.underlying)}
        value={live.underlying.toNumber()}
        min={nearestMultiple(new Decimal(min), tick).toNumber()}
        max={nearestMultiple(new Decimal(max), tick).toNumber()}
        step={tick.toNumber()}
        moved={moved.underlying}
        onChange={(level) => slide({ underlying: nearestMultiple(new Decimal(level), tick) })}
      />
      <Slider
        countsDown
        label="Days left"
        text={String(live.days)}
        value={live.days}
        min={0}
        max={pricing.days}
        step={1}
        moved={moved.days}
        onChange={(days) => slide({ days })}
      />
      <Slider
        label="Vol"
        text={write.vol(live.vol)}
        value={whatIf.volScale ?? 1}
        min={0}
        max={MOST_VOL_SCALE}
        step={0.02}
        moved={moved.vol}
        onChange={(volScale) => slide({ volScale })}
      />
      <Button
        look="quiet"
        label="Reset the what-if"
        disabled={!Object.values(moved).includes(true)}
        onClick={() => editView({ whatIf: {} })}
      >
        <RotateCcw />
      </Button>
    </div>
  );
}
