import { MAX_FRONTIER_POINTS, RETURN_GROUPINGS, type ReturnGrouping } from '@ballast/analysis';
import type { Candidate } from '@ballast/filing';
import { optimumRendering, returnRendering } from '@ballast/reporting';
import { WHOLE_LIST } from '@ballast/services';
import { Option } from 'commander';
import { fields } from '../fields';
import {
  examples,
  type Format,
  formatOption,
  keyList,
  plainNumber,
  repeated,
  topOption,
  wholeNumber,
} from '../options';
import { withReadFlags } from '../read-flags';
import { withServices } from '../services';
import { openSubject, subjectCommand, type SubjectFlags } from '../subject';
import { printAs, showShare, tellAll } from '../terminal';

interface Flags extends SubjectFlags {
  readonly top: number;
  readonly format: Format;
}

const FRONTIER_POINTS = 5;

export const optimizeCommand = withReadFlags(
  subjectCommand('optimize', 'find the trades that add the most return within a plan’s limits')
    .requiredOption('--plan <file>', 'what may be traded and what must be kept, as YAML or JSON')
    .option(
      '--keys <keys>',
      'comma-separated figure keys, besides those that the plan limits; the main results by default',
      keyList,
    )
    .option(
      '--frontier <points>',
      'how many points of return against the first limit to find',
      wholeNumber(0, MAX_FRONTIER_POINTS),
      FRONTIER_POINTS,
    )
    .addOption(topOption())
    .addOption(formatOption()),
)
  .addHelpText(
    'after',
    examples('optimize acme --plan plan.yaml', 'optimize acme --plan plan.yaml --format csv > trades.csv'),
  )
  .action(async (name: string, flags: Flags & { plan: string; keys?: string[]; frontier: number }) => {
    // The CSV is the trade list alone.
    const question = { keys: flags.keys, frontierPoints: flags.format === 'csv' ? 0 : flags.frontier };
    const result = await withServices(async (services) => {
      const { subject } = await openSubject(services, name, flags);
      return services.planning.optimize(subject, { paths: [flags.plan] }, question, {
        onProgress: showShare('Optimizing'),
      });
    });
    tellAll('warning', result.warnings);
    printAs(flags.format, result, optimumRendering(result, flags.top));
  });

interface ReturnFlags extends Flags {
  readonly key?: string;
  readonly targetRatio?: string;
  readonly costOfCapitalPercent?: string;
  readonly by: ReturnGrouping;
  readonly buy?: Candidate[];
  readonly plan?: string;
}

export const returnOnCapitalCommand = withReadFlags(
  subjectCommand(
    'return-on-capital',
    'show yield less expected default loss over marginal capital, and break-even spreads',
  )
    .option(
      '--target-ratio <ratio>',
      'the ratio at which capital is held, such as 8 for 800%; the filing’s own by default',
      plainNumber,
    )
    .addOption(new Option('--by <trait>', 'how to group the holdings').choices(RETURN_GROUPINGS).default('assetClass'))
    .option(
      '--buy <fields>',
      'a candidate purchase, with its yieldPercent; may be repeated',
      repeated((text) => fields(text)),
    )
    .option('--plan <file>', 'a plan whose purchases are candidates')
    .option('--cost-of-capital-percent <percent>', 'for break-even spreads; 10 by default', plainNumber)
    .option('--key <key>', 'the required capital; authorized control level RBC by default')
    .addOption(topOption())
    .addOption(formatOption()),
)
  .addHelpText(
    'after',
    examples(
      'return-on-capital acme --target-ratio 8 --by issuer',
      'return-on-capital acme --buy "issuer=Sample Rail,rating=BBB,yieldPercent=5.6"',
    ),
  )
  .action(async (name: string, flags: ReturnFlags) => {
    const { key, targetRatio, costOfCapitalPercent, by, buy: candidates, plan } = flags;
    const { rows, ...found } = await withServices(async (services) => {
      const { subject } = await openSubject(services, name, flags);
      const question = { key, targetRatio, costOfCapitalPercent, by, candidates };
      return services.planning.returnOnCapital(subject, question, WHOLE_LIST, plan ? { paths: [plan] } : undefined);
    });
    const result = { ...found, rows: rows.items };
    tellAll('warning', result.warnings);
    printAs(flags.format, result, returnRendering(result, flags.top));
  });
