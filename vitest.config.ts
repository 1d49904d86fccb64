import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { defineConfig } from 'vitest/config';

const { paths } = JSON.parse(readFileSync('tsconfig.base.json', 'utf8')).compilerOptions;

const alias = Object.entries(paths).map(([name, [file]]) => ({
  find: new RegExp(`^${name}$`),
  replacement: resolve(file),
}));

export default defineConfig({
  // Vite would choose graphql's ES module, and so load a second copy beside the one that Node gives Apollo.
  resolve: { alias: [...alias, { find: /^graphql$/, replacement: 'graphql/index.js' }] },
  test: {
    include: ['{apps,libs,prisma,test}/**/*.test.ts'],
    // No test mocks a module, so files can share what is loaded.
    isolate: false,
    maxWorkers: '100%',
    // Decimals are short-lived, and a larger young heap collects fewer of them.
    execArgv: ['--min-semi-space-size=64', '--max-semi-space-size=64'],
    // Otherwise a library's run spends a third of its time compiling the libraries that it imports.
    experimental: { fsModuleCache: true },
    testTimeout: 60_000,
    hookTimeout: 60_000,
  },
});
