import { useMemo } from 'react';
import { COMMODITIES, nameInSentence } from '../../../engine/contracts/commodities.ts';
import { countOf } from '../../../engine/notation/numbers.ts';
import type { MarketField, MarketHints } from '../../../files/market/market-columns.ts';
import { isPublished, SOURCES } from '../../../sources/table.ts';
import { useSeries } from '../../../state/derived/snapshot.ts';
import { useAsOf } from '../../../state/derived/terms.ts';
import { closeDialog } from '../../../state/dialogs.ts';
import { type Comparison, compareWithStored } from '../../../state/prices/compare-prices.ts';
import { addPrices } from '../../../state/prices/edit-prices.ts';
import { rowCount } from '../../../state/prices/packed-market.ts';
import { flattened } from '../../../state/prices/prices-format.ts';
import { announce } from '../../../state/toasts.ts';
import { showImported } from '../../../state/view/show-imported.ts';
import { INSTRUMENT_FIELD_NAMES } from '../../../state/reading/instrument-fields.ts';
import type { MarketPreview } from '../../../state/reading/reader.worker.ts';
import { type Read, useImport } from '../../../state/reading/use-import.ts';
import { toSeries } from '../../../state/view/moves.ts';
import { currentView, goTo } from '../../../state/view/view-store.ts';
import { Notice } from '../../../ui/notice.tsx';
import { FileReport, ProblemList } from '../../../ui/transfer/file-report.tsx';
import { ImportDialog } from '../../../ui/transfer/import-dialog.tsx';
import { downloadTemplate } from './price-template.ts';
import { PricesSummary } from './prices-summary.tsx';
import { QuestionField } from '../question-field.tsx';
import { PublicationPreview } from './publication-preview.tsx';
import { storedInstruments } from './stored-instruments.ts';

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

const PRICE_FILES =
  'Use a CSV, TSV or Excel file with CME’s settlements, a vendor’s price history, or our own layout. Your files stay on this device.';

const readAndCompare: Read<MarketHints, MarketPreview & Comparison> = async (reader, ...job) => {
  const preview = await reader.market(...job);
  return { ...preview, ...(await compareWithStored(preview.prices)) };
};

export default function PricesDialog({ files }: { files?: readonly File[] }) {
  const { date } = useAsOf();
  const { product } = useSeries();
  const reading = useImport(readAndCompare, { date, commodity: product.first.id }, files);
  const { preview } = reading;
  const { files: reports = [], conflicts = [], replacing = 0, hidden = 0 } = preview ?? {};
  const { prices, count, instruments } = useMemo(() => {
    const all = flattened(preview?.prices ?? {});
    return { prices: all, count: rowCount(all), instruments: storedInstruments(all) };
  }, [preview]);

  // The file does not name its commodity, so the button says which one its prices will be stored
  // as.
  const takenAs =
    reports.length === 1 &&
    reports[0]?.questions.includes('commodity') &&
    reading.sources[0]?.hints.commodity;

  function accept() {
    if (!preview) return;
    const before = currentView();
    const undoAdding = addPrices(preview.prices);
    announce(`Imported ${countOf(count, 'price')}.`, () => {
      undoAdding();
      goTo({
        ...toSeries(before.series),
        date,
        prices: before.prices,
        otherDays: before.otherDays,
      });
    });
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
      {preview &&
        SOURCES.filter(isPublished).map((source) => (
          <PublicationPreview key={source.id} source={source} preview={preview} />
        ))}
      {count > 0 && <PricesSummary instruments={instruments} />}
      {replacing > 0 && (
        <Notice>This will replace {countOf(replacing, 'stored price')}. You can undo it.</Notice>
      )}
      {hidden > 0 && (
        <Notice>
          You have typed or imported {countOf(hidden, 'other price')} for the same days, and those
          will still be used. To use the new prices instead, remove yours under Sources.
        </Notice>
      )}
      {conflicts.length > 0 && (
        <details>
          <summary>Some prices appear twice with different values. The later one is used.</summary>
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
