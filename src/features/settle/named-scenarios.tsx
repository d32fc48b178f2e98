import type { Contract } from '../../engine/contracts/contract.ts';
import type { Decimal } from '../../engine/decimal.ts';
import { countOf } from '../../engine/notation/numbers.ts';
import { formatPrice } from '../../engine/notation/prices.ts';
import { closeInUse, closesOfLegs } from '../../engine/settlement/other-prices.ts';
import type { OutputTable } from '../../files/output/output-table.ts';
import { useNotation } from '../../state/derived/terms.ts';
import { removeFromLibrary, saveToLibrary } from '../../state/library/library-edits.ts';
import { Chip } from '../../ui/chip.tsx';
import { NameForm } from '../../ui/fields/name-form.tsx';
import { Cluster } from '../../ui/layout.tsx';
import { Table } from '../../ui/tables/table.tsx';
import { Hint, Unseen } from '../../ui/text.tsx';
import { ExportMenu } from '../../ui/transfer/export-menu.tsx';
import { supposeCloses } from './suppose.ts';
import { resultWith, type Trial } from './trial.ts';
import { useSavedScenarios } from './use-scenarios.ts';
import { writeAmount } from './wording.ts';

type PriceOf = (contract: Contract) => Decimal | undefined;

export function NamedScenarios({ trial }: { trial: Trial }) {
  const { settling, series, target } = trial;
  const { day } = settling;
  const { fitting, others } = useSavedScenarios(day);
  const notation = useNotation();
  const contracts = day.legs;
  const now: PriceOf = (contract) => closeInUse(day, series, contract);
  const scenarios = [{ name: 'Now', priceOf: now }, ...fitting];
  const closesOf = (priceOf: PriceOf) => closesOfLegs(day, priceOf);

  const figures = [
    ...contracts.map((contract) => ({
      name: contract.id,
      unit: contract.commodity.quotation.unit,
      of: (priceOf: PriceOf) => priceOf(contract),
      text: (price: Decimal) => formatPrice(price, contract.commodity.quotation, notation),
    })),
    ...(['value', 'net'] as const).map((figure) => ({
      name: figure === 'net' ? 'Net' : 'Value',
      unit: '$',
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
    header: ['scenario', ...figures.map(({ name, unit }) => `${name} (${unit})`)],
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
        {fitting.map(({ saved, priceOf }) => (
          <Chip
            key={saved.id}
            name={saved.name}
            onOpen={() => supposeCloses(closesOf(priceOf))}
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
      {others > 0 && (
        <Hint>
          {countOf(others, 'saved scenario is', 'saved scenarios are')} for other contracts, and not
          shown.
        </Hint>
      )}
    </>
  );
}
