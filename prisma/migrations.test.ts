import { readdirSync, readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { MIGRATIONS } from './index';

it('lists every migration on disk, in order, with its own SQL', () => {
  const folders = readdirSync('prisma/migrations').sort();
  expect(MIGRATIONS).toEqual(
    folders.map((name) => ({ name, sql: readFileSync(`prisma/migrations/${name}/migration.sql`, 'utf8') })),
  );
});
