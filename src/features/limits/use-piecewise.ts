import { useEffect, useState } from 'react';

const SLICE_MS = 25;

/** Runs jobs a few at a time between frames, so that a large book never holds up the page. */
export function usePiecewise<Value>(jobs: readonly (() => Value)[]): {
  done: readonly Value[];
  isWorking: boolean;
} {
  const [progress, setProgress] = useState<{ jobs: typeof jobs; done: readonly Value[] }>();

  useEffect(() => {
    const done: Value[] = [];
    let timer = setTimeout(function slice() {
      const end = performance.now() + SLICE_MS;
      for (let job = jobs[done.length]; job && performance.now() < end; job = jobs[done.length])
        done.push(job());
      setProgress({ jobs, done: [...done] });
      if (done.length < jobs.length) timer = setTimeout(slice);
    });
    return () => clearTimeout(timer);
  }, [jobs]);

  const done = progress?.jobs === jobs ? progress.done : [];
  return { done, isWorking: done.length < jobs.length };
}
