import { GraphiQL } from 'graphiql';
import 'graphiql/style.css';
import { createElement } from 'react';
import { createRoot } from 'react-dom/client';

const FIRST_QUERY = `{
  companies {
    nodes {
      name
      filing { asOf capital { naic { bonds { total { value formula } } } } }
    }
  }
}
`;

globalThis.MonacoEnvironment = {
  getWorker: (_, label) =>
    new Worker(`${['json', 'graphql'].includes(label) ? label : 'editor'}.worker.js`, { type: 'module' }),
};

async function fetcher(request, { headers } = {}) {
  const response = await globalThis.fetch('../graphql', {
    method: 'POST',
    headers: { ...headers, 'content-type': 'application/json' },
    body: JSON.stringify(request),
  });
  return response.json();
}

const initialQuery = new URLSearchParams(location.search).get('query') ?? undefined;
createRoot(document.getElementById('graphiql')).render(
  createElement(GraphiQL, { fetcher, initialQuery, defaultQuery: FIRST_QUERY }),
);
