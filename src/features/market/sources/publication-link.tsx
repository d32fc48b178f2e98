import type { PublishedSource } from '../../../sources/table.ts';

export const PublicationLink = ({ source: { publication } }: { source: PublishedSource }) => (
  <a href={publication.url} target="_blank" rel="noreferrer">
    Open {publication.name}
  </a>
);
