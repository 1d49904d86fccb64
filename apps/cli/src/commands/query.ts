import type { Operation } from '@ballast/api';
import { refuse } from '@ballast/core';
import { Command, InvalidArgumentError } from 'commander';
import { text } from 'node:stream/consumers';
import { examples } from '../options';
import { operator, withBackend } from '../services';
import { printJson } from '../terminal';

interface Answer {
  readonly data?: unknown;
  readonly errors?: readonly unknown[];
}

function variables(json: string): Record<string, unknown> {
  try {
    const parsed: unknown = JSON.parse(json);
    if (typeof parsed === 'object' && parsed && !Array.isArray(parsed)) return parsed as Record<string, unknown>;
  } catch {
    // Refused below, like any other text that is not an object.
  }
  throw new InvalidArgumentError('It must be a JSON object, such as {"id": "acme"}.');
}

async function askServer(address: string, operation: Operation): Promise<Answer> {
  if (!URL.canParse(address) || !/^https?:/.test(address))
    refuse('INVALID_VALUE', '--url must start with http:// or https://.');
  const url = new URL(address);
  if (url.pathname === '/') url.pathname = '/graphql';
  const token = process.env.BALLAST_TOKEN;
  const response = await fetch(url, {
    method: 'POST',
    headers: { 'content-type': 'application/json', ...(token && { authorization: `Bearer ${token}` }) },
    redirect: 'error',
    body: JSON.stringify(operation),
  }).catch(() => refuse('NO_SERVER', `No server is responding at ${url.origin}.`));
  const answer = (await response.json().catch(() => null)) as Answer | null;
  if (answer?.data !== undefined || answer?.errors) return answer;
  return refuse('NO_SERVER', `${url.href} did not return a GraphQL response (HTTP ${response.status}).`);
}

function askDatabase(operation: Operation): Promise<Answer> {
  return withBackend(async (backend) => {
    await backend.connect();
    const { execute } = await import('@ballast/api');
    return execute(backend.servicesFor(operator()), operation);
  });
}

async function run(
  query: string,
  flags: { url?: string; variables?: Record<string, unknown>; operation?: string },
): Promise<void> {
  const operation = {
    query: query === '-' ? await text(process.stdin) : query,
    variables: flags.variables,
    operationName: flags.operation,
  };
  const answer = flags.url ? await askServer(flags.url, operation) : await askDatabase(operation);
  printJson(answer);
  // A mutation's refusal is a failure too, though GraphQL reports it among the data.
  const isRefused = Object.values(answer.data ?? {}).some((result) => (result as Answer | null)?.errors?.length);
  if (answer.errors?.length || isRefused) process.exitCode = 1;
}

export const queryCommand = new Command('query')
  .description('run GraphQL against the database or a server, and print { data, errors }')
  .argument('<query>', 'the query or mutation; - reads it from standard input')
  .option('--variables <json>', 'the variables, as a JSON object', variables)
  .option('--operation <name>', 'which operation to run, if there are several')
  .option('--url <address>', 'a server to ask, instead of the database, with the token in BALLAST_TOKEN')
  .addHelpText(
    'after',
    examples(`query '{ trend(companies: ["acme"], keys: ["naic.bonds.total"]) { points { asOf value } } }'`),
  )
  .action(run);
