export { valueBook } from './api/book.ts';
export { optionChain } from './api/chain.ts';
export { checkLimits } from './api/limits.ts';
export {
  listedSeries,
  listedStrikes,
  openingStrikes,
  optionExpiry,
  underlyingOn,
} from './api/listing.ts';
export {
  carryModel,
  impliedNormalVol,
  normalModel,
  ratioModel,
  twoLegModel,
} from './api/models.ts';
export { payoffProfile, settle } from './api/positions.ts';
export { readMarket, readPositions } from './api/reading.ts';
export { seasonalHistory } from './api/seasons.ts';
export { storageReview } from './api/storage.ts';

// The types of arguments, and every type that a result names. index.test.ts lists any that is missing.
export type { BookScenario, BookValuation, BookValueRow, HeldPosition } from './api/book.ts';
export type { ChainOption, OptionChain } from './api/chain.ts';
export type { LimitCheck } from './api/limits.ts';
export type { SettleResult } from './api/positions.ts';
export type { SeasonalHistory, SeasonalYear } from './api/seasons.ts';
export type { StorageReview } from './api/storage.ts';
export type { Omission } from './engine/book/book-day.ts';
export type { ChangeCauses } from './engine/book/change-causes.ts';
export type { IsoDate } from './engine/calendar/iso-date.ts';
export type { IsoMonth } from './engine/calendar/iso-month.ts';
export type { Commodity, CommodityId } from './engine/contracts/commodities.ts';
export type { Contract, ContractId } from './engine/contracts/contract.ts';
export type {
  Futures,
  FuturesSpread,
  Instrument,
  SpreadOption,
  StandardOption,
} from './engine/contracts/instrument.ts';
export type { Right } from './engine/contracts/option.ts';
export type { Position } from './engine/contracts/position.ts';
export type { Cabinet, Price } from './engine/contracts/premium.ts';
export type { Product, ProductId, StrikeSteps } from './engine/contracts/products.ts';
export type { Quotation } from './engine/contracts/quotation.ts';
export type { Series, SeriesId } from './engine/contracts/series.ts';
export type { Term, Terms } from './engine/contracts/terms.ts';
export type { Decimal } from './engine/decimal.ts';
export type { CarryValue } from './engine/formulas/carry-model.ts';
export type { Greeks, OptionValue, TwoLegValue } from './engine/formulas/model-types.ts';
export type { TwoLegResult } from './engine/formulas/two-leg-model.ts';
export type { Verdict } from './engine/limits/check-book.ts';
export type { LimitKind } from './engine/limits/limit-kinds.ts';
export type { ListedStrike } from './engine/listing/listed-strikes.ts';
export type { History, Market, Settlement } from './engine/market/market.ts';
export type { Breakeven, PayoffProfile } from './engine/strategy/payoff.ts';
export type { VolSource } from './engine/valuation/models/model.ts';
export type { ModelKind } from './engine/valuation/models/table.ts';
export type { RowCounts } from './files/grid/row-statuses.ts';
export type { Problem } from './files/grid/report.ts';
export type { InputFile } from './files/grid/table.ts';
