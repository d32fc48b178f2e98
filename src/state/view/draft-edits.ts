import { type OptionTerms, sameOption } from '../../engine/contracts/option.ts';
import { isRatio } from '../../engine/contracts/products.ts';
import { checkDraft, sizeOf, traded, type Draft } from '../../engine/strategy/draft.ts';
import type { ModelInputs } from '../../engine/valuation/models/table.ts';
import type { WhatIf } from '../../engine/valuation/what-if.ts';
import { announce, remember } from '../toasts.ts';
import { seriesOn, toDate, toSeries } from './moves.ts';
import { currentView, editView, goTo } from './view-store.ts';
import { writeDraft } from '../link/work-params.ts';

/** Returns what brings back the draft as it is now, after it has been changed to `next`. */
export function draftUndoer(next: Draft): () => void {
  const { series, date, draft } = currentView();
  return () => {
    const now = currentView();
    const isAlive = seriesOn(series, now.date) === series;
    if (now.series !== series) goTo({ ...toDate(isAlive ? now.date : date), ...toSeries(series) });
    const isNewer = writeDraft(currentView().draft) !== writeDraft(next);
    if (isNewer) setDraft(draft, 'That replaced a newer draft.');
    else editView({ draft });
  };
}

/** It can always be undone. With `message`, replacing a draft says so too. */
export function setDraft(draft: Draft, message?: string, change = editView): void {
  const checked = checkDraft(draft);
  if (!checked.ok) {
    announce(checked.error);
    return;
  }
  if (message && currentView().draft.length > 0) announce(message, draftUndoer(draft));
  else remember('Changed the draft.', draftUndoer(draft));
  change({ draft });
}

/** One more lot or, in a draft of many lots, as many as its other legs have. */
export function trade(option: OptionTerms | undefined, side: 1 | -1): void {
  const { draft } = currentView();
  const others = draft.filter((leg) => !sameOption(leg.option, option));
  setDraft(traded(draft, option, side * sizeOf(others)));
}

export const editModel = (change: ModelInputs): void =>
  editView({ model: { ...currentView().model, ...change } });

/**
 * A spread's leg volatilities are matched to it afresh, while the ratio's stay, since they set its
 * forward. It ends what a link brought from its sender's quotes. Without a volatility, the default applies.
 */
export function enterVol(vol?: number): void {
  const { series, model } = currentView();
  const legs = isRatio(series.product) ? model.legs : undefined;
  editModel({ vol, legs, factors: undefined, ignoresQuotes: undefined });
}

/** Drops whatever was entered or came in a link, so that the chain follows the user's own quotes. */
export const resetModel = (): void => editView({ model: { kind: currentView().model.kind } });

export const editWhatIf = (part: WhatIf, change = editView): void =>
  change({ whatIf: { ...currentView().whatIf, ...part } });
