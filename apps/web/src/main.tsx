import { QueryCache, QueryClient, QueryClientProvider } from '@tanstack/react-query';
import { createRoot } from 'react-dom/client';
import { ApiError } from './api/client';
import { App } from './app';
import './style.css';

// A token that is revoked meanwhile brings back the question for one.
const queryCache = new QueryCache({
  onError: (error, failed) => {
    if (error instanceof ApiError && error.code === 'UNAUTHENTICATED')
      void client.invalidateQueries({
        predicate: (query) =>
          query !== failed && query.state.status === 'success' && String(query.queryKey[0]).startsWith('query Session'),
      });
  },
});
const client: QueryClient = new QueryClient({
  queryCache,
  defaultOptions: {
    queries: { retry: false, staleTime: 10_000, refetchOnWindowFocus: false, networkMode: 'always' },
    mutations: { networkMode: 'always' },
  },
});

createRoot(document.getElementById('root') ?? document.body).render(
  <QueryClientProvider client={client}>
    <App />
  </QueryClientProvider>,
);
