import { useState } from 'react';
import { groupBy } from '../../engine/collections.ts';
import { PRODUCTS } from '../../engine/contracts/products.ts';
import type { Series } from '../../engine/contracts/series.ts';
import { countOf } from '../../engine/notation/numbers.ts';
import type { PositionField } from '../../files/positions/position-columns.ts';
import { editBook } from '../../state/book/book-edits.ts';
import { useBook } from '../../state/book/book-store.ts';
import {
  afterImport,
  type ImportMode,
  knownAccounts,
  suggestedMode,
} from '../../state/book/import-plan.ts';
import { useAsOf } from '../../state/derived/terms.ts';
import { closeDialog } from '../../state/dialogs.ts';
import { INSTRUMENT_FIELD_NAMES } from '../../state/reading/instrument-fields.ts';
import { type BookPreview, readBookOn } from '../../state/reading/read-book.ts';
import { useImport } from '../../state/reading/use-import.ts';
import { firstSeries } from '../../state/link/view.ts';
import { Notice } from '../../ui/notice.tsx';
import { download } from '../../ui/transfer/download.ts';
import { FileReport } from '../../ui/transfer/file-report.tsx';
import { ImportDialog } from '../../ui/transfer/import-dialog.tsx';
import { ImportChanges, writeAccounts } from './import-changes.tsx';
import { ImportNets } from './import-nets.tsx';
import { PositionsQuestion } from './positions-question.tsx';

const FIELD_NAMES: Record<PositionField, string> = {
  account: 'Account',
  ...INSTRUMENT_FIELD_NAMES,
  quantity: 'Quantity',
  long: 'Long',
  short: 'Short',
  side: 'Side',
  price: 'Price',
  exit: 'Exit price or date',
  traded: 'Day traded',
  assetClass: 'Asset class',
  detail: 'Level of detail',
  status: 'Status',
};

const VERBS = { accounts: 'Import', add: 'Add', book: 'Replace the book with' };

const NOTHING_READ: BookPreview = { files: [], rows: [], unread: [], accounts: [] };

function template({ id, first }: Series): string {
  return [
    'account,instrument,right,strike,quantity,price,traded,delta',
    `Example,${first.id},,,-10,,,`,
    `Example,${id},call,5,10,,,`,
    '',
  ].join('\r\n');
}

/** The accounts that more than one of the files names. */
function sharedAccounts({ files }: BookPreview): string[] {
  const named = groupBy(
    files.flatMap(({ accounts }) => accounts),
    (account) => account,
  );
  return [...named].flatMap(([account, { length }]) => (account && length > 1 ? [account] : []));
}

export default function PositionsDialog({ files }: { files?: readonly File[] }) {
  const asOf = useAsOf();
  const book = useBook();
  const reading = useImport(readBookOn(asOf.date), { date: asOf.date }, files);
  const incoming = reading.preview ?? NOTHING_READ;
  const { rows, unread, files: reports } = incoming;

  const [chosen, setChosen] = useState<ImportMode>();
  const holdsAccounts = knownAccounts(book, incoming).length > 0;
  const mode =
    chosen && (chosen !== 'accounts' || holdsAccounts) ? chosen : suggestedMode(book, incoming);
  // A statement that shows no grain means that its accounts have closed their grain positions.
  const emptiesAccounts = rows.length + unread.length === 0 && holdsAccounts;
  const hasBook = book.rows.length + book.unread.length > 0;
  const noun = rows.some(({ traded }) => traded) ? 'trade' : 'position';
  const positions = countOf(rows.length, noun);
  const shared = sharedAccounts(incoming);

  function actionName(): string | undefined {
    if (rows.length === 0)
      return emptiesAccounts && mode !== 'add' ? 'Close the positions' : undefined;
    return `${VERBS[mode]} ${positions}`;
  }

  function accept() {
    editBook(
      (current) => afterImport(current, incoming, mode),
      rows.length > 0 ? `Imported ${positions}.` : 'Closed the positions.',
    );
    closeDialog();
  }

  return (
    <ImportDialog
      title="Import positions"
      accepts="CSV, TSV or Excel with an instrument and a quantity, or a broker’s statement or list of fills. Files stay on this device."
      reading={reading}
      action={actionName()}
      onAccept={accept}
      onClose={closeDialog}
      onTemplate={() =>
        download('positions-template.csv', template(firstSeries(PRODUCTS.corn, asOf)))
      }
    >
      {reports.map((report, index) => (
        <FileReport
          key={index}
          {...report}
          outcome={countOf(report.count, noun)}
          fieldNames={FIELD_NAMES}
          onReassign={(columns) => reading.answer(index, { columns })}
          onRemove={() => reading.remove(index)}
        >
          {report.questions.length > 0 &&
            report.questions.map((question) => (
              <PositionsQuestion
                key={question}
                question={question}
                tables={report.tables}
                hints={{ ...report.answers, ...reading.sources[index]?.hints }}
                onAnswer={(hints) => reading.answer(index, hints)}
              />
            ))}
        </FileReport>
      ))}
      {shared.length > 0 && (
        <Notice>
          More than one file holds {writeAccounts(shared)}, and their positions are added up. If
          they are statements of different days, keep only the latest.
        </Notice>
      )}
      {unread.length > 0 && rows.length > 0 && (
        <Notice>
          Rows that could not be read are left out. The limit check stays incomplete until you enter
          them yourself or dismiss them.
        </Notice>
      )}
      {hasBook && (rows.length > 0 || emptiesAccounts) && (
        <ImportChanges book={book} incoming={incoming} mode={mode} onMode={setChosen} />
      )}
      {rows.length > 0 && <ImportNets rows={rows} />}
    </ImportDialog>
  );
}
