import { textTable } from '@ballast/reporting';
import { scenarioText } from '@ballast/filing';
import { Command } from 'commander';
import { examples } from '../options';
import { withServices } from '../services';
import { print } from '../terminal';

export const scenariosCommand = new Command('scenarios')
  .description('list the stress scenarios, or store one of your own')
  .addHelpText(
    'after',
    examples('scenarios', 'scenarios show bma-financial-crisis > mine.yaml', 'scenarios set mine.yaml'),
  );

scenariosCommand
  .command('list', { isDefault: true })
  .description('list the built-in and stored scenarios')
  .action(async () => {
    const all = await withServices(({ scenarios }) => scenarios.all());
    print(textTable(all.map(({ id, name, source = '' }) => [id, name, source])));
  });

scenariosCommand
  .command('show')
  .description('print a scenario, with its source and what was adapted, as a file to edit')
  .argument('<id>', 'the scenario')
  .action(async (id: string) =>
    print(await scenarioText(await withServices(({ scenarios }) => scenarios.require(id)))),
  );

scenariosCommand
  .command('set')
  .description('store a scenario, in place of any with its id')
  .argument('<file>', 'the scenario, as YAML or JSON')
  .action(async (file: string) => {
    const { id } = await withServices(({ scenarios }) => scenarios.set({ paths: [file] }));
    print(`Stored scenario ${id}`);
  });

scenariosCommand
  .command('delete')
  .description('delete a stored scenario')
  .argument('<id>', 'the scenario')
  .action(async (id: string) => {
    await withServices(({ scenarios }) => scenarios.delete(id));
    print(`Deleted scenario ${id}`);
  });
