import type { ApolloServer } from '@apollo/server';
import { expressMiddleware } from '@as-integrations/express5';
import { refuse } from '@ballast/core';
import { Access, type Backend } from '@ballast/services';
import express, { type Express } from 'express';
import { once } from 'node:events';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import { startApollo } from './apollo';
import { type Context, createContext } from './context';
import { accessOf, admission, isLoopback, listedOriginsOnly, loopbackHostsOnly, securityHeaders } from './http/guards';
import { jsonBody, uploadsOf } from './http/body';
import { untilDisconnected } from './http/disconnection';
import { observation } from './http/observation';
import { answerFailure, answerRefusal } from './http/refusal';
import type { Log } from './log';

export interface ServerOptions {
  readonly host: string;
  readonly port: number;
  /** Even on loopback, as behind a proxy. */
  readonly requireTokens?: boolean;
  /** The database will be deleted when the server stops. */
  readonly demo?: boolean;
  readonly allowOrigin?: readonly string[];
  readonly uploadMb: number;
  readonly requestsPerMinute: number;
  /** The folder that has the built dashboard and GraphiQL. */
  readonly assets: string;
  readonly log: Log;
}

interface RunningServer {
  readonly url: string;
  close(): Promise<void>;
}

const SHUTDOWN_WAIT_MS = 30_000;
const NOBODY = new Access('nobody', false, []);

function application(
  backend: Backend,
  apollo: ApolloServer<Context>,
  options: ServerOptions,
  needsTokens: boolean,
): Express {
  const { allowOrigin = [], uploadMb, requestsPerMinute, assets, log } = options;
  const { watch, metrics } = observation(log);
  const admitted = admission(backend, {
    anonymous: needsTokens ? undefined : new Access('loopback'),
    requestsPerMinute,
  });
  const app = express().disable('x-powered-by').disable('etag');
  app.use(watch, securityHeaders, needsTokens ? [] : loopbackHostsOnly);

  app.get('/health', (_, response) => void response.json({ status: 'ok' }));
  app.get('/ready', async (_, response) => {
    const problem = await backend.problem();
    if (problem) answerRefusal(response, 503, 'NOT_READY', problem);
    else response.json({ status: 'ok' });
  });
  app.get('/metrics', admitted, metrics);
  app.get('/graphql', (request, response, next) =>
    !request.query.query && request.headers.accept?.includes('text/html') ? response.redirect('/graphiql/') : next(),
  );
  app.use('/graphiql', express.static(join(assets, 'graphiql')));

  app.use('/graphql', listedOriginsOnly(allowOrigin), admitted, jsonBody(backend, uploadMb * 1e6));
  app.use('/graphql', (request, _, next) => {
    // Express leaves the body of a GET undefined, which Apollo mistakes for a missing parser.
    request.body ??= {};
    next();
  });
  app.use(
    '/graphql',
    expressMiddleware(apollo, {
      context: ({ res }) => {
        const signal = untilDisconnected(res);
        const services = backend.servicesFor(accessOf(res) ?? NOBODY, signal);
        return Promise.resolve(createContext(services, { signal, isDemo: options.demo, uploads: uploadsOf(res) }));
      },
    }),
  );
  app.use(express.static(join(assets, 'web')));
  app.use((_, response) =>
    answerRefusal(response, 404, 'NOT_FOUND', 'There is nothing at this address. The API is at /graphql.'),
  );
  return app.use(answerFailure(log));
}

export async function startServer(backend: Backend, options: ServerOptions): Promise<RunningServer> {
  const { host, port, log } = options;
  const needsTokens = Boolean(options.requireTokens) || !isLoopback(host);
  if (needsTokens && !(await backend.hasActiveToken()))
    refuse(
      'NO_TOKENS',
      'On any address but loopback, or with --require-tokens, every request needs a token, and none exists. Create one with "ballast tokens create NAME".',
    );

  const apollo = await startApollo(log);
  const server = application(backend, apollo, options, needsTokens).listen(port, host);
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
    /** Takes no new requests, and lets those in progress finish. */
    close: async () => {
      log.event('stopping');
      const timers = [
        setInterval(() => server.closeIdleConnections(), 100),
        setTimeout(() => server.closeAllConnections(), SHUTDOWN_WAIT_MS),
      ];
      await once(server.close(), 'close');
      timers.forEach(clearTimeout);
      await apollo.stop();
      backend.stopJobs();
    },
  };
}
