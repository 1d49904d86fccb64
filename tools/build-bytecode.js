// Saves the bytecode of all that assessing a filing runs. The build starts this with the command's own arguments.
import { writeFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { bytecodeOf, runCompiled } from '../dist/compiled.js';

const bundle = pathToFileURL('dist/command.cjs');
const script = runCompiled(bundle);
process.on('exit', () => writeFileSync(bytecodeOf(bundle), script.createCachedData()));
