import type { PublishedSource } from '../../../sources/table.ts';
import { editConnection, useConnection } from '../../../state/sources/connections.ts';
import { Checkbox } from '../../../ui/fields/choices.tsx';

interface Props {
  readonly source: PublishedSource;
}

export const PublicationLink = ({ source: { publication } }: Props) => (
  <a href={publication.url} target="_blank" rel="noreferrer">
    Open {publication.name}
  </a>
);

/** It is offered once a fetch has worked, since a static host cannot fetch anything for the page. */
export function CheckAtStart({ source: { id, name } }: Props) {
  const { isConnected, isAutomatic } = useConnection(id);
  if (!isConnected) return null;
  return (
    <Checkbox
      checked={isAutomatic}
      onChange={(checked) => editConnection(id, () => ({ isAutomatic: checked }))}
    >
      Check {name} at each start, to build up a history
    </Checkbox>
  );
}
