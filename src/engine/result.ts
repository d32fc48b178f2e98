/** What may fail on a user's input returns the reason, worded for that user. */
export type Result<T> = { readonly ok: true; readonly value: T } | Failure;

export interface Failure {
  readonly ok: false;
  readonly error: string;
}

export const ok = <T>(value: T): Result<T> => ({ ok: true, value });

export const fail = (error: string): Failure => ({ ok: false, error });

export const andThen = <T, U>(result: Result<T>, next: (value: T) => Result<U>): Result<U> =>
  result.ok ? next(result.value) : result;

export const mapResult = <T, U>(result: Result<T>, convert: (value: T) => U): Result<U> =>
  result.ok ? ok(convert(result.value)) : result;

/** Every value, or the first failure. */
export function allOf<T>(results: readonly Result<T>[]): Result<T[]> {
  return (
    results.find((result) => !result.ok) ??
    ok(results.flatMap((result) => (result.ok ? [result.value] : [])))
  );
}

/** For a programmer's argument, where a failure is thrown under the argument's name. */
export function unwrap<T>(result: Result<T>, name: string): T {
  if (!result.ok) throw new RangeError(`${name}: ${result.error}`);
  return result.value;
}
