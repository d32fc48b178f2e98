import { Download } from 'lucide-react';
import { useEffect, useMemo, useState } from 'react';
import { writeClassFile } from '../../../state/library/class-file.ts';
import type { SavedView, ViewContents } from '../../../state/library/library-format.ts';
import { classOf, writeClassLink } from '../../../state/link/class-link.ts';
import { LONGEST_LINK } from '../../../state/link/link.ts';
import { currentTradeDate } from '../../../state/today.ts';
import { Button } from '../../../ui/button.tsx';
import { Cluster, Stack } from '../../../ui/layout.tsx';
import { Notice } from '../../../ui/notice.tsx';
import { Hint } from '../../../ui/text.tsx';
import { download } from '../../../ui/transfer/download.ts';
import { LicenceNotice } from './licence-notice.tsx';
import { fullAddress, OwnComputerNotice } from './address.tsx';
import { CopyButton } from './copy-button.tsx';
import { TextToCopy } from './text-to-copy.tsx';

/** Empty while the link is being made, so that a link to an earlier list is never offered. */
function useClassLink(views: readonly ViewContents[]): string {
  const [made, setMade] = useState<{ views: typeof views; link: string }>();
  useEffect(() => {
    let isWanted = true;
    void writeClassLink(views).then((link) => isWanted && setMade({ views, link }));
    return () => void (isWanted = false);
  }, [views]);
  return made?.views === views ? made.link : '';
}

export function SendClass({ views }: { views: readonly SavedView[] }) {
  const [isLeftOut, setLeftOut] = useState(false);
  const sent = useMemo(() => classOf(views, { withLicensed: !isLeftOut }), [views, isLeftOut]);
  const fragment = useClassLink(sent);
  const link = fragment && fullAddress(fragment);
  const fits = fragment.length <= LONGEST_LINK;
  const hasScreen = (screen: string) => sent.some((view) => view.link.startsWith(`#/${screen}`));
  const saveFile = () =>
    download(
      `spreadboard-class-${currentTradeDate()}.json`,
      writeClassFile(sent),
      'application/json',
    );

  return (
    <Stack tight>
      <h3>Send these views as a class</h3>
      <Hint>
        The recipient can present the views at once, with your notes. Nothing that they have saved
        is replaced.{hasScreen('hedge') && ' A view of Hedge includes the size of your hedge.'} Your
        book is never sent
        {(hasScreen('book') || hasScreen('limits')) &&
          ', so a view of Book or Limits shows the recipient’s own'}
        .
      </Hint>
      {views.some(({ unlicensedLink }) => unlicensedLink) && (
        <LicenceNotice what="class" isLeftOut={isLeftOut} onChange={setLeftOut} />
      )}
      {fits ? (
        <TextToCopy label="Class link" rows={2} value={link} />
      ) : (
        <Notice>
          These views are too large for one link, which holds 64 kB. Send the class file instead.
          The recipient drops it on Spreadboard’s page to open it.
        </Notice>
      )}
      <Cluster>
        {fits && link && <CopyButton text={link}>Copy class link</CopyButton>}
        <Button look={fits ? 'outline' : 'primary'} onClick={saveFile}>
          <Download /> Download class file
        </Button>
      </Cluster>
      {fits && <OwnComputerNotice />}
    </Stack>
  );
}
