import { QueryCache, QueryClient, QueryClientProvider } from '@tanstack/react-query';
import { createRoot } from 'react-dom/client';
import { ApiError, queryKeyOf } from './api/client';
import { SessionDocument } from './api/generated';
import { App } from './app';
import './style.css';

// If the token is revoked while the page is open, reloading the session brings back the sign-in form.
const queryCache = new QueryCache({
  onError: (error, failed) => {
    if (error instanceof ApiError && error.code === 'UNAUTHENTICATED')
      void client.invalidateQueries({
        queryKey: queryKeyOf(SessionDocument, {}),
        predicate: (query) => query !== failed && query.state.status === 'success',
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
