import * as v from 'valibot';

/**
 * How one kind of data is stored. `restore` uses this to read every version that was ever written.
 */
export interface Format<Value> {
  readonly name: string;
  /** For the user: “your prices”. */
  readonly description: string;
  readonly empty: Value;
  /** The first migration turns version 1 into version 2, and so on. Never change or remove one. */
  readonly migrations: readonly ((data: unknown) => unknown)[];
  /** The schema of the latest version. */
  readonly schema: v.GenericSchema<unknown, Value>;
  /** Removes values that fit the schema but cannot be right, such as a futures price below zero. */
  readonly repair?: (value: Value) => Repaired<Value>;
  /** Converts the value to plain JSON data, if it is not that already. */
  readonly encode?: (value: Value) => unknown;
  /** If this returns true, the document is deleted from storage instead of being written. */
  readonly isEmpty?: (value: Value) => boolean;
}

export interface Repaired<Value> {
  readonly value: Value;
  /** For the user: “ZCH27 at −450 on 21 Dec 2026”. */
  readonly leftOut: readonly string[];
}

export interface Versioned {
  readonly version: number;
  readonly data: unknown;
}

export type Refusal = 'damaged' | 'newer';

export type Restored<Value> =
  ({ readonly ok: true } & Repaired<Value>) | { readonly ok: false; readonly refusal: Refusal };

export function versionProblem(version: number, latest: number): Refusal | undefined {
  if (!Number.isInteger(version) || version < 1) return 'damaged';
  return version > latest ? 'newer' : undefined;
}

const VERSIONED = v.object({ version: v.number(), data: v.optional(v.unknown()) });

/** What stored JSON text holds, or undefined if it is damaged. Anything but text is left as it is. */
function parsed(stored: unknown): unknown {
  try {
    return typeof stored === 'string' ? JSON.parse(stored) : stored;
  } catch {
    return undefined;
  }
}

/** Takes the JSON text, or what it parses to. */
export function restore<Value>(format: Format<Value>, stored: unknown): Restored<Value> {
  try {
    const { version, data } = v.parse(VERSIONED, parsed(stored));
    const refusal = versionProblem(version, format.migrations.length + 1);
    if (refusal) return { ok: false, refusal };
    const latest = format.migrations
      .slice(version - 1)
      .reduce((old, migrate) => migrate(old), data);
    const value = v.parse(format.schema, latest, { abortEarly: true });
    return { ok: true, ...(format.repair?.(value) ?? { value, leftOut: [] }) };
  } catch {
    return { ok: false, refusal: 'damaged' };
  }
}

export const versioned = <Value>(format: Format<Value>, value: Value): Versioned => ({
  version: format.migrations.length + 1,
  data: format.encode ? format.encode(value) : value,
});
