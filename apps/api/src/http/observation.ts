import type { RequestHandler } from 'express';
import { collectDefaultMetrics, Histogram, Registry } from 'prom-client';
import type { Log } from '../log';
import { accessOf } from './guards';

const ROUTES = ['graphql', 'graphiql', 'health', 'ready', 'metrics'];

/** Logs and times requests. Only a route's fixed name is kept: a query string can hold a query. */
export function observation(log: Log): { watch: RequestHandler; metrics: RequestHandler } {
  const register = new Registry();
  collectDefaultMetrics({ register });
  const durations = new Histogram({
    name: 'ballast_request_duration_seconds',
    help: 'The time to answer a request.',
    labelNames: ['route', 'status'],
    buckets: [0.005, 0.025, 0.1, 0.5, 2.5, 10, 60],
    registers: [register],
  });
  return {
    watch(request, response, next) {
      // Express matches a path in any case.
      const route = ROUTES.find((name) => request.path.split('/')[1]?.toLowerCase() === name) ?? 'other';
      const stop = durations.startTimer();
      response.once('close', () => {
        const status = response.writableFinished ? response.statusCode : 499;
        const ms = Math.round(stop({ route, status }) * 1000);
        log.request(
          { method: request.method, route, status, ms, by: accessOf(response)?.name },
          route === 'graphql' || status >= 400,
        );
      });
      next();
    },
    metrics: async (_, response) => void response.type(register.contentType).send(await register.metrics()),
  };
}
