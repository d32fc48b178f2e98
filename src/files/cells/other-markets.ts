import { ALL_COMMODITIES } from '../../engine/contracts/commodities.ts';
import { rootOf } from './roots.ts';
import { tidy } from './text.ts';

/** Something in a file that is not one of the instruments that Spreadboard handles. */
export interface Other {
  readonly kind: 'other';
  readonly name: string;
  /**
   * Only `market` (another market) and `cash` grain are known not to count toward a grain limit. A
   * `combination`, such as a butterfly or a grain index, may count, but we do not use its price.
   */
  readonly standing: 'market' | 'cash' | 'combination' | 'grain' | 'unknown';
  /** A more specific reason for the user, where there is one. */
  readonly cause?: string;
}

/** Coffee's root, KC, is left out, because a grain desk may use KC for Kansas City wheat. */
const OTHER_ROOTS = new Set(
  `ES NQ YM RTY EMD NKD NIY MES MNQ MYM M2K VX VXM FDAX FDXM FESX FGBL FGBM FGBS
  CL MCL QM LO NG MNG QG RB HO BZ BRN EH GC MGC QO OG SI SIL QI HG MHG PL PA HRC
  LE LC HE LH GF FC DC DA GDK CSC CB GNF DY LBR LBS LB
  MWE MW EBM EMA ECO ZO O ZR RR RS CPO FCPO CT SB CC OJ
  ZB UB ZN TN ZF ZT Z3N ZQ US TY FV TU FF GE ED SR1 SR3
  6A 6B 6C 6E 6J 6L 6M 6N 6S 6Z M6A M6B M6E DX BTC MBT ETH MET`.split(/\s+/),
);

const OTHER_NAMES =
  /\b(cotton|sugar|coffee|cocoa|orange juice|cattle|hogs?|pork|milk|cheese|butter|whey|lumber|oats?|rice|canola|rapeseed|palm|barley|ethanol|crude|brent|wti|heating oil|ulsd|gasoline|rbob|nat(ural)? gas|gold|silver|copper|platinum|palladium|s&p|nasdaq|russell|dow|vix|treasury|t-?(note|bond)s?|sofr|eurodollar|fed funds|euro fx|yen|bitcoin|ether)\b/i;

/** Wheat of other exchanges and classes, which has limits of its own. */
const OTHER_WHEAT = /\b(hrs|minneapolis|mgex|spring|milling|matif|black sea|australian|durum)\b/i;

/**
 * Whether a cell of exchanges or classes shows that a row's “Wheat” or “Corn” is another
 * exchange's.
 */
export const isOtherExchange = (text: string): boolean =>
  /^(mgex?|miax|hrs|euronext|matif|liffe|dce|czce|bmf|safex|jse|rofex)$/i.test(text);

export const isKansasCity = (text: string): boolean => /^(kcbo?t|hrw)$/i.test(text);

const GRAIN_WORDS =
  /corn|maize|soy|bean|wheat|\b(crn|wht|srw|hrw|kcbt|sbo|sbm|meal|oil|crush|grains?|mais|milho|soja|trigo)\b/i;

/**
 * Grain products that we cannot count, such as micro futures, weekly and short-dated options, and
 * trades at settlement.
 */
const GRAIN_ROOTS =
  /^[./@]*([MO]?Z[CSWLM]|[MO]?K[EW](?![A-Z]{2}$)|O[CSWLM]D|[CSW]N[1-5]|CZ[CSWLM]|X[CKW]|SBT|SOM)/i;

const OUR_NAMES = new RegExp(`\\b(${ALL_COMMODITIES.map(({ name }) => name).join('|')})\\b`, 'i');

export const mentionsGrain = (text: string): boolean =>
  GRAIN_WORDS.test(text) || OUR_NAMES.test(text);

/** Whether a root or a product's name is known to be of a market that no grain limit counts. */
export function isOtherMarket(name: string): boolean {
  const text = tidy(name).toUpperCase();
  const root = text.replace(/^[./@]+/, '');
  // The lists above name markets such as oats, which cease to be other markets once they are added.
  if (rootOf(root)) return false;
  if (OTHER_ROOTS.has(root) || (root.length > 2 && OTHER_ROOTS.has(root.replace(/^O/, ''))))
    return true;
  // The exchange lists products such as “TEST CORN FUTURE”, which nobody trades.
  if (/^TEST\b/.test(text)) return true;
  // A spread against one of our grains, such as Minneapolis–Chicago wheat, has a leg that counts.
  if (/CORN|SOY|BEAN|CHICAGO|SRW|HRW|\bKC\b/.test(text)) return false;
  const [otherName] = OTHER_NAMES.exec(text) ?? [];
  return (!!otherName && !rootOf(otherName)) || (OTHER_WHEAT.test(text) && text.includes('WHEAT'));
}

export const mightBeGrain = (text: string): boolean =>
  !isOtherMarket(text) && (mentionsGrain(text) || GRAIN_ROOTS.test(text) || !!rootOf(text));

const STRATEGIES =
  /\b(strangle|straddle|vertical|calendar|diagonal|butterfly|fly|condor|collar|combo|custom|covered|ratio|back ?spread|risk reversal|fence|spread|single)s?\b/i;

/** Whether a name is that of a strategy, such as `IRON CONDOR`, with no contract or strike in it. */
export const namesStrategy = (name: string): boolean => STRATEGIES.test(name) && !/\d/.test(name);

const COMBINED = /\b(butterfly|fly|condor|crush|index)\b/i;

export function otherNamed(name: string): Other {
  const standing = isOtherMarket(name)
    ? 'market'
    : COMBINED.test(name)
      ? 'combination'
      : mightBeGrain(name)
        ? 'grain'
        : 'unknown';
  return { kind: 'other', name, standing };
}
