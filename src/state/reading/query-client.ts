import { QueryClient } from '@tanstack/react-query';

/** Passed to each query, rather than provided at the root, so that it loads after the chain. */
export const queryClient = new QueryClient({
  // A worker needs no network, and a feed may be on the desk's own.
  defaultOptions: { queries: { networkMode: 'always', retry: false, structuralSharing: false } },
});

queryClient.mount();
