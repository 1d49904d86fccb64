import type { Operation } from '@ballast/api';
import { refuse } from '@ballast/core';
import { Command, InvalidArgumentError } from 'commander';
import { text } from 'node:stream/consumers';
import { withStore } from '../database';
import { examples } from '../options';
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
    // Refused below, like any other text that is no object.
  }
  throw new InvalidArgumentError('Give a JSON object, such as {"id": "acme"}.');
}

async function askServer(address: string, operation: Operation): Promise<Answer> {
  const url =
    URL.canParse(address) && /^https?:/.test(address)
      ? new URL(address)
      : refuse('INVALID_VALUE', '--url must start with http:// or https://.');
  if (url.pathname === '/') url.pathname = '/graphql';
  const token = process.env.BALLAST_TOKEN;
  const response = await fetch(url, {
    method: 'POST',
    headers: { 'content-type': 'application/json', ...(token && { authorization: `Bearer ${token}` }) },
    redirect: 'error',
    body: JSON.stringify(operation),
  }).catch(() => refuse('NO_SERVER', `No server answers at ${url.origin}.`));
  const answer = (await response.json().catch(() => null)) as Answer | null;
  return answer?.data !== undefined || answer?.errors
    ? answer
    : refuse('NO_SERVER', `${url.href} gave no GraphQL answer (HTTP ${response.status}).`);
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
  const answer = flags.url
    ? await askServer(flags.url, operation)
    : await withStore(async (store) => (await import('@ballast/api')).execute(store, operation));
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
