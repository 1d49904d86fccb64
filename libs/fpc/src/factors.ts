import type { Factor } from '@ballast/core';
import { cite } from './book-context';

const factor = (key: string, label: string, value: string, where: string, unit: Factor['unit'] = 'ratio'): Factor => ({
  key: `sp.fpc.${key}`,
  label,
  value,
  unit,
  source: cite(where),
  mark: 'primary',
});

export const FPC_FACTORS: readonly Factor[] = [
  factor('covarianceCredit', 'Least share of the covariance benefit credited', '0.5', 'MR-1'),
  factor('withdrawalFloor', 'Least withdrawal assumption', '0.05', 'MR-6'),
  factor('shortHistoryFloor', 'Least withdrawal assumption with a short history', '0.10', 'MR-6'),
  factor('historyYears', 'Years of history needed for the lower floor', '5', 'MR-6', 'years'),
  factor('optionMinimum', 'Least charge on benefit-responsive contracts', '0.0025', 'MR-6'),
];
