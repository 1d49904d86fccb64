import { scratch } from '@ballast/services/test-kit';
import { CommanderError } from 'commander';
import { beforeAll, vi } from 'vitest';
import { program, runProgram } from './program';

function throwInsteadOfExiting(command) {
  command.exitOverride().commands.forEach(throwInsteadOfExiting);
}
throwInsteadOfExiting(program);

/** Runs the command in this process, one call at a time, on the given database. */
export async function runOn(url, ...args) {
  const output = { stdout: '', stderr: '' };
  const spies = Object.keys(output).map((name) =>
    vi.spyOn(process[name], 'write').mockImplementation((chunk) => {
      output[name] += Buffer.from(chunk).toString();
      return true;
    }),
  );
  vi.stubEnv('BALLAST_DATABASE_URL', url);
  try {
    await runProgram(args);
    return { status: process.exitCode ?? 0, ...output };
  } catch (error) {
    if (error instanceof CommanderError) return { status: error.exitCode, ...output };
    throw error;
  } finally {
    process.exitCode = undefined;
    vi.unstubAllEnvs();
    for (const spy of spies) spy.mockRestore();
  }
}

/** The command, with a folder and a database of its own. */
export function commandLine(kind) {
  const place = scratch(kind);
  beforeAll(async () => void (await place.newDatabase('test')));
  const url = place.urlOf('test');
  return { ...place, url, run: (...args) => runOn(url, ...args) };
}
