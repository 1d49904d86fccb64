import { expressMiddleware } from '@as-integrations/express5';
import { refuse } from '@ballast/core';
import type { Store } from '@ballast/store';
import express, { type ErrorRequestHandler, type Response } from 'express';
import { once } from 'node:events';
import type { AddressInfo } from 'node:net';
import { startApollo } from './apollo';
import { createContext } from './context';

export interface ServerOptions {
  readonly host: string;
  readonly port: number;
  /** The folder of the built GraphiQL. */
  readonly graphiql: string;
}

export interface RunningServer {
  readonly url: string;
  close(): Promise<void>;
}

const LARGEST_REQUEST = '300mb';

const answerFailure: ErrorRequestHandler = (error: { status?: number; message: string }, _, response, next) => {
  if (response.headersSent) {
    next(error);
    return;
  }
  const { status = 500 } = error;
  if (status >= 500) console.error(error);
  const [code, message] =
    status >= 500
      ? ['INTERNAL_SERVER_ERROR', 'The server failed.']
      : ['BAD_REQUEST', `The request cannot be read: ${error.message}`];
  response.status(status).json({ errors: [{ message, extensions: { code } }] });
};

function untilGone(response: Response): AbortSignal {
  const gone = new AbortController();
  response.once('close', () => gone.abort());
  return gone.signal;
}

export async function startServer(store: Store, { host, port, graphiql }: ServerOptions): Promise<RunningServer> {
  const apollo = await startApollo();
  const app = express().disable('x-powered-by').disable('etag');
  app.get('/health', (_, response) => void response.json({ status: 'ok' }));
  app.get('/', (_, response) => response.redirect('/graphiql/'));
  app.get('/graphql', (request, response, next) =>
    !request.query.query && request.headers.accept?.includes('text/html') ? response.redirect('/graphiql/') : next(),
  );
  app.use('/graphiql', express.static(graphiql));
  app.use('/graphql', express.json({ limit: LARGEST_REQUEST }), (request, _, next) => {
    // Express leaves the body of a GET undefined, which Apollo takes for a missing parser.
    request.body ??= {};
    next();
  });
  app.use(
    '/graphql',
    expressMiddleware(apollo, { context: ({ res }) => Promise.resolve(createContext(store, untilGone(res))) }),
  );
  app.use(answerFailure);

  const server = app.listen(port, host);
  await once(server, 'listening').catch((error: unknown) => {
    const { code } = error as NodeJS.ErrnoException;
    refuse(
      'CANNOT_LISTEN',
      code === 'EADDRINUSE'
        ? `Port ${port} is in use. Choose another with --port.`
        : `Cannot listen on ${host}, port ${port} (${String(code)}).`,
    );
  });
  return {
    url: `http://${host.includes(':') ? `[${host}]` : host}:${(server.address() as AddressInfo).port}`,
    close: async () => {
      await once(server.close(), 'close');
      await apollo.stop();
      store.jobs.stopAll();
    },
  };
}
