import { REPORT_URL } from '../../files/vendors/usda.ts';
import { setChecksAtStart, usdaDocument } from '../../state/prices/usda-store.ts';
import { useSaved } from '../../state/storage/saved-document.ts';
import { Checkbox } from '../../ui/fields/choices.tsx';

export const REPORT_CONTENTS =
  'The day’s settlements of corn, soybeans, wheat and KC wheat, free of charge. Oil and meal are not in the report.';

export const ReportLink = () => (
  <a href={REPORT_URL} target="_blank" rel="noreferrer">
    Open USDA’s report
  </a>
);

/** Offered once the command has been seen to answer, since a static host cannot fetch the report. */
export function CheckAtStart() {
  const { hasRelay, checksAtStart } = useSaved(usdaDocument, (usda) => usda);
  if (!hasRelay) return null;
  return (
    <Checkbox checked={checksAtStart} onChange={setChecksAtStart}>
      Check USDA at each start, to build up a history
    </Checkbox>
  );
}
