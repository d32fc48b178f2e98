export interface Definition {
  readonly term: string;
  readonly meaning: string;
}

const define = (term: string, meaning: string): Definition => ({ term, meaning });

/** The trade's words, for wherever they first appear. */
// prettier-ignore
export const GLOSSARY = {
  call: define('Call', 'The right to buy at the strike. At expiry it is worth what the spread or ratio stands above the strike, and otherwise nothing.'),
  put: define('Put', 'The right to sell at the strike. At expiry it is worth what the spread or ratio stands below the strike, and otherwise nothing.'),
  roll: define('Roll', 'To move a futures position to a later month, by closing the nearby one and opening the later. A short hedger rolls by buying the spread, and a long by selling it.'),
  carry: define('Carry', 'What the later month pays over the nearby one, which is minus the spread. A short hedger earns it on a roll, and a long pays it.'),
  basis: define('Basis', 'The local cash price minus the futures price. A futures hedge leaves it open, and no figure here includes it.'),
  inversion: define('Inversion', 'The nearby month costs more than the later one, so the spread is above zero. Grain is wanted now, and storing it loses money. Nothing caps an inversion.'),
  eighths: define('Eighths', 'Grain prices are in cents a bushel, and the digit after the mark counts eighths of a cent: 452\'2 is 452¼¢, and −8\'4 is −8½¢. Settings can show decimals instead.'),
  spread: define('Spread', 'The first leg’s price minus the second’s. It is negative when the later month costs more, as it does while grain is in store.'),
  ratio: define('Ratio', 'The soybean price divided by the corn price, rounded to 0.001. One point of it is worth $10,000 a lot.'),
  fullCarry: define('Full carry', 'Storage and interest from the first month to the second: the most that holding grain should pay. Spreads rarely pass it.'),
  strike: define('Strike', 'The level of the spread or ratio at which an option starts to pay. A spread’s can be zero or negative.'),
  premium: define('Premium', 'The price of one option. Grains are quoted in eighths of a cent, so 1\'6 is 1¾¢. “cab” is a cabinet price: less than a tick, from $1 a lot.'),
  perLot: define('Per lot', 'The premium in dollars, for one contract.'),
  delta: define('Delta', 'How far the premium moves when the underlying moves by one. It is also what a spread option counts for against position limits.'),
  gamma: define('Gamma', 'How far delta moves when a spread moves by one, or the ratio by 0.01.'),
  vega: define('Vega', 'How far the premium moves when volatility rises by one unit, or for the ratio by one percentage point.'),
  theta: define('Theta', 'How far the premium moves as one day passes.'),
  legDelta: define('Leg delta', 'How far the premium moves when that leg’s price moves by one and the other leg stays.'),
  vol: define('Volatility', 'One standard deviation of the underlying over a year: in price units for a spread, in percent for the ratio.'),
  richness: define('Rich or cheap', 'How many ticks a quote is above (+) or below (−) the model that is fitted without that strike’s quotes.'),
  impliedVol: define('Implied volatility', 'The volatility at which the model gives this very premium. A quote with no more than a tick of time value is “thin”, and implies none.'),
  thin: define('Thin quote', 'A quote is thin when it is a cabinet, or at most one tick above its intrinsic value. It says only that the time value is no more than a tick, so it sets no volatility.'),
  settlement: define('Settlement', 'The exchange’s official closing price for the day.'),
  openInterest: define('Open interest', 'How many contracts are held open.'),
  breakeven: define('Breakeven', 'Where the underlying must settle at expiry for the trade to neither make nor lose.'),
  chance: define('Chance of profit', 'The model’s probability of any profit at expiry, at the volatility at the money. It is not a forecast.'),
  net: define('Futures equivalent', 'What a position counts for against a limit: a future 1, a mini 0.2, and an option its delta, in each leg’s own month.'),
  headroom: define('Headroom', 'The limit less the net position, long or short. Exactly at a limit is within it.'),
  spotMonth: define('Spot month', 'The month about to be delivered. Its far lower limit applies from the close before its first notice day.'),
  reportable: define('Reportable level', 'From this many contracts in one month, the broker reports the position to the CFTC each day (17 CFR 15.03). Futures count apart from long and short calls and puts, so options do not offset them.'),
  exercise: define('Exercise', 'A spread option’s buyer takes the two futures, on expiry day only. The seller who is assigned takes the other side.'),
  mark: define('Mark to market', 'The gain or loss from the price at which a future was booked to its settlement, paid that evening.'),
};

export type TermName = keyof typeof GLOSSARY;
