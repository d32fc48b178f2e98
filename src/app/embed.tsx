import { useLayoutEffect } from 'react';
import { formatDate } from '../engine/calendar/date-names.ts';
import { EmbeddedPayoff } from '../features/strategy/embedded-payoff.tsx';
import { paramsOf } from '../state/link/link.ts';
import { useLink } from '../state/view/view-store.ts';
import { Dock } from '../ui/dock.tsx';
import { Notice } from '../ui/notice.tsx';
import styles from './embed.module.css';
import { Toasts } from './toasts.tsx';

/** The whole page for a link with `embed=1`, which is made to fill a frame on another site. */
export default function Embed() {
  const { view, problems } = useLink();
  const { product } = view.series;

  useLayoutEffect(() => {
    const { dataset } = document.documentElement;
    dataset.embedded = '';
    dataset.theme = paramsOf(location.hash).get('theme') ?? 'system';
  }, []);

  return (
    <main className={styles.embed}>
      {problems.length > 0 && (
        <Notice tone="error">Part of this link could not be used. {problems.join(' ')}</Notice>
      )}
      {view.date < product.launch ? (
        <Notice>
          {product.name} options did not trade before {formatDate(product.launch)}.
        </Notice>
      ) : (
        <EmbeddedPayoff />
      )}
      <Dock>
        <Toasts />
      </Dock>
    </main>
  );
}
