import { Access } from './access';
import { Backend } from './backend';

export { codeOf, holdLock, POSTGRESQL, scratch, sql } from '@ballast/store/test-kit';

/** Does some work as the operator, and closes the database. */
export async function asOperator(url, work, options) {
  const backend = await Backend.create(url, options);
  try {
    await backend.connect();
    return await work(backend.servicesFor(Access.operator('user test')), backend);
  } finally {
    await backend.close();
  }
}

/** A filing whose one bond of $100 is charged 100 × 0.30 × 2.40 = 72. */
export const smallFiling = (id, year = 2024) => ({
  name: `${id}-${year}.json`,
  content: Buffer.from(
    JSON.stringify({
      format: 1,
      company: { id },
      asOf: `${year}-12-31`,
      holdings: [{ issuer: 'A', designation: 6, carryingValue: 100 }],
    }),
  ),
});

export const importSent = ({ imports }, ...sent) => imports.import({ files: { sent } });
