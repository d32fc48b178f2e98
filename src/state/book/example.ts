import type { BookRow } from './book-format.ts';

export const EXAMPLE_BATCH = 'example';

export const isExample = ({ id }: BookRow): boolean => id.startsWith(`${EXAMPLE_BATCH}-`);
