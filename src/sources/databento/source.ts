import type { Source } from '../source.ts';

export const DATABENTO: Source<'databento'> = {
  id: 'databento',
  name: 'Databento',
  hasHistory: true,
  description:
    'The exchange’s own settlements of all six commodities since June 2010, and of their spread options. It needs your own key, and costs about ten cents for each year.',
};
