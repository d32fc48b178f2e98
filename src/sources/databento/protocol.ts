// Databento's historical HTTP API, as its reference and its official Python client describe it.

export const DATABENTO_URL = 'https://hist.databento.com/v0/';

/** CME Globex, which carries CBOT's futures and options. */
export const DATASET = 'GLBX.MDP3';

const MOST_SYMBOLS = 2000;

/** The records of some symbols in a stretch of time. Pricing and buying them take the same query. */
export interface Query {
  readonly schema: 'statistics' | 'definition';
  readonly symbols: readonly string[];
  /** A parent, such as `CZC.OPT`, stands for all of a product's instruments. */
  readonly symbolType: 'raw_symbol' | 'parent';
  /** An instant in UTC, which is included. It refers to when Databento received a record. */
  readonly start: string;
  /** An instant in UTC, which is not included. */
  readonly end: string;
}

/** Databento takes a request without symbols to mean the whole exchange, and bills for all of it. */
export function symbolList(symbols: readonly string[]): string {
  const areNamed = symbols.every((symbol) => /^[A-Z0-9]+(\.OPT)?$/.test(symbol));
  if (symbols.length === 0 || symbols.length > MOST_SYMBOLS || !areNamed)
    throw new RangeError(`A request must name from 1 to ${MOST_SYMBOLS} symbols.`);
  return symbols.join(',');
}

export const queryFields = ({ schema, symbols, symbolType, start, end }: Query) => ({
  dataset: DATASET,
  schema,
  symbols: symbolList(symbols),
  stype_in: symbolType,
  stype_out: 'instrument_id',
  start,
  end,
});

/** Asks for plain CSV with decimal prices, ISO times and each record's symbol. */
export const CSV_FIELDS = {
  encoding: 'csv',
  compression: 'none',
  pretty_px: 'true',
  pretty_ts: 'true',
  map_symbols: 'true',
};

/** Writes an instant in the one form in which instants can be compared as text. */
export const instantOf = (time: string | number): string => new Date(time).toISOString();
