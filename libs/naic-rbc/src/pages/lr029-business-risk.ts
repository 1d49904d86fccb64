import { product, section } from '@ballast/core';
import type { Context } from '../context';
import { requiredSection } from '../inputs';
import { exposureLine, pageTotal, rbcOf } from '../page';
import type { AmountIn } from '../schema/paths';

export function businessRiskPage(context: Context) {
  const given = requiredSection(context, 'businessRisk');
  const charge = (key: AmountIn<'businessRisk'>, label: string) =>
    exposureLine(label, 'LR029 line 40', given(`businessRisk.${key}`, label), (amount) =>
      product(amount, context.rules.factor(`naic.business.${key}`)),
    );
  const lines = {
    lifePremiums: charge('lifePremiums', 'Life premiums'),
    annuityConsiderations: charge('annuityConsiderations', 'Annuity considerations'),
    healthPremiums: charge('healthPremiums', 'Accident and health premiums'),
    separateAccountLiabilities: charge('separateAccountLiabilities', 'Separate account liabilities'),
  };
  const total = pageTotal(
    context,
    'businessRisk',
    'Total business risk RBC',
    'LR029 line 40',
    rbcOf(Object.values(lines)),
  );
  return section('NaicBusinessRisk', 'Business risk (LR029)', { ...lines, total });
}
