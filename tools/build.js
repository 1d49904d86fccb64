import { execFileSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { chmodSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { build, transform } from 'esbuild';

const { version, dependencies } = JSON.parse(readFileSync('package.json', 'utf8'));

/** Commands load these as they start. As hundreds of small files, they would take longer to find than a filing takes to assess. */
const BUNDLED = [
  ...Object.keys(dependencies).filter((name) => name.startsWith('@stdlib/')),
  '@prisma/adapter-libsql',
  'commander',
  'decimal.js',
  'fastest-levenshtein',
  'graphql-scalars',
  'jsonc-parser',
  'lru-cache',
  'papaparse',
  'prom-client',
  'pure-rand',
  'string-width',
  'type-graphql',
  'yaml',
  'zod',
];
const NOT_ENGINE = ['analysis', 'reporting', 'services', 'store'];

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

/** type-graphql names types after their classes. Elsewhere, keeping names would slow every closure that is made. */
const keepApiNames = {
  name: 'keep-api-names',
  setup: ({ onLoad }) =>
    onLoad({ filter: /apps[\\/]api[\\/]src[\\/].*\.ts$/ }, async ({ path }) => {
      const tsconfigRaw = readFileSync('tsconfig.base.json', 'utf8');
      const options = { loader: 'ts', sourcefile: path, target: 'node20', keepNames: true, tsconfigRaw };
      return { contents: (await transform(readFileSync(path, 'utf8'), options)).code };
    }),
};

/** The store gives Prisma's adapter a connection, so the adapter's own client and its network code are never used. */
const withoutLibsqlClient = {
  name: 'without-libsql-client',
  setup({ onResolve, onLoad }) {
    onResolve({ filter: /^@libsql\/client$/ }, ({ path }) => ({ path, namespace: 'unused' }));
    onLoad({ filter: /./, namespace: 'unused' }, () => ({ contents: 'export const createClient = undefined;' }));
  },
};

function licenses(inputs) {
  const folders = new Set(inputs.flatMap((file) => /.*node_modules\/(@[^/]+\/)?[^/]+/.exec(file)?.[0] ?? []));
  return [...folders].sort().flatMap((folder) =>
    readdirSync(folder)
      .filter((file) => /^(licen[cs]e|notice)/i.test(file))
      .map((file) => `${folder.replace(/.*node_modules\//, '')}\n\n${readFileSync(join(folder, file), 'utf8')}`),
  );
}

for (const file of readdirSync('dist').filter((name) => /\.(c?js|bytecode)$/.test(name))) rmSync(join('dist', file));

const COMMON = {
  bundle: true,
  platform: 'node',
  target: 'node20',
  // type-graphql loads class-validator only to validate, which is off.
  external: [...Object.keys(dependencies).filter((name) => !BUNDLED.includes(name)), 'class-validator'],
  mainFields: ['module', 'main'],
  loader: { '.sql': 'text' },
  plugins: [keepApiNames, withoutLibsqlClient],
  define: { BUILT_ENGINE_VERSION: JSON.stringify(engineVersion()), BUILT_VERSION: JSON.stringify(version) },
  legalComments: 'none',
  metafile: true,
  logLevel: 'warning',
};

const built = await Promise.all([
  build({
    ...COMMON,
    entryPoints: {
      worker: 'libs/services/src/compute/worker.ts',
      'sqlite-writer': 'libs/store/src/drivers/sqlite-writer.ts',
      'pdf-worker': 'libs/statement/src/pdf/pdf-worker.ts',
      index: 'apps/library/src/index.ts',
    },
    outdir: 'dist',
    splitting: true,
    format: 'esm',
    // Bundled CommonJS packages require Node's own modules.
    banner: {
      js: "import { createRequire as requireFrom } from 'node:module';\nconst require = requireFrom(import.meta.url);",
    },
  }),
  // The command is one script, since Node 20 can save the bytecode of a script and not of a module.
  build({
    ...COMMON,
    entryPoints: ['apps/cli/src/main.ts'],
    outfile: 'dist/command.cjs',
    format: 'cjs',
    minifyWhitespace: true,
    lineLimit: 200,
    supported: { 'dynamic-import': false },
    define: { ...COMMON.define, 'import.meta.url': 'bundleUrl' },
    banner: { js: '(function (require, bundleUrl) {' },
    footer: { js: '})' },
  }),
  build({
    ...COMMON,
    entryPoints: { ballast: 'apps/cli/src/launcher.ts', compiled: 'apps/cli/src/compiled.ts' },
    outdir: 'dist',
    format: 'esm',
  }),
]);

// V8 would keep the whole source at two bytes a character, for the few in regular expressions that are not ASCII.
const escaped = (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
writeFileSync('dist/command.cjs', readFileSync('dist/command.cjs', 'utf8').replace(/[\u0080-\uffff]/g, escaped));

// Each run adds to what the one before has saved.
for (const args of [
  ['examples/holdings.csv', '--as-of', '2024-12-31'],
  ['examples/filings/meridian-2024.yaml', '--format', 'json'],
])
  execFileSync(process.execPath, ['tools/build-bytecode.js', 'assess', ...args], { stdio: 'pipe' });
rmSync('dist/compiled.js');

const inputs = built.flatMap(({ metafile }) => Object.keys(metafile.inputs));
writeFileSync('dist/bundled-licenses.txt', licenses(inputs).join('\n\n'));
chmodSync('dist/ballast.js', 0o755);
