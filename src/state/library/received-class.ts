// The class that this tab has opened from a link or a file. It survives a reload, but it is kept
// apart from the library, so that it replaces nothing of the recipient's.

import * as v from 'valibot';
import { create } from 'zustand';
import { tabTexts } from '../storage/web-storage.ts';
import { SAVED_VIEW } from './library-format.ts';

const KEY = 'spreadboard:class';

const RECEIVED_CLASS = v.object({
  views: v.array(SAVED_VIEW),
  /** The link of what the tab showed before, which closing the class returns to. */
  returnTo: v.string(),
});

export type ReceivedClass = v.InferOutput<typeof RECEIVED_CLASS>;

const stored = v.safeParse(v.pipe(v.string(), v.parseJson(), RECEIVED_CLASS), tabTexts.read(KEY));

export const useReceivedClass = create<ReceivedClass | undefined>(() =>
  stored.success ? stored.output : undefined,
);

export function setReceivedClass(received: ReceivedClass | undefined): void {
  tabTexts.write(KEY, received && JSON.stringify(received));
  useReceivedClass.setState(received, true);
}
