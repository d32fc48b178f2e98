import { clsx } from 'clsx';
import { useEffect, useMemo, useRef, useState } from 'react';
import { countOf } from '../../../engine/notation/numbers.ts';
import { marketTable } from '../../../files/market/market-table.ts';
import { FREE_SOURCE, isPublished, SOURCES } from '../../../sources/table.ts';
import { tableExport } from '../../../state/derived/exports.ts';
import { openDialog } from '../../../state/dialogs.ts';
import { NO_PRICES, unpackMarket } from '../../../state/prices/packed-market.ts';
import { useConnection } from '../../../state/sources/connections.ts';
import { useDownload } from '../../../state/sources/downloads.ts';
import { removeSource } from '../../../state/sources/remove-source.ts';
import { Button } from '../../../ui/button.tsx';
import { Card } from '../../../ui/card.tsx';
import { Cluster } from '../../../ui/layout.tsx';
import { Hint } from '../../../ui/text.tsx';
import { ExportMenu } from '../../../ui/transfer/export-menu.tsx';
import { SOURCE_FORMS, type SourceFormProps } from './forms.ts';
import { PublicationLink } from './publication-link.tsx';
import styles from './sources-dialog.module.css';
import { firstAndLastDay, type StoredInstrument, storedInstruments } from './stored-instruments.ts';
import { StoredPrices } from './stored-prices.tsx';
import { UpdateStatus } from './update-status.tsx';

/** Such as “1,204 prices, 3 Jan 2011 to 12 Jan 2011”. */
function summaryOf(instruments: readonly StoredInstrument[]): string {
  const count = instruments.reduce((total, { days }) => total + days, 0);
  const span = firstAndLastDay(instruments).join(' to ');
  return count === 0 ? 'No prices' : `${countOf(count, 'price')}, ${span}`;
}

/** One source: what it holds, and the ways to add to that, look into it and remove it. */
export function SourceSection({ source, prices, isAskedFor }: SourceFormProps) {
  const { isConnected, choices } = useConnection(source.id);
  const isDownloading = useDownload(source.id)?.state === 'running';
  const [isLookingUp, setLookingUp] = useState(false);
  const instruments = useMemo(() => storedInstruments(prices ?? NO_PRICES), [prices]);
  const hasPrices = instruments.length > 0;
  const isSetUp = isConnected || Object.keys(choices).length > 0;
  const Form = SOURCE_FORMS[source.id];
  const item = useRef<HTMLLIElement>(null);
  useEffect(() => {
    if (isAskedFor) item.current?.scrollIntoView({ block: 'start' });
  }, [isAskedFor]);

  const actions = prices && (
    <>
      {hasPrices && (
        <>
          <Button aria-expanded={isLookingUp} onClick={() => setLookingUp(!isLookingUp)}>
            Look up
          </Button>
          <ExportMenu
            what={`the prices from ${source.name}`}
            target={tableExport(`prices-${source.id}`)}
            table={() => marketTable(unpackMarket(prices))}
          />
        </>
      )}
      {(hasPrices || isSetUp) && !isDownloading && (
        <Button aria-label={`Remove ${source.name}`} onClick={() => removeSource(source, prices)}>
          Remove
        </Button>
      )}
    </>
  );
  return (
    <li ref={item}>
      <Card
        label={source.name}
        title={
          <>
            <span aria-hidden className={clsx(styles.rank, hasPrices && styles.inUse)}>
              {SOURCES.indexOf(source) + 1}
            </span>
            {source.name}
          </>
        }
        subtitle={prices ? summaryOf(instruments) : 'Reading…'}
        actions={actions}
      >
        {prices && hasPrices && isLookingUp && (
          <StoredPrices source={source} prices={prices} instruments={instruments} />
        )}
        <Hint>
          {source.description} {isPublished(source) && <PublicationLink source={source} />}
        </Hint>
        {source === FREE_SOURCE && !isConnected && (
          <Cluster>
            <Button look="primary" onClick={() => openDialog('publication')}>
              Get prices from {source.name}
            </Button>
          </Cluster>
        )}
        {Form && <Form source={source} prices={prices} isAskedFor={isAskedFor} />}
        {isConnected && !isDownloading && <UpdateStatus source={source} />}
      </Card>
    </li>
  );
}
