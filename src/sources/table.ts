import { DATABENTO } from './databento/source.ts';
import { FEED } from './feed/source.ts';
import { FILES } from './files/source.ts';
import type { Source } from './source.ts';
import { TYPED } from './typed/source.ts';
import { USDA } from './usda/source.ts';

const ROWS = [TYPED, FILES, DATABENTO, USDA, FEED] as const;

export type SourceId = (typeof ROWS)[number]['id'];

/** Where two sources have a price for one instrument and day, the one that comes first is used. */
export const SOURCES: readonly Source<SourceId>[] = ROWS;

export const sourceWithId = (id: string | undefined): Source<SourceId> | undefined =>
  SOURCES.find((source) => source.id === id);

export type PublishedSource = Source<SourceId> & Required<Pick<Source, 'publication'>>;

export const isPublished = (source: Source<SourceId>): source is PublishedSource =>
  source.publication !== undefined;

/** The source that a new user is offered, because it needs no account and no address. */
export const FREE_SOURCE: PublishedSource = USDA;
