import { type Figure, line, min, product, sum } from '@ballast/core';
import type { Context } from '../context';
import { amountAt, isGiven } from '../inputs';
import { pageTotal } from '../page';
import { signedDollars } from '../statement-amounts';
import type { lifeInsurancePage } from './lr025-life-insurance';

const SOURCE = 'LR026 line 10';

/** Half the reserves, up to the RBC of the group life and health business. */
export function premiumStabilizationCredit(
  context: Context,
  life: ReturnType<typeof lifeInsurancePage>,
  healthRbc: Figure,
): Figure {
  const label = 'Premium stabilization credit';
  const reserves = amountAt(context, 'insuranceRisk.premiumStabilizationReserves', 'Premium stabilization reserves');
  const computed = product(reserves, context.rules.factor('naic.premiumStabilization'));
  const beforeLimit = pageTotal(context, 'premiumStabilizationCredit', `${label}, before its limit`, SOURCE, computed);
  const { isEntered } = beforeLimit;
  if (!isGiven(context, 'insuranceRisk') && !life.total.isEntered)
    return line(label, SOURCE, beforeLimit, { isEntered });

  // An entered total does not show its group part, so all of it is the most that the limit can be.
  const groupLife = life.total.isEntered ? life.total : sum(life.group, life.fegliAndSgli.rbc);
  const groupHealth = isGiven(context, 'insuranceRisk.groupHealthRbc')
    ? min(amountAt(context, 'insuranceRisk.groupHealthRbc', 'Group health RBC'), healthRbc)
    : healthRbc;
  const limit = line('RBC of the group life and health business', SOURCE, sum(groupLife, groupHealth));
  if (limit.value && beforeLimit.value?.gt(limit.value))
    context.warn({
      code: 'CROSS_CHECK',
      message: `LR026: the premium stabilization credit of ${signedDollars(beforeLimit.value)} is limited to the RBC of the group life and health business, ${signedDollars(limit.value)}.`,
    });
  return line(label, SOURCE, min(beforeLimit, limit), { isEntered });
}
