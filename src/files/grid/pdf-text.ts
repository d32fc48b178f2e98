import { fail, ok, type Result } from '../../engine/result.ts';

/** The report has three pages. A long document is not it, and would take minutes to read. */
const MOST_PAGES = 10;

/** The text of a PDF's first pages. The library is large, so it is loaded only here. */
export async function pdfText(bytes: Uint8Array): Promise<Result<string>> {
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
