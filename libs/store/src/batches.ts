/** Runs a query over keys in batches, as a statement takes only so many. */
export async function inBatches<K, R>(
  keys: readonly K[],
  size: number,
  query: (batch: K[]) => Promise<R[]>,
): Promise<R[]> {
  const results: R[][] = [];
  for (let from = 0; from < keys.length; from += size) results.push(await query(keys.slice(from, from + size)));
  return results.flat();
}

/** SQLite and PostgreSQL both take over 32,000 parameters. */
export const RAW_BATCH = 10_000;

/** Prisma's own queries fail beyond about a thousand keys. */
export const PRISMA_BATCH = 900;
