import { REPORT_ROWS, REPORT_URL } from '../../files/vendors/usda.ts';
import type { Source } from '../source.ts';
import { fetchReport, REPORT_FILE_NAME } from './fetch-report.ts';

export const USDA = {
  id: 'usda',
  name: 'USDA',
  description:
    'The day’s settlements of corn, soybeans, wheat and KC wheat, free of charge. Oil and meal are not in the report.',
  publication: {
    name: 'USDA’s report',
    url: REPORT_URL,
    fileName: REPORT_FILE_NAME,
    commodities: [...REPORT_ROWS.values()],
    isRecognised: ({ isUsdaReport }) => isUsdaReport,
  },
  fetchLatest: (_, signal) => fetchReport(signal),
} as const satisfies Source;
