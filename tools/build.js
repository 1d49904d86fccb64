import { createHash } from 'node:crypto';
import { chmodSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'esbuild';

const NOT_ENGINE = ['store', 'reporting'];

/** A digest of all code that can change a figure, so that nobody has to remember to raise a version. */
function engineVersion() {
  const hash = createHash('sha256');
  for (const library of readdirSync('libs')
    .filter((name) => !NOT_ENGINE.includes(name))
    .sort()) {
    const folder = join('libs', library, 'src');
    const files = readdirSync(folder, { recursive: true }).filter((file) => /(?<!\.test|\.test-kit)\.ts$/.test(file));
    for (const file of files.sort()) hash.update(readFileSync(join(folder, file)));
  }
  return hash.digest('hex').slice(0, 12);
}

for (const file of readdirSync('dist').filter((name) => name.endsWith('.js'))) rmSync(join('dist', file));

await build({
  entryPoints: {
    ballast: 'apps/cli/src/main.ts',
    worker: 'libs/store/src/compute/worker.ts',
    index: 'apps/library/src/index.ts',
  },
  outdir: 'dist',
  bundle: true,
  splitting: true,
  format: 'esm',
  platform: 'node',
  target: 'node20',
  packages: 'external',
  loader: { '.sql': 'text' },
  // type-graphql names GraphQL types after their classes.
  keepNames: true,
  define: {
    BUILT_ENGINE_VERSION: JSON.stringify(engineVersion()),
    BUILT_VERSION: JSON.stringify(JSON.parse(readFileSync('package.json', 'utf8')).version),
  },
  logLevel: 'warning',
});
chmodSync('dist/ballast.js', 0o755);
