import { formatDate } from '../../engine/calendar/date-names.ts';
import type { Product } from '../../engine/contracts/products.ts';
import type { Term } from '../../engine/contracts/terms.ts';
import type { OutputTable } from '../../files/output/output-table.ts';
import { tableExport } from '../../state/derived/exports.ts';
import { useAsOf } from '../../state/derived/terms.ts';
import { toSeries } from '../../state/view/moves.ts';
import { goTo } from '../../state/view/view-store.ts';
import { firstSeries } from '../../state/link/view.ts';
import { Button } from '../../ui/button.tsx';
import { Cluster } from '../../ui/layout.tsx';
import { Notice } from '../../ui/notice.tsx';
import { Badge, Hint, Toned } from '../../ui/text.tsx';
import { ExportMenu } from '../../ui/transfer/export-menu.tsx';
import styles from './learn.module.css';
import { productTerms, type TermRow } from './product-terms.ts';

const Dated = ({ term: { from, value, source, unconfirmed } }: { term: Term<string> }) => (
  <p>
    <b>From {formatDate(from)}:</b> {value}. <Toned tone="muted">Source: {source}.</Toned>{' '}
    {unconfirmed && (
      <>
        <Badge>Unconfirmed</Badge> {unconfirmed}
      </>
    )}
  </p>
);

const termsTable = (rows: readonly TermRow[]): OutputTable => ({
  header: ['term', 'rule', 'from', 'text', 'source', 'unconfirmed', 'our_reading'],
  rows: rows.flatMap(({ name, rule, text, history, reading, unconfirmed }) =>
    history
      ? history.map((each) => [
          name,
          rule,
          each.from,
          each.value,
          each.source,
          each.unconfirmed,
          reading,
        ])
      : [[name, rule, '', text, '', unconfirmed, reading]],
  ),
});

export function ProductReference({ product }: { product: Product }) {
  const rows = productTerms(product);
  const asOf = useAsOf();
  return (
    <>
      <Cluster apart>
        <Hint>
          This is a summary of Chapter {product.chapter} of the CBOT Rulebook. Where the two differ,
          the Rulebook is right.
        </Hint>
        <Cluster>
          <Button
            onClick={() =>
              goTo({ screen: 'chain', page: '', ...toSeries(firstSeries(product, asOf)) })
            }
          >
            Open the chain
          </Button>
          <ExportMenu
            what="the terms"
            target={tableExport(`terms-${product.id}`)}
            table={() => termsTable(rows)}
          />
        </Cluster>
      </Cluster>
      {product.unconfirmed && <Notice>{product.unconfirmed}</Notice>}
      <dl className={styles.terms}>
        {rows.map(({ name, rule, text, history, reading, unconfirmed }) => (
          <div key={name}>
            <dt>
              {name} {rule && <small>Rule {rule}</small>}
            </dt>
            <dd>
              {text && <p>{text}</p>}
              {history?.map((each) => (
                <Dated key={each.from} term={each} />
              ))}
              {unconfirmed && (
                <p>
                  <Badge>Unconfirmed</Badge> {unconfirmed}
                </p>
              )}
              {reading && (
                <p>
                  <Badge tone="buy">Our reading</Badge> {reading}
                </p>
              )}
            </dd>
          </div>
        ))}
      </dl>
    </>
  );
}
