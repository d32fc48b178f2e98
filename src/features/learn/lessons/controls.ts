// A lesson's choices and sliders live in the view, so that its link reopens it as it was set.

import { Decimal } from '../../../engine/decimal.ts';
import type { Span } from '../../../engine/strategy/curves.ts';
import { parseDecimal } from '../../../files/cells/number.ts';
import type { LessonChoices, View } from '../../../state/link/view.ts';
import { currentView, editView, slideView, useView } from '../../../state/view/view-store.ts';

export interface Control<Value extends string | Decimal> {
  readonly initial: Value;
  /** Gives undefined for a link's text that is not one of the control's values. */
  readonly read: (text: string) => Value | undefined;
}

export interface NumberControl extends Control<Decimal> {
  readonly range: Span;
  readonly step: number;
}

/** A lesson's controls, by their names in its link. */
export type Controls = Readonly<Record<string, Control<string | Decimal>>>;

/** A control together with its present value. */
export type LiveControl<Kind extends Controls[string]> = Kind & {
  readonly value: Kind['initial'];
  readonly onChange: (value: Kind['initial']) => void;
};

export const choiceControl = <Value extends string>(
  values: readonly Value[],
  initial: NoInfer<Value>,
): Control<Value> => ({ initial, read: (text) => values.find((value) => value === text) });

/** Corn, wheat and soybean futures all move in quarters of a cent. */
const FUTURES_TICK = 0.25;

export const numberControl = (
  initial: Decimal | number,
  range: Span,
  step = FUTURES_TICK,
): NumberControl => ({
  initial: new Decimal(initial),
  range,
  step,
  read(text) {
    const parsed = parseDecimal(text);
    if (!parsed.ok) return undefined;
    const { value } = parsed;
    return value.gte(range[0]) && value.lte(range[1]) && value.mod(step).isZero()
      ? value
      : undefined;
  },
});

const NO_CHOICES: LessonChoices = new Map();

const choicesIn = ({ lessonChoices, page }: View): LessonChoices =>
  lessonChoices.get(page) ?? NO_CHOICES;

function withChoices(choices: LessonChoices): Partial<View> {
  const { lessonChoices, page } = currentView();
  return { lessonChoices: new Map(lessonChoices).set(page, choices) };
}

export const useChoices = (): LessonChoices => useView(choicesIn);

export const resetChoices = (): void => editView(withChoices(NO_CHOICES));

/** The choices of a link that no control accepts, as the link writes them. */
export const refusedChoices = (controls: Controls, choices: LessonChoices): string[] =>
  [...choices]
    .filter(([name, text]) => !Object.hasOwn(controls, name) || !controls[name]?.read(text))
    .map((choice) => choice.join(':'));

export function useControls<Own extends Controls>(controls: Own) {
  const choices = useChoices();
  const live = Object.entries(controls).map(([name, control]) => {
    function onChange(value: string | Decimal): void {
      const changed = new Map(choicesIn(currentView()));
      if (String(value) === String(control.initial)) changed.delete(name);
      else changed.set(name, String(value));
      slideView(withChoices(changed));
    }
    const value = control.read(choices.get(name) ?? '') ?? control.initial;
    return [name, { ...control, value, onChange }];
  });
  return Object.fromEntries(live) as { readonly [Name in keyof Own]: LiveControl<Own[Name]> };
}
