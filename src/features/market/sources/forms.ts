import type { ComponentType } from 'react';
import type { Source } from '../../../sources/source.ts';
import type { SourceId } from '../../../sources/table.ts';
import type { PackedMarket } from '../../../state/prices/packed-market.ts';
import { DatabentoForm } from './databento/databento-form.tsx';
import { FeedForm } from './feed-form.tsx';
import { FilesForm } from './files-form.tsx';
import { TypedForm } from './typed-form.tsx';

export interface SourceProps {
  readonly source: Source<SourceId>;
}

export interface SourceFormProps extends SourceProps {
  /** The source's stored prices. They are undefined while they are being read. */
  readonly prices: PackedMarket | undefined;
  /** The dialog was opened at this source. */
  readonly isAskedFor: boolean;
}

/** The form of each source that needs one of its own. A source with a publication needs none. */
export const SOURCE_FORMS: Partial<Record<SourceId, ComponentType<SourceFormProps>>> = {
  typed: TypedForm,
  files: FilesForm,
  databento: DatabentoForm,
  feed: FeedForm,
};
