import { chanceOfCovering } from '../../engine/hedge/way-results.ts';
import { unitOf } from '../../engine/hedge/quantity.ts';
import { wayTitle } from '../../engine/hedge/way-words.ts';
import { capitalised } from '../../engine/notation/capitalised.ts';
import { countOf, formatDollars, formatNumber } from '../../engine/notation/numbers.ts';
import type { PricedLeg } from '../../engine/strategy/priced-draft.ts';
import type { OutputTable } from '../../files/output/output-table.ts';
import { useSeriesExport } from '../../state/derived/exports.ts';
import { hasLinkPrices } from '../../state/link/link-prices.ts';
import { editView, slideView, useView } from '../../state/view/view-store.ts';
import { Button } from '../../ui/button.tsx';
import { Card } from '../../ui/card.tsx';
import { Slider } from '../../ui/fields/slider.tsx';
import { Table } from '../../ui/tables/table.tsx';
import { Badge, Hint } from '../../ui/text.tsx';
import { ExportMenu } from '../../ui/transfer/export-menu.tsx';
import type { Comparison } from './use-comparison.ts';
import { wayColumns } from './way-columns.tsx';
import styles from './ways-card.module.css';
import { SIDE_WORDS } from './wording.ts';

/** `Model premiums`, or `Typed and model premiums`. */
function premiumSources({ results }: Comparison, isLink: boolean): string | undefined {
  // A link fixes every premium at the sender's figure, which may have been their model's.
  const names: Partial<Record<PricedLeg['from'], string>> = {
    model: 'model',
    quote: 'quoted',
    entered: isLink ? 'fixed' : 'typed',
  };
  const sources = results
    .flatMap(({ way }) => (way.id === 'held' ? [] : way.legs))
    .flatMap(({ option, from }) => (option && names[from]) ?? []);
  const list = new Intl.ListFormat('en-GB').format(new Set(sources));
  return list && `${capitalised(list)} premiums`;
}

const rounded = (value: number) => (Number.isFinite(value) ? Number(value.toFixed(6)) : undefined);

const waysTable = ({ roll, results, cost }: Comparison): OutputTable => ({
  header: [
    'way',
    'trade',
    'side',
    'lots',
    'worst',
    'best',
    'percentile_5',
    'median',
    'percentile_95',
    'chance_beats_now',
    'chance_covers_cost',
  ],
  rows: results.map(({ way, worst, best, likely, chanceOfBetter }) => [
    way.name,
    wayTitle(roll, way),
    roll.side,
    way.lots,
    ...[worst, best, likely.low, likely.middle, likely.high].map(Number).map(rounded),
    way.id === 'held' ? undefined : rounded(chanceOfBetter),
    cost && rounded(chanceOfCovering(roll, way, cost)),
  ]),
});

/** Which lots the options in the book cover, and which are left for the other ways. */
function CoveredHint({ roll, results, book }: Comparison) {
  if (!roll.held?.length) return null;
  const covered = results.find(({ way }) => way.id === 'held')?.way.lots ?? 0;
  if (covered === 0)
    return (
      <Hint>
        The options in your book do not protect this side of the roll, so they are left out.
      </Hint>
    );
  return (
    <Hint>
      {covered === roll.lots
        ? `The options in your book already cover ${roll.lots > 1 ? `all ${countOf(covered, 'lot')}` : 'the lot'}, so no other way is offered.`
        : `The options in your book cover ${countOf(covered, 'lot')}. The other ways apply to the remaining ${formatNumber(roll.lots - covered)}.`}
      {book.lacksPrices && ' Options without a paid price count at today’s mark.'}
    </Hint>
  );
}

export function WaysCard({ comparison }: { comparison: Comparison }) {
  const { roll, results, chosen } = comparison;
  const { product } = roll.pricing.series;
  const { rolledNow = 0, fee } = roll;
  const percent = useView(({ percentRolled = 0 }) => percentRolled);
  const hasOwnOptions = useView(({ rollOptions }) => Object.values(rollOptions).some(Boolean));
  const target = useSeriesExport('ways-to-roll');
  const sources = premiumSources(comparison, useView(hasLinkPrices));
  const hasChoice = results.some(({ way }) => way.id === 'wait');
  const fees = fee?.gt(0) ? ` and fees of ${formatDollars(fee)} a lot` : '';

  return (
    <Card
      title="Ways to roll"
      subtitle={`${SIDE_WORDS[roll.side].result}, ${product.quotation.symbol} a ${unitOf(product)}, after premium${fees}`}
      actions={
        <>
          {sources && <Badge tone="muted">{sources}</Badge>}
          {hasOwnOptions && (
            <Button
              look="quiet"
              aria-label="Reset strikes and premiums"
              onClick={() => editView({ rollOptions: {} })}
            >
              Reset
            </Button>
          )}
          <ExportMenu
            compact
            what="the ways to roll"
            target={target}
            table={() => waysTable(comparison)}
          />
          <Button onClick={() => print()}>Print</Button>
        </>
      }
    >
      <div className={styles.ways}>
        <Table
          label="Ways to roll"
          columns={wayColumns(comparison)}
          rows={results}
          keyOf={({ way }) => way.id}
          isMarked={(result) => result === chosen}
        />
      </div>
      <CoveredHint {...comparison} />
      {hasChoice && (
        <div className={styles.foot}>
          <Slider
            label="Roll a share now"
            text={`${percent}% · ${countOf(rolledNow, 'lot')}`}
            value={percent}
            min={0}
            max={100}
            step={5}
            moved={percent > 0}
            onChange={(share) => slideView({ percentRolled: share || undefined })}
          />
          <Hint>
            {roll.pricing.underlying.gt(0) && `${SIDE_WORDS[roll.side].inverted} `}
            {rolledNow > 0 &&
              `You roll ${countOf(rolledNow, 'lot')} today, and the way that you choose applies to the rest. `}
            At fair premiums, every way has about the same average result. They differ in what can
            go wrong.
          </Hint>
        </div>
      )}
    </Card>
  );
}
