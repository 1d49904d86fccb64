import js from '@eslint/js';
import nx from '@nx/eslint-plugin';
import { defineConfig } from 'eslint/config';
import ts from 'typescript-eslint';

const IMPURE = ['@prisma/*', '@libsql/*', '@apollo/*', 'graphql', 'type-graphql', 'express'];
const layer = (name, below, bannedExternalImports = []) => ({
  sourceTag: `layer:${name}`,
  onlyDependOnLibsWithTags: below.map((tag) => `layer:${tag}`),
  bannedExternalImports,
});
const globals = (...names) => ({ globals: Object.fromEntries(names.map((name) => [name, 'readonly'])) });

export default defineConfig(
  { ignores: ['dist', '.nx', 'prisma/generated', 'apps/web/src/api/generated.ts'] },
  js.configs.recommended,
  {
    files: ['**/*.{ts,tsx}'],
    ignores: ['**/*.test.ts', '**/*.test-kit.ts', 'test/**', 'vitest.config.ts'],
    extends: [ts.configs.strictTypeChecked],
    languageOptions: {
      parserOptions: { project: ['./tsconfig.json', './apps/web/tsconfig.json'], tsconfigRootDir: import.meta.dirname },
    },
    rules: {
      '@typescript-eslint/restrict-template-expressions': ['error', { allowNumber: true }],
      '@typescript-eslint/no-confusing-void-expression': [
        'error',
        { ignoreArrowShorthand: true, ignoreVoidReturningFunctions: true },
      ],
      '@typescript-eslint/no-unused-vars': ['error', { ignoreRestSiblings: true }],
    },
  },
  {
    files: ['**/*.test.ts', '**/*.test-kit.ts', 'test/**/*.ts', 'vitest.config.ts'],
    extends: [ts.configs.recommended],
  },
  // GraphQL types are classes that describe plain data.
  { files: ['apps/api/src/**/*.ts'], rules: { '@typescript-eslint/no-unsafe-class-instance-assignment': 'off' } },
  { files: ['**/*.js'], languageOptions: globals('process', 'console', 'fetch') },
  { files: ['apps/api/graphiql/*.js'], languageOptions: globals('document', 'location', 'Worker', 'URLSearchParams') },
  {
    files: ['libs/*/src/**/*.ts'],
    ignores: ['libs/{tables,filing,store}/**', '**/*.test.ts', '**/*.test-kit.ts'],
    rules: { 'no-restricted-imports': ['error', { patterns: [{ group: ['node:*'], message: 'Models are pure.' }] }] },
  },
  {
    files: ['{apps,libs,prisma}/**/*.{ts,tsx}'],
    plugins: { '@nx': nx },
    rules: {
      '@nx/enforce-module-boundaries': [
        'error',
        {
          depConstraints: [
            layer('core', [], IMPURE),
            layer('tables', ['core'], IMPURE),
            layer('book', ['core', 'tables'], IMPURE),
            layer('model', ['core', 'book', 'model'], IMPURE),
            layer('filing', ['core', 'tables', 'book', 'model'], IMPURE),
            layer('capital', ['core', 'book', 'model', 'filing'], IMPURE),
            layer('analysis', ['core', 'book', 'model', 'filing', 'capital'], IMPURE),
            layer('prisma', []),
            layer('web', []),
            { sourceTag: '*', onlyDependOnLibsWithTags: ['*'] },
          ],
        },
      ],
    },
  },
);
