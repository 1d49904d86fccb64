import { InputError } from '@ballast/core';
import type { RateDay } from '@ballast/rates';
import { once } from 'node:events';
import type { MessagePort } from 'node:worker_threads';
import { ON_THIS_THREAD, type TaskInput, type TaskName } from './tasks';

export interface Task {
  readonly name: TaskName;
  readonly input: TaskInput<TaskName>;
  /** Carries progress, and a request for rate history with its answer. */
  readonly port: MessagePort;
}

export default async function work({ name, input, port }: Task) {
  const rateDays = async (): Promise<RateDay[]> => {
    port.postMessage('rateDays');
    return ((await once(port, 'message')) as [RateDay[]])[0];
  };
  try {
    return {
      result: await ON_THIS_THREAD.run(name, input, { rateDays, onProgress: (share) => port.postMessage(share) }),
    };
  } catch (error) {
    // An error's class does not cross threads.
    if (error instanceof InputError) return { faults: error.faults };
    throw error;
  } finally {
    port.close();
  }
}
