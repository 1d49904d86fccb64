import { textTable } from '@ballast/reporting';
import { Command } from 'commander';
import { examples } from '../options';
import { withServices } from '../services';
import { print } from '../terminal';

const ruleBook = () => withServices(({ ruleSets }) => ruleSets.book());

export const rulesCommand = new Command('rules')
  .description('list the rule sets and their factors, or store a custom one')
  .addHelpText('after', examples('rules', 'rules show naic-2024 unconfirmed', 'rules add my-rules.yaml'));

rulesCommand
  .command('list', { isDefault: true })
  .description('list the rule sets')
  .action(async () => {
    const rows = (await ruleBook()).all.map(({ id, definition, effectiveTo = '' }) => [
      id,
      definition.effectiveFrom ?? '',
      effectiveTo,
      definition.name,
    ]);
    print(textTable([['id', 'from', 'to', ''], ...rows]));
  });

rulesCommand
  .command('show')
  .description('list a rule set’s factors, each with its mark and source')
  .argument('<id>', 'the rule set')
  .argument('[words...]', 'words that the key, label, source or mark must all contain')
  .action(async (id: string, words: string[]) => {
    const factors = (await ruleBook()).named(id).search(words.join(' '));
    print(
      textTable(
        factors.map(({ key, value, mark, label, source }) => [key, value, mark, label, source]),
        (column) => column === 1,
      ),
    );
  });

rulesCommand
  .command('add')
  .description('store a rule set that overrides individual factors')
  .argument('<file>', 'the rule set, as YAML or JSON')
  .action(async (file: string) => {
    const { id } = await withServices(({ ruleSets }) => ruleSets.add({ paths: [file] }));
    print(`Stored rule set ${id}`);
  });

rulesCommand
  .command('delete')
  .description('delete a custom rule set')
  .argument('<id>', 'the rule set')
  .action(async (id: string) => {
    await withServices(({ ruleSets }) => ruleSets.delete(id));
    print(`Deleted rule set ${id}`);
  });
