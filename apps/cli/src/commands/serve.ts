import type { ServerOptions } from '@ballast/api';
import { diskFiles, isFilingDocument } from '@ballast/filing';
import type { Store } from '@ballast/store';
import { Command, InvalidArgumentError, Option } from 'commander';
import { once } from 'node:events';
import { mkdtemp, readdir, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { databaseUrl, withStore } from '../database';
import { examples, repeated, wholeNumber } from '../options';
import { print } from '../terminal';

type Flags = Omit<ServerOptions, 'assets' | 'log'> & {
  readonly computeSeconds: number;
  readonly logLevel: string;
};

const FIRST_QUERY = '{ companies { nodes { name filing { asOf capital { naic { bonds { total { value } } } } } } } }';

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

async function serve(store: Store, options: Omit<ServerOptions, 'assets'>, data: string): Promise<void> {
  const { startServer } = await import('@ballast/api');
  const server = await startServer(store, { ...options, assets: besideBuild('.') });
  const stopped = Promise.race([once(process, 'SIGINT'), once(process, 'SIGTERM')]);
  print(
    [
      `Ballast is serving ${data} at ${server.url}/graphql`,
      `The dashboard is at ${server.url}/ and GraphiQL at ${server.url}/graphiql/. Or try:`,
      '',
      `  curl ${server.url}/graphql -H 'content-type: application/json' -d '${JSON.stringify({ query: FIRST_QUERY })}'`,
      ...(options.demo ? ['', 'What you import here is lost when it stops. To keep it, serve without --demo.'] : []),
    ].join('\n'),
  );
  await stopped;
  await server.close();
}

async function run(flags: Flags): Promise<void> {
  const log = (await import('@ballast/api')).createLog(flags.logLevel);
  const { shownUrl } = await import('@ballast/store');
  const options = {
    workers: { file: new URL('worker.js', import.meta.url), mostSeconds: flags.computeSeconds },
    onFailure: (error: unknown) => log.failure(error),
  };
  if (!flags.demo)
    return withStore((store) => serve(store, { ...flags, log }, shownUrl(databaseUrl())), databaseUrl(), options);
  const folder = await mkdtemp(join(tmpdir(), 'ballast-demo-'));
  try {
    const demo = async (store: Store): Promise<void> => {
      await loadDemo(store);
      await serve(store, { ...flags, log }, 'demo data');
    };
    await withStore(demo, pathToFileURL(join(folder, 'demo.db')).href, { ...options, user: 'demo' });
  } finally {
    await rm(folder, { recursive: true, force: true });
  }
}

function origin(text: string): string {
  if (!URL.canParse(text) || new URL(text).origin !== text.replace(/\/$/, ''))
    throw new InvalidArgumentError('Write it as https://app.example.com, with no path.');
  return new URL(text).origin;
}

export const serveCommand = new Command('serve')
  .description('serve the dashboard at /, the API at /graphql, GraphiQL, /health, /ready and /metrics')
  .option('--port <number>', 'the port; 0 picks a free one', wholeNumber(0, 65535), 4000)
  .option('--host <address>', 'the address to listen on; any but loopback needs tokens', '127.0.0.1')
  .option('--demo', 'serve example companies from a temporary database of its own')
  .option('--require-tokens', 'need tokens on loopback too, as behind a proxy')
  .option('--allow-origin <origin>', 'let this site’s pages use the API; may be repeated', repeated(origin))
  .option('--upload-mb <size>', 'the largest request', wholeNumber(1, 500), 400)
  .option('--requests-per-minute <count>', 'for each token, or each address without one', wholeNumber(1), 60_000)
  .option(
    '--compute-seconds <time>',
    'the longest that one import, assessment or simulation may take',
    wholeNumber(1, 86_400),
    600,
  )
  .addOption(
    new Option('--log-level <level>', 'what to log, as JSON on standard error')
      .choices(['debug', 'info', 'error', 'silent'])
      .default('info'),
  )
  .addHelpText('after', examples('serve --demo', 'serve --host 0.0.0.0 --allow-origin https://app.example.com'))
  .action(run);
