import { create } from 'zustand';

/** The earlier year that the user points at, which both the chart and its table pick out. */
const store = create<{ year?: number }>(() => ({}));

export const usePointedYear = (): number | undefined => store(({ year }) => year);

export const pointAtYear = (year?: number): void => store.setState({ year });

/** For a table's row. A tap counts too, since a finger cannot hover. */
export const pointingAt = ({ year }: { readonly year: number }) => ({
  onClick: () => pointAtYear(year),
  onPointerEnter: () => pointAtYear(year),
  onPointerLeave: () => pointAtYear(undefined),
});
