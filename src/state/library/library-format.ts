import * as v from 'valibot';
import { DECIMAL_PATTERN } from '../saved/price-text.ts';
import type { Format } from '../saved/restore.ts';

const named = { id: v.string(), name: v.string() };

const LIBRARY = v.object({
  /** Each is a link, which has its own version. */
  drafts: v.array(v.object({ ...named, link: v.string() })),
  /** Settlement prices by contract id. */
  scenarios: v.array(
    v.object({
      ...named,
      prices: v.record(v.string(), v.pipe(v.string(), v.regex(new RegExp(`^${DECIMAL_PATTERN}$`)))),
    }),
  ),
});

/** What the user has saved under a name. */
export type Library = Readonly<v.InferOutput<typeof LIBRARY>>;

export const LIBRARY_FORMAT: Format<Library> = {
  name: 'library',
  description: 'your saved drafts and scenarios',
  empty: { drafts: [], scenarios: [] },
  migrations: [],
  schema: LIBRARY,
};
