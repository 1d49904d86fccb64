// What a statement does not disclose. Each choice is a judgment on its merits, and none is fitted to a reported result.
import { Decimal, grouped } from '@ballast/core';
import type { Cited } from '../cited';
import { Assumed, type Assumption } from './draft';

const inShares = (
  name: string,
  basis: string,
  amount: Cited,
  shares: readonly [string, string, string],
): Assumed | undefined =>
  amount.value.gt(0)
    ? new Assumed({ name, basis }, amount.times(shares[0]), amount.times(shares[1]), amount.times(shares[2]))
    : undefined;

export function bondIssuers(bonds: Decimal): Assumed | undefined {
  if (!bonds.gt(0)) return undefined;
  const count = bonds.dividedBy(1e9).pow('0.4').times(400).toSignificantDigits(2);
  const whole = (issuers: Decimal): Decimal => Decimal.max(issuers.round(), 1);
  const basis =
    '400 for $1 billion of bonds, and 2.5 times as many for ten times the bonds. It may be half or twice that.';
  return new Assumed({ name: 'Bond issuers', basis }, whole(count), whole(count.dividedBy(2)), whole(count.times(2)));
}

export const concentration = (retained: Cited): Assumed | undefined =>
  inShares(
    'Asset concentration RBC',
    'Ten exposures of 0.5% of the retained assets each, at a factor of 2%. They may cost half or twice that.',
    retained,
    ['0.001', '0.0005', '0.002'],
  );

export const stockConcentration = (retained: Cited): Assumed | undefined =>
  inShares(
    'Common stock concentration RBC',
    'The five largest holdings are half of the retained stock, or from a tenth to all of it, and take 15% more.',
    retained,
    ['0.075', '0.015', '0.15'],
  );

export const healthRisk = (netPremiums: Cited): Assumed | undefined =>
  inShares(
    'Health RBC',
    '15% of net health premiums, or from 5% to 35%, as the mix of products is not read.',
    netPremiums,
    ['0.15', '0.05', '0.35'],
  );

export const marketRisk = (separateAccounts: Cited): Assumed | undefined =>
  inShares(
    'RBC on separate account guarantees',
    '0.5% of separate account liabilities, or from none to 1%, as C-3c. It stands for C-3 Phase II and LR006.',
    separateAccounts,
    ['0.005', '0', '0.01'],
  );

export const afterTesting = (): Assumed =>
  new Assumed(
    {
      name: 'C-3 after cash flow testing, in percent of the factors’ result',
      basis: 'Halfway from the floor of 50% to the factors alone. A poorly matched company can be above 100%.',
    },
    75,
    50,
    100,
  );

/** The smaller of the two parts is the one whose mix can differ most from the whole. */
export function cededPercent(ceded: Cited, invested: Cited): Assumed {
  const percent = Decimal.min(ceded.value.dividedBy(invested.value).times(100), 100);
  const margin = Decimal.min(percent, percent.negated().plus(100)).dividedBy(4);
  const rounded = (value: Decimal): Decimal => value.toDecimalPlaces(4);
  const basis = `Net funds withheld and modco over invested assets (${[...ceded.places, ...invested.places].join('; ')}), with the same mix as the rest. The smaller part may be a quarter more or less risky.`;
  return new Assumed(
    { name: 'Percent of asset risk that is ceded', basis },
    rounded(percent),
    rounded(percent.minus(margin)),
    rounded(percent.plus(margin)),
  );
}

export function fixedAnnuities(considerations: Cited, variableShare: Decimal): Assumed | Cited {
  if (variableShare.isZero() || considerations.isZero) return considerations;
  const less = (times: number): Cited => considerations.times(Decimal.max(variableShare.times(-times).plus(1), 0));
  const basis = `Direct considerations (${considerations.places.join('; ')}), less variable business in proportion to separate account reserves. That may be none, or twice as much.`;
  return new Assumed({ name: 'Annuity considerations other than variable', basis }, less(1), less(2), considerations);
}

export function uncategorized(kind: string, atRisk: Cited): Assumed | undefined {
  const basis = `In force less reserves (${atRisk.places.join('; ')}), all at the highest factors. With pricing flexibility it would count for about 60% as much.`;
  return inShares(`${kind} amount at risk`, basis, atRisk, ['1', '0.6', '1']);
}

/** Those that have no range. */
export const ALSO_ASSUMED = {
  opinion: {
    name: 'The actuarial opinion',
    basis: 'Unqualified, as nearly all are, with none of the AVR used in asset adequacy testing.',
  },
  cededReserves: { name: 'The reserves that are ceded', basis: 'In proportion to each class of withdrawal.' },
  bondTypes: {
    name: 'The designations of structured bonds',
    basis:
      'In proportion to other bonds’. Before 2025, CLOs count as other ABS. No bond counts as callable, or as an agency’s.',
  },
  noBondTypes: {
    name: 'The classes of bonds',
    basis: 'None is structured, so S&P’s models charge no option risk and the convexity factors are left out.',
  },
  collateralLoans: { name: 'Schedule BA assets that are on no AVR line', basis: 'They are collateral loans.' },
  assumedAssets: { name: 'Assets assumed under modco and funds withheld', basis: 'They are 2.A bonds.' },
  noModcoAssumed: { name: 'Modco assumed', basis: 'None in the sections of Schedule S Part 1 that were not read.' },
  unseen: {
    name: 'Hedges, replications, guarantees, callable assets and capital notes',
    basis: 'They add no RBC, and earn no credit.',
  },
  spLife: {
    name: 'For S&P’s life model',
    basis:
      'No issuer is concentrated, surplus notes have over ten years to run, market value adjustments come with guarantees of over a year, and health premiums are for indemnity cover.',
  },
} satisfies Record<string, Assumption>;

/** The names of those that a Schedule D settles. */
export const ABOUT_BOND_TOTALS = [ALSO_ASSUMED.bondTypes.name, ALSO_ASSUMED.noBondTypes.name];

export const affiliatedBonds = ({ value, places }: Cited): Assumption => ({
  name: `Affiliates’ bonds of $${grouped(value.toFixed())} (${places.join('; ')})`,
  basis:
    'S&P’s life model charges them by rating here. If they are an affiliate’s own debt, it takes 100%, and its ratio is far lower.',
});
