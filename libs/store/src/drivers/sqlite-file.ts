import { access, chmod, constants, stat, statfs, writeFile } from 'node:fs/promises';
import { DatabaseFailure } from './failures';

const OWNER_ONLY = 0o600;
/** What the first release left its files as, under the usual umask. */
const READABLE_BY_ALL = 0o644;
const MIN_FREE_BYTES = 4_000_000;

/** Creates the file unless it exists. SQLite gives its own files beside it the same mode. */
export async function createPrivately(path: string): Promise<void> {
  await writeFile(path, '', { flag: 'wx', mode: OWNER_ONLY }).catch((error: unknown) => {
    if ((error as NodeJS.ErrnoException).code !== 'EEXIST') throw error;
  });
  // Opening it here would release this process's locks on it, and libsql gives no code when it cannot.
  await access(path, constants.R_OK);
  if (!(await stat(path)).isFile()) throw new DatabaseFailure('unopenable');
}

/** Any other mode was the owner's choice, and stays. */
export async function makePrivate(path: string): Promise<void> {
  for (const file of [path, `${path}-wal`, `${path}-shm`]) {
    const mode = (await stat(file).catch(() => undefined))?.mode ?? 0;
    // Someone else's file cannot be changed, which must not stop an upgrade.
    if ((mode & 0o777) === READABLE_BY_ALL) await chmod(file, OWNER_ONLY).catch(() => undefined);
  }
}

/** Some file systems do not say, and report no size at all. */
export async function diskHasRoom(path: string): Promise<boolean> {
  const disk = await statfs(path).catch(() => undefined);
  return !disk?.blocks || disk.bavail * disk.bsize >= MIN_FREE_BYTES;
}
