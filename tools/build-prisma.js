import { execSync } from 'node:child_process';
import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';

// One Prisma schema cannot serve two providers, so each gets a copy of it.
rmSync('prisma/generated', { recursive: true, force: true });
mkdirSync('prisma/generated');
for (const provider of ['sqlite', 'postgresql']) {
  const file = `prisma/generated/${provider}.prisma`;
  writeFileSync(
    file,
    readFileSync('prisma/schema.prisma', 'utf8')
      .replace('"sqlite"', `"${provider}"`)
      .replace('"generated"', `"${provider}"`),
  );
  // Generating the client needs no schema engine, but the CLI downloads one unless it is given an executable.
  execSync(`prisma generate --schema ${file} --no-hints`, {
    stdio: 'inherit',
    env: { ...process.env, PRISMA_SCHEMA_ENGINE_BINARY: process.execPath, CHECKPOINT_DISABLE: '1' },
  });
}
