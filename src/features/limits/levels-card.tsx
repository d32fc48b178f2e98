import { formatDate } from '../../engine/calendar/date-names.ts';
import { groupBy } from '../../engine/collections.ts';
import {
  ALL_COMMODITIES,
  COMMODITIES,
  type Commodity,
  nameInSentence,
} from '../../engine/contracts/commodities.ts';
import { termsDate } from '../../engine/contracts/editions.ts';
import { termOn } from '../../engine/contracts/terms.ts';
import { LIMIT_KINDS, type LimitKind } from '../../engine/limits/limit-kinds.ts';
import { LIMIT_KIND_NAMES } from '../../engine/limits/limit-working.ts';
import { POSITION_LIMITS } from '../../engine/limits/position-limits.ts';
import { GLOSSARY } from '../../engine/notation/glossary.ts';
import { formatNumber } from '../../engine/notation/numbers.ts';
import { andThen, fail, ok } from '../../engine/result.ts';
import { parseLots } from '../../files/cells/number.ts';
import { useLimitRules } from '../../state/derived/terms.ts';
import { overrideLimit } from '../../state/settings/settings-edits.ts';
import { Card } from '../../ui/card.tsx';
import { Term } from '../../ui/explain.tsx';
import { Field } from '../../ui/fields/field.tsx';
import { type Column, Table } from '../../ui/tables/table.tsx';
import { Hint } from '../../ui/text.tsx';
import { usePrinting } from '../../ui/use-printing.ts';
import { writeList } from './limit-words.ts';
import styles from './limits.module.css';

const parseLevel = (text: string) =>
  andThen(parseLots(text), (level) =>
    level > 0 ? ok(level) : fail('A limit must be above zero.'),
  );

export function LevelsCard() {
  const rules = useLimitRules();
  const isPrinting = usePrinting();
  const termOf = ({ id }: Commodity) => termOn(POSITION_LIMITS[id], termsDate(rules));
  const { from, source } = termOf(COMMODITIES.corn);
  const doubts = groupBy(
    ALL_COMMODITIES.filter((commodity) => termOf(commodity).unconfirmed),
    (commodity) => termOf(commodity).unconfirmed,
  );

  const column = (kind: LimitKind): Column<Commodity> => ({
    title: LIMIT_KIND_NAMES[kind],
    heading: kind === 'spot' ? <Term of={GLOSSARY.spotMonth} /> : undefined,
    numeric: true,
    cell(commodity) {
      const own = rules.overrides?.[commodity.id]?.[kind];
      const level = termOf(commodity).value[kind];
      if (isPrinting)
        return own === undefined ? formatNumber(level) : `${formatNumber(own)}, as set`;
      return (
        <Field
          label={`${commodity.name}: ${LIMIT_KIND_NAMES[kind].toLowerCase()} limit`}
          width={5}
          placeholder={formatNumber(level)}
          value={own === undefined ? '' : formatNumber(own)}
          parse={parseLevel}
          onCommit={(typed) => overrideLimit(commodity.id, kind, typed)}
          onClear={() => overrideLimit(commodity.id, kind)}
        />
      );
    },
  });

  return (
    <Card title="Limits in force" subtitle={`From ${formatDate(from)}`}>
      <Table
        plain
        label="Limit levels"
        rows={ALL_COMMODITIES}
        columns={[
          { title: 'Commodity', cell: ({ name }) => <span className={styles.wraps}>{name}</span> },
          ...LIMIT_KINDS.map(column),
        ]}
      />
      <Hint>
        <span className="screen-only">
          If you have an exemption under Rule 559, or a limit has changed, type your own level.
        </span>{' '}
        Source: {source}.
        {[...doubts].map(
          ([doubt = '', commodities]) =>
            ` For ${writeList(commodities.map(nameInSentence))}, ${doubt.charAt(0).toLowerCase()}${doubt.slice(1)}`,
        )}
      </Hint>
    </Card>
  );
}
