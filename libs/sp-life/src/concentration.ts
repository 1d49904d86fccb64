import {
  type AssetClass,
  carryingValueOf,
  chanceOfAny,
  hasInferredIssuer,
  type Holding,
  isInvestmentGrade as hasInvestmentGrade,
  nameOf,
  Portfolio,
} from '@ballast/book';
import {
  atLeastZero,
  Decimal,
  difference,
  type Figure,
  line,
  NONE,
  product,
  quotient,
  Rows,
  section,
  sum,
} from '@ballast/core';
import {
  type BookConcentration,
  concentrationCharge,
  isConcentrated,
  type Uncharged,
  whileUnconcentrated,
} from '@ballast/credit';
import type { AssetFactors } from './asset-factors';
import { cite, type LifeContext } from './context';
import { type Lot, retained } from './lots';
import type { Place } from './placement';

const TABLE_5 = cite('Table 5');
const ISSUER = {
  name: 'SpLifeConcentratedIssuer',
  description: 'An issuer above its threshold. Its id is its rank.',
  members: {
    exposure: 'All its assets that the life model charges.',
    inFpcBooks: 'Its exposure in FPC books, which counts toward the bands too.',
    charge: 'The concentration charge on both, less what the FPC model charges.',
  },
};

const WITHOUT_ISSUER_RISK: readonly Place[] = [
  'exempt',
  'agency',
  'affiliated',
  'uncharged',
  'realEstate',
  'foreclosed',
  'healthCare',
];

const CLASSES_WITHOUT_ISSUER_RISK: readonly AssetClass[] = ['cash', 'moneyMarketFund', 'baRealEstate'];

export const hasIssuerRisk = ({ place, like }: Lot): boolean =>
  !WITHOUT_ISSUER_RISK.includes(place) && !CLASSES_WITHOUT_ISSUER_RISK.includes(like.assetClass);

function isInvestmentGradeBond({ place, converted, like: { creditRating } }: Lot): boolean {
  if (converted) return false;
  // Short-term bonds are charged as cash, whatever their rating.
  if (place === 'cash') return creditRating !== undefined && hasInvestmentGrade(creditRating);
  return place === 'bond.a' || place === 'bond.bbb';
}

interface Issuer {
  readonly name: string;
  readonly parts: Map<Lot, Holding[]>;
  readonly key: string;
  readonly size: Decimal;
  /** Only a description names it, so it may be an aggregate of many issuers. */
  readonly isDescribed: boolean;
}

export interface Issuers {
  readonly large: readonly Issuer[];
  readonly small: readonly Uncharged[];
}

/** Those above the lower threshold, those in FPC books, and the largest other one of each grade, which is the next to be charged. */
function issuersThatCount(
  lots: readonly Lot[],
  inBooks: readonly string[],
  isAbove: (size: Decimal) => boolean,
): string[] {
  const exposuresIn = (some: readonly Lot[]) => Portfolio.exposures(some.map(({ held }) => held));
  const speculative = lots.filter((lot) => !isInvestmentGradeBond(lot));
  const inSpeculative = exposuresIn(speculative);
  const keys = new Set(inBooks);
  const sought = new Set(lots.map(isInvestmentGradeBond));
  for (const { issuerKey, size } of exposuresIn(lots).largestFirst()) {
    if (isAbove(size) || (!keys.has(issuerKey) && sought.delete(!inSpeculative.has(issuerKey)))) keys.add(issuerKey);
    if (!sought.size) break;
  }
  return [...keys];
}

