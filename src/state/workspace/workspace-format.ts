import * as v from 'valibot';
import { fail, ok, type Result } from '../../engine/result.ts';
import { BOOK_FORMAT } from '../book/book-format.ts';
import { LIBRARY_FORMAT } from '../library/library-format.ts';
import { FEED_FORMAT, MARKET_FORMAT, TYPED_FORMAT, USDA_FORMAT } from '../prices/market-format.ts';
import { SETTINGS_FORMAT } from '../settings/settings-format.ts';
import { type Format, restore, versioned } from '../storage/restore.ts';

const FORMATS = {
  settings: SETTINGS_FORMAT,
  market: MARKET_FORMAT,
  typed: TYPED_FORMAT,
  feed: FEED_FORMAT,
  usda: USDA_FORMAT,
  book: BOOK_FORMAT,
  library: LIBRARY_FORMAT,
};

export type Contents = { readonly [Name in keyof typeof FORMATS]: (typeof FORMATS)[Name]['empty'] };

export interface Workspace {
  readonly contents: Contents;
  readonly link: string;
  /** What a file held that cannot be true, and that `contents` is without. */
  readonly leftOut?: readonly string[];
}

const FORMAT_LIST = Object.entries(FORMATS) as [keyof Contents, Format<unknown>][];

const WRAPPED = v.object({ link: v.string(), documents: v.record(v.string(), v.unknown()) });

/** Version 2 added the typed prices and the record of USDA's reports. */
function withNewDocuments(data: unknown): unknown {
  const { link, documents } = v.parse(WRAPPED, data);
  const typed = versioned(TYPED_FORMAT, TYPED_FORMAT.empty);
  const usda = versioned(USDA_FORMAT, USDA_FORMAT.empty);
  return { link, documents: { ...documents, typed, usda } };
}

/** The wrapping alone. Each document inside has a version of its own. */
const WRAPPING: Format<{ link: string; documents: Record<string, unknown> }> = {
  name: 'workspace',
  description: 'the workspace file',
  empty: { link: '', documents: {} },
  migrations: [withNewDocuments],
  schema: WRAPPED,
};

export function writeWorkspace({ contents, link }: Workspace): string {
  const documents = Object.fromEntries(
    FORMAT_LIST.map(([name, format]) => [name, versioned(format, contents[name])]),
  );
  return JSON.stringify({
    format: 'spreadboard-workspace',
    ...versioned(WRAPPING, { link, documents }),
  });
}

const NEWER = 'The file was saved by a newer Spreadboard. Update this one to open it.';

/** Whole or not at all, but for the impossible prices that it names. */
export function readWorkspace(text: string): Result<Workspace> {
  const wrapping = restore(WRAPPING, text.replace(/^\ufeff/, ''));
  if (!wrapping.ok)
    return fail(
      wrapping.refusal === 'newer'
        ? NEWER
        : 'This is not a Spreadboard workspace file, or it is cut short.',
    );
  const contents: Record<string, unknown> = {};
  let leftOut: readonly string[] = [];
  for (const [name, format] of FORMAT_LIST) {
    const restored = restore(format, wrapping.value.documents[name]);
    if (!restored.ok)
      return fail(
        restored.refusal === 'newer'
          ? NEWER
          : `The part of the file that holds ${format.description} is damaged.`,
      );
    contents[name] = restored.value;
    leftOut = leftOut.concat(restored.leftOut);
  }
  return ok({ contents: contents as Contents, link: wrapping.value.link, leftOut });
}
