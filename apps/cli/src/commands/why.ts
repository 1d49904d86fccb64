import { attribute, type Case } from '@ballast/analysis';
import { refuse } from '@ballast/core';
import { isFilingDocument } from '@ballast/filing';
import { attributionRendering } from '@ballast/reporting';
import { withStore } from '../database';
import { date, examples, type Format, formatOption, wholeNumber, withReadFlags } from '../options';
import { isFile, keyOption, openSubject, subjectCommand, type SubjectFlags, usualKey } from '../subject';
import { printAs } from '../terminal';

interface Flags extends SubjectFlags {
  readonly key?: string;
  readonly from?: string;
  readonly to?: string;
  readonly fromRules?: string;
  readonly fromRevision?: number;
  readonly format: Format;
}

/** Where a change starts if only its end is given: the filing before, unless it is a change of rules or revision. */
async function startDate(company: string, asOf: string, { fromRules, fromRevision }: Flags): Promise<string> {
  if (fromRules ?? fromRevision) return asOf;
  const [filings = []] = isFile(company) ? [] : await withStore((store) => store.revisions.current([company]));
  return (
    filings.findLast((filing) => filing.asOf < asOf)?.asOf ??
    refuse('UNKNOWN_FILING', 'There is nothing to compare with. Give a second filing, --from-rules or --from-revision.')
  );
}

async function run(first: string, second: string | undefined, flags: Flags): Promise<void> {
  const { fromRules, fromRevision } = flags;
  const isUndated = (subject: string, asOf?: string): boolean =>
    isFile(subject) && !isFilingDocument(subject) && !(asOf ?? flags.asOf);
  if (second && (isUndated(first, flags.from) || isUndated(second, flags.to)))
    refuse(
      'MISSING_VALUE',
      'A holdings file has no date of its own. Give --from for the first, and --to for the second.',
    );
  const to = await openSubject(second ?? first, { ...flags, asOf: flags.to ?? flags.asOf });
  const asOf = flags.from ?? (second ? flags.asOf : await startDate(first, to.filing.asOf, flags));
  const revision = fromRevision ?? (!second && asOf === to.filing.asOf ? flags.revision : undefined);
  const from = await openSubject(first, { ...flags, asOf, revision, rules: fromRules ?? flags.rules });

  const attribution = await attribute(flags.key ?? usualKey([from.assessment.graph, to.assessment.graph]), from, to);
  const name = ({ filing, rules }: Case): string => `As of ${filing.asOf}, under ${rules.id}`;
  printAs(flags.format, attribution, attributionRendering(attribution, [name(from), name(to)]));
}

export const whyCommand = withReadFlags(
  subjectCommand('why', 'attribute the change in a figure to the rules and to groups of inputs')
    .argument('[later]', 'a second company or file, where the change ends')
    .addOption(keyOption())
    .option('--from <date>', 'where the change starts; by default, the filing before', date)
    .option('--to <date>', 'where it ends; by default, the latest filing', date)
    .option('--from-rules <id>', 'the rule set at the start, where it differs from --rules')
    .option('--from-revision <number>', 'the revision at the start', wholeNumber(1))
    .addOption(formatOption()),
)
  .addHelpText(
    'after',
    examples(
      'why acme --key naic.ratio',
      'why 2024.csv 2025.csv --from 2024-12-31 --to 2025-12-31',
      'why acme --from-rules naic-2018',
    ),
  )
  .action(run);
