import type { Source } from '../source.ts';

export const TYPED: Source<'typed'> = {
  id: 'typed',
  name: 'Typed',
  description:
    'The prices and quotes that you type. Each is saved for the trade date on which you typed it.',
};
