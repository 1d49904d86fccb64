import { InputError } from '@ballast/core';
import type { Backend, Uploads } from '@ballast/services';
import express, { type RequestHandler, type Response } from 'express';
import type { IncomingMessage } from 'node:http';
import { untilDisconnected } from './disconnection';
import { accessOf } from './guards';
import { answerRefusal } from './refusal';

const MAX_BYTES_PARSED_HERE = 250_000;

export const uploadsOf = (response: Response): Uploads | undefined =>
  (response.locals as { uploads?: Uploads }).uploads;

/** JSON in UTF-8, whose size is large or not known until it is read. */
function mayBeLargeJson({ headers }: IncomingMessage): boolean {
  if (!/^application\/json\s*(;\s*charset="?utf-8"?\s*)?$/i.test(headers['content-type'] ?? '')) return false;
  if (headers['transfer-encoding'] !== undefined || headers['content-encoding'] !== undefined) return true;
  return Number(headers['content-length']) > MAX_BYTES_PARSED_HERE;
}

function parseHere(bytes: Buffer): unknown {
  try {
    return JSON.parse(new TextDecoder().decode(bytes));
  } catch {
    throw new InputError([{ code: 'BAD_REQUEST', message: 'The request is not valid JSON.' }]);
  }
}

/** Parses a request's JSON. A large one is parsed on a worker, in its user's turn. */
export const jsonBody = (backend: Backend, limit: number): RequestHandler[] => [
  express.raw({ limit, type: mayBeLargeJson }),
  async (request, response, next) => {
    const bytes: unknown = request.body;
    const access = accessOf(response);
    if (!Buffer.isBuffer(bytes) || !access) {
      next();
      return;
    }
    try {
      if (bytes.length <= MAX_BYTES_PARSED_HERE) request.body = parseHere(bytes);
      else {
        const { imports } = backend.servicesFor(access, untilDisconnected(response));
        const { body, uploads } = await imports.parseRequest(bytes as Buffer<ArrayBuffer>);
        request.body = body;
        response.locals.uploads = uploads;
      }
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      const code = error.faults[0]?.code ?? 'BAD_REQUEST';
      answerRefusal(response, code === 'BUSY' ? 429 : 400, code, error.message);
      return;
    }
    next();
  },
  express.json({ limit }),
];
