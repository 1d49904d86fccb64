import { line, section } from '@ballast/core';
import type { Context } from '../context';
import { requiredSection } from '../inputs';
import { pageTotal } from '../page';

export function longevityPage(context: Context) {
  const label = 'Life-contingent annuity reserves';
  const reserves = line(
    label,
    'LR025-A line 5',
    requiredSection(context, 'insuranceRisk')('insuranceRisk.lifeContingentAnnuityReserves', label),
  );
  const total = pageTotal(
    context,
    'longevity',
    'Total longevity RBC',
    'LR025-A line 5',
    context.rules.banded(reserves, 'naic.longevity'),
  );
  return section('NaicLongevity', 'Longevity (LR025-A)', { reserves, total });
}
