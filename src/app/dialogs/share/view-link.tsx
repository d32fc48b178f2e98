import { useState } from 'react';
import { countOf } from '../../../engine/notation/numbers.ts';
import { LONGEST_LINK, writeLink } from '../../../state/link/link.ts';
import type { View } from '../../../state/link/view.ts';
import { Checkbox } from '../../../ui/fields/choices.tsx';
import { Cluster } from '../../../ui/layout.tsx';
import { Notice } from '../../../ui/notice.tsx';
import { Hint } from '../../../ui/text.tsx';
import { fullAddress, OwnComputerNotice } from './address.tsx';
import { CopyButton } from './copy-button.tsx';
import { TextToCopy } from './text-to-copy.tsx';

function describe({ screen, questionSet, otherDays }: View): string {
  if (screen === 'learn')
    return `This link opens the page as you have set it. It uses question set ${questionSet}, so everyone gets the same questions.`;
  const sentences = [
    'This link shows the same figures in any browser, because it holds the series, the date, the prices, the model and your draft.',
    screen === 'hedge' && 'It holds the size of your hedge and your cost to store.',
    otherDays.length > 0 && `It also holds ${countOf(otherDays.length, 'price')} from other days.`,
    'It never holds your book, so figures that count your positions will differ. It changes nothing that the recipient has saved.',
  ];
  return sentences.filter(Boolean).join(' ');
}

export function ViewLink({ view }: { view: View }) {
  const [presenting, setPresenting] = useState(view.presenting);
  const fragment = writeLink({ ...view, presenting });
  const link = fullAddress(fragment);
  return (
    <>
      <Hint>{describe(view)}</Hint>
      <TextToCopy label="Link" rows={4} value={link} />
      {fragment.length > LONGEST_LINK && (
        <Notice tone="error">
          This link is over the limit of 64 kB, so it will not open. Remove some of the strikes that
          you added.
        </Notice>
      )}
      <Cluster apart>
        <Cluster>
          <CopyButton text={link}>Copy link</CopyButton>
        </Cluster>
        <Checkbox checked={presenting} onChange={setPresenting}>
          Open in presentation mode
        </Checkbox>
      </Cluster>
      <OwnComputerNotice />
    </>
  );
}
