import { catalog } from '@ballast/capital';
import { quoted, refuse } from '@ballast/core';
import { explanation } from '@ballast/reporting';
import { examples, wholeNumber } from '../options';
import { withReadFlags } from '../read-flags';
import { withServices } from '../services';
import { isFile, openSubject, subjectCommand, type SubjectFlags } from '../subject';
import { print } from '../terminal';

async function run(subject: string, key: string, flags: SubjectFlags & { depth?: number }): Promise<void> {
  const { assessment } = await withServices((services) => openSubject(services, subject, flags));
  const { graph } = assessment;
  const file = isFile(subject) ? subject : undefined;
  const figure =
    graph.figure(key) ??
    refuse('MISSING_INPUT', `The filing has no inputs for ${quoted(catalog().entry(key).key)}.`, { file });
  print(explanation(graph, figure, flags.depth));
}

export const explainCommand = withReadFlags(
  subjectCommand('explain', 'print the derivation of one figure')
    .argument('<key>', 'the figure’s key, as "ballast keys" lists them')
    .option('--depth <levels>', 'how many levels to go down; all by default', wholeNumber(1)),
)
  .addHelpText(
    'after',
    examples(
      'explain schedule-d.csv naic.bonds.total --as-of 2025-12-31 --depth 3',
      'explain acme naic.ratio --depth 2',
    ),
  )
  .action(run);
