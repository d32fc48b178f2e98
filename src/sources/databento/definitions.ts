import { monthIn } from '../../engine/calendar/iso-month.ts';
import type { Right } from '../../engine/contracts/option.ts';
import { type ProductId, PRODUCTS } from '../../engine/contracts/products.ts';
import type { Series } from '../../engine/contracts/series.ts';
import { Decimal } from '../../engine/decimal.ts';
import { exchangeCodesOf, seriesOfCodes } from '../../engine/listing/exchange-codes.ts';
import { fail, mapResult, type Result } from '../../engine/result.ts';
import { type CsvRecord, recordsIn } from './records.ts';

const COLUMNS = [
  'raw_symbol',
  'instrument_class',
  'user_defined_instrument',
  'asset',
  'maturity_year',
  'maturity_month',
  'strike_price',
] as const;

type DefinitionRecord = CsvRecord<(typeof COLUMNS)[number]>;

const RIGHTS: Readonly<Record<string, Right>> = { C: 'call', P: 'put' };

/** What an option's symbol stands for. */
export interface Definition {
  readonly series: Series;
  readonly right: Right;
  /** As Databento gives it, in a unit that has yet to be proved. */
  readonly rawStrike: Decimal;
  /** The record's own cells, which the user can report if something is wrong. */
  readonly raw: string;
}

/** The first leg is the option's own month. The second follows from the code of its kind of pair. */
function definitionOf(
  record: DefinitionRecord,
  right: Right,
  ids: readonly ProductId[],
): Result<Definition> {
  const { asset, maturity_year: year, maturity_month: month, strike_price: strike } = record;
  const raw = COLUMNS.map((column) => `${column}=${record[column]}`).join(', ');
  const [pair] = ids.flatMap((id) =>
    exchangeCodesOf(PRODUCTS[id])
      .filter(({ globex }) => globex === asset)
      .map((codes) => ({ id, codes })),
  );
  const isWhole =
    /^\d{4} (0?[1-9]|1[0-2])$/.test(`${year} ${month}`) && /^-?\d+(\.\d+)?$/.test(strike);
  if (!pair || !isWhole) return fail(`This definition could not be read: ${raw}.`);
  return mapResult(
    seriesOfCodes(PRODUCTS[pair.id], pair.codes, monthIn(Number(year), Number(month))),
    (series) => ({ series, right, rawStrike: new Decimal(strike), raw }),
  );
}

/** The calls and puts in a reply of definitions, by symbol. Combinations of them are dropped. */
export async function readDefinitions(
  parts: AsyncIterable<string>,
  ids: readonly ProductId[],
): Promise<Map<string, Result<Definition>>> {
  const definitions = new Map<string, Result<Definition>>();
  for await (const records of recordsIn(parts, COLUMNS)) {
    for (const record of records) {
      const right = RIGHTS[record.instrument_class];
      // Every instrument is listed again each weekday.
      if (right && record.user_defined_instrument !== 'Y' && !definitions.has(record.raw_symbol))
        definitions.set(record.raw_symbol, definitionOf(record, right, ids));
    }
  }
  return definitions;
}
