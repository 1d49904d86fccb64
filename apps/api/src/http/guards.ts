import type { Access, Backend } from '@ballast/services';
import cors from 'cors';
import type { RequestHandler, Response } from 'express';
import { ipKeyGenerator, rateLimit } from 'express-rate-limit';
import { answerRefusal } from './refusal';

export const isLoopback = (host: string): boolean => /^(127(\.\d{1,3}){3}|localhost|::1|\[::1\])$/i.test(host);

export const accessOf = (response: Response): Access | undefined => (response.locals as { access?: Access }).access;

/** Without tokens, a page could read everything by pointing its own host name at this machine. */
export const loopbackHostsOnly: RequestHandler = (request, response, next) => {
  if (isLoopback((request.headers.host ?? '').replace(/:\d+$/, ''))) next();
  else
    answerRefusal(
      response,
      403,
      'FORBIDDEN_HOST',
      'Without tokens, only localhost is served. Behind a proxy, use --require-tokens.',
    );
};

/** Other sites' pages can neither read an answer nor cause any work, unless they are listed. */
export const listedOriginsOnly = (origins: readonly string[]): RequestHandler[] => [
  (request, response, next) => {
    const { origin, host } = request.headers;
    if (!origin || origins.includes(origin) || (URL.canParse(origin) && new URL(origin).host === host)) next();
    else
      answerRefusal(
        response,
        403,
        'FORBIDDEN_ORIGIN',
        'Pages of this origin may not use the API. List it with --allow-origin.',
      );
  },
  cors({ origin: [...origins], methods: ['GET', 'POST'], maxAge: 600 }),
];

export const securityHeaders: RequestHandler = (_, response, next) => {
  response.set({ 'x-content-type-options': 'nosniff', 'x-frame-options': 'DENY', 'referrer-policy': 'no-referrer' });
  next();
};

interface Admission {
  /** What a request without a token may do, if anything. */
  readonly anonymous?: Access;
  readonly requestsPerMinute: number;
}

/** Comes before the body is read. A token that is sent always counts, even where none is needed. */
export const admission = (backend: Backend, { anonymous, requestsPerMinute }: Admission): RequestHandler[] => [
  async (request, response, next) => {
    const { authorization } = request.headers;
    const secret = /^Bearer +(\S+)$/i.exec(authorization ?? '')?.[1];
    if (!authorization) response.locals.access = anonymous;
    else if (secret) response.locals.access = await backend.authenticate(secret);
    next();
  },
  rateLimit({
    windowMs: 60_000,
    limit: requestsPerMinute,
    standardHeaders: 'draft-7',
    legacyHeaders: false,
    validate: false,
    keyGenerator: (request, response) => accessOf(response)?.name ?? ipKeyGenerator(request.ip ?? ''),
    handler: (_, response) =>
      answerRefusal(response, 429, 'TOO_MANY_REQUESTS', `The limit is ${requestsPerMinute} requests a minute.`),
  }),
  (_, response, next) => {
    response.set('cache-control', 'no-store');
    if (accessOf(response)) next();
    else
      answerRefusal(
        response.set('www-authenticate', 'Bearer'),
        401,
        'UNAUTHENTICATED',
        'Send a valid token, as "Authorization: Bearer TOKEN".',
      );
  },
];
