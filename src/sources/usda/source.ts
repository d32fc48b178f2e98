import { REPORT_ROWS, REPORT_URL } from '../../files/vendors/usda.ts';
import type { Publication, Source } from '../source.ts';
import { fetchReport, REPORT_FILE_NAME } from './fetch-report.ts';

export const USDA: Source<'usda'> & { readonly publication: Publication } = {
  id: 'usda',
  name: 'USDA',
  description:
    'The day’s settlements of corn, soybeans, wheat and KC wheat, free of charge. The report appears at about 1:50 p.m. in Chicago, except on federal holidays. It has no soybean oil or meal.',
  publication: {
    name: 'USDA’s report',
    url: REPORT_URL,
    fileName: REPORT_FILE_NAME,
    commodities: [...REPORT_ROWS.values()],
    fetch: fetchReport,
    isRecognised: ({ isUsdaReport }) => isUsdaReport,
  },
  async *fetchLatest({ signal }) {
    yield { type: 'file', file: await fetchReport(signal) };
  },
  // An hour after the report is due, since it is sometimes late.
  schedule: { dailyFromHour: 15 },
};
