import { andThen, fail, ok, type Result } from '../../engine/result.ts';
import { LARGEST_CLASS, readClassFile, writeClassFile } from '../library/class-file.ts';
import type { SavedView, ViewContents } from '../library/library-format.ts';
import { CLASS_ROUTE, LONGEST_LINK, paramsOf } from './link.ts';

/** A saved view may settle the book, and the expiry that it names would tell what the book holds. */
const withoutBook = (link: string): string => link.replace(/&(settle=book|expiry=[^&]*)/g, '');

/** The saved views as they are given to someone else. */
export const classOf = (
  views: readonly SavedView[],
  { withLicensed = true } = {},
): ViewContents[] =>
  views.map(({ name, note, link, unlicensedLink = link }) => ({
    name,
    note,
    link: withoutBook(withLicensed ? link : unlicensedLink),
  }));

const toBase64Url = (bytes: Uint8Array): string =>
  btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(''))
    .replaceAll('+', '-')
    .replaceAll('/', '_')
    .replaceAll('=', '');

const fromBase64Url = (text: string) =>
  Uint8Array.from(atob(text.replaceAll('-', '+').replaceAll('_', '/')), (c) => c.charCodeAt(0));

/** The zlib format ends in a checksum, so a link that was cut short or altered fails to unpack. */
const COMPRESSION = 'deflate';

/** The link may be over `LONGEST_LINK`, in which case the class can only be sent as a file. */
export async function writeClassLink(views: readonly ViewContents[]): Promise<string> {
  const packed = new Blob([writeClassFile(views)])
    .stream()
    .pipeThrough(new CompressionStream(COMPRESSION));
  return CLASS_ROUTE + toBase64Url(new Uint8Array(await new Response(packed).arrayBuffer()));
}

async function unpack(data: string): Promise<Result<string>> {
  try {
    const stream = new Blob([fromBase64Url(data)])
      .stream()
      .pipeThrough(new DecompressionStream(COMPRESSION));
    const unpacked = await new Response(stream).blob();
    return unpacked.size > LARGEST_CLASS
      ? fail('The class is over the limit of 10 MB.')
      : ok(await unpacked.text());
  } catch {
    return fail(
      'The class link is cut short or damaged. Some email and chat programs cut long links, so ask its sender for the class file.',
    );
  }
}

export async function readClassLink(link: string): Promise<Result<readonly ViewContents[]>> {
  if (link.length > LONGEST_LINK) return fail('The link is over the limit of 64 kB.');
  return andThen(await unpack(paramsOf(link).get('views') ?? ''), readClassFile);
}
