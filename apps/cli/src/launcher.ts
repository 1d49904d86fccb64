#!/usr/bin/env node
import { runCompiled } from './compiled';

runCompiled(new URL('command.cjs', import.meta.url));
