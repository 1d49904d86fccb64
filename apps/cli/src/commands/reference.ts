import { catalog, filingJsonSchema } from '@ballast/capital';
import { refuse } from '@ballast/core';
import { textTable } from '@ballast/reporting';
import { Argument, Command } from 'commander';
import { examples } from '../options';
import { print, printJson } from '../terminal';

export const keysCommand = new Command('keys')
  .description('list or search the figure keys')
  .argument('[words...]', 'words that the key, label or source must all contain')
  .addHelpText('after', examples('keys size factor'))
  .action((words: string[]) => {
    const entries = catalog().search(words.join(' '));
    if (!entries.length) refuse('UNKNOWN_KEY', 'No figure has all of those words.');
    print(textTable(entries.map(({ key, label, source = '' }) => [key, label, source])));
  });

export const schemaCommand = new Command('schema')
  .description('print the GraphQL schema, or the JSON Schema of a filing')
  .addArgument(new Argument('<which>', 'the schema to print').choices(['graphql', 'filing']))
  .action(async (which: string) => {
    if (which === 'filing') printJson(filingJsonSchema());
    else print((await import('@ballast/api')).schemaText());
  });
