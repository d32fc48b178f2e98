import { groupBy } from '../../engine/collections.ts';
import { countOf } from '../../engine/notation/numbers.ts';
import type { Report } from './report.ts';

/** Stops the reading of one row. */
export class RowError extends Error {
  /** The column at fault, where there is one. */
  readonly column?: number;

  constructor(message: string, column?: number) {
    super(message);
    this.column = column;
  }
}

export interface Failure {
  readonly line: number;
  readonly message: string;
  readonly column?: number;
}

/** Up to this many rows with one cause are each listed. */
const MOST_REPEATS = 5;

/**
 * Reports each cause once. If one column fails in most of the `tried` rows, it gets a single error,
 * because it is probably the wrong column.
 */
export function reportFailures(failures: readonly Failure[], tried: number, report: Report): void {
  const wrongColumns = [...groupBy(failures, ({ column }) => column)]
    .filter(
      ([column, { length }]) => column !== undefined && length > MOST_REPEATS && length > tried / 2,
    )
    .map(([column]) => column);
  const causeOf = ({ column, message }: Failure) =>
    wrongColumns.includes(column) ? column : message;
  const causes = groupBy(failures, causeOf);

  for (const failure of failures) {
    const { line, message } = failure;
    const cause = causeOf(failure);
    const alike = causes.get(cause) ?? [];
    if (alike.length <= MOST_REPEATS) report.refuse(message, [failure], line);
    else if (failure === alike[0]) {
      const more = countOf(alike.length - 1, 'more row');
      const rest =
        typeof cause === 'number'
          ? `This column fails in ${more}. If it is the wrong one, choose another under Columns.`
          : `The same error is in ${more}, down to line ${alike.at(-1)?.line ?? line}.`;
      report.refuse(`${message} ${rest}`, alike, line);
    }
  }
}
