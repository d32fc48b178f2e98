import { useMemo } from 'react';
import { COMMODITIES, nameInSentence } from '../../engine/contracts/commodities.ts';
import { contractsFrom } from '../../engine/contracts/contract.ts';
import { countOf } from '../../engine/notation/numbers.ts';
import type { MarketField, MarketHints } from '../../files/market/market-columns.ts';
import { useSeries } from '../../state/derived/snapshot.ts';
import { useAsOf } from '../../state/derived/terms.ts';
import { closeDialog } from '../../state/dialogs.ts';
import { storePrices } from '../../state/prices/market-edits.ts';
import { useOwnPrices } from '../../state/prices/market-store.ts';
import { changedBy, rowCount } from '../../state/prices/packed-market.ts';
import { showImported } from '../../state/view/show-imported.ts';
import { creditToUsda } from '../../state/prices/usda-store.ts';
import { INSTRUMENT_FIELD_NAMES } from '../../state/reading/instrument-fields.ts';
import type { MarketPreview } from '../../state/reading/reader.worker.ts';
import { useImport } from '../../state/reading/use-import.ts';
import { toSeries } from '../../state/view/moves.ts';
import { currentView, goTo } from '../../state/view/view-store.ts';
import { Notice } from '../../ui/notice.tsx';
import { download } from '../../ui/transfer/download.ts';
import { FileReport, ProblemList } from '../../ui/transfer/file-report.tsx';
import { ImportDialog } from '../../ui/transfer/import-dialog.tsx';
import { PricesSummary } from './prices-summary.tsx';
import { QuestionField } from './question-field.tsx';
import { UsdaPreview } from './usda-preview.tsx';

const FIELD_NAMES: Record<MarketField, string> = {
  ...INSTRUMENT_FIELD_NAMES,
  time: 'Time of day',
  statistic: 'Kind of figure',
  unit: 'Unit or currency',
  fetched: 'Day fetched',
  settle: 'Settlement',
  high: 'High',
  low: 'Low',
  bid: 'Bid',
  ask: 'Offer',
  volume: 'Volume',
  openInterest: 'Open interest',
};

/** The prices are left blank, so that nothing made up can be imported by mistake. */
export function downloadTemplate(): void {
  const { date, series } = currentView();
  const rows = contractsFrom(series.product.first, series.first.month, 6).map(
    ({ id }) => `${date},${id},,,,,,,,`,
  );
  download(
    'prices-template.csv',
    ['date,instrument,right,strike,settle,high,low,delta,volume,open_interest', ...rows, ''].join(
      '\r\n',
    ),
  );
}

export const PRICE_FILES =
  'CSV, TSV or Excel: CME’s settlements, a vendor’s history of each contract, or our own layout. Files stay on this device.';

export default function PricesDialog({ files }: { files?: readonly File[] }) {
  const { date } = useAsOf();
  const { product } = useSeries();
  const own = useOwnPrices();
  const reading = useImport<MarketHints, MarketPreview>(
    (reader, ...job) => reader.market(...job),
    { date, commodity: product.first.id },
    files,
  );
  const { prices, usdaPrices = {}, files: reports = [], conflicts = [] } = reading.preview ?? {};
  const { count, changed } = useMemo(
    () => ({ count: rowCount(prices ?? {}), changed: rowCount(changedBy(own, prices ?? {})) }),
    [own, prices],
  );

  // The product in view is only a suggestion, so the button says what accepting it means.
  const takenAs =
    reports.length === 1 &&
    reports[0]?.questions.includes('commodity') &&
    reading.sources[0]?.hints.commodity;

  function accept() {
    if (!prices) return;
    const before = currentView();
    storePrices(prices, `Imported ${countOf(count, 'price')}.`, () =>
      goTo({
        ...toSeries(before.series),
        date,
        prices: before.prices,
        otherDays: before.otherDays,
      }),
    );
    creditToUsda(usdaPrices);
    showImported(prices);
    closeDialog();
  }

  return (
    <ImportDialog
      title="Import prices"
      accepts={PRICE_FILES}
      reading={reading}
      action={
        count > 0
          ? `Import ${countOf(count, 'price')}${takenAs ? ` as ${nameInSentence(COMMODITIES[takenAs])}` : ''}`
          : undefined
      }
      onAccept={accept}
      onClose={closeDialog}
      onTemplate={downloadTemplate}
    >
      {reading.preview && <UsdaPreview {...reading.preview} />}
      {prices && count > 0 && <PricesSummary prices={prices} />}
      {changed > 0 && (
        <Notice>This will replace {countOf(changed, 'stored price')}. You can undo it.</Notice>
      )}
      {conflicts.length > 0 && (
        <details>
          <summary>Some prices come twice and differ. The later one is used.</summary>
          <ProblemList problems={conflicts} namesFiles={reports.length > 1} />
        </details>
      )}
      {reports.map((report, index) => (
        <FileReport
          key={index}
          {...report}
          outcome={countOf(report.count, 'price')}
          fieldNames={FIELD_NAMES}
          onReassign={(columns) => reading.answer(index, { columns })}
          onRemove={() => reading.remove(index)}
        >
          {report.questions.length > 0 &&
            report.questions.map((question) => (
              <QuestionField
                key={question}
                question={question}
                hints={{ ...report.answers, ...reading.sources[index]?.hints }}
                onAnswer={(hints) => reading.answer(index, hints)}
              />
            ))}
        </FileReport>
      ))}
    </ImportDialog>
  );
}
