import type { ServerOptions } from '@ballast/api';
import { isFilingDocument } from '@ballast/filing';
import { Access, type Backend } from '@ballast/services';
import { Command, InvalidArgumentError, Option } from 'commander';
import { once } from 'node:events';
import { mkdtemp, readdir, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { setFlagsFromString } from 'node:v8';
import { examples, repeated, wholeNumber } from '../options';
import { databaseUrl, withBackend } from '../services';
import { print } from '../terminal';

type Flags = Omit<ServerOptions, 'assets' | 'log'> & {
  readonly computeSeconds: number;
  readonly logLevel: string;
};

const FIRST_QUERY = '{ companies { nodes { name filing { asOf capital { naic { bonds { total { value } } } } } } } }';

const besideBuild = (path: string): string => fileURLToPath(new URL(path, import.meta.url));

/** The demo's peer groups, each with the folder of its filings. */
const DEMO_GROUPS = { 'made-up': '../examples/filings', published: '../examples/published' };

async function loadDemo(backend: Backend): Promise<void> {
  const { imports, peerGroups } = backend.servicesFor(Access.operator('demo'));
  for (const [group, path] of Object.entries(DEMO_GROUPS)) {
    const folder = besideBuild(path);
    const names = (await readdir(folder)).filter(isFilingDocument).sort();
    const imported = await imports.import({ files: { paths: names.map((name) => join(folder, name)) } });
    const companyIds = imported.map(({ revision }) => revision.companyId);
    await peerGroups.set(group, companyIds);
  }
}

async function serveUntilStopped(backend: Backend, options: Omit<ServerOptions, 'assets'>): Promise<void> {
  const location = await backend.connect();
  const data = options.demo ? 'demo data' : location;
  const { startServer } = await import('@ballast/api');
  const server = await startServer(backend, { ...options, assets: besideBuild('.') });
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

async function serve(url: string, flags: Flags): Promise<void> {
  // On a machine with memory to spare, V8 would let each heap grow to four times what it holds before collecting.
  setFlagsFromString('--heap-growing-percent=100');
  const { createLog } = await import('@ballast/api');
  const log = createLog(flags.logLevel);
  await withBackend((backend) => serveUntilStopped(backend, { ...flags, log }), url, {
    workers: { file: new URL('worker.js', import.meta.url), maxSeconds: flags.computeSeconds },
    writerThread: new URL('sqlite-writer.js', import.meta.url),
    onFailure: (error) => log.failure(error),
  });
}

async function run(flags: Flags): Promise<void> {
  if (!flags.demo) return serve(databaseUrl(), flags);
  const folder = await mkdtemp(join(tmpdir(), 'ballast-demo-'));
  try {
    const url = pathToFileURL(join(folder, 'demo.db')).href;
    await withBackend(loadDemo, url);
    await serve(url, flags);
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
  .option('--host <address>', 'the address to listen on; any address but loopback requires tokens', '127.0.0.1')
  .option('--demo', 'serve example companies from a temporary database')
  .option('--require-tokens', 'require tokens on loopback too, for use behind a proxy')
  .option('--allow-origin <origin>', 'let this site’s pages use the API; may be repeated', repeated(origin))
  .option('--upload-mb <size>', 'the maximum request size', wholeNumber(1, 500), 400)
  .option(
    '--requests-per-minute <count>',
    'the rate limit per token, or per address without one',
    wholeNumber(1),
    60_000,
  )
  .option(
    '--compute-seconds <time>',
    'the time limit for one import, analysis, report or simulation',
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
