import { diskFiles, isFilingDocument } from '@ballast/filing';
import type { Store } from '@ballast/store';
import { Command } from 'commander';
import { once } from 'node:events';
import { mkdtemp, readdir, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { databaseUrl, withStore } from '../database';
import { examples, wholeNumber } from '../options';
import { print, tell } from '../terminal';

interface Flags {
  readonly host: string;
  readonly port: number;
  readonly demo?: boolean;
}

const FIRST_QUERY = '{ companies { nodes { name filing { asOf capital { naic { bonds { total { value } } } } } } } }';

const MOST_SECONDS = 600;

const besideBuild = (path: string): string => fileURLToPath(new URL(path, import.meta.url));

async function loadDemo(store: Store): Promise<void> {
  const { prepareImport } = await import('@ballast/store');
  for (const [group, path] of Object.entries({
    'made-up': '../examples/filings',
    published: '../examples/published',
  })) {
    const folder = besideBuild(path);
    const filings = (await readdir(folder)).filter(isFilingDocument).sort();
    const imported = await store.commit(
      await prepareImport(
        filings.map((name) => join(folder, name)),
        diskFiles,
        {},
      ),
    );
    await store.peerGroups.set(
      group,
      imported.map(({ revision }) => revision.companyId),
    );
  }
}

async function serve(store: Store, { host, port }: Flags, data: string): Promise<void> {
  const { startServer } = await import('@ballast/api');
  const server = await startServer(store, { host, port, graphiql: besideBuild('graphiql') });
  if (!/^(127\.[\d.]+|localhost|::1)$/.test(host))
    tell(`warning: anyone who can reach ${host} can read, change and delete all that is stored.`);
  const stopped = Promise.race([once(process, 'SIGINT'), once(process, 'SIGTERM')]);
  print(
    [
      `Ballast is serving ${data} at ${server.url}/graphql`,
      `Explore it in a browser at ${server.url}/graphiql/ or try:`,
      '',
      `  curl ${server.url}/graphql -H 'content-type: application/json' -d '${JSON.stringify({ query: FIRST_QUERY })}'`,
    ].join('\n'),
  );
  await stopped;
  await server.close();
}

async function run(flags: Flags): Promise<void> {
  const options = { workers: { file: new URL('worker.js', import.meta.url), mostSeconds: MOST_SECONDS } };
  if (!flags.demo) return withStore((store) => serve(store, flags, databaseUrl()), databaseUrl(), options);
  const folder = await mkdtemp(join(tmpdir(), 'ballast-demo-'));
  try {
    await withStore(
      async (store) => {
        await loadDemo(store);
        await serve(store, flags, 'demo data');
      },
      pathToFileURL(join(folder, 'demo.db')).href,
      options,
    );
  } finally {
    await rm(folder, { recursive: true, force: true });
  }
}

export const serveCommand = new Command('serve')
  .description('serve the API at /graphql, GraphiQL at /graphiql and /health')
  .option('--port <number>', 'the port; 0 picks a free one', wholeNumber(0, 65535), 4000)
  .option('--host <address>', 'the address to listen on', '127.0.0.1')
  .option('--demo', 'serve example companies from a temporary database of its own')
  .addHelpText('after', examples('serve --demo', 'serve --port 8080'))
  .action(run);
