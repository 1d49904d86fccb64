import { BUILT_IN_RULES } from '@ballast/capital';
import { diskFiles, readRuleSet } from '@ballast/filing';
import { textTable } from '@ballast/reporting';
import { Command } from 'commander';
import { withStore } from '../database';
import { examples } from '../options';
import { ruleBook } from '../rule-book';
import { print } from '../terminal';

export const rulesCommand = new Command('rules')
  .description('list the rule sets and their factors, or store one of your own')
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
  .description('store a rule set that overrides single factors')
  .argument('<file>', 'the rule set, as YAML or JSON')
  .action(async (file: string) => {
    const definition = await readRuleSet(file, diskFiles, BUILT_IN_RULES);
    await withStore((store) => store.ruleSets.add(definition));
    print(`Stored rule set ${definition.id}`);
  });

rulesCommand
  .command('delete')
  .description('delete a rule set of your own')
  .argument('<id>', 'the rule set')
  .action(async (id: string) => {
    await withStore((store) => store.ruleSets.delete(id));
    print(`Deleted rule set ${id}`);
  });
