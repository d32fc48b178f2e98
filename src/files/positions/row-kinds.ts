import { plainName } from '../grid/columns.ts';

/** No grain futures or options are of these classes. */
const NOT_FUTURES =
  /^(stk|stocks?|equity|equities|equityoptions?|equityandindexoptions|bonds?|(treasury)?bills?|cash|physical|inventory|forex|(mutual)?funds?|etfs?|cfds?|war|warrants|crypto\w*)$/;
const FUTURES = /^(fut|futures?)$/;
const OPTIONS = /^(opt|options?|fop|oof|futures?options?|optionsonfutures)$/;

export const isNotFutures = (assetClass: string): boolean =>
  NOT_FUTURES.test(plainName(assetClass));

export const isOptionClass = (assetClass: string): boolean => OPTIONS.test(plainName(assetClass));

export const isFuturesClass = (assetClass: string): boolean => FUTURES.test(plainName(assetClass));

/** Contracts that follow the futures without being any. Whether a limit counts them is not ours to say. */
export const isOffExchange = (assetClass: string): boolean =>
  /^(swaps?|otc|forwards?|basis|hta)$/.test(plainName(assetClass));

export const isAssetClass = (cell: string): boolean =>
  isNotFutures(cell) || isOptionClass(cell) || isFuturesClass(cell);

export const isPositionRecord = (kind: string): boolean => /^(open )?pos(itions?)?$/i.test(kind);

export const isTradeRecord = (kind: string): boolean =>
  /^(execution|order|trade|trd|fill)s?$/i.test(kind);

/** Whether a status is that of a position that is gone, or of an order that made none. */
export const isNotOpen = (status: string): boolean =>
  /^(closed( out)?|lifted|offset|exited|liquidated|unwound|cancell?ed|rejected|expired|working|void)$/i.test(
    status.trim(),
  );
