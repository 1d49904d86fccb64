import { Access, Backend, type BackendOptions, type Services } from '@ballast/services';
import { userInfo } from 'node:os';

export const databaseUrl = (): string => process.env.BALLAST_DATABASE_URL || 'file:./ballast.db';

function userName(): string {
  try {
    return userInfo().username;
  } catch {
    return String(process.getuid?.());
  }
}

export const operator = (): Access => Access.operator(`user ${userName()}`);

export async function withBackend<T>(
  work: (backend: Backend) => Promise<T>,
  url = databaseUrl(),
  options?: BackendOptions,
): Promise<T> {
  const backend = await Backend.create(url, options);
  try {
    return await work(backend);
  } finally {
    await backend.close();
  }
}

/** The database is opened only if the work needs it. */
export const withServices = <T>(work: (services: Services) => Promise<T>): Promise<T> =>
  withBackend((backend) => work(backend.servicesFor(operator())));
