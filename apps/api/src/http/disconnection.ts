import type { Response } from 'express';

/** Aborted once the response is sent, or its client has gone. */
export function untilDisconnected(response: Response): AbortSignal {
  const gone = new AbortController();
  if (response.closed) gone.abort();
  else response.once('close', () => gone.abort());
  return gone.signal;
}
