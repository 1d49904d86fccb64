#!/usr/bin/env node
import { program, runProgram } from './program';

declare const BUILT_VERSION: string;

// A reader such as `head` may close the pipe early.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') throw error;
  process.exit();
});

program.version(BUILT_VERSION);
await runProgram(process.argv.slice(2));
