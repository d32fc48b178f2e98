import type { Result } from '../../engine/result.ts';
import { decodeText } from '../grid/decode.ts';
import { isPdf } from '../grid/is-pdf.ts';
import { pdfText } from '../grid/pdf-text.ts';
import { Report } from '../grid/report.ts';
import type { Section } from '../grid/sections.ts';
import { type InputFile, MOST_BYTES } from '../grid/table.ts';
import { type Dialect, readSections } from '../rows/read-sections.ts';
import { PRICE_LAYOUTS } from '../vendors/table.ts';
import { isUsdaText, usdaSections } from '../vendors/usda.ts';
import { marketHeaderScore } from './market-columns.ts';
import { stackedSections } from './stacked-header.ts';
import { isMarketHeading } from './titles.ts';

const PRICE_FILES: Dialect = {
  score: marketHeaderScore,
  isHeading: isMarketHeading,
  layouts: [...PRICE_LAYOUTS, { readTable: stackedSections }],
};

const SNIFFED_BYTES = 8192;

/** The text of USDA's report. Every PDF is taken for that report, since no other is read. */
async function usdaText(bytes: Uint8Array): Promise<Result<string> | undefined> {
  if (bytes.length > MOST_BYTES) return undefined;
  if (isPdf(bytes)) return pdfText(bytes);
  const start = decodeText(bytes.subarray(0, SNIFFED_BYTES));
  return start.ok && isUsdaText(start.value) ? decodeText(bytes) : undefined;
}

/** A file of prices as plain tables, whichever vendor it is from. */
export async function priceSections(
  file: InputFile,
  report: Report,
): Promise<{ sections: Section[]; isUsdaReport: boolean }> {
  const text = await usdaText(file.bytes);
  if (!text)
    return { sections: await readSections(file, PRICE_FILES, report), isUsdaReport: false };
  if (!text.ok) report.refuse(text.error);
  return { sections: text.ok ? usdaSections(text.value, report) : [], isUsdaReport: true };
}
