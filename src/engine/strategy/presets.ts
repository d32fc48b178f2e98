import type { Right } from '../contracts/option.ts';

export type Outlook = 'rises' | 'falls' | 'stays' | 'moves' | 'hedge';

/** A leg's lots, its instrument, and its strike as a number of widths from the middle strike. */
export type PresetLeg = readonly [quantity: number, of: Right | 'spread', widths: number];

export interface Preset {
  readonly name: string;
  /** What the holder expects of the underlying, or that this is a grain hedge. */
  readonly outlook: Outlook;
  readonly legs: readonly PresetLeg[];
  /** The only kind of product that it suits, if it does not suit them all. */
  readonly only?: 'calendar' | 'ratio';
  /** What a hedge is for, in words for the user. */
  readonly purpose?: string;
  /** Whether the middle is the listed strike nearest zero, rather than the one at the money. */
  readonly aroundZero?: boolean;
}

const shape = (outlook: Outlook, name: string, ...legs: PresetLeg[]): Preset => ({
  name,
  outlook,
  legs,
});

const hedge = (
  only: Preset['only'],
  name: string,
  purpose: string,
  ...legs: PresetLeg[]
): Preset => ({
  ...shape('hedge', name, ...legs),
  only,
  purpose,
});

/** A hedger's three uses of options in a roll. The Hedge screen sets them side by side. */
// prettier-ignore
export const ROLL_PRESETS: Record<'short' | 'long', Record<'buy' | 'sell' | 'collar', Preset>> = {
  short: {
    buy: hedge('calendar', 'Protect a short hedge’s roll',
      'A short hedger rolls by buying the spread. A call guarantees a minimum carry on that roll.', [1, 'call', 0]),
    sell: hedge('calendar', 'Sell puts against storage',
      'You collect a premium. If the put is exercised, you roll at its strike, which is a wider carry than today’s.', [-1, 'put', -1]),
    collar: hedge('calendar', 'Collar a short hedge’s roll',
      'Selling a put helps to pay for the call. The carry that you earn stays between the two strikes.', [1, 'call', 0], [-1, 'put', -1]),
  },
  long: {
    buy: hedge('calendar', 'Protect a long roll',
      'A long hedger rolls by selling the spread. A put limits the carry that you pay on that roll.', [1, 'put', 0]),
    sell: hedge('calendar', 'Sell calls against a long roll',
      'You collect a premium. If the call is exercised, you roll at its strike, which is a narrower carry than today’s.', [-1, 'call', 1]),
    collar: hedge('calendar', 'Collar a long roll',
      'Selling a call helps to pay for the put. The carry that you pay stays between the two strikes.', [1, 'put', 0], [-1, 'call', 1]),
  },
};

// prettier-ignore
export const PRESETS: readonly Preset[] = [
  shape('rises', 'Long call', [1, 'call', 0]),
  shape('rises', 'Short put', [-1, 'put', 0]),
  shape('rises', 'Bull call spread', [1, 'call', 0], [-1, 'call', 2]),
  shape('rises', 'Bull put spread', [1, 'put', -2], [-1, 'put', 0]),
  shape('rises', 'Bullish risk reversal', [-1, 'put', -1], [1, 'call', 1]),
  shape('rises', 'Synthetic long', [1, 'call', 0], [-1, 'put', 0]),
  shape('rises', 'Call backspread', [-1, 'call', 0], [2, 'call', 1]),
  shape('rises', 'Covered call', [1, 'spread', 0], [-1, 'call', 1]),
  shape('rises', 'Protective put', [1, 'spread', 0], [1, 'put', -1]),
  shape('rises', 'Collar', [1, 'spread', 0], [1, 'put', -1], [-1, 'call', 1]),

  shape('falls', 'Long put', [1, 'put', 0]),
  shape('falls', 'Short call', [-1, 'call', 0]),
  shape('falls', 'Bear put spread', [1, 'put', 0], [-1, 'put', -2]),
  shape('falls', 'Bear call spread', [-1, 'call', 0], [1, 'call', 2]),
  shape('falls', 'Bearish risk reversal', [1, 'put', -1], [-1, 'call', 1]),
  shape('falls', 'Synthetic short', [-1, 'call', 0], [1, 'put', 0]),
  shape('falls', 'Put backspread', [2, 'put', -1], [-1, 'put', 0]),
  shape('falls', 'Covered put', [-1, 'spread', 0], [-1, 'put', -1]),

  shape('stays', 'Short straddle', [-1, 'put', 0], [-1, 'call', 0]),
  shape('stays', 'Short strangle', [-1, 'put', -1], [-1, 'call', 1]),
  shape('stays', 'Call butterfly', [1, 'call', -2], [-2, 'call', 0], [1, 'call', 2]),
  shape('stays', 'Put butterfly', [1, 'put', -2], [-2, 'put', 0], [1, 'put', 2]),
  shape('stays', 'Iron butterfly', [1, 'put', -2], [-1, 'put', 0], [-1, 'call', 0], [1, 'call', 2]),
  shape('stays', 'Iron condor', [1, 'put', -2], [-1, 'put', -1], [-1, 'call', 1], [1, 'call', 2]),
  shape('stays', 'Call ratio spread', [1, 'call', 0], [-2, 'call', 1]),
  shape('stays', 'Put ratio spread', [-2, 'put', -1], [1, 'put', 0]),

  shape('moves', 'Long straddle', [1, 'put', 0], [1, 'call', 0]),
  shape('moves', 'Long strangle', [1, 'put', -1], [1, 'call', 1]),
  shape('moves', 'Short call butterfly', [-1, 'call', -2], [2, 'call', 0], [-1, 'call', 2]),
  shape('moves', 'Reverse iron condor', [-1, 'put', -2], [1, 'put', -1], [1, 'call', 1], [-1, 'call', 2]),

  ...Object.values(ROLL_PRESETS).flatMap((ways) => Object.values(ways)),
  { ...hedge('calendar', 'Cover an inversion',
    'A 0 call pays if the nearby month ends above the later one. This buys the nearest listed call that is worth a tick.', [1, 'call', 0]),
    aroundZero: true },
  hedge('ratio', 'Switch acres to soybeans',
    'If you plant soybeans instead of corn, a put pays when soybeans fall against corn.', [1, 'put', 0]),
  hedge('ratio', 'Switch acres to corn',
    'If you plant corn instead of soybeans, a call pays when soybeans rise against corn.', [1, 'call', 0]),
];
