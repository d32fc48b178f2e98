import { plainName } from '../grid/columns.ts';

/** Asset classes that never include grain futures or options. */
const NOT_FUTURES =
  /^(stk|stocks?|equity|equities|equityoptions?|equityandindexoptions|bonds?|(treasury)?bills?|cash|physical|inventory|forex|(mutual)?funds?|etfs?|cfds?|war|warrants|crypto\w*)$/;
const FUTURES = /^(fut|futures?)$/;
const OPTIONS = /^(opt|options?|fop|oof|futures?options?|optionsonfutures)$/;

export const isNotFutures = (assetClass: string): boolean =>
  NOT_FUTURES.test(plainName(assetClass));

export const isOptionClass = (assetClass: string): boolean => OPTIONS.test(plainName(assetClass));

export const isFuturesClass = (assetClass: string): boolean => FUTURES.test(plainName(assetClass));

/** Off-exchange contracts that follow the futures. We cannot tell whether they count toward a limit. */
export const isOffExchange = (assetClass: string): boolean =>
  /^(swaps?|otc|forwards?|basis|hta)$/.test(plainName(assetClass));

export const isAssetClass = (cell: string): boolean =>
  isNotFutures(cell) || isOptionClass(cell) || isFuturesClass(cell);

export const isPositionRecord = (kind: string): boolean => /^(open )?pos(itions?)?$/i.test(kind);

export const isTradeRecord = (kind: string): boolean =>
  /^(execution|order|trade|trd|fill)s?$/i.test(kind);

/** Whether a status means a closed position or an order that was never filled. */
export const isNotOpen = (status: string): boolean =>
  /^(closed( out)?|lifted|offset|exited|liquidated|unwound|cancell?ed|rejected|expired|working|void)$/i.test(
    status.trim(),
  );
