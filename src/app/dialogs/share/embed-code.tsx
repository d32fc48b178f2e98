import { useState } from 'react';
import { underlyingInWords } from '../../../engine/contracts/series.ts';
import { nameOf } from '../../../engine/strategy/draft-name.ts';
import { writeEmbedLink } from '../../../state/link/embed-link.ts';
import type { View } from '../../../state/link/view.ts';
import { LinkButton } from '../../../ui/button.tsx';
import { optionsOf, Segmented } from '../../../ui/fields/choices.tsx';
import { Cluster } from '../../../ui/layout.tsx';
import { Notice } from '../../../ui/notice.tsx';
import { Hint } from '../../../ui/text.tsx';
import { fullAddress, isOwnComputer } from './address.tsx';
import { CopyButton } from './copy-button.tsx';
import { TextToCopy } from './text-to-copy.tsx';

const THEMES = { light: 'Light', dark: 'Dark', system: 'Reader’s setting' };

const asAttribute = (text: string) => text.replaceAll('&', '&amp;').replaceAll('"', '&quot;');

export function EmbedCode({ view }: { view: View }) {
  const [theme, setTheme] = useState<keyof typeof THEMES>('light');
  if (view.screen !== 'chain' || view.draft.length === 0) {
    return (
      <Hint>
        You can put a payoff chart with its sliders in a course page or any other web page. Build a
        trade on the Chain screen first, and then choose Share there.
      </Hint>
    );
  }
  const address = fullAddress(writeEmbedLink(view, theme));
  const title = `${nameOf(view.draft).name} on ${underlyingInWords(view.series)}`;
  const code = `<iframe src="${asAttribute(address)}" title="${asAttribute(title)}" width="600" height="420" style="border: 0; max-width: 100%" allow="clipboard-write" loading="lazy"></iframe>`;
  return (
    <>
      <Hint>
        Paste this code into a course page’s HTML editor. It shows the strategy’s name, its payoff
        and the what-if sliders, in any frame from 480 × 320 pixels. It stores nothing in the
        reader’s browser.
      </Hint>
      <Segmented label="Colours" value={theme} options={optionsOf(THEMES)} onChange={setTheme} />
      <TextToCopy label="Embed code" rows={6} value={code} />
      <Cluster>
        <CopyButton text={code}>Copy code</CopyButton>
        <LinkButton href={address} target="_blank" rel="noreferrer">
          Preview in a new tab
        </LinkButton>
      </Cluster>
      {isOwnComputer() && (
        <Notice>
          This code points to your own computer, which students cannot reach. Put Spreadboard on a
          web host that they can reach over https, and copy the code from there.
        </Notice>
      )}
    </>
  );
}
