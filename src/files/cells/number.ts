import { MOST_LOTS } from '../../engine/contracts/position.ts';
import { Decimal } from '../../engine/decimal.ts';
import { andThen, fail, ok, type Result } from '../../engine/result.ts';
import { quoted, tidy } from './text.ts';

export interface NumberStyle {
  /** The file uses decimal commas, as in 452,25, so only a point can separate thousands. */
  readonly decimalComma?: boolean;
  /**
   * The number is small, like a ratio, so three digits after a comma are decimals and not
   * thousands.
   */
  readonly small?: boolean;
}

/** Reads `-8.5`, `+8.5`, `(8.5)` and `8.5-`. */
export function splitSign(text: string): { sign: 1 | -1; rest: string } {
  const negative = /^\((.*)\)$/.exec(text) ?? /^-(.*)$/.exec(text) ?? /^(.*\d)-$/.exec(text);
  return { sign: negative ? -1 : 1, rest: (negative?.[1] ?? text.replace(/^\+/, '')).trim() };
}

function withPoint(digits: string, { decimalComma, small }: NumberStyle): string {
  // French files separate thousands with a space, and Swiss files with an apostrophe.
  const text = digits.replace(/(?<=^\d{1,3}(?:[ ']\d{3})*)[ '](?=\d{3}(?!\d))/g, '');
  if (/^[1-9]\d{0,2}(\.\d{3})+,\d+$/.test(text)) return text.replaceAll('.', '').replace(',', '.');
  if (decimalComma && /^[1-9]\d{0,2}(\.\d{3})+$/.test(text)) return text.replaceAll('.', '');
  const grouped = /^[1-9]\d{0,2}(,\d{3})+(\.\d*)?$/.test(text);
  const ambiguous = /^\d+,\d{3}$/.test(text);
  if (grouped && !(ambiguous && (decimalComma === true || small))) return text.replaceAll(',', '');
  return text.replace(',', '.');
}

export function parseUnsigned(digits: string, style: NumberStyle = {}): Decimal | undefined {
  const text = withPoint(digits, style);
  return /^(\d+\.?\d*|\.\d+)(e[+-]?\d{1,3})?$/i.test(text) ? new Decimal(text) : undefined;
}

export function parseDecimal(text: string, style?: NumberStyle): Result<Decimal> {
  const { sign, rest } = splitSign(tidy(text));
  const size = parseUnsigned(rest, style);
  if (!size) return fail(rest ? `${quoted(text)} is not a number.` : 'Enter a number.');
  return ok(size.isZero() ? size : size.times(sign));
}

/** A plain number within bounds, which may end in its unit. */
export const parseBetween = (
  text: string,
  least: number,
  most: number,
  unit = '',
): Result<number> =>
  andThen(parseDecimal(text.replace(/[%¢$]/g, ''), { small: most < 1000 }), (value) =>
    value.gte(least) && value.lte(most)
      ? ok(value.toNumber())
      : fail(
          `${quoted(text)} is not between ${least}${unit} and ${most.toLocaleString('en-US')}${unit}.`,
        ),
  );

function parseWhole(text: string, style: NumberStyle = {}): Result<number> {
  if (!style.decimalComma && /^[+-]?[1-9]\d{0,2}\.\d{3}$/.test(tidy(text))) {
    return fail(
      `${quoted(text)} is ambiguous, because its point may separate thousands or decimals. Write it without the point.`,
    );
  }
  return andThen(parseDecimal(text, style), (value) =>
    value.isInteger() && value.abs().lte(Number.MAX_SAFE_INTEGER)
      ? ok(value.toNumber())
      : fail(`${quoted(text)} is not a whole number.`),
  );
}

export const parseLots = (text: string, style?: NumberStyle): Result<number> =>
  andThen(parseWhole(text, style), (lots) =>
    Math.abs(lots) > MOST_LOTS
      ? fail(`${quoted(text)} is over the limit of 10,000,000 lots.`)
      : ok(lots),
  );

/** A volume or an open interest, which some sites shorten to `1.2K`. */
export function parseCount(text: string, style?: NumberStyle): Result<number> {
  if (/^\d{1,15}$/.test(text)) return ok(Number(text));
  const [, digits, suffix] = /^([\d.,]+) ?([km])$/i.exec(tidy(text)) ?? [];
  const short = digits && parseUnsigned(digits, { small: true });
  if (short)
    return ok(
      short
        .times(suffix?.toLowerCase() === 'k' ? 1e3 : 1e6)
        .round()
        .toNumber(),
    );
  return andThen(parseWhole(text, style), (count) =>
    count < 0 ? fail(`${quoted(text)} cannot be negative.`) : ok(count),
  );
}
