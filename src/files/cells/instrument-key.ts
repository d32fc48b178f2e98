import type { Instrument } from '../../engine/contracts/instrument.ts';
import { RIGHTS } from '../../engine/contracts/option.ts';
import { Decimal } from '../../engine/decimal.ts';
import { andThen, fail, ok, type Result } from '../../engine/result.ts';
import { memoize } from '../../engine/collections.ts';
import { parseSymbol } from './symbol.ts';
import { quoted } from './text.ts';

const namedBy = memoize((symbol: string) => parseSymbol(symbol));

/** The reverse of `keyOf`. It reads only keys that the app stored itself. */
export function parseInstrumentKey(key: string): Result<Instrument> {
  const [symbol = '', rightText, strikeText = ''] = key.split(' ');
  const right = RIGHTS.find((candidate) => candidate === rightText);
  const option = right &&
    /^-?\d+(\.\d+)?$/.test(strikeText) && { right, strike: new Decimal(strikeText) };
  return andThen(namedBy(symbol), (named): Result<Instrument> => {
    if (named.kind === 'futures' && !rightText)
      return ok({ kind: 'futures', contract: named.contract, mini: named.mini });
    if (named.kind === 'futures-spread' && !rightText)
      return ok({ kind: 'futures-spread', series: named.series });
    if (named.kind === 'futures-spread' && option)
      return ok({ kind: 'spread-option', series: named.series, ...option });
    if (named.kind === 'standard-option' && option) {
      return ok({
        kind: 'standard-option',
        month: named.month,
        contract: named.contract,
        ...option,
      });
    }
    return fail(`${quoted(key)} is not an instrument.`);
  });
}
