import { section } from '@ballast/core';
import type { Context } from '../context';
import { classLines, pageTotal } from '../page';

export function reinsurancePage(context: Context) {
  const recoverables = classLines(context)('reinsuranceRecoverable', 'Reinsurance recoverables', 'LR016 line 17');
  const total = pageTotal(context, 'reinsurance', 'Total reinsurance RBC', 'LR016 line 17', recoverables.rbc);
  return section('NaicReinsurance', 'Reinsurance (LR016)', { recoverables, total });
}
