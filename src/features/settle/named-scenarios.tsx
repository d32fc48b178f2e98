import type { Contract } from '../../engine/contracts/contract.ts';
import { Decimal } from '../../engine/decimal.ts';
import { countOf } from '../../engine/notation/numbers.ts';
import { formatPrice } from '../../engine/notation/prices.ts';
import { closesOfSeries } from '../../engine/settlement/expiry-day.ts';
import type { OutputTable } from '../../files/output/output-table.ts';
import { useNotation } from '../../state/derived/terms.ts';
import { removeFromLibrary, saveToLibrary } from '../../state/library/library-edits.ts';
import type { Library } from '../../state/library/library-format.ts';
import { useLibrary } from '../../state/library/library-store.ts';
import { Chip } from '../../ui/chip.tsx';
import { NameForm } from '../../ui/fields/name-form.tsx';
import { Cluster } from '../../ui/layout.tsx';
import { Table } from '../../ui/tables/table.tsx';
import { Hint, Unseen } from '../../ui/text.tsx';
import { ExportMenu } from '../../ui/transfer/export-menu.tsx';
import { supposeCloses } from './suppose.ts';
import { priceNow, resultWith, type Trial } from './trial.ts';
import { writeAmount } from './wording.ts';

type Saved = Library['scenarios'][number];

const pricesIn = (saved: Saved) => (contract: Contract) => {
  const text = saved.prices[contract.id];
  return text === undefined ? undefined : new Decimal(text);
};

export function NamedScenarios({ trial }: { trial: Trial }) {
  const { settling, target } = trial;
  const all = useLibrary('scenarios');
  const notation = useNotation();
  const { day } = settling;
  const contracts = day.legs;
  type PriceOf = (contract: Contract) => Decimal | undefined;
  const now: PriceOf = (contract) => priceNow(trial, contract);
  const fitting = all.filter(({ prices }) => contracts.every(({ id }) => id in prices));
  const scenarios = [
    { name: 'Now', priceOf: now },
    ...fitting.map((saved) => ({ name: saved.name, priceOf: pricesIn(saved) })),
  ];
  const closesOf = (priceOf: PriceOf) => [
    ...day.series.flatMap((series) => closesOfSeries(day, series, priceOf)),
    ...contracts
      .filter((leg) => !day.series.some(({ first, second }) => leg === first || leg === second))
      .flatMap((contract) => {
        const price = priceOf(contract);
        return price ? { contract, date: day.date, price } : [];
      }),
  ];

  const figures = [
    ...contracts.map((contract) => ({
      name: contract.id,
      of: (priceOf: PriceOf) => priceOf(contract),
      text: (price: Decimal) => formatPrice(price, contract.commodity.quotation, notation),
    })),
    ...(['value', 'net'] as const).map((figure) => ({
      name: figure === 'net' ? 'Net' : 'Value',
      of: (priceOf: PriceOf) =>
        resultWith(trial, priceOf === now ? [] : closesOf(priceOf))?.[figure],
      text: writeAmount,
    })),
  ];

  const save = (name: string) =>
    saveToLibrary('scenarios', {
      name,
      prices: Object.fromEntries(contracts.map((contract) => [contract.id, String(now(contract))])),
    });
  const table = (): OutputTable => ({
    header: ['scenario', ...figures.map(({ name }) => name)],
    rows: scenarios.map(({ name, priceOf }) => [name, ...figures.map(({ of }) => of(priceOf))]),
  });

  return (
    <>
      <Table
        label="Named scenarios"
        rows={figures}
        columns={[
          { title: 'Figure', heading: <Unseen>Figure</Unseen>, cell: ({ name }) => name },
          ...scenarios.map(({ name, priceOf }) => ({
            title: name,
            numeric: true,
            cell({ of, text }: (typeof figures)[number]) {
              const value = of(priceOf);
              return value ? text(value) : '–';
            },
          })),
        ]}
      />
      <Cluster className="screen-only">
        {fitting.map((saved) => (
          <Chip
            key={saved.id}
            name={saved.name}
            onOpen={() => supposeCloses(closesOf(pricesIn(saved)))}
            onRemove={() => removeFromLibrary('scenarios', saved)}
          />
        ))}
      </Cluster>
      <Cluster fields apart>
        {contracts.every(now) && (
          <NameForm
            label="Save these prices as"
            suggestion={`Scenario ${fitting.length + 1}`}
            onSave={save}
          />
        )}
        <ExportMenu compact what="the scenarios" target={target} table={table} />
      </Cluster>
      {all.length > fitting.length && (
        <Hint>
          {countOf(all.length - fitting.length, 'more scenario is', 'more scenarios are')} for other
          contracts.
        </Hint>
      )}
    </>
  );
}
