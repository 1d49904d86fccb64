import { field } from '@ballast/core';
import * as z from 'zod';
import { amount } from './amount';

const hedge = {
  holding: field
    .text('The id or CUSIP of the hedged holding. Leave it out for a name in an index that the company does not own.')
    .optional(),
  index: field.text('The name of the index or basket contract, the same on the rows of all its names.').optional(),
  description: field.text('The instrument, or the name in the index.').optional(),
  notional: amount('The notional amount; for an index, this name’s share.'),
};

export const bondHedgesSchema = field.table(
  'Credit default swaps bought on bonds (LR014).',
  z.strictObject({ ...hedge, maturity: field.date('The swap’s maturity.') }),
);

export const stockHedgesSchema = field.table('Short positions against common stock (LR015).', z.strictObject(hedge));

export const subsidiaryConcentrationSchema = field.table(
  'Concentration RBC that subsidiaries already hold on the same assets (LR010 column 5).',
  z.strictObject({
    issuer: field.text('The issuer as the holdings name it, or the CUSIP or id of one of its holdings.'),
    rbc: amount('The subsidiaries’ RBC, before tax.'),
  }),
);

// prettier-ignore
const AFFILIATE_KINDS = [
  'usPropertyCasualty', 'usLife', 'usHealth', 'indirectUsPropertyCasualty', 'indirectUsLife', 'investmentAffiliate', 'holdingCompany',
  'canadianLife', 'otherAlien', 'parent', 'propertyCasualtyWithoutRbc', 'lifeWithoutRbc', 'otherAffiliate',
] as const;
export type AffiliateKind = (typeof AFFILIATE_KINDS)[number];

export const US_LIFE: readonly AffiliateKind[] = ['usLife', 'indirectUsLife'];

export const affiliatesSchema = field.table(
  'Investments in affiliates (LR042). Except for carrying and market value, amounts are for the entire affiliate.',
  z.strictObject({
    name: field.text('The affiliate’s name.'),
    kind: field.choice('Its line on LR042.', AFFILIATE_KINDS),
    company: field
      .text(
        'For a US life insurer, the id of the company whose stored filing gives the amounts that are left out here.',
      )
      .optional(),
    carryingValue: amount('Carrying value of the investment; for a holding company, the excess over its insurers.'),
    ownershipPercent: field.percent('The share owned. 100 by default.', { min: 0, max: 100 }).optional(),
    rbc: amount('Its own RBC after covariance, before operational risk, plus twice any AG 48 shortfall.').optional(),
    marketValue: amount(
      'For a listed insurer carried at market, the investment’s market value; carryingValue is then its statutory equity.',
    ).optional(),
    c4a: amount('A US life insurer’s C-4a, after tax.').optional(),
    assetValuationReserve: amount('A US life insurer’s AVR.').optional(),
    dividendLiability: amount('A US life insurer’s liability for policyholder dividends.').optional(),
  }),
);
