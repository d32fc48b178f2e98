import { andThen, fail, ok, type Result } from '../../engine/result.ts';
import { monthNamed } from '../cells/date.ts';
import { type Grain, parseDescription, withTerms } from '../cells/description.ts';
import { isOtherMarket, mightBeGrain, type Other, otherNamed } from '../cells/other-markets.ts';
import { rootOf } from '../cells/roots.ts';
import { parseSymbol, type SymbolContext, withoutVendorMarks } from '../cells/symbol.ts';
import { quoted, tidy } from '../cells/text.ts';
import { SPELLINGS } from '../vendors/table.ts';

export function continuousRefusal(text: string): string | undefined {
  const name = text.trim().toUpperCase();
  const roots = SPELLINGS.map(({ continuous }) => continuous?.exec(name)?.[1]);
  return roots.some((root) => root && rootOf(root))
    ? `${quoted(text)} is a continuous series. It has no contract month, so no spread can be worked out from it. Download each contract month instead.`
    : undefined;
}

const REWRITES = SPELLINGS.flatMap(({ rewrites = [] }) => rewrites);
const OTHERS = SPELLINGS.flatMap(({ others = [] }) => others);

/** The exchange's own way to write an option, as in `OZCH7 C0460`. */
const CODED_OPTION =
  /^(?<symbol>[/@]?\w+(?: ?[FGHJKMNQUVXZ]| [A-Z]{3} )\d\d?) (?<rightText>[CP]) ?(?<strikeText>[\d.]+(?:['-]\d)?)$/;

/** The symbols of a share, and of a share option in the clearing house's code. */
const SHARES = [/^[A-Z]{1,5}([. ][AB])?$/, /^[A-Z]{1,5} ?\d{6}[CP]\d{8}$/];

/** A ticker is written in capitals, so a word such as “Hedge” is not one. */
const isShare = (text: string): boolean =>
  SHARES.some((pattern) => pattern.test(tidy(text))) && !mightBeGrain(text) && !monthNamed(text);

/** Recognises a symbol whose vendor spelling shows that it is not one of our instruments. */
function otherBySpelling(text: string): Other | undefined {
  if (/^(CASH|SPOT)$/.test(text)) return { kind: 'other', name: text, standing: 'cash' };
  for (const [pattern, standing] of OTHERS) {
    const [matched, root = ''] = pattern.exec(text) ?? [];
    const isOfOtherMarket = standing === 'combination' && isOtherMarket(root);
    if (matched)
      return { kind: 'other', name: text, standing: isOfOtherMarket ? 'market' : standing };
  }
  return undefined;
}

/**
 * Recognises a spread that is not one of our series, such as one in another market, a butterfly, or
 * an unlisted pair of grains.
 */
function otherSpread(text: string, cause: string, context: SymbolContext): Other | undefined {
  const parts = text.split(/(?<=\d) ?[-/] ?/);
  const legs = parts.flatMap((part) => {
    const leg = withTerms(parseSymbol(part, context));
    return leg.ok ? [leg.value] : [];
  });
  if (legs.length < parts.length) return undefined;
  const others = legs.filter((leg) => leg.kind === 'other');
  if (others.length === legs.length)
    return others.find(({ standing }) => standing !== 'market') ?? others[0];
  if (others.some(({ standing }) => standing !== 'market')) return undefined;
  const commodities = new Set(legs.map((leg) => 'contract' in leg && leg.contract.commodity));
  return legs.length > 2 || commodities.size > 1
    ? { kind: 'other', name: text, standing: 'combination', ...(legs.length === 2 && { cause }) }
    : undefined;
}

function parseCoded(text: string, context: SymbolContext): Result<Grain | Other> | undefined {
  const { symbol, ...terms } = CODED_OPTION.exec(text)?.groups ?? {};
  if (!symbol) return undefined;
  return andThen(withTerms(parseSymbol(symbol, { ...context, isOption: true }), terms), (named) =>
    // A four-digit strike is ambiguous, because the exchange writes it in cents, tenths of a cent
    // or dollars in different places.
    named.kind === 'futures-spread' && /^\d{4}$/.test(named.strikeText ?? '')
      ? fail(
          `The unit of the strike in ${quoted(text)} is not known. Put the right and the strike in columns of their own.`,
        )
      : ok(named),
  );
}

/** A symbol or a description, in our own spelling or as a broker or a vendor writes it. */
export function parseAnySymbol(
  original: string,
  context: SymbolContext = {},
): Result<Grain | Other> {
  const unmarked = withoutVendorMarks(original);
  const text = REWRITES.reduce((symbol, [from, to]) => symbol.replace(from, to), unmarked);
  // An error quotes the symbol as the user wrote it.
  const plain =
    parseCoded(text, context) ??
    withTerms(parseSymbol(text === unmarked ? original : text, context));
  if (plain.ok && (plain.value.kind !== 'other' || plain.value.standing === 'market')) return plain;

  const spelled = otherBySpelling(text);
  if (spelled) return ok(spelled);
  const refusal = continuousRefusal(original);
  if (refusal) return fail(refusal);
  if (isShare(original)) return ok({ kind: 'other', name: text, standing: 'market' });
  const spread = plain.ok ? undefined : otherSpread(text, plain.error, context);
  if (spread) return ok(spread);
  const described = parseDescription(text, context);
  if (described) return described;
  const named = otherNamed(/^[./@]*([A-Z0-9]+?)(?:\d!|=F|$)/.exec(text)?.[1] ?? text);
  return !plain.ok && ['market', 'combination'].includes(named.standing) ? ok(named) : plain;
}
