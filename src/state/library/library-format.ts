import * as v from 'valibot';
import { DECIMAL_PATTERN } from '../prices/price-text.ts';
import type { Format } from '../storage/restore.ts';

const named = { id: v.string(), name: v.string() };

const DECIMAL = v.pipe(v.string(), v.regex(new RegExp(`^${DECIMAL_PATTERN}$`)));

export const MOST_DAYS_ON = 730;
export const LARGEST_VOL_SCALE = 10;

/** What a saved view gives to whoever it is shared with. */
export const VIEW_CONTENTS = v.object({
  name: v.string(),
  /** Shown above the view while it is presented. */
  note: v.optional(v.string()),
  link: v.pipe(v.string(), v.startsWith('#/')),
});

export const SAVED_VIEW = v.object({
  id: v.string(),
  ...VIEW_CONTENTS.entries,
  /** If `link` holds prices that may not be passed on, this is the same view without them. */
  unlicensedLink: v.optional(v.string()),
});

export type ViewContents = v.InferOutput<typeof VIEW_CONTENTS>;
export type SavedView = v.InferOutput<typeof SAVED_VIEW>;

const LIBRARY = v.object({
  /** Each draft is stored as a link, which has its own version. */
  drafts: v.array(v.object({ ...named, link: v.string() })),
  /** Views are stored as links too, in the order in which they are presented. */
  views: v.array(SAVED_VIEW),
  /** Settlement prices by contract id. */
  scenarios: v.array(
    v.object({
      ...named,
      prices: v.record(v.string(), DECIMAL),
      /** The moves that gave those prices, for one that was saved from the Book screen's grid. */
      whatIf: v.optional(
        v.object({
          commodity: v.string(),
          level: DECIMAL,
          spread: DECIMAL,
          days: v.pipe(v.number(), v.integer(), v.minValue(0), v.maxValue(MOST_DAYS_ON)),
          volScale: v.pipe(v.number(), v.minValue(0), v.maxValue(LARGEST_VOL_SCALE)),
        }),
      ),
    }),
  ),
});

/** What the user has saved under a name. */
export type Library = Readonly<v.InferOutput<typeof LIBRARY>>;

/** The migration to a version that added one more kind of thing to save. */
const withEmptyList = (kind: keyof Library) => (data: unknown) => ({
  ...v.parse(v.looseObject({}), data),
  [kind]: [],
});

export const LIBRARY_FORMAT: Format<Library> = {
  name: 'library',
  description: 'your saved drafts, views and scenarios',
  empty: { drafts: [], views: [], scenarios: [] },
  migrations: [withEmptyList('views')],
  schema: LIBRARY,
};
