import { withPublished } from '@ballast/analysis';
import { assumptionsOf, DEFAULT_RATES, MODELS, SETTINGS, type StatedAssumptions } from '@ballast/credit';
import { bondFactorsRendering, simulatedBookRendering } from '@ballast/reporting';
import { asRuleSet } from '@ballast/services';
import { Command, Option } from 'commander';
import { flagOf } from '../flags';
import { examples, type Format, formatOption, plainNumber } from '../options';
import { withReadFlags } from '../read-flags';
import { withServices } from '../services';
import { openSubject, subjectCommand, type SubjectFlags } from '../subject';
import { printAs, printJson, showShare } from '../terminal';

type Flags = StatedAssumptions & { readonly format: Format };

const number = (text: string): number => Number(plainNumber(text));

const progress = () => ({ onProgress: showShare('Simulating') });

function withAssumptions(command: Command): Command {
  command
    .addOption(formatOption())
    .optionsGroup('Assumptions:')
    .addOption(new Option('--model <model>', 'how defaults are correlated').choices(MODELS).default('correlation'))
    .addOption(
      new Option('--default-rates <table>', 'the source of ten-year default rates')
        .choices(Object.keys(DEFAULT_RATES))
        .default('moodys'),
    )
    .option('--ten-year-default-percents <list>', '19 comma-separated rates to use instead', (text) =>
      text.split(',').map(number),
    );
  for (const [name, { description, defaultValue }] of Object.entries(SETTINGS))
    command.option(`${flagOf(name)} <number>`, description, number, defaultValue);
  return command.optionsGroup('Options:');
}

export const bondFactorsCommand = withAssumptions(
  new Command('bond-factors')
    .description('derive bond factors from default rates and compare them with the published ones')
    .option('--rule-set <id>', 'print them as a rule set with this id'),
)
  .addHelpText('after', examples('bond-factors --correlation-percent 20', 'bond-factors --rule-set mine > mine.json'))
  .action(async (flags: Flags & { ruleSet?: string }) => {
    const assumptions = assumptionsOf(flags);
    const factors = await withServices(({ simulations }) => simulations.bondFactors(assumptions, progress()));
    if (flags.ruleSet) {
      printJson(asRuleSet(factors, flags.ruleSet));
      return;
    }
    const compared = withPublished(factors);
    printAs(flags.format, { assumptions, ...compared }, bondFactorsRendering(compared));
  });

export const simulateCommand = withReadFlags(
  withAssumptions(
    subjectCommand('simulate', 'simulate defaults on a company’s own bonds and compare with the formula’s charge'),
  ),
)
  .addHelpText('after', examples('simulate acme', 'simulate schedule-d.csv --as-of 2025-12-31 --trials 50000'))
  .action(async (subject: string, flags: Flags & SubjectFlags) => {
    const assumptions = assumptionsOf(flags);
    const book = await withServices(async (services) => {
      const opened = await openSubject(services, subject, flags);
      return services.simulations.book(opened.subject, assumptions, progress());
    });
    printAs(
      flags.format,
      { assumptions, ...book },
      simulatedBookRendering(book),
      'Bonds other than exempt, agency and NAIC 6 ones, before tax',
    );
  });
