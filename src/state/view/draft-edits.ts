import type { OptionTerms } from '../../engine/contracts/option.ts';
import type { ModelInputs } from '../../engine/pricing/choose-model.ts';
import { checkDraft, sameOption, sizeOf, traded, type Draft } from '../../engine/strategy/draft.ts';
import { announce } from '../toasts.ts';
import { toSeries } from './moves.ts';
import { currentView, editView } from './view-store.ts';

/** With `message`, the draft that it replaces can be brought back. */
export function setDraft(draft: Draft, message?: string): void {
  const { series, draft: before } = currentView();
  const checked = checkDraft(draft);
  if (!checked.ok) {
    announce(checked.error);
    return;
  }
  editView({ draft });
  if (message && before.length > 0)
    announce(message, () => editView({ ...toSeries(series), draft: before }));
}

/** One more lot or, in a draft of many lots, as many as its other legs have. */
export function trade(option: OptionTerms | undefined, side: 1 | -1): void {
  const { draft } = currentView();
  const others = draft.filter((leg) => !sameOption(leg.option, option));
  setDraft(traded(draft, option, side * sizeOf(others)));
}

export const editModel = (change: ModelInputs): void =>
  editView({ model: { ...currentView().model, ...change } });

/** The two-leg model's legs are matched to it afresh. Without a volatility, the default applies. */
export const enterVol = (vol?: number): void =>
  editModel({ vol, ...(currentView().model.twoLeg && { legs: undefined }) });
