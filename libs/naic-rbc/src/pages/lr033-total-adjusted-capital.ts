import { atLeastZero, difference, type Figure, line, min, product, section, sum } from '@ballast/core';
import type { Context } from '../context';
import { isGiven, requiredSection } from '../inputs';
import { pageTotal } from '../page';
import type { AmountIn } from '../schema/paths';
import type { Affiliates } from './lr042-affiliates';

// Lines are numbered as in the 2024 edition.
const lr033 = (number: number | string, label: string, figure: Figure): Figure =>
  line(label, `LR033 line ${number}`, figure);

export function totalAdjustedCapitalPage(context: Context, affiliates: Affiliates, computedAvr?: Figure) {
  const { rules } = context;
  const given = requiredSection(context, 'capital');
  const stated = (number: number | string, key: AmountIn<'capital'>, label: string): Figure =>
    lr033(number, label, given(`capital.${key}`, label));
  const dividendShare = rules.factor('naic.capital.dividends');

  const added = {
    capitalAndSurplus: stated(1, 'capitalAndSurplus', 'Capital and surplus'),
    assetValuationReserve:
      computedAvr && !isGiven(context, 'capital.assetValuationReserve')
        ? line('Asset valuation reserve', 'LR033 line 2', computedAvr, {
            note: 'computed, and taken not to be used in asset adequacy testing',
          })
        : stated(2, 'assetValuationReserve', 'Asset valuation reserve'),
    dividends: line(
      'Credit for the dividend liability',
      'LR033 lines 3 and 4',
      product(given('capital.dividendLiability', 'Dividend liability'), dividendShare),
    ),
    subsidiariesAvr: lr033(6, 'Life subsidiaries’ asset valuation reserve', affiliates.assetValuationReserve),
    subsidiariesDividends: lr033(
      7,
      'Credit for life subsidiaries’ dividend liability',
      product(affiliates.dividendLiability, dividendShare),
    ),
    nonAdmittedAffiliates: stated(8, 'nonAdmittedAffiliates', 'Non-admitted insurance affiliates'),
  };
  const deducted = {
    hedgingFairValueAdjustment: stated(5, 'hedgingFairValueAdjustment', 'Hedging fair value adjustment, deducted'),
    nonTabularDiscount: stated(9, 'nonTabularDiscount', 'Non-tabular discount, deducted'),
    alienAffiliates: lr033(9, 'Alien insurance affiliates other than Canadian, deducted', affiliates.otherAliens),
  };
  const beforeCapitalNotes = lr033(
    10,
    'Total adjusted capital before capital notes',
    difference(sum(...Object.values(added)), ...Object.values(deducted)),
  );

  const surplusNotes = stated('11.1', 'surplusNotes', 'Surplus notes');
  const allNotesLimit = product(difference(beforeCapitalNotes, surplusNotes), rules.factor('naic.capital.notesLimit'));
  const capitalNotesLimit = lr033(
    '11.2',
    'Limit on capital notes',
    atLeastZero(difference(allNotesLimit, surplusNotes)),
  );
  const capitalNotes = lr033(
    '11.4',
    'Credit for capital notes',
    min(given('capital.capitalNotes', 'Capital notes before the limit'), capitalNotesLimit),
  );
  const reinsuranceShortfall = stated(12, 'reinsuranceShortfall', 'XXX/AXXX reinsurance shortfall, deducted');

  const total = pageTotal(
    context,
    'totalAdjustedCapital',
    'Total adjusted capital, computed',
    'LR033 line 13',
    difference(sum(beforeCapitalNotes, capitalNotes), reinsuranceShortfall),
  );
  return section('NaicCapital', 'Total adjusted capital (LR033)', {
    ...added,
    ...deducted,
    beforeCapitalNotes,
    surplusNotes,
    capitalNotesLimit,
    capitalNotes,
    reinsuranceShortfall,
    total,
  });
}
