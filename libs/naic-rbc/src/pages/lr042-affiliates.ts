import type { Portfolio } from '@ballast/book';
import {
  atLeastZero,
  constant,
  difference,
  type Figure,
  line,
  min,
  missing,
  percentInput,
  product,
  quotient,
  Rows,
  section,
  sum,
} from '@ballast/core';
import type { Context } from '../context';
import { amountAt, whyUnread } from '../inputs';
import { pageTotal } from '../page';
import { type AffiliateKind, US_LIFE } from '../schema/assets.schema';
import type { Affiliate } from '../schema/naic.schema';
import { filingPath } from '../schema/paths';
import { unlistedAffiliates } from './affiliated-holdings';

type Amount = 'carryingValue' | 'rbc' | 'marketValue' | 'c4a' | 'assetValuationReserve' | 'dividendLiability';

const LINE_OF_KIND: Readonly<Record<AffiliateKind, number>> = {
  usPropertyCasualty: 1,
  usLife: 2,
  usHealth: 3,
  indirectUsPropertyCasualty: 4,
  indirectUsLife: 5,
  investmentAffiliate: 6,
  holdingCompany: 7,
  canadianLife: 8,
  otherAlien: 9,
  parent: 10,
  propertyCasualtyWithoutRbc: 11,
  lifeWithoutRbc: 12,
  otherAffiliate: 13,
};

/** Affiliates charged with their own RBC, rather than by a factor. */
export const LOOKED_THROUGH: readonly AffiliateKind[] = [
  ...US_LIFE,
  'usPropertyCasualty',
  'usHealth',
  'indirectUsPropertyCasualty',
  'canadianLife',
  'investmentAffiliate',
];

const AFFILIATE = {
  name: 'NaicAffiliate',
  description:
    'An investment in an affiliate. Its id is its position in the filing, starting at 1. Those known only from the holdings come last.',
  members: { carryingValue: 'The carrying value of the investment.', rbc: 'The RBC requirement, before tax.' },
};

function affiliate(stated: Affiliate, row: number, context: Context) {
  const { rules } = context;
  const { name, kind, ownershipPercent = '100' } = stated;
  const source = `LR042 line ${LINE_OF_KIND[kind]}`;
  const unstored =
    stated.company !== undefined &&
    stated.rbc === undefined &&
    `The RBC and reserves of subsidiary ${name} are not known. Import its filing as of ${context.asOf}, and then this one again.`;
  const amount = (key: Amount, label: string): Figure =>
    unstored && stated[key] === undefined
      ? missing(`${name}: ${label}`, unstored)
      : amountAt(context, `affiliates.${row}.${key}`, `${name}: ${label}`);
  const ownership = percentInput(
    `${name}: share owned`,
    filingPath(`affiliates.${row}.ownershipPercent`),
    ownershipPercent,
  );
  const owned = (key: Amount, label: string): Figure => product(amount(key, label), ownership);

  const carryingValue = line(`${name}: carrying value`, source, amount('carryingValue', 'carrying value'));
  const ownRbc =
    stated.rbc === undefined
      ? missing(`${name}: own RBC`, unstored || `The RBC of affiliate ${name} is not given.`)
      : owned('rbc', 'own RBC');
  // Its RBC is already after tax, so it is grossed up to offset the tax effect on LR030.
  const lookThrough = quotient(
    min(ownRbc, carryingValue),
    difference(constant(1), rules.factor('naic.affiliate.taxRate')),
  );
  const rbc = line(
    `${name}: RBC`,
    source,
    LOOKED_THROUGH.includes(kind) ? lookThrough : product(carryingValue, rules.factor(`naic.affiliate.${kind}`)),
  );
  const listedExcess =
    stated.marketValue === undefined
      ? []
      : [atLeastZero(difference(amount('marketValue', 'market value'), carryingValue))];
  return { id: String(row + 1), kind, owned, listedExcess, section: section(AFFILIATE, name, { carryingValue, rbc }) };
}

function unlistedAffiliate(name: string, held: Portfolio, id: string, { rules }: Context) {
  const source = `LR042 line ${LINE_OF_KIND.otherAffiliate}`;
  const carryingValue = line(`${name}: carrying value`, source, held.total(name));
  const rbc = line(`${name}: RBC`, source, product(carryingValue, rules.factor('naic.affiliate.otherAffiliate')));
  return { id, section: section(AFFILIATE, name, { carryingValue, rbc }) };
}

export function affiliatesPage(context: Context, holdings: Portfolio) {
  const affiliates = (context.naic.affiliates ?? []).map((stated, row) => affiliate(stated, row, context));
  const others = unlistedAffiliates(context, holdings).map(({ name, held }, at) =>
    unlistedAffiliate(name, held, String(affiliates.length + at + 1), context),
  );
  const reason = whyUnread(context, 'affiliates');
  const unread = reason ? [missing('Affiliates', reason)] : [];
  const ofKinds = (...kinds: readonly AffiliateKind[]) => affiliates.filter(({ kind }) => kinds.includes(kind));
  const ofLifeInsurers = (key: Amount, label: string): Figure =>
    sum(...ofKinds(...US_LIFE).map(({ owned }) => owned(key, label)), ...unread);

  const excess = sum(...affiliates.flatMap(({ listedExcess }) => listedExcess));
  const listedInsurers = line(
    'RBC on listed insurers’ market value above their equity',
    'LR042 line 14',
    product(excess, context.rules.factor('naic.affiliate.listedExcess')),
  );
  const total = pageTotal(
    context,
    'affiliates',
    'Total RBC on affiliates',
    'LR042',
    sum(...[...affiliates, ...others].map((row) => row.section.rbc), listedInsurers, ...unread),
  );
  return {
    page: section('NaicAffiliates', 'Affiliates (LR042)', {
      investments: new Rows('The investments', [...affiliates, ...others]),
      listedInsurers,
      total,
    }),
    rbcOf: (kind: AffiliateKind): Figure =>
      sum(...[...ofKinds(kind), ...(kind === 'otherAffiliate' ? others : [])].map((row) => row.section.rbc), ...unread),
    c4a: ofLifeInsurers('c4a', 'C-4a'),
    assetValuationReserve: ofLifeInsurers('assetValuationReserve', 'AVR'),
    dividendLiability: ofLifeInsurers('dividendLiability', 'dividend liability'),
    otherAliens: sum(...ofKinds('otherAlien').map((row) => row.section.carryingValue)),
  };
}

export type Affiliates = ReturnType<typeof affiliatesPage>;
