import { InputError, type Notice } from '@ballast/core';
import { once } from 'node:events';
import type { MessagePort } from 'node:worker_threads';
import { move, transferableSymbol, valueSymbol } from 'piscina';
import { ParsedRequest } from '../imports/uploads';
import { ON_THIS_THREAD, type TaskInput, type TaskName } from './tasks';
import type { Fetchers, Tools } from './tools';

export interface Task {
  readonly name: TaskName;
  readonly input: TaskInput<TaskName>;
  /** Carries messages, and the answer to each fetch. */
  readonly port: MessagePort;
}

export type Message =
  | { readonly kind: 'started' }
  | { readonly kind: 'progress'; readonly share: number }
  | { readonly kind: 'fetch'; readonly fetcher: keyof Fetchers; readonly id: string };

export interface Outcome {
  readonly result?: unknown;
  readonly faults?: readonly Notice[];
}

function toolsOver(port: MessagePort): Tools {
  const send = (message: Message): void => port.postMessage(message);
  // Answers are not labeled, so each fetch waits for the one before.
  let last: Promise<unknown> = Promise.resolve();
  function fetch<T>(fetcher: keyof Fetchers, id = ''): Promise<T> {
    const answer = last.then(async () => {
      send({ kind: 'fetch', fetcher, id });
      return ((await once(port, 'message')) as [T])[0];
    });
    last = answer;
    return answer;
  }
  return {
    onProgress: (share) => send({ kind: 'progress', share }),
    rateDays: () => fetch('rateDays'),
    revisionDocument: (id) => fetch('revisionDocument', id),
    latestFiling: (key) => fetch('latestFiling', key),
    companies: () => fetch('companies'),
    assessmentDocument: (id) => fetch('assessmentDocument', id),
  };
}

/** Uploaded files are handed over, not copied. */
function outcomeOf(result: unknown): Outcome {
  if (!(result instanceof ParsedRequest)) return { result };
  const buffers = [...result.uploads.values()].map(({ buffer }) => buffer);
  return move({ [transferableSymbol]: buffers, [valueSymbol]: { result } }) as Outcome;
}

export default async function work({ name, input, port }: Task): Promise<Outcome> {
  port.postMessage({ kind: 'started' } satisfies Message);
  try {
    return outcomeOf(await ON_THIS_THREAD.run(name, input, toolsOver(port)));
  } catch (error) {
    // An error's class does not cross threads.
    if (error instanceof InputError) return { faults: error.faults };
    throw error;
  } finally {
    port.close();
  }
}
