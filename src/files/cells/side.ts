import { fail, mapResult, ok, type Result } from '../../engine/result.ts';
import { type NumberStyle, parseLots } from './number.ts';
import { quoted, tidy } from './text.ts';

/** 1 for long, −1 for short, and 0 for flat. */
export type Side = 1 | -1 | 0;

const SIDES: readonly (readonly [RegExp, Side])[] = [
  [/^(b|l|\+|buy|bought|bot|long|lng|bto|btc)$/, 1],
  [/^(s|sell|sold|sld|short|sht|sell short|sto|stc)$/, -1],
  [/^flat$/, 0],
];

/**
 * Drops the words around a side, so that `Net Short` becomes `short` and `SELL_TO_OPEN` becomes
 * `sell`.
 */
const bareWord = (text: string): string =>
  tidy(text)
    .toLowerCase()
    .replaceAll('_', ' ')
    .replace(/^net | to (open|close|cover)$| (positions?|hedge|futures?)$|\.$/g, '');

export function parseSide(text: string): Result<Side> {
  const word = bareWord(text);
  const side = SIDES.find(([pattern]) => pattern.test(word))?.[1];
  return side === undefined ? fail(`${quoted(text)} is neither long nor short.`) : ok(side);
}

/** A quantity with its sign, or with its side in words, as in `5 Short` or `Long 3`. */
export function parseSignedLots(text: string, style?: NumberStyle): Result<number> {
  const [, before = '', lots = '', after = ''] =
    /^(?:([a-z]+) )?(\d[\d,.]*)(?: ?([a-z]+))?$/i.exec(tidy(text)) ?? [];
  const side = before || after ? parseSide(before + after) : undefined;
  return side?.ok && side.value !== 0
    ? mapResult(parseLots(lots, style), (size) => side.value * size)
    : parseLots(text, style);
}

/** Whether a cell says buy or sell, which suggests a trade. A position would say long or short. */
export const isTradeSide = (text: string): boolean =>
  /^(b|buy|bought|bot|sell|sold|sld|[bs]t[oc])$/.test(bareWord(text));
