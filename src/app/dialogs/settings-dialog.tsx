import { formatDate } from '../../engine/calendar/date-names.ts';
import { ALL_COMMODITIES } from '../../engine/contracts/commodities.ts';
import { DAILY_LIMITS } from '../../engine/contracts/daily-limits.ts';
import { EDITION_IDS, EDITIONS } from '../../engine/contracts/editions.ts';
import { termOn } from '../../engine/contracts/terms.ts';
import { ZERO } from '../../engine/decimal.ts';
import { interestRateOn } from '../../engine/market/interest-rates.ts';
import { andThen, fail, ok } from '../../engine/result.ts';
import {
  setFee,
  setNotation,
  setRate,
  useAsOf,
  useFee,
  useNotation,
  useOwnRate,
} from '../../state/derived/terms.ts';
import { closeDialog } from '../../state/dialogs.ts';
import { setCommodityAmount } from '../../state/settings/settings-edits.ts';
import { changeSettings, useSetting } from '../../state/settings/settings-store.ts';
import { asPercent, parseAmount, parseFee, parseRate } from '../../state/link/bounds.ts';
import { editView } from '../../state/view/view-store.ts';
import { Dialog } from '../../ui/dialog.tsx';
import { optionsOf, Select } from '../../ui/fields/choices.tsx';
import { Field } from '../../ui/fields/field.tsx';
import { Cluster, Stack } from '../../ui/layout.tsx';
import { Hint } from '../../ui/text.tsx';
import { Backup } from './backup.tsx';

const MOST_DAILY_LIMIT = 1000;

const parseDailyLimit = (text: string) =>
  andThen(parseAmount(text, MOST_DAILY_LIMIT), (limit) =>
    limit.isZero() ? fail('A daily limit must be above zero.') : ok(limit),
  );

function DailyLimitFields() {
  const own = useSetting('dailyLimits');
  const { date } = useAsOf();
  const usual = termOn(DAILY_LIMITS, date);
  return (
    <Stack tight>
      <h3>Daily price limits</h3>
      <Cluster fields>
        {ALL_COMMODITIES.map(({ id, name, quotation }) => (
          <Field
            key={id}
            label={`${name} daily limit`}
            caption={name}
            unit={quotation.symbol}
            placeholder={usual.value[id]?.toString() ?? 'Unknown'}
            width={8}
            value={own[id]?.toString() ?? ''}
            parse={parseDailyLimit}
            onCommit={(limit) => setCommodityAmount('dailyLimits', id, limit)}
            onClear={() => setCommodityAmount('dailyLimits', id)}
          />
        ))}
      </Cluster>
      <Hint>
        A daily limit is the most that a futures price may move in one day. A move of that size
        delays the ratio option’s settlement. Until April 2014 the limits also bounded option
        premiums. A limit that you enter applies on every date.
        {usual.unconfirmed && ` The limits on record for ${formatDate(date)} are unconfirmed.`}
      </Hint>
    </Stack>
  );
}

function RulesChoice() {
  const { edition } = useAsOf();
  return (
    <Stack tight>
      <h3>Rules</h3>
      <Select
        label="Rules"
        value={edition}
        options={EDITION_IDS.map((id) => [id, EDITIONS[id].name])}
        onChange={(id) => editView({ edition: id })}
      />
      <Hint>
        The listed series, strike steps and position limits normally follow the trade date. Choose
        an earlier edition to apply its rules on every date, in this tab and in links that you
        share.
      </Hint>
    </Stack>
  );
}

export default function SettingsDialog() {
  const theme = useSetting('theme');
  const rate = useOwnRate();
  const usual = interestRateOn(useAsOf().date);
  const fee = useFee();
  const notation = useNotation();
  return (
    <Dialog title="Settings" onClose={closeDialog}>
      <Stack tight>
        <Cluster fields>
          <Select
            label="Theme"
            caption="Theme"
            value={theme}
            options={optionsOf({ system: 'Same as the device', light: 'Light', dark: 'Dark' })}
            onChange={(chosen) => changeSettings({ theme: chosen })}
          />
          <Select
            label="Grain prices"
            caption="Grain prices"
            value={notation}
            options={optionsOf({ eighths: 'In eighths', decimal: 'In decimals' })}
            onChange={setNotation}
          />
          <Field
            label="Interest rate"
            caption="Interest rate"
            unit="%"
            placeholder={asPercent(usual.value)}
            value={rate === undefined ? '' : asPercent(rate)}
            parse={parseRate}
            onCommit={setRate}
            onClear={setRate}
          />
          <Field
            label="Fee per lot"
            caption="Fee per lot"
            unit="$"
            value={fee.toString()}
            parse={parseFee}
            onCommit={setFee}
            onClear={() => setFee(ZERO)}
          />
        </Cluster>
        <Hint>
          If you leave the rate blank, it follows the trade date. For this date it is {usual.source}
          .
        </Hint>
      </Stack>
      <RulesChoice />
      <DailyLimitFields />
      <Backup />
    </Dialog>
  );
}
