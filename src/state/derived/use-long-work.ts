import { useEffect, useState } from 'react';

/** Like `items.map(convert)`, but the page can draw and take input between two items. */
export type MapWithPauses = <Item, Result>(
  items: readonly Item[],
  convert: (item: Item) => Result,
) => Promise<Result[]>;

export type LongWork<Value> = (map: MapWithPauses) => Value | Promise<Value>;

const MS_BETWEEN_PAUSES = 15;

/**
 * Does a calculation after the page has been drawn, so that the page can say that it is working.
 * The last result stays until the next is ready, which keeps a table from flickering at each edit.
 *
 * @param work Wrapped in `useCallback`, since a new function abandons the old work and starts again.
 */
export function useLongWork<Value>(work: LongWork<Value>): { value?: Value; isCurrent: boolean } {
  const [result, setResult] = useState<{ work: typeof work; value: Value }>();
  const [failure, setFailure] = useState<{ work: typeof work; error: unknown }>();

  useEffect(() => {
    let timer: ReturnType<typeof setTimeout>;
    let pauseAt = 0;
    async function pause() {
      await new Promise((resume) => (timer = setTimeout(resume)));
      pauseAt = performance.now() + MS_BETWEEN_PAUSES;
    }
    const map: MapWithPauses = async (items, convert) => {
      const results = [];
      for (const item of items) {
        if (performance.now() > pauseAt) await pause();
        results.push(convert(item));
      }
      return results;
    };

    pause()
      .then(() => work(map))
      .then(
        (value) => setResult({ work, value }),
        (error: unknown) => setFailure({ work, error }),
      );
    // Abandoned work is never resumed from its pause.
    return () => clearTimeout(timer);
  }, [work]);

  // Thrown here, it reaches the nearest `FaultBoundary` instead of leaving an old result in view.
  if (failure?.work === work) throw failure.error;
  return { value: result?.value, isCurrent: result?.work === work };
}
