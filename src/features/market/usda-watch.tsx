import { useQuery } from '@tanstack/react-query';
import { useState } from 'react';
import { checkUsda } from '../../state/sources/usda-check.ts';
import { queryClient } from '../../state/reading/query-client.ts';
import { Button } from '../../ui/button.tsx';
import { Notice } from '../../ui/notice.tsx';
import { ReportLink } from './usda-parts.tsx';

/** Checks USDA's report once, as the app starts, and stays on the page only if that fails. */
export default function UsdaWatch() {
  const [isDismissed, setDismissed] = useState(false);
  const { data, error, isFetching, refetch } = useQuery(
    {
      queryKey: ['usda-check'],
      queryFn: ({ signal }) => checkUsda(signal),
      refetchOnWindowFocus: false,
      refetchOnReconnect: false,
    },
    queryClient,
  );
  const cause = error?.message ?? data?.[0];
  if (!cause || isDismissed) return null;

  const actions = (
    <>
      <Button disabled={isFetching} onClick={() => void refetch()}>
        Try again
      </Button>
      <Button onClick={() => setDismissed(true)}>Dismiss</Button>
    </>
  );
  return (
    <Notice tone="error" actions={actions}>
      The check of USDA’s report failed. {cause} All your prices are kept. <ReportLink />
    </Notice>
  );
}
