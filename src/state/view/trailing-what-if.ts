// Redrawing the chain's 200 figures takes longer than redrawing the slider and the chart. So while
// a slider moves, the chain follows in the next frame that has no step of its own.

import { create } from 'zustand';
import type { WhatIf } from '../../engine/valuation/what-if.ts';
import { currentView, useLink } from './view-store.ts';
import type { View } from '../link/view.ts';

/** However busy the frames are, the chain is never further behind than this. */
const LONGEST_WAIT_MS = 150;

export const useTrailingWhatIf = create<WhatIf>(() => currentView().whatIf);

let behindSince: number | undefined;
let timer: ReturnType<typeof setTimeout> | undefined;
let frame = 0;

function catchUp(): void {
  behindSince = undefined;
  useTrailingWhatIf.setState(currentView().whatIf, true);
}

const isOnlyWhatIfChanged = (view: View, before: View): boolean =>
  (Object.keys(view) as (keyof View)[]).every(
    (key) => key === 'whatIf' || view[key] === before[key],
  );

useLink.subscribe(({ view }, before) => {
  clearTimeout(timer);
  cancelAnimationFrame(frame);
  behindSince ??= performance.now();
  if (!isOnlyWhatIfChanged(view, before.view) || performance.now() - behindSince > LONGEST_WAIT_MS)
    catchUp();
  // A step arrives just before its frame is painted. The timer lets that frame go by.
  else timer = setTimeout(() => (frame = requestAnimationFrame(catchUp)));
});