/** The issuers that exceed a threshold across all the lots. Only they can do so in a part of them. */
export function largeIssuers(
  { rules }: LifeContext,
  lots: readonly Lot[],
  capital: Figure,
  books: BookConcentration | undefined,
): Issuers {
  const base = capital.value;
  if (!base) return { large: [], small: [] };
  const issuers = new Map<string, Map<Lot, Holding[]>>();
  const atRisk = lots.filter(hasIssuerRisk);
  const issuerKey = issuersThatCount(atRisk, books?.issuerKeys ?? [], (size) =>
    isConcentrated(rules, size, base, false),
  );
  for (const lot of atRisk) {
    for (const holding of lot.held.where({ issuerKey }).holdings) {
      if (!holding.issuerKey) continue;
      const parts = issuers.get(holding.issuerKey) ?? new Map<Lot, Holding[]>();
      const alike = parts.get(lot);
      if (alike) alike.push(holding);
      else issuers.set(holding.issuerKey, parts.set(lot, [holding]));
    }
  }
  const large: Issuer[] = [];
  const small: Uncharged[] = [];
  for (const [key, parts] of issuers) {
    const holdings = [...parts.values()].flat();
    const [first] = holdings;
    const inBooks = books?.of(key);
    const size = carryingValueOf(holdings);
    const isOutsideSegments = [...parts.keys()].some(({ segment }) => !segment);
    const withBooks = size.plus(inBooks?.exposure.value ?? 0);
    // The lower threshold, since its grade depends on which of its lots are in scope.
    if (first && isConcentrated(rules, withBooks, base, false))
      large.push({
        name: first.issuerName ?? nameOf(first),
        key,
        parts,
        size,
        isDescribed: hasInferredIssuer(first),
      });
    else
      small.push({
        size: isOutsideSegments ? withBooks : size,
        isInvestmentGrade: [...parts.keys()].every(isInvestmentGradeBond) && !inBooks?.speculativeChance.gt(0),
      });
  }
  return { large: large.sort((a, b) => b.size.comparedTo(a.size) || (a.name < b.name ? -1 : 1)), small };
}

interface Scope {
  readonly issuers: Issuers;
  readonly lots: readonly Lot[];
  /** An issuer does not escape its threshold by being spread over FPC books. */
  readonly books?: BookConcentration;
  readonly factors: AssetFactors;
  readonly sizeFactor: Figure;
  readonly capital: Figure;
}

export function concentration({ rules }: LifeContext, { issuers, lots, books, factors, sizeFactor, capital }: Scope) {
  const uncharged = [...issuers.small];
  const rows = issuers.large.flatMap(({ name, key, parts }) => {
    const own = [...parts]
      .filter(([lot]) => lots.includes(lot))
      .map(([lot]) => ({ lot, amount: retained(lot.held.where({ issuerKey: [key] }).total(name), lot.retainedShare) }));
    const inBooks = books?.of(key);
    const exposure = line(`${name}: exposure`, TABLE_5, sum(...own.map(({ amount }) => amount)));
    const inFpcBooks = line(`${name}: exposure in FPC books`, TABLE_5, inBooks?.exposure ?? NONE);
    const speculative = own.flatMap(({ lot }) => (isInvestmentGradeBond(lot) ? [] : (parts.get(lot) ?? [])));
    const speculativeChance = Decimal.max(chanceOfAny(speculative), inBooks?.speculativeChance ?? 0);
    const isInvestmentGrade = speculativeChance.isZero();
    const whole = sum(exposure, inFpcBooks);
    if (!exposure.value?.gt(0) || !whole.value || !capital.value) return [];
    if (!isConcentrated(rules, whole.value, capital.value, isInvestmentGrade)) {
      uncharged.push({ size: whole.value, isInvestmentGrade });
      return [];
    }

    const baseFactor = quotient(
      product(sum(...own.map(({ lot, amount }) => product(amount, factors.of(lot)))), sizeFactor),
      exposure,
    );
    const onWhole = concentrationCharge(rules, capital, TABLE_5, {
      name,
      exposure: whole,
      baseFactor,
      speculativeChance,
    });
    const charge = inBooks
      ? line(
          `${name}: concentration charge above the FPC books’`,
          TABLE_5,
          atLeastZero(difference(onWhole, inBooks.charge)),
        )
      : onWhole;
    return section(ISSUER, name, { exposure, inFpcBooks, charge });
  });
  return section('SpLifeConcentration', 'Single-issuer concentration', {
    issuers: new Rows(
      'The issuers that are charged',
      rows.map((row, at) => ({ id: String(at + 1), section: row })),
    ),
    total: line(
      'Concentration charge',
      TABLE_5,
      whileUnconcentrated(rules, capital, uncharged, sum(...rows.map(({ charge }) => charge))),
    ),
  });
}
