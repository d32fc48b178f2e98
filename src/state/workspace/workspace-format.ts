import * as v from 'valibot';
import { fail, ok, type Result } from '../../engine/result.ts';
import { BOOK_FORMAT } from '../book/book-format.ts';
import { LIBRARY_FORMAT } from '../library/library-format.ts';
import { PRICES_FORMAT } from '../prices/prices-format.ts';
import { SETTINGS_FORMAT } from '../settings/settings-format.ts';
import { CONNECTIONS_FORMAT } from '../sources/connections.ts';
import { type Format, restore, versioned, versionProblem } from '../storage/restore.ts';
import { fromEarlierDocuments } from './earlier-documents.ts';

const FORMATS = {
  settings: SETTINGS_FORMAT,
  sources: CONNECTIONS_FORMAT,
  prices: PRICES_FORMAT,
  book: BOOK_FORMAT,
  library: LIBRARY_FORMAT,
};

export type Contents = { readonly [Name in keyof typeof FORMATS]: (typeof FORMATS)[Name]['empty'] };

export interface Workspace {
  readonly contents: Contents;
  readonly link: string;
  /** The impossible prices that were in the file, and were left out of `contents`. */
  readonly leftOut?: readonly string[];
}

/** The version of the file as a whole. Each document inside has a version of its own. */
const VERSION = 3;

const VERSIONED = v.object({ version: v.number(), data: v.unknown() });
const DATA = v.object({ link: v.string(), documents: v.record(v.string(), v.unknown()) });

export function writeWorkspace({ contents, link }: Workspace): string {
  const formats = Object.entries(FORMATS) as [keyof Contents, Format<unknown>][];
  const documents = Object.fromEntries(
    formats.map(([name, format]) => [name, versioned(format, contents[name])]),
  );
  const data = { link, documents };
  return JSON.stringify({ format: 'spreadboard-workspace', version: VERSION, data });
}

const NEWER = 'The file was saved by a newer Spreadboard. Update this one to open it.';
const NOT_A_WORKSPACE = 'This is not a Spreadboard workspace file, or it is incomplete.';

/** Version 1 of the file came before these two documents did. */
const ABSENT_IN_VERSION_1 = ['typed', 'usda'];

function readDocuments(
  version: number,
  { link, documents }: v.InferOutput<typeof DATA>,
): Result<Workspace> {
  const leftOut: (readonly string[])[] = [];
  let error: string | undefined;

  function valueOf<Value>(format: Format<Value>): Value {
    if (version === 1 && ABSENT_IN_VERSION_1.includes(format.name)) return format.empty;
    const restored = restore(format, documents[format.name]);
    if (restored.ok) {
      leftOut.push(restored.leftOut);
      return restored.value;
    }
    error ??=
      restored.refusal === 'newer'
        ? NEWER
        : `The part of the file that holds ${format.description} is damaged.`;
    return format.empty;
  }

  const contents: Contents = {
    settings: valueOf(FORMATS.settings),
    ...(version < 3
      ? fromEarlierDocuments(valueOf)
      : { sources: valueOf(FORMATS.sources), prices: valueOf(FORMATS.prices) }),
    book: valueOf(FORMATS.book),
    library: valueOf(FORMATS.library),
  };
  return error ? fail(error) : ok({ contents, link, leftOut: leftOut.flat() });
}

/**
 * Reads the whole file or fails. The one exception is impossible prices, which are left out and
 * named.
 */
export function readWorkspace(text: string): Result<Workspace> {
  const file = v.safeParse(
    v.pipe(v.string(), v.parseJson(), VERSIONED),
    text.replace(/^\ufeff/, ''),
  );
  if (!file.success) return fail(NOT_A_WORKSPACE);
  const { version } = file.output;
  const problem = versionProblem(version, VERSION);
  if (problem === 'newer') return fail(NEWER);
  const data = v.safeParse(DATA, file.output.data);
  return !problem && data.success ? readDocuments(version, data.output) : fail(NOT_A_WORKSPACE);
}
