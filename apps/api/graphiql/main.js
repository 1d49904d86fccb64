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

// The dashboard's token, if the user signed in there in this tab.
const token = globalThis.sessionStorage.getItem('ballast-token');

async function fetcher(request, { headers } = {}) {
  const response = await globalThis.fetch('../graphql', {
    method: 'POST',
    headers: { ...(token && { authorization: `Bearer ${token}` }), ...headers, 'content-type': 'application/json' },
    body: JSON.stringify(request),
  });
  return response.json();
}

const given = new URLSearchParams(location.hash.slice(1) || location.search);
const [initialQuery, initialVariables] = ['query', 'variables'].map((name) => given.get(name) ?? undefined);
createRoot(document.getElementById('graphiql')).render(
  createElement(GraphiQL, { fetcher, initialQuery, initialVariables, defaultQuery: FIRST_QUERY }),
);
