import { formatDate } from '../../../../engine/calendar/date-names.ts';
import { type IsoDate, yearOf } from '../../../../engine/calendar/iso-date.ts';
import { range } from '../../../../engine/collections.ts';
import { ALL_COMMODITIES, type CommodityId } from '../../../../engine/contracts/commodities.ts';
import { andThen, fail, ok, type Result } from '../../../../engine/result.ts';
import { parseDate } from '../../../../files/cells/date.ts';
import { parseBetween } from '../../../../files/cells/number.ts';
import {
  type DatabentoChoices,
  readChoices,
  writeChoices,
} from '../../../../sources/databento/choices.ts';
import { FIRST_DAY } from '../../../../sources/databento/job.ts';
import { editConnection, useConnection } from '../../../../state/sources/connections.ts';
import { dismissDownload } from '../../../../state/sources/downloads.ts';
import { currentTradeDate } from '../../../../state/today.ts';
import { Checkbox, optionsOf, Select } from '../../../../ui/fields/choices.tsx';
import { Field } from '../../../../ui/fields/field.tsx';
import { Cluster } from '../../../../ui/layout.tsx';
import { Hint } from '../../../../ui/text.tsx';
import type { SourceProps } from '../forms.ts';
import styles from './databento-form.module.css';

const OPTION_DAY_NAMES: Record<DatabentoChoices['options'], string> = {
  none: 'None',
  latest: 'The latest days',
  range: 'A range of days',
};

const MOST_UPDATE_LIMIT = 100;

const yearOptions = (first: number, last: number) =>
  range(first, last)
    .toReversed()
    .map((year) => [String(year), String(year)] as const);

const parseDay = (text: string, today: IsoDate): Result<IsoDate> =>
  andThen(parseDate(text), (date) =>
    date >= FIRST_DAY && date <= today
      ? ok(date)
      : fail(`Enter a day from ${formatDate(FIRST_DAY)} to today.`),
  );

/** What to download. Each change is saved at once, since updates follow these choices too. */
export function ChoicesFields({ source: { id } }: SourceProps) {
  const today = currentTradeDate();
  const choices = readChoices(useConnection(id).choices, today);
  const { commodities, firstYear, lastYear, options, updateLimit } = choices;
  function choose(changes: Partial<DatabentoChoices>) {
    dismissDownload(id);
    editConnection(id, (now) => ({ choices: { ...now.choices, ...writeChoices(changes) } }));
  }
  const include = (commodity: CommodityId, isWanted: boolean) =>
    choose({
      commodities: isWanted
        ? [...commodities, commodity]
        : commodities.filter((other) => other !== commodity),
    });

  const dayField = (name: 'optionsFrom' | 'optionsTo', label: string) => (
    <Field
      patient
      label={label}
      caption={label}
      width={11}
      placeholder={today}
      value={choices[name] ? formatDate(choices[name]) : ''}
      parse={(text) => parseDay(text, today)}
      onCommit={(date) => choose({ [name]: date })}
    />
  );

  return (
    <>
      <div role="group" aria-label="Commodities" className={styles.commodities}>
        {ALL_COMMODITIES.map((commodity) => (
          <Checkbox
            key={commodity.id}
            checked={commodities.includes(commodity.id)}
            onChange={(isWanted) => include(commodity.id, isWanted)}
          >
            {commodity.name}
          </Checkbox>
        ))}
      </div>
      <Cluster fields>
        <Select
          label="Futures from"
          caption="Futures from"
          value={String(firstYear)}
          options={yearOptions(yearOf(FIRST_DAY), lastYear ?? yearOf(today))}
          onChange={(year) => choose({ firstYear: Number(year) })}
        />
        <Select
          label="Through"
          caption="Through"
          value={String(lastYear ?? '')}
          options={[['', 'Today'], ...yearOptions(firstYear, yearOf(today) - 1)]}
          onChange={(year) => choose({ lastYear: year ? Number(year) : undefined })}
        />
        <Select
          label="Spread options"
          caption="Spread options"
          value={options}
          options={optionsOf(OPTION_DAY_NAMES)}
          onChange={(days) => choose({ options: days })}
        />
        {options === 'range' && dayField('optionsFrom', 'First day')}
        {options === 'range' && dayField('optionsTo', 'Last day')}
        <Field
          patient
          label="Most that an update may cost"
          caption="Most that an update may cost"
          width={7}
          value={`$${updateLimit.toFixed(2)}`}
          parse={(text) => parseBetween(text, 0, MOST_UPDATE_LIMIT)}
          onCommit={(dollars) => choose({ updateLimit: Number(dollars.toFixed(2)) })}
        />
      </Cluster>
      {options !== 'none' && (
        <Hint>
          We have not seen how Databento writes a spread option’s strike. Spreadboard checks the
          strikes against the premiums, and stores no option if they do not fit.
        </Hint>
      )}
    </>
  );
}
