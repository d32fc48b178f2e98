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
export { storageReview } from './api/storage.ts';

export type { OptionChain } from './api/chain.ts';
export type { StorageReview } from './api/storage.ts';
export type { CommodityId } from './engine/contracts/commodities.ts';
export type { Position } from './engine/contracts/position.ts';
export type { ProductId } from './engine/contracts/products.ts';
export type { Decimal } from './engine/decimal.ts';
export type { ListedStrike } from './engine/listing/listed-strikes.ts';
export type { Market } from './engine/market/market.ts';
export type { PayoffProfile } from './engine/strategy/payoff.ts';
export type { BookScenario, BookValuation } from './api/book.ts';
export type { LimitCheck } from './api/limits.ts';
export type { SettleResult } from './api/positions.ts';
export type { Problem } from './files/grid/report.ts';
export type { InputFile } from './files/grid/table.ts';
