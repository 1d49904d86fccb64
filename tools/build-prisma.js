import { execSync } from 'node:child_process';

// Generating the client needs no schema engine, but the CLI downloads one unless it is given an executable.
execSync('prisma generate --schema prisma/schema.prisma --no-hints', {
  stdio: 'inherit',
  env: { ...process.env, PRISMA_SCHEMA_ENGINE_BINARY: process.execPath, CHECKPOINT_DISABLE: '1' },
});
