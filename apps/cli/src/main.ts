import { reportFailure } from './failure';
import { program, runProgram } from './program';

declare const BUILT_VERSION: string;

process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  // A reader such as `head` may close the pipe early.
  if (error.code !== 'EPIPE') reportFailure(error);
  process.exit();
});

// A log on a full disk must not stop a server, and there is nowhere left to report it.
process.stderr.on('error', () => undefined);

program.version(BUILT_VERSION);
void runProgram(process.argv.slice(2));
