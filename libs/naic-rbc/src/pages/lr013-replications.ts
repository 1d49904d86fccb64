import { section } from '@ballast/core';
import type { Context } from '../context';
import { pageTotal } from '../page';

export function replicationsPage(context: Context) {
  const total = pageTotal(
    context,
    'replications',
    'Total RBC on replications and mandatory convertibles',
    'LR013 line 9999999',
  );
  return section('NaicReplications', 'Replications and mandatory convertibles (LR013)', { total });
}
