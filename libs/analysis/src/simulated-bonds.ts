import { BOND_CLASSES, Book, ON_BALANCE_SHEET, ratingFromDesignation, RATINGS } from '@ballast/book';
import { assess, type Filing } from '@ballast/capital';
import { Decimal, type DecimalText, refuse, type RuleSet, totalOf } from '@ballast/core';
import { type Assumptions, type BondFactors, type OnProgress, portfolioCapital, SIMULATED } from '@ballast/credit';
import { decimalOf } from '@ballast/rates';
import { valuedFigure } from './case';
import { factorKeyOf } from './published-factors';

export interface SimulatedBook {
  readonly issuers: number;
  readonly carryingValue: DecimalText;
  readonly simulated: DecimalText;
  readonly standardError: DecimalText;
  /** The same bonds' factors, with the company's size factor. */
  readonly formula: DecimalText;
}

/** A company's own issuers and sizes under the default simulation. Exempt, agency and NAIC 6 bonds are left out of both sides. */
export function simulateBook(
  filing: Filing,
  rules: RuleSet,
  assumptions: Assumptions,
  onProgress?: OnProgress,
): SimulatedBook {
  const { holdings } = Book.of(filing.holdings ?? [])
    .portfolio()
    .where({
      ...ON_BALANCE_SHEET,
      assetClass: BOND_CLASSES,
      backing: ['none'],
    });
  const { graph } = assess(
    { format: '1', asOf: filing.asOf, holdings: filing.holdings, naic: { bondIssuers: filing.naic?.bondIssuers } },
    rules,
  );
  valuedFigure(graph, 'naic.bonds.total');
  const bonds = holdings.flatMap(({ designation, carryingValue = '0', issuerKey }) => {
    const equivalent = designation && ratingFromDesignation(designation);
    const rating = equivalent ? RATINGS.indexOf(equivalent) : -1;
    return designation && rating < SIMULATED.length && new Decimal(carryingValue).gt(0)
      ? { designation, rating, carryingValue, issuerKey }
      : [];
  });
  if (!bonds.length)
    refuse('NO_HOLDINGS', 'There are no bonds to simulate, apart from exempt, agency and NAIC 6 ones.');
  const whole = totalOf(bonds.map(({ carryingValue }) => carryingValue));
  const nameless = totalOf(bonds.flatMap(({ issuerKey, carryingValue }) => (issuerKey ? [] : carryingValue)));
  if (nameless.gt(whole.times('0.1')))
    refuse(
      'ISSUERS_UNKNOWN',
      'The simulation needs each bond’s issuer, and over a tenth of the book has no CUSIP or name.',
    );

  const issuers = new Map<string, Map<number, number>>();
  bonds.forEach(({ issuerKey, rating, carryingValue }, at) => {
    const key = issuerKey ?? `bond ${at}`;
    const shares = issuers.get(key) ?? new Map<number, number>();
    shares.set(rating, (shares.get(rating) ?? 0) + Number(carryingValue) / whole.toNumber());
    issuers.set(key, shares);
  });
  const inOrder = [...issuers]
    .sort(([a], [b]) => (a < b ? -1 : 1))
    .map(([, own]) => [...own].map(([rating, share]) => ({ rating, share })));
  const { value, standardError } = portfolioCapital(inOrder, assumptions, onProgress);
  const byFactors = totalOf(
    bonds.map(({ designation, carryingValue }) =>
      new Decimal(carryingValue).times(rules.factor(factorKeyOf(designation)).value ?? NaN),
    ),
  );
  return {
    issuers: issuers.size,
    carryingValue: whole.toFixed(),
    simulated: whole.times(value).toFixed(0),
    standardError: whole.times(standardError).toFixed(0),
    formula: byFactors.times(valuedFigure(graph, 'naic.bonds.sizeFactor').value).toFixed(),
  };
}

const SIZE_BANDS = [50, 100, 200, 500, 2000];
const rounded = (value: number): DecimalText => decimalOf(value, 5);

/** Simulated factors as a user's rule set, in the adopted form's five bands and with its cap at the NAIC 6 factor. */
export function ruleSetOf({ baseFactors, adjustmentFactors }: BondFactors, id: string, base: RuleSet) {
  const source = 'Ballast’s default simulation';
  const cap = Number(base.factor(factorKeyOf('6')).value);
  const weighted = (issuers = 0): number =>
    issuers * (adjustmentFactors.find((factor) => factor.issuers === issuers)?.value ?? 0);
  const factors = [
    ...baseFactors.map(({ designation, value }) => ({
      key: factorKeyOf(designation),
      value: rounded(Math.min(value, cap)),
      source,
    })),
    { key: 'naic.bond.agency', value: rounded(Math.min(baseFactors[0]?.value ?? 0, cap)), source },
    ...SIZE_BANDS.map((upTo, at) => ({
      key: `naic.size.${at + 1}`,
      value: rounded(Math.max(weighted(upTo) - weighted(SIZE_BANDS[at - 1]), 0) / (upTo - (SIZE_BANDS[at - 1] ?? 0))),
      source,
    })),
  ];
  return { id, name: 'Simulated bond factors', extends: base.id, factors };
}
