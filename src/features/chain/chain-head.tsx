import { clsx } from 'clsx';
import { memo } from 'react';
import type { Right } from '../../engine/contracts/option.ts';
import { isRatio } from '../../engine/contracts/products.ts';
import { legName, LEGS, type Series } from '../../engine/contracts/series.ts';
import { GLOSSARY } from '../../engine/notation/glossary.ts';
import { Term } from '../../ui/explain.tsx';
import type { StyledColumn } from './chain-columns.tsx';
import head from './chain-head.module.css';
import styles from './chain.module.css';

export const ChainHead = memo(function ChainHead({
  series,
  columns,
}: {
  series: Series;
  columns: readonly StyledColumn[];
}) {
  const [first, second] = LEGS.map((leg) => legName(series, leg));
  const meanings = isRatio(series.product)
    ? { call: 'pay if the ratio rises', put: 'pay if the ratio falls' }
    : { call: `long ${first}, short ${second}`, put: `short ${first}, long ${second}` };
  const hasQuotes = columns.some(({ look }) => look === 'quoted');

  const titles = (right: Right) => [
    <th key={right} scope="col" className={clsx(styles.premium, styles[right])}>
      <Term of={GLOSSARY.premium}>{hasQuotes ? 'Model' : 'Premium'}</Term>
    </th>,
    ...columns.map((column, index) => {
      const { title, heading = title, term } = column;
      return (
        <th key={right + title} scope="col" data-rank={index} className={column.classes[right]}>
          {term && right === 'call' ? <Term of={GLOSSARY[term]}>{heading}</Term> : heading}
        </th>
      );
    }),
  ];

  return (
    <thead>
      <tr className={head.sides}>
        <th scope="colgroup" colSpan={columns.length + 1}>
          <b>Calls</b> <span>{meanings.call}</span>
        </th>
        <td className={styles.strike} />
        <th scope="colgroup" colSpan={columns.length + 1}>
          <b>Puts</b> <span>{meanings.put}</span>
        </th>
      </tr>
      <tr>
        {titles('call').reverse()}
        <th scope="col" className={styles.strike}>
          <Term of={GLOSSARY.strike}>Strike</Term>
        </th>
        {titles('put')}
      </tr>
    </thead>
  );
});
