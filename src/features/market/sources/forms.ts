import type { ComponentType } from 'react';
import type { Source } from '../../../sources/source.ts';
import type { SourceId } from '../../../sources/table.ts';
import { FeedForm } from './feed-form.tsx';
import { FilesForm } from './files-form.tsx';
import { TypedForm } from './typed-form.tsx';

export interface SourceFormProps {
  readonly source: Source<SourceId>;
}

/** The form of each source that needs one of its own. A source with a publication needs none. */
export const SOURCE_FORMS: Partial<Record<SourceId, ComponentType<SourceFormProps>>> = {
  typed: TypedForm,
  files: FilesForm,
  feed: FeedForm,
};
