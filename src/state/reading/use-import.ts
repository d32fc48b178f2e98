import { keepPreviousData, useQuery } from '@tanstack/react-query';
import { proxy, type Remote } from 'comlink';
import { useState } from 'react';
import type { OnProgress } from '../../files/grid/report.ts';
import { newId } from '../storage/new-id.ts';
import { inWorker } from './in-worker.ts';
import { queryClient } from './query-client.ts';
import type { Reader, Source } from './reader.worker.ts';

export type Read<Hints, Preview> = (
  reader: Remote<Reader>,
  sources: readonly Source<Hints>[],
  onProgress: OnProgress,
) => Promise<Preview>;

/**
 * Holds the files of an import. It reads them in a worker, and again whenever the user changes an
 * answer.
 */
export function useImport<Hints extends { readonly columns?: object }, Preview>(
  read: Read<Hints, Preview>,
  startingHints: Hints,
  startingFiles: readonly File[] = [],
) {
  const sourcesOf = (files: readonly File[]) =>
    files.map((file) => ({ file, hints: startingHints }));
  const [{ id, sources }, setBatch] = useState(() => ({
    id: newId(),
    sources: sourcesOf(startingFiles),
  }));
  const [progress, setProgress] = useState(0);

  const setSources = (next: Source<Hints>[]) => {
    setProgress(0);
    setBatch({ id: newId(), sources: next });
  };
  const query = useQuery(
    {
      queryKey: ['import', id],
      queryFn: ({ signal }) =>
        inWorker((reader) => read(reader, sources, proxy(setProgress)), signal),
      enabled: sources.length > 0,
      placeholderData: sources.length > 0 ? keepPreviousData : undefined,
      staleTime: Infinity,
      gcTime: 0,
    },
    queryClient,
  );

  return {
    sources,
    preview: query.data,
    error: query.error?.message,
    progress: query.isFetching ? progress : undefined,
    add: (files: readonly File[]) => setSources([...sources, ...sourcesOf(files)]),
    remove: (index: number) => setSources(sources.toSpliced(index, 1)),
    cancel: () => setSources([]),
    /** Records more of the user's answers about one file and its columns. */
    answer: (index: number, answers: Partial<Hints>) =>
      setSources(
        sources.map(({ file, hints }, at) => {
          const columns = { ...hints.columns, ...answers.columns };
          return { file, hints: at === index ? { ...hints, ...answers, columns } : hints };
        }),
      ),
  };
}
