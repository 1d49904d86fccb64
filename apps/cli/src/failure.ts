import { fileProblemOf, InputError } from '@ballast/core';
import { tell, tellAll } from './terminal';

const MAX_MESSAGE_LENGTH = 300;

/** Some libraries put the source around the failure in their message, and the cause on its last line. */
function summaryOf(error: unknown): string {
  const message = error instanceof Error ? error.message : String(error);
  return (message.trim().split('\n').at(-1) ?? '').slice(0, MAX_MESSAGE_LENGTH);
}

/** Says in a line what went wrong, and sets the exit status. */
export function reportFailure(error: unknown): void {
  process.exitCode = 1;
  if (error instanceof InputError) {
    tellAll('error', error.faults);
    return;
  }
  const problem = fileProblemOf(error);
  if (problem) {
    tellAll('error', [{ code: 'SYSTEM_ERROR', message: problem, file: (error as NodeJS.ErrnoException).path }]);
    return;
  }
  tell(`error: Ballast failed unexpectedly: ${summaryOf(error)}`);
  tell(process.env.BALLAST_DEBUG && error instanceof Error ? String(error.stack) : 'Set BALLAST_DEBUG=1 to see where.');
}
