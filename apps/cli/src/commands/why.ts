import { refuse } from '@ballast/core';
import { isWholeFiling } from '@ballast/filing';
import { attributedHoldingsRendering, attributionRendering } from '@ballast/reporting';
import { type Services, WHOLE_LIST } from '@ballast/services';
import { date, examples, type Format, formatOption, topOption, wholeNumber } from '../options';
import { withReadFlags } from '../read-flags';
import { withServices } from '../services';
import { chosenKey, isFile, keyOption, type Opened, openSubject, subjectCommand, type SubjectFlags } from '../subject';
import { printAs } from '../terminal';

interface Flags extends SubjectFlags {
  readonly key?: string;
  readonly from?: string;
  readonly to?: string;
  readonly fromRules?: string;
  readonly fromRevision?: number;
  readonly holdings?: string;
  readonly top: number;
  readonly format: Format;
}

/** Where a change starts if only its end is given: the previous filing, unless it is a change of rules or revision. */
async function startDate({ filings }: Services, subject: string, endDate: string, flags: Flags): Promise<string> {
  if (flags.fromRules !== undefined || flags.fromRevision !== undefined) return endDate;
  const previous = isFile(subject) ? undefined : await filings.dateBefore(subject, endDate);
  return (
    previous ??
    refuse(
      'UNKNOWN_FILING',
      'There is nothing to compare with. Name a second filing, or use --from-rules or --from-revision.',
    )
  );
}

const isHoldingsFile = (subject: string): boolean => isFile(subject) && !isWholeFiling(subject);

/** Two dates, revisions or rule sets of one subject. */
async function endsOfOne(services: Services, subject: string, flags: Flags): Promise<[Opened, Opened]> {
  const to = await openSubject(services, subject, { ...flags, asOf: flags.to ?? flags.asOf });
  const asOf = flags.from ?? (await startDate(services, subject, to.asOf, flags));
  const isSameDate = asOf === to.asOf;
  const revision = flags.fromRevision ?? (isSameDate ? flags.revision : undefined);
  const from = await openSubject(services, subject, {
    ...flags,
    asOf,
    revision,
    rules: flags.fromRules ?? flags.rules,
  });
  return [from, to];
}

async function endsOfTwo(services: Services, first: string, second: string, flags: Flags): Promise<[Opened, Opened]> {
  const fromDate = flags.from ?? flags.asOf;
  const toDate = flags.to ?? flags.asOf;
  if ((isHoldingsFile(first) && !fromDate) || (isHoldingsFile(second) && !toDate))
    refuse(
      'MISSING_VALUE',
      'A holdings file has no date of its own. Use --from for the first, and --to for the second.',
    );
  const to = await openSubject(services, second, { ...flags, asOf: toDate });
  const start = { asOf: fromDate, revision: flags.fromRevision, rules: flags.fromRules ?? flags.rules };
  return [await openSubject(services, first, { ...flags, ...start }), to];
}

async function run(first: string, second: string | undefined, flags: Flags): Promise<void> {
  await withServices(async (services) => {
    const [from, to] = second
      ? await endsOfTwo(services, first, second, flags)
      : await endsOfOne(services, first, flags);
    const key = chosenKey(flags.key, [from.assessment.graph, to.assessment.graph]);
    const attribution = await services.analysis.attribution(key, from.subject, to.subject);
    if (flags.holdings) {
      const { items: rows } = await attribution.holdings({ detail: flags.holdings }, WHOLE_LIST);
      printAs(
        flags.format,
        { key, rows },
        attributedHoldingsRendering(rows, attribution.unit, flags.top),
        attribution.label,
      );
      return;
    }
    const name = ({ asOf, assessment }: Opened): string => `As of ${asOf}, under ${assessment.rules}`;
    printAs(flags.format, attribution, attributionRendering(attribution, [name(from), name(to)]));
  });
}

export const whyCommand = withReadFlags(
  subjectCommand('why', 'attribute the change in a figure to the rules and to groups of inputs')
    .argument('[later]', 'a second company or file, where the change ends')
    .addOption(keyOption())
    .option('--from <date>', 'where the change starts; by default, the previous filing', date)
    .option('--to <date>', 'where it ends; by default, the latest filing', date)
    .option('--from-rules <id>', 'the rule set at the start, where it differs from --rules')
    .option('--from-revision <number>', 'the revision at the start', wholeNumber(1))
    .option(
      '--holdings <part>',
      'list the securities in one part, such as downgrades, purchases, sales or holdings.bonds',
    )
    .addOption(topOption())
    .addOption(formatOption()),
)
  .addHelpText(
    'after',
    examples(
      'why acme --key naic.ratio',
      'why 2024.csv 2025.csv --from 2024-12-31 --to 2025-12-31',
      'why acme --holdings downgrades --format csv',
      'why acme --from-rules naic-2018',
    ),
  )
  .action(run);
