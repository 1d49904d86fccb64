import { ACTION_LEVELS } from '@ballast/analysis';
import { refuse } from '@ballast/core';
import { peerStressRendering, reverseStressRendering, stressRendering } from '@ballast/reporting';
import type { ScenarioChoice, Services } from '@ballast/services';
import { Command } from 'commander';
import {
  examples,
  type Format,
  formatOption,
  keyList,
  ratesOption,
  repeated,
  rulesOption,
  wholeNumber,
} from '../options';
import { withReadFlags } from '../read-flags';
import { withServices } from '../services';
import { isFile, openSubject, subjectCommand, type SubjectFlags } from '../subject';
import { printAs, showShare, tellAll } from '../terminal';

interface Flags extends SubjectFlags {
  readonly scenario?: ScenarioChoice[];
  readonly group?: string;
  readonly keys?: string[];
  readonly bridge?: string;
  readonly format: Format;
}

const scenarioChoice = (name: string): ScenarioChoice => (isFile(name) ? { paths: [name] } : name);

async function stressOne(services: Services, name: string, scenario: ScenarioChoice, flags: Flags): Promise<void> {
  const { subject } = await openSubject(services, name, flags);
  const result = await services.planning.stress(subject, scenario, { keys: flags.keys, bridge: flags.bridge ?? true });
  tellAll('warning', result.warnings);
  printAs(flags.format, result, stressRendering(result));
}

async function stressMany(services: Services, names: readonly string[], flags: Flags): Promise<void> {
  if (flags.bridge) refuse('INVALID_VALUE', '--bridge is for one subject under one scenario.');
  const [files, companies] = [names.filter(isFile), names.filter((name) => !isFile(name))];
  const question = { ...flags, companies: names.length ? companies : undefined, scenarios: flags.scenario };
  const peers = companies.length || flags.group || !files.length ? await services.planning.peersOf(question) : [];
  for (const file of files) peers.push({ company: file, subject: (await openSubject(services, file, flags)).subject });
  if (!peers.length) refuse('UNKNOWN_COMPANY', 'No company is stored. Name a file, or import one.');

  const results = await services.planning.stressPeers(peers, question, { onProgress: showShare('Stressing') });
  const warnings = results.flatMap(({ company, warnings: own = [] }) =>
    own.map((warning) => ({ ...warning, message: `${company}: ${warning.message}` })),
  );
  tellAll('warning', [...new Map(warnings.map((warning) => [warning.message, warning])).values()]);
  printAs(flags.format, { results }, peerStressRendering(results));
}

export const stressCommand = withReadFlags(
  new Command('stress')
    .description('show what scenarios do to capital and required capital, for one company or several')
    .argument('[subjects...]', 'stored companies’ ids, or files; all companies by default')
    .option(
      '--scenario <file|name>',
      'a scenario; may be repeated, and all that "ballast scenarios" lists by default',
      repeated(scenarioChoice),
    )
    .option('--group <id>', 'a peer group')
    .option(
      '--keys <keys>',
      'comma-separated figure keys; the main results by default, or for several the RBC ratio',
      keyList,
    )
    .option('--bridge <key>', 'the figure to bridge by shock; the first ratio by default')
    .option('--revision <number>', 'one stored filing’s revision; the latest by default', wholeNumber(1))
    .addOption(rulesOption())
    .addOption(ratesOption())
    .addOption(formatOption()),
)
  .addHelpText(
    'after',
    examples(
      'stress acme --scenario bma-financial-crisis',
      'stress statement.pdf --scenario mine.yaml',
      'stress --group mutuals',
    ),
  )
  .action((names: string[], flags: Flags) => {
    const [[name], [scenario, second] = []] = [names, flags.scenario];
    const isOne =
      name !== undefined && names.length === 1 && !flags.group && scenario !== undefined && second === undefined;
    return withServices((services) =>
      isOne ? stressOne(services, name, scenario, flags) : stressMany(services, names, flags),
    );
  });

export const reverseStressCommand = withReadFlags(
  subjectCommand('reverse-stress', 'find how large a scenario must be to bring a figure to a level')
    .requiredOption('--scenario <file|name>', 'the scenario to scale', scenarioChoice)
    .option('--key <key>', 'the figure; the RBC ratio by default')
    .option(
      '--level <value>',
      `a value, such as 3.5 or 350%, or one of ${Object.keys(ACTION_LEVELS).join(', ')}; the first by default`,
    )
    .addOption(formatOption()),
)
  .addHelpText(
    'after',
    examples(
      'reverse-stress acme --scenario bma-financial-crisis',
      'reverse-stress acme --scenario mine.yaml --key spLife.ratio --level 100%',
    ),
  )
  .action(
    async (
      name: string,
      flags: SubjectFlags & { scenario: ScenarioChoice; key?: string; level?: string; format: Format },
    ) => {
      const { scenario, key, level } = flags;
      const result = await withServices(async (services) => {
        const { subject } = await openSubject(services, name, flags);
        return services.planning.reverseStress(
          subject,
          scenario,
          { key, level },
          { onProgress: showShare('Searching') },
        );
      });
      tellAll('warning', result.warnings);
      printAs(flags.format, result, reverseStressRendering(result));
    },
  );
