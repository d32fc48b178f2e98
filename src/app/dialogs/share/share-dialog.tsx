import { useState } from 'react';
import { create } from 'zustand';
import { seriesTitle } from '../../../engine/contracts/series.ts';
import { nameOf } from '../../../engine/strategy/draft-name.ts';
import { useSharedView } from '../../../state/derived/use-shared-view.ts';
import { closeDialog } from '../../../state/dialogs.ts';
import { writeLink } from '../../../state/link/link.ts';
import type { View } from '../../../state/link/view.ts';
import { useView } from '../../../state/view/view-store.ts';
import { Dialog } from '../../../ui/dialog.tsx';
import { optionsOf, Segmented } from '../../../ui/fields/choices.tsx';
import { SCREEN_NAMES } from '../../screens.ts';
import { EmbedCode } from './embed-code.tsx';
import { LicenceNotice } from './licence-notice.tsx';
import { SavedViews } from './saved-views.tsx';
import styles from './share-dialog.module.css';
import { ViewLink } from './view-link.tsx';

const TABS = { link: 'Link', views: 'Saved views', embed: 'Embed' };

/** It outlives the dialog, since someone who prepares a class opens the same tab for each view. */
const useTab = create<keyof typeof TABS>(() => 'link');

function nameFor({ screen, series, draft }: View): string {
  // A page of Learn puts its own name at the start of the browser tab's title.
  if (screen === 'learn') return document.title.split(' · ')[0] ?? SCREEN_NAMES.learn;
  const subject =
    screen === 'chain' && draft.length > 0 ? nameOf(draft).name : SCREEN_NAMES[screen];
  return `${subject}: ${seriesTitle(series)}`;
}

export default function ShareDialog() {
  const tab = useTab();
  const view = useView((all) => all);
  const { whole, unlicensed } = useSharedView();
  const [isLeftOut, setLeftOut] = useState(false);
  const shared = isLeftOut && unlicensed ? unlicensed : whole;

  // A saved view may refer to the book. That part is left out when the view is sent in a class.
  const savedLink = (saved: View) =>
    writeLink({ ...saved, subject: view.subject, expiry: view.expiry, presenting: false });

  return (
    <Dialog title="Share" onClose={closeDialog}>
      <div className={styles.tabs}>
        <Segmented
          label="What to share"
          value={tab}
          options={optionsOf(TABS)}
          onChange={(chosen) => useTab.setState(chosen, true)}
        />
      </div>
      {unlicensed && tab !== 'views' && (
        <LicenceNotice what="link" isLeftOut={isLeftOut} onChange={setLeftOut} />
      )}
      {tab === 'link' && <ViewLink view={shared} />}
      {tab === 'embed' && <EmbedCode view={shared} />}
      {tab === 'views' && (
        <SavedViews
          current={{
            name: nameFor(view),
            link: savedLink(whole),
            unlicensedLink: unlicensed && savedLink(unlicensed),
          }}
        />
      )}
    </Dialog>
  );
}
