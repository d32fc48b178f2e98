import { type OptionTerms, sameOption } from '../../engine/contracts/option.ts';
import { isRatio } from '../../engine/contracts/products.ts';
import { countOf } from '../../engine/notation/numbers.ts';
import { checkDraft, type Draft, lotsOf, traded } from '../../engine/strategy/draft.ts';
import { tradeWords } from '../../engine/strategy/leg-words.ts';
import { quantityOf, withClosingLeg } from '../../engine/strategy/ticket.ts';
import type { ModelInputs } from '../../engine/valuation/models/table.ts';
import type { WhatIf } from '../../engine/valuation/what-if.ts';
import { announce, remember, speak } from '../toasts.ts';
import { seriesOn, toDate, toSeries } from './moves.ts';
import { currentView, editView, goTo } from './view-store.ts';
import { writeDraft } from '../link/work-params.ts';

/** Returns a function that restores the current draft, after it has been changed to `next`. */
export function draftUndoer(next: Draft): () => void {
  const { series, date, draft } = currentView();
  return () => {
    const now = currentView();
    const isAlive = seriesOn(series, now.date) === series;
    if (now.series !== series) goTo({ ...toDate(isAlive ? now.date : date), ...toSeries(series) });
    const isNewer = writeDraft(currentView().draft) !== writeDraft(next);
    if (isNewer) setDraft(draft, 'That undo replaced a newer draft.');
    else editView({ draft });
  };
}

/** Replaces the draft, which can always be undone. `message` is shown if there was a draft before. */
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

/** The ladder marks a changed leg at once, but a screen reader has to be told. */
function setLeg(draft: Draft, option: OptionTerms | undefined): void {
  const before = currentView().draft;
  setDraft(draft);
  const { series, draft: after } = currentView();
  if (after === before) return;
  const lots = lotsOf(after, option);
  const words = tradeWords(series.product, { option, quantity: lots || lotsOf(before, option) });
  const change =
    lots === 0 ? 'Removed a leg' : after.length > before.length ? 'Added a leg' : 'Changed a leg';
  speak(`${change}: ${words}. The draft has ${countOf(after.length, 'leg')}.`);
}

/** Buys or sells one lot or, where the draft's other legs have a larger quantity, that many. */
export function trade(option: OptionTerms | undefined, side: 1 | -1): void {
  const { draft } = currentView();
  const others = draft.filter((leg) => !sameOption(leg.option, option));
  setLeg(traded(draft, option, side * quantityOf(others)), option);
}

/** Puts the trade that closes the lots held of an option into the draft. */
export const startClosing = (option: OptionTerms, heldLots: number): void =>
  setLeg(withClosingLeg(currentView().draft, option, heldLots), option);

export const editModel = (change: ModelInputs): void =>
  editView({ model: { ...currentView().model, ...change } });

/**
 * Enters a volatility or, without one, goes back to the default. Either way a link's factors no longer
 * apply. A spread's leg volatilities are matched to the new one, while the ratio keeps its own,
 * because they set its forward.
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
