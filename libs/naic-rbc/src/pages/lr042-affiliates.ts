import {
  atLeastZero,
  constant,
  difference,
  type Figure,
  input,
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
import { type Context, pageTotal } from '../page';
import { AFFILIATE_KINDS } from '../schema/assets.schema';
import type { Affiliate } from '../schema/naic.schema';

type Kind = Affiliate['kind'];
type Amount = 'carryingValue' | 'rbc' | 'marketValue' | 'c4a' | 'assetValuationReserve' | 'dividendLiability';

export const US_LIFE: readonly Kind[] = ['usLife', 'indirectUsLife'];

/** Those charged with their own RBC, rather than by a factor. */
export const LOOKED_THROUGH: readonly Kind[] = [
  ...US_LIFE,
  'usPropertyCasualty',
  'usHealth',
  'indirectUsPropertyCasualty',
  'canadianLife',
  'investmentAffiliate',
];

const AFFILIATE = {
  name: 'NaicAffiliate',
  description: 'An investment in an affiliate. Its id is its place in the filing, from 1.',
  members: { carryingValue: 'The carrying value of the investment.', rbc: 'The RBC requirement, before tax.' },
};

function affiliate(stated: Affiliate, at: number, { rules }: Context) {
  const { name, kind, ownershipPercent = '100' } = stated;
  const source = `LR042 line ${AFFILIATE_KINDS.indexOf(kind) + 1}`;
  const amount = (key: Amount, label: string): Figure =>
    input(`${name}: ${label}`, `naic.affiliates.${at}.${key}`, stated[key]);
  const ownership = percentInput(`${name}: share owned`, `naic.affiliates.${at}.ownershipPercent`, ownershipPercent);
  const owned = (key: Amount, label: string): Figure => product(amount(key, label), ownership);

  const carryingValue = line(`${name}: carrying value`, source, amount('carryingValue', 'carrying value'));
  const ownRbc =
    stated.rbc === undefined
      ? missing(`${name}: own RBC`, `The RBC of affiliate ${name} is not given.`)
      : owned('rbc', 'own RBC');
  // Its RBC is after tax already, so it is grossed up for LR030 to take the tax off again.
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
  return { id: String(at + 1), kind, owned, listedExcess, section: section(AFFILIATE, name, { carryingValue, rbc }) };
}

export function affiliatesPage(context: Context) {
  const affiliates = (context.naic.affiliates ?? []).map((stated, at) => affiliate(stated, at, context));
  const ofKinds = (...kinds: readonly Kind[]) => affiliates.filter(({ kind }) => kinds.includes(kind));
  const ofLifeInsurers = (key: Amount, label: string): Figure =>
    sum(...ofKinds(...US_LIFE).map(({ owned }) => owned(key, label)));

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
    sum(...affiliates.map((row) => row.section.rbc), listedInsurers),
  );
  return {
    page: section('NaicAffiliates', 'Affiliates (LR042)', {
      investments: new Rows('The investments', affiliates),
      listedInsurers,
      total,
    }),
    rbcOf: (kind: Kind): Figure => sum(...ofKinds(kind).map((row) => row.section.rbc)),
    c4a: ofLifeInsurers('c4a', 'C-4a'),
    assetValuationReserve: ofLifeInsurers('assetValuationReserve', 'AVR'),
    dividendLiability: ofLifeInsurers('dividendLiability', 'dividend liability'),
    otherAliens: sum(...ofKinds('otherAlien').map((row) => row.section.carryingValue)),
  };
}

export type Affiliates = ReturnType<typeof affiliatesPage>;
