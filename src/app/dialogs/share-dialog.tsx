import { useState } from 'react';
import { fullSeriesName } from '../../engine/contracts/series.ts';
import { countOf } from '../../engine/notation/numbers.ts';
import { nameOf } from '../../engine/strategy/draft-name.ts';
import { useSharedView } from '../../state/derived/use-shared-view.ts';
import { closeDialog } from '../../state/dialogs.ts';
import { LONGEST_LINK, writeLink } from '../../state/link/link.ts';
import { useView } from '../../state/view/view-store.ts';
import type { View } from '../../state/link/view.ts';
import { Button } from '../../ui/button.tsx';
import { Dialog } from '../../ui/dialog.tsx';
import { Checkbox } from '../../ui/fields/choices.tsx';
import { TextArea } from '../../ui/fields/text-input.tsx';
import { Notice } from '../../ui/notice.tsx';
import { Hint } from '../../ui/text.tsx';
import { copyText } from '../../ui/transfer/download.ts';
import { SCREEN_NAMES } from '../screens.ts';
import { LicenceNotice } from './licence-notice.tsx';
import { SavedViews } from './saved-views.tsx';

function nameFor({ screen, page, series, draft }: View): string {
  if (screen === 'learn') return page ? `Learn: ${page}` : 'Learn';
  const subject =
    screen === 'chain' && draft.length > 0 ? nameOf(draft).name : SCREEN_NAMES[screen];
  return `${subject}: ${fullSeriesName(series)}`;
}

const Contents = ({ view: { screen, questionSet, otherDays } }: { view: View }) =>
  screen === 'learn' ? (
    <Hint>
      It opens this page with question set {questionSet}, so a whole class gets the same questions.
    </Hint>
  ) : (
    <Hint>
      It carries the series, date, prices, model, draft and{' '}
      {screen === 'hedge' ? 'your hedge, with its size and your cost to store' : 'what-if'}
      {otherDays.length > 0 && `, and ${countOf(otherDays.length, 'price')} of other days`}, so any
      browser shows the same figures. It never carries your book, and it changes nothing that the
      recipient has saved.
    </Hint>
  );

export default function ShareDialog() {
  const view = useView((all) => all);
  const { whole, unlicensed } = useSharedView();
  const [isLeftOut, setLeftOut] = useState(false);
  const [presenting, setPresenting] = useState(view.presenting);
  const [copy, setCopy] = useState<{ link: string; worked: boolean }>();
  const shared = isLeftOut && unlicensed ? unlicensed : whole;
  const fragment = writeLink({ ...shared, presenting });
  const link = location.origin + location.pathname + fragment;

  const footer = (
    <>
      <span role="status">
        {copy?.link === link &&
          (copy.worked
            ? 'Copied.'
            : 'The browser did not allow copying. Select the link and copy it.')}
      </span>
      <Button
        look="primary"
        onClick={() => void copyText(link).then((worked) => setCopy({ link, worked }))}
      >
        Copy link
      </Button>
    </>
  );
  return (
    <Dialog title="Share this view" onClose={closeDialog} footer={footer}>
      {unlicensed && <LicenceNotice isLeftOut={isLeftOut} onChange={setLeftOut} />}
      <TextArea
        label="Link"
        readOnly
        rows={4}
        value={link}
        onFocus={({ target }) => target.select()}
      />
      {fragment.length > LONGEST_LINK && (
        <Notice tone="error">
          This link is over the limit of 64 kB. Remove some added strikes.
        </Notice>
      )}
      <Checkbox checked={presenting} onChange={setPresenting}>
        Open in presentation mode
      </Checkbox>
      <Contents view={shared} />
      {/^(localhost|127\.)/.test(location.hostname) && (
        <Notice>
          This address is your own computer. Others need Spreadboard running on theirs, or a copy on
          any web host.
        </Notice>
      )}
      <SavedViews
        // A saved view stays in this browser, so it may settle the book.
        link={writeLink({
          ...whole,
          subject: view.subject,
          expiry: view.expiry,
          presenting: false,
        })}
        suggestion={nameFor(view)}
      />
    </Dialog>
  );
}
