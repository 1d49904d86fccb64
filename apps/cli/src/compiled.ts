import type * as Fs from 'node:fs';
import { createRequire } from 'node:module';
import type * as Vm from 'node:vm';

// Importing these as ES modules would load all that they export lazily.
const require = createRequire(import.meta.url);
const { existsSync, readFileSync } = require('node:fs') as typeof Fs;
const { Script } = require('node:vm') as typeof Vm;

export const bytecodeOf = (bundle: URL): URL => new URL(`${bundle.href}.bytecode`);

/**
 * Runs a CommonJS bundle, which must be ASCII, from the bytecode that the build saved, which halves a command's start-up. V8 rejects bytecode
 * from another of its versions, and then compiles the source as usual.
 */
export function runCompiled(bundle: URL): Vm.Script {
  const saved = bytecodeOf(bundle);
  const script = new Script(readFileSync(bundle, 'latin1'), {
    filename: bundle.href,
    cachedData: existsSync(saved) ? readFileSync(saved) : undefined,
  });
  (script.runInThisContext() as (require: NodeJS.Require, url: string) => void)(createRequire(bundle), bundle.href);
  return script;
}
