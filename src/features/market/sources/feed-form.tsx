import { parseFeedUrl } from '../../../sources/feed/feed-url.ts';
import { editConnection, useConnection } from '../../../state/sources/connections.ts';
import { RowForm } from '../../../ui/fields/row-form.tsx';
import { Notice } from '../../../ui/notice.tsx';
import type { SourceProps } from './forms.ts';

export function FeedForm({ source: { id } }: SourceProps) {
  const { choices, isConnected } = useConnection(id);
  const { url = '' } = choices;
  const connect = (address: string) =>
    editConnection(id, () => ({ choices: { url: address }, isConnected: true, isAutomatic: true }));
  return (
    <>
      <RowForm
        key={url}
        label="Feed"
        fields={[{ name: 'url', label: 'Address', size: 36, placeholder: 'https://' }]}
        initial={{ url }}
        action="Connect"
        parse={(typed) => parseFeedUrl(typed.url)}
        onSubmit={connect}
      />
      {url && !isConnected && <Notice>This address is not called until you connect it.</Notice>}
    </>
  );
}
