// A class is a list of saved views that is handed to someone else. A class link holds this same text.

import * as v from 'valibot';
import { fail, ok, type Result } from '../../engine/result.ts';
import { type Format, restore, versioned } from '../storage/restore.ts';
import { VIEW_CONTENTS, type ViewContents } from './library-format.ts';

const CLASS_FORMAT: Format<{ readonly views: readonly ViewContents[] }> = {
  name: 'spreadboard-class',
  description: 'the class',
  empty: { views: [] },
  migrations: [],
  schema: v.object({ views: v.pipe(v.array(VIEW_CONTENTS), v.nonEmpty()) }),
};

/** In bytes. It leaves room for 150 views that each have the longest possible link. */
export const LARGEST_CLASS = 10_000_000;

/** A class names its format in its first line or two. */
export const isClassText = (text: string): boolean => text.includes(`"${CLASS_FORMAT.name}"`);

export const writeClassFile = (views: readonly ViewContents[]): string =>
  JSON.stringify({ format: CLASS_FORMAT.name, ...versioned(CLASS_FORMAT, { views }) }, null, 1);

export function readClassFile(text: string): Result<readonly ViewContents[]> {
  if (!isClassText(text)) return fail('This is not a Spreadboard class file.');
  const restored = restore(CLASS_FORMAT, text.replace(/^\ufeff/, ''));
  if (restored.ok) return ok(restored.value.views);
  return fail(
    restored.refusal === 'newer'
      ? 'The class was made by a newer Spreadboard. Update this one to open it.'
      : 'The class is damaged or cut short. Ask its sender for it again.',
  );
}
