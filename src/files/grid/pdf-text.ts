import { fail, ok, type Result } from '../../engine/result.ts';
import { unpacksPast } from './pdf-size.ts';

/** The reports that we read have a few pages. A long document would take minutes to read. */
const MOST_PAGES = 10;

/** The limit is low because the PDF library needs many times this much memory. */
const MOST_UNPACKED = 20 * 1024 * 1024;

/** The text of a PDF's first pages. The library is large, so it is loaded only here. */
export async function pdfText(bytes: Uint8Array): Promise<Result<string>> {
  if (unpacksPast(bytes, MOST_UNPACKED))
    return fail(
      'Unpacked, the PDF may be over the limit of 20 MB. Paste the report’s text instead.',
    );
  const library = await import('unpdf/pdfjs').catch(() => undefined);
  if (!library)
    return fail('The PDF reader could not be loaded. Go online, or paste the report’s text.');

  // The library takes over the bytes that it is given, so it gets a copy.
  const loading = library.getDocument({ data: new Uint8Array(bytes), verbosity: 0 });
  try {
    const pdf = await loading.promise;
    const pages: string[] = [];
    for (let number = 1; number <= Math.min(pdf.numPages, MOST_PAGES); number += 1) {
      const { items } = await (await pdf.getPage(number)).getTextContent();
      const pieces = items.filter((item) => 'str' in item);
      pages.push(pieces.map(({ str, hasEOL }) => (hasEOL ? `${str}\n` : str)).join(''));
    }
    return ok(pages.join('\n'));
  } catch {
    return fail('The PDF is damaged, cut short or locked. Download it again.');
  } finally {
    await loading.destroy();
  }
}
