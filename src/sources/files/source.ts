import type { Source } from '../source.ts';

export const FILES: Source<'files'> = {
  id: 'files',
  name: 'Files',
  label: 'Imported',
  description: 'The files that you import, and the tables that you paste anywhere on the page.',
};
