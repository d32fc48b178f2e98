import type { Source } from '../source.ts';

export const DATABENTO: Source<'databento'> = {
  id: 'databento',
  name: 'Databento',
  hasHistory: true,
  description:
    'The exchange’s own settlements of all six commodities since June 2010, and of their spread options. You need your own key. We estimate ten cents for a year of futures.',
  isLicensed: true,
  async *fetchLatest(request) {
    // It is loaded on demand, so that the first screen does not wait for it.
    const { fetchUpdate } = await import('./page-requests.ts');
    yield* fetchUpdate(request);
  },
  // By then the evening's final settlements are past Databento's delay of about eight hours.
  schedule: { dailyFromHour: 5 },
};
