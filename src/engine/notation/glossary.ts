export interface Definition {
  readonly term: string;
  readonly meaning: string;
}

const define = (term: string, meaning: string): Definition => ({ term, meaning });

/** The trade's words. Each is shown in the glossary, and where a screen or a lesson uses it. */
// prettier-ignore
export const GLOSSARY = {
  // Futures
  future: define('Future', 'A contract to buy or sell a fixed amount of grain in a given month, at a price agreed today. “March corn” is the future for delivery in March.'),
  lot: define('Lot', 'Traders call one contract a lot. One contract of corn, soybeans or wheat is 5,000 bushels, so a move of 1¢ a bushel is worth $50.'),
  long: define('Long', 'You are long a contract when you have bought it. You gain if its price rises.'),
  short: define('Short', 'You are short a contract when you have sold it without owning it first. You gain if its price falls.'),
  tick: define('Tick', 'The smallest step by which a price can move. It is ¼¢ a bushel for corn, soybean and wheat futures, and ⅛¢ for options on their spreads.'),
  eighths: define('Eighths', 'Grain prices are in cents a bushel, and the digit after the apostrophe counts eighths of a cent. So 452\'2 is 452¼¢, and −8\'4 is −8½¢. You can switch to decimals in Settings.'),
  settlement: define('Settlement', 'The exchange’s official closing price for the day.'),
  dailyLimit: define('Daily limit', 'The furthest that a future’s price may rise or fall from the previous day’s settlement.'),
  mark: define('Mark to market', 'Each evening, a future is valued at its settlement, and the gain or loss is paid in cash. For a new future, that is the change from the price at which it was booked.'),
  openInterest: define('Open interest', 'The number of contracts that traders hold and have not yet closed.'),

  // Spreads and hedges
  spread: define('Spread', 'One future’s price minus another’s. In a calendar spread, the two are different months of one commodity, and the later month is subtracted. The spread is negative when the later month costs more. To buy a spread is to buy its first future and sell its second. To sell it is to do the opposite.'),
  leg: define('Leg', 'One part of a spread or a strategy. In March–May corn, March is the first leg and May is the second. In a strategy, each option that you buy or sell is a leg.'),
  ratio: define('Ratio', 'The soybean price divided by the corn price, rounded to 0.001. A change of 0.001 in the ratio is worth $10 a lot.'),
  hedge: define('Hedge', 'A futures position that offsets the price risk of real grain. Someone who owns grain sells futures, and is called a short hedger. Someone who will need grain buys futures, and is called a long hedger.'),
  roll: define('Roll', 'To move a futures position to a later month, by closing the earlier contract and opening the later one. A short hedger, who has sold futures, rolls by buying the earlier month and selling the later one. That is called buying the spread. A long hedger does the opposite.'),
  carry: define('Carry', 'The later month’s price minus the earlier month’s, which is the spread with its sign reversed. A short hedger, who owns grain and has sold futures, earns the carry by rolling. A long hedger, who has bought futures, pays it.'),
  fullCarry: define('Full carry', 'The cost of storage and interest from the first month to the second. The later month seldom exceeds the earlier one by more than this, because storing grain would then give a sure profit.'),
  inversion: define('Inversion', 'A market in which the earlier month costs more than the later one, so the spread is above zero. Buyers want grain now, and storing it loses money. An inversion has no upper limit.'),
  basis: define('Basis', 'The local cash price of grain minus the futures price. A futures hedge does not protect against changes in it, and no figure in Spreadboard includes it.'),

  // Options
  call: define('Call', 'An option to buy a spread at the strike, which means buying the first future and selling the second. At expiry it is worth the amount by which the spread or ratio is above the strike, and otherwise nothing.'),
  put: define('Put', 'An option to sell a spread at the strike, which means selling the first future and buying the second. At expiry it is worth the amount by which the spread or ratio is below the strike, and otherwise nothing.'),
  strike: define('Strike', 'The level of the spread or ratio at which an option starts to pay. An option on a spread can have a strike of zero or below.'),
  premium: define('Premium', 'The price of an option, which the buyer pays to the seller. In eighths, 1\'6 is 1¾¢ a bushel. “cab” means a cabinet price, which is less than one tick and can be as low as $1 a lot.'),
  perLot: define('Per lot', 'The premium in dollars, for one contract.'),
  expiry: define('Expiry', 'An option’s last day. That day’s settlements decide what the option is worth.'),
  series: define('Series', 'All the calls and puts on one pair of futures, such as March–May 2027 corn. They have different strikes, and they all expire on the same day.'),
  inTheMoney: define('In the money', 'An option is in the money if it would pay something if it expired now. For a call, the spread is above the strike. For a put, it is below.'),
  atTheMoney: define('At the money', 'An option is at the money when the spread equals its strike. Traders also say this of the strike that is nearest to the spread.'),
  outOfTheMoney: define('Out of the money', 'A call is out of the money when the spread is below its strike, and a put when the spread is above it. If it expired now, it would pay nothing.'),
  exercise: define('Exercise', 'To turn an option into futures. A spread option can be exercised only on expiry day. Its buyer then receives two futures, one long and one short. A seller of the option is given the opposite two positions, which is called assignment.'),
  underlying: define('Underlying', 'What an option’s value depends on. Here it is a spread or the soybean–corn ratio.'),
  payoff: define('Payoff', 'What an option is worth at expiry. The buyer’s profit is the payoff minus the premium, and the seller’s is the premium minus the payoff.'),
  breakeven: define('Breakeven', 'The level of the spread or ratio at expiry at which a trade makes neither a profit nor a loss.'),
  bullCallSpread: define('Bull call spread', 'Buying one call and selling another with a higher strike. It gains when the spread rises, up to the higher strike. Do not confuse it with a grain trader’s “bull spread”, which is long the earlier future and short the later one.'),
  collar: define('Collar', 'Buying one option for protection, and selling another to help pay for it. A short hedger, who owns grain and has sold futures, buys a call and sells a put with a lower strike, which sets both a minimum and a maximum carry.'),

  // Model values
  delta: define('Delta', 'How fast the premium changes as the spread or ratio rises. A corn call with a delta of 0.40 gains about 0.40¢ when the spread rises by 1¢. Against a position limit, it counts as 0.40 of a future.'),
  gamma: define('Gamma', 'How much delta changes when a spread rises by 1¢ (for soybean meal, $1 a ton), or when the ratio rises by 0.01.'),
  vega: define('Vega', 'How much the premium changes when a spread’s volatility rises by 1¢ (for soybean meal, $1 a ton), or when the ratio’s volatility rises by one percentage point.'),
  theta: define('Theta', 'How much the premium changes as one day passes.'),
  legDelta: define('Leg delta', 'How much the premium changes when one leg’s price rises by 1¢ (for soybean meal, $1 a ton) and the other leg’s price stays the same.'),
  vol: define('Volatility', 'How much the spread or ratio is expected to move: one standard deviation over a year. It is in price units for a spread, and in percent for the ratio. Options cost more when it is higher.'),
  impliedVol: define('Implied volatility', 'The volatility at which the model’s premium equals a quoted premium. A quote reads “thin” when it has at most one tick of time value, which is too little to imply a volatility.'),
  thin: define('Thin quote', 'A cabinet price, or a quote that is at most one tick above what the option would pay if it expired now. Many different volatilities would give almost the same premium, so Spreadboard does not work out an implied volatility from a thin quote.'),
  richness: define('Rich or cheap', 'How many ticks a quote is above (rich, +) or below (cheap, −) the premium that the other strikes’ quotes suggest. The Model column is fitted to this strike’s quote too, so it can equal a quote that is rich or cheap.'),
  chance: define('Chance of profit', 'The model’s probability that the trade makes any profit at expiry. It assumes that the model and its volatility at the money are right, so the true chance may be different.'),

  // Position limits
  positionLimit: define('Position limit', 'The largest net position, long or short, that one trader may hold in a commodity’s futures and options together. Hedgers can apply for an exemption.'),
  net: define('Futures equivalent', 'A position’s size as a position limit counts it. A future counts as 1, and an option as its delta. A mini future, which is 1,000 bushels, counts as 0.2. Each leg of a spread counts in its own month.'),
  headroom: define('Headroom', 'The limit minus the size of the net position, whether that is long or short. A position that is exactly at the limit is allowed.'),
  spotMonth: define('Spot month', 'The month that is about to be delivered. It has a much lower position limit, which applies from the close of trading on the business day before sellers can first give notice that they will deliver.'),
  reportable: define('Reportable level', 'Once you hold this many contracts in one month, your broker reports your position to the regulator, the CFTC, each day (17 CFR 15.03). Futures, long calls, short calls, long puts and short puts are each counted separately, so they do not offset one another.'),
};

export type TermName = keyof typeof GLOSSARY;
