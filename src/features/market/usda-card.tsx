import { formatDay } from '../../engine/calendar/date-names.ts';
import { openDialog } from '../../state/dialogs.ts';
import { useOwnPrices } from '../../state/prices/market-store.ts';
import { sameIn } from '../../state/prices/packed-market.ts';
import { lastDayIn } from '../../state/sources/usda-check.ts';
import { usdaDocument } from '../../state/prices/usda-store.ts';
import { useSaved } from '../../state/storage/saved-document.ts';
import { Button } from '../../ui/button.tsx';
import { Card } from '../../ui/card.tsx';
import { Hint } from '../../ui/text.tsx';
import { CheckAtStart, REPORT_CONTENTS, ReportLink } from './usda-parts.tsx';

export function UsdaCard() {
  const published = useSaved(usdaDocument, (usda) => usda.published);
  const day = lastDayIn(sameIn(published, useOwnPrices()));
  return (
    <Card
      className="screen-only"
      title="USDA’s daily report"
      subtitle={day && `Stored up to ${formatDay(day)}`}
      actions={
        <Button look="primary" onClick={() => openDialog('usda')}>
          Get prices from USDA
        </Button>
      }
    >
      <Hint>
        {REPORT_CONTENTS} <ReportLink />
      </Hint>
      <CheckAtStart />
    </Card>
  );
}
