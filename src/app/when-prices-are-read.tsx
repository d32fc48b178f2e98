import { Activity, type ReactNode } from 'react';
import { useArePricesRead } from '../state/derived/prices.ts';
import { Hint } from '../ui/text.tsx';

/** Hides a screen while prices that it needs are being read, so that no sample shows in their place. */
export function WhenPricesAreRead({ children }: { children: ReactNode }) {
  const isRead = useArePricesRead();
  return (
    <>
      {!isRead && (
        <div aria-busy>
          <Hint>Reading your prices…</Hint>
        </div>
      )}
      <Activity mode={isRead ? 'visible' : 'hidden'}>{children}</Activity>
    </>
  );
}
