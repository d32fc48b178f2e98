import { BARCHART_PRICES, BARCHART_SYMBOLS } from './barchart.ts';
import { BLOOMBERG_SYMBOLS } from './bloomberg.ts';
import { CME_PRICES, CME_SYMBOLS } from './cme.ts';
import { CQG_SYMBOLS } from './cqg.ts';
import { DATABENTO_PRICES, DATABENTO_SYMBOLS } from './databento.ts';
import { DTN_SYMBOLS } from './dtn.ts';
import {
  INTERACTIVE_BROKERS_POSITIONS,
  INTERACTIVE_BROKERS_SYMBOLS,
} from './interactive-brokers.ts';
import { QST_SYMBOLS } from './qst.ts';
import { REFINITIV_SYMBOLS } from './refinitiv.ts';
import { TASTYTRADE_POSITIONS, TASTYTRADE_SYMBOLS } from './tastytrade.ts';
import { THINKORSWIM_POSITIONS, THINKORSWIM_SYMBOLS } from './thinkorswim.ts';
import { TRADINGVIEW_PRICES, TRADINGVIEW_SYMBOLS } from './tradingview.ts';
import type { Spelling, VendorLayout } from './vendor.ts';
import { YAHOO_SYMBOLS } from './yahoo.ts';

// To add a vendor, write its file in this folder and list what it exports here.

export const SPELLINGS: readonly Spelling[] = [
  BARCHART_SYMBOLS,
  BLOOMBERG_SYMBOLS,
  CME_SYMBOLS,
  CQG_SYMBOLS,
  DATABENTO_SYMBOLS,
  DTN_SYMBOLS,
  INTERACTIVE_BROKERS_SYMBOLS,
  QST_SYMBOLS,
  REFINITIV_SYMBOLS,
  TASTYTRADE_SYMBOLS,
  THINKORSWIM_SYMBOLS,
  TRADINGVIEW_SYMBOLS,
  YAHOO_SYMBOLS,
];

/** USDA's report is not among these, since it may be a PDF and its prices go to a source of their own. */
export const PRICE_LAYOUTS: readonly VendorLayout[] = [
  BARCHART_PRICES,
  CME_PRICES,
  DATABENTO_PRICES,
  TRADINGVIEW_PRICES,
];

export const POSITION_LAYOUTS: readonly VendorLayout[] = [
  INTERACTIVE_BROKERS_POSITIONS,
  TASTYTRADE_POSITIONS,
  THINKORSWIM_POSITIONS,
];
