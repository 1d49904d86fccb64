import { catalogue } from '@ballast/capital';
import { quoted, refuse } from '@ballast/core';
import { explanation } from '@ballast/reporting';
import { Command } from 'commander';
import { assessFile, type AssessFlags } from '../assess-file';
import { examples, ratesOption, rulesOption, wholeNumber, withReadFlags } from '../options';
import { print } from '../terminal';

async function run(file: string, key: string, flags: AssessFlags & { depth?: number }): Promise<void> {
  const { graph } = await assessFile(file, flags);
  const figure =
    graph.figure(key) ??
    refuse('MISSING_INPUT', `The filing has no inputs for ${quoted(catalogue().entry(key).key)}.`, { file });
  print(explanation(graph, figure, flags.depth));
}

export const explainCommand = withReadFlags(
  new Command('explain')
    .description('print the derivation of one figure')
    .argument('<file>', 'a filing (YAML or JSON), or a holdings file (CSV or XLSX)')
    .argument('<key>', 'the figure’s key, as "ballast keys" lists them')
    .addOption(rulesOption())
    .addOption(ratesOption())
    .option('--depth <levels>', 'how many levels to go down; all by default', wholeNumber(1)),
)
  .addHelpText('after', examples('explain schedule-d.csv naic.bonds.total --as-of 2025-12-31 --depth 3'))
  .action(run);
