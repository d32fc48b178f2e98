import { useSyncExternalStore } from 'react';

let isBetweenEvents = false;

function subscribe(onChange: () => void): () => void {
  const listening = new AbortController();
  const { signal } = listening;
  const onPrint = ({ type }: Event) => {
    isBetweenEvents = type === 'beforeprint';
    onChange();
  };
  addEventListener('beforeprint', onPrint, { signal });
  addEventListener('afterprint', onPrint, { signal });
  matchMedia('print').addEventListener('change', onChange, { signal });
  return () => listening.abort();
}

/** True while the page is being printed, so that a long table can then render all its rows. */
export const usePrinting = (): boolean =>
  useSyncExternalStore(subscribe, () => isBetweenEvents || matchMedia('print').matches);
