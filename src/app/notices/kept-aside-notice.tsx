import { useMemo, useState } from 'react';
import { allDocuments } from '../../state/workspace/documents.ts';
import { EARLIER_PRICE_FORMATS } from '../../state/workspace/earlier-documents.ts';
import { discardKeptAside } from '../../state/storage/kept-aside.ts';
import { restore } from '../../state/storage/restore.ts';
import type { KeptAside } from '../../state/storage/storage-status.ts';
import { announce } from '../../state/toasts.ts';
import { Button } from '../../ui/button.tsx';
import { Notice } from '../../ui/notice.tsx';
import { download } from '../../ui/transfer/download.ts';
import { describeLeftOut } from '../back-up.ts';

const documentNamed = (name: string) => allDocuments().find(({ format }) => format.name === name);

function explain(reason: KeptAside['reason'], what: string, leftOut: readonly string[]): string {
  if (reason === 'newer')
    return `A newer version of Spreadboard saved ${what}. This version leaves that data untouched, and cannot save changes to it.`;
  if (reason === 'displaced')
    return `This browser’s storage was cleared, and another tab then saved a new copy of ${what}. The earlier copy has been kept aside.`;
  const damaged = `The saved copy of ${what} is damaged, and has been kept aside.`;
  return leftOut.length > 0
    ? `${damaged} ${describeLeftOut(leftOut)} The rest is in use.`
    : damaged;
}

export function KeptAsideNotice({ kept: { key, name, reason, text } }: { kept: KeptAside }) {
  const [isSaved, setSaved] = useState(false);
  const document = useMemo(() => documentNamed(name), [name]);
  const format = document?.format ?? EARLIER_PRICE_FORMATS.find((each) => each.name === name);
  const what = format?.description ?? 'some data';
  const restored = useMemo(() => format && restore(format, text), [format, text]);

  function save() {
    download(`spreadboard-${key.replaceAll(':', '-')}.json`, text, 'application/json');
    setSaved(true);
  }

  function bringBack() {
    if (!document || !restored?.ok) return;
    const replaced = document.value;
    document.edit(() => restored.value);
    announce(`Brought back the earlier copy of ${what}.`, () => document.edit(() => replaced));
    setSaved(true);
  }

  const discard = () =>
    void discardKeptAside(key).catch(() =>
      announce('The browser did not allow removing that copy.'),
    );

  const actions = (
    <>
      {reason === 'displaced' && document && <Button onClick={bringBack}>Use it instead</Button>}
      <Button onClick={save}>Download it</Button>
      {isSaved && reason !== 'newer' && <Button onClick={discard}>Discard it</Button>}
    </>
  );
  return (
    <Notice tone="error" actions={actions}>
      {explain(reason, what, restored?.ok ? restored.leftOut : [])}
    </Notice>
  );
}
