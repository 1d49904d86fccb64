import { InputError } from '@ballast/core';
import type { ErrorRequestHandler, Response } from 'express';
import type { Log } from '../log';

/** Answers in GraphQL's own shape, so that a client has one kind of error to handle. */
export function answerRefusal(response: Response, status: number, code: string, message: string): void {
  response.status(status).json({ errors: [{ message, extensions: { code } }] });
}

export const answerFailure =
  (log: Log): ErrorRequestHandler =>
  (error: { status?: number; type?: string; limit?: number }, _, response, next) => {
    // Looking a token up can find the database down, which the store has logged.
    const [fault] = error instanceof InputError ? error.faults : [];
    if (fault && !response.headersSent) {
      answerRefusal(response, 503, fault.code, fault.message);
      return;
    }
    const { status = 500, type, limit = 0 } = error;
    if (status >= 500) log.failure(error);
    if (response.headersSent) next(error);
    else if (status >= 500) answerRefusal(response, 500, 'INTERNAL_SERVER_ERROR', 'The server failed.');
    else if (type === 'entity.too.large')
      answerRefusal(response, status, 'TOO_LARGE', `A request may be up to ${limit / 1e6} MB.`);
    else
      answerRefusal(
        response,
        status,
        'BAD_REQUEST',
        type === 'entity.parse.failed' ? 'The request is not valid JSON.' : 'The request cannot be read.',
      );
  };
