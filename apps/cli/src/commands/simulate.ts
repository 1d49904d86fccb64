import { ruleSetOf, simulateBook } from '@ballast/analysis';
import { BUILT_IN_RULES } from '@ballast/capital';
import { assumptionsOf, bondFactors, DEFAULT_RATES, MODELS, SETTINGS, type StatedAssumptions } from '@ballast/credit';
import { bondFactorsRendering, publishedBeside, simulatedBookRendering } from '@ballast/reporting';
import { Command, Option } from 'commander';
import { flagOf } from '../flags';
import { examples, type Format, formatOption, plainNumber, withReadFlags } from '../options';
import { openSubject, subjectCommand, type SubjectFlags } from '../subject';
import { printAs, printJson, showShare } from '../terminal';

type Flags = StatedAssumptions & { readonly format: Format };

const number = (text: string): number => Number(plainNumber(text));

function withAssumptions(command: Command): Command {
  command
    .addOption(formatOption())
    .optionsGroup('Assumptions:')
    .addOption(
      new Option('--model <model>', 'what makes defaults come together').choices(MODELS).default('correlation'),
    )
    .addOption(
      new Option('--default-rates <table>', 'whose ten-year default rates')
        .choices(Object.keys(DEFAULT_RATES))
        .default('moodys'),
    )
    .option('--ten-year-default-percents <list>', 'your own 19 rates instead, parted by commas', (text) =>
      text.split(',').map(number),
    );
  for (const [name, { description, defaultValue }] of Object.entries(SETTINGS))
    command.option(`${flagOf(name)} <number>`, description, number, defaultValue);
  return command.optionsGroup('Options:');
}

export const bondFactorsCommand = withAssumptions(
  new Command('bond-factors')
    .description('derive bond factors from default rates, beside the published ones')
    .option('--rule-set <id>', 'print them as a rule set with this id'),
)
  .addHelpText('after', examples('bond-factors --correlation-percent 20', 'bond-factors --rule-set mine > mine.json'))
  .action((flags: Flags & { ruleSet?: string }) => {
    const assumptions = assumptionsOf(flags);
    const factors = bondFactors(assumptions, showShare('Simulating'));
    if (flags.ruleSet) printJson(ruleSetOf(factors, flags.ruleSet, BUILT_IN_RULES.latest));
    else printAs(flags.format, { assumptions, ...publishedBeside(factors) }, bondFactorsRendering(factors));
  });

export const simulateCommand = withReadFlags(
  withAssumptions(
    subjectCommand('simulate', 'simulate defaults on a company’s own bonds, beside the formula’s charge'),
  ),
)
  .addHelpText('after', examples('simulate acme', 'simulate schedule-d.csv --as-of 2025-12-31 --trials 50000'))
  .action(async (subject: string, flags: Flags & SubjectFlags) => {
    const assumptions = assumptionsOf(flags);
    const { filing, rules } = await openSubject(subject, flags);
    const book = simulateBook(filing, rules, assumptions, showShare('Simulating'));
    printAs(
      flags.format,
      { assumptions, ...book },
      simulatedBookRendering(book),
      'Bonds other than exempt, agency and NAIC 6 ones, before tax',
    );
  });
