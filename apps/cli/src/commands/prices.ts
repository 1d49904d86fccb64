import { pricesRendering } from '@ballast/reporting';
import { WHOLE_LIST } from '@ballast/services';
import { examples, type Format, formatOption, topOption } from '../options';
import { withReadFlags } from '../read-flags';
import { withServices } from '../services';
import { openSubject, subjectCommand, type SubjectFlags } from '../subject';
import { printAs } from '../terminal';

async function run(name: string, flags: SubjectFlags & { top: number; format: Format }): Promise<void> {
  const range = flags.format === 'table' ? { size: flags.top } : WHOLE_LIST;
  const { items, totalCount } = await withServices(async (services) =>
    services.analysis.prices((await openSubject(services, name, flags)).subject, range),
  );
  const rows = items.map(({ origin, ...row }) => row);
  printAs(
    flags.format,
    { rows },
    pricesRendering(rows),
    `The largest ${rows.length} of ${totalCount} fixed-income holdings`,
  );
}

export const pricesCommand = withReadFlags(
  subjectCommand('prices', 'list each holding’s price, yield, spread, duration and pricing method')
    .addOption(topOption())
    .addOption(formatOption()),
)
  .addHelpText(
    'after',
    examples('prices acme', 'prices schedule-d.csv --as-of 2024-12-31 --rates treasury.csv --format csv'),
  )
  .action(run);
