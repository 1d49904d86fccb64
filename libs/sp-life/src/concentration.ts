import {
  type Decimal,
  difference,
  type Figure,
  type Holding,
  line,
  nameOf,
  product,
  quotient,
  Rows,
  section,
  sum,
  totalOf,
} from '@ballast/core';
import { concentrationCharge, isConcentrated } from '@ballast/credit';
import type { AssetFactors } from './asset-factors';
import { cite, type LifeContext } from './context';
import type { Lot } from './lots';
import type { Place } from './placing';

const TABLE_5 = cite('Table 5');
const ISSUER = {
  name: 'SpLifeConcentratedIssuer',
  description: 'An issuer above its threshold. Its id is its rank.',
  members: {
    exposure: 'All its assets that the life model charges.',
    inFpcBooks: 'Its assets in FPC books, which fill the lower bands first.',
    charge: 'The concentration charge.',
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

export const hasIssuerRisk = ({ place, like }: Lot): boolean =>
  !WITHOUT_ISSUER_RISK.includes(place) && !['cash', 'moneyMarketFund', 'baRealEstate'].includes(like.assetClass);

const isInvestmentGradeBond = ({ place, converted, like }: Lot): boolean =>
  !converted &&
  (place === 'bond.a' || place === 'bond.bbb' || (place === 'cash' && /^(A|BBB)/.test(like.creditRating ?? '')));

interface Issuer {
  readonly name: string;
  readonly parts: Map<Lot, Holding[]>;
  readonly size: Decimal;
}

/** The issuers that exceed a threshold across all the lots. Only they can do so in a part of them. */
export function largeIssuers({ rules }: LifeContext, lots: readonly Lot[], capital: Figure): Issuer[] {
  const base = capital.value;
  if (!base) return [];
  const issuers = new Map<string, Map<Lot, Holding[]>>();
  for (const lot of lots.filter(hasIssuerRisk)) {
    for (const holding of lot.held.holdings) {
      if (!holding.issuerKey) continue;
      const parts = issuers.get(holding.issuerKey) ?? new Map<Lot, Holding[]>();
      const alike = parts.get(lot);
      if (alike) alike.push(holding);
      else issuers.set(holding.issuerKey, parts.set(lot, [holding]));
    }
  }
  return [...issuers.values()]
    .flatMap((parts) => {
      const holdings = [...parts.values()].flat();
      const size = totalOf(holdings.map(({ carryingValue = '0' }) => carryingValue));
      const [first] = holdings;
      return first && isConcentrated(rules, size, base, false)
        ? { name: first.issuer ?? first.description ?? nameOf(first), parts, size }
        : [];
    })
    .sort((a, b) => b.size.comparedTo(a.size) || (a.name < b.name ? -1 : 1));
}

interface Scope {
  readonly issuers: readonly Issuer[];
  readonly lots: readonly Lot[];
  /** Lots that FPC books charge. An issuer does not escape its threshold by being spread over books. */
  readonly beneath: readonly Lot[];
  readonly factors: AssetFactors;
  readonly capital: Figure;
}

export function concentration({ rules }: LifeContext, { issuers, lots, beneath, factors, capital }: Scope) {
  const rows = issuers.flatMap(({ name, parts }) => {
    const among = (some: readonly Lot[]) =>
      [...parts]
        .filter(([lot]) => some.includes(lot))
        .map(([lot, holdings]) => ({ lot, amount: lot.held.pick(holdings).total(name) }));
    const [own, others] = [among(lots), among(beneath)];
    const total = (of: typeof own): Figure => sum(...of.map(({ amount }) => amount));
    const exposure = line(`${name}: exposure`, TABLE_5, total(own));
    const inFpcBooks = line(`${name}: exposure in FPC books`, TABLE_5, total(others));
    const isInvestmentGrade = [...own, ...others].every(({ lot }) => isInvestmentGradeBond(lot));
    const whole = sum(exposure, inFpcBooks);
    if (
      !exposure.value?.gt(0) ||
      !whole.value ||
      !capital.value ||
      !isConcentrated(rules, whole.value, capital.value, isInvestmentGrade)
    )
      return [];

    const baseFactor = quotient(sum(...own.map(({ lot, amount }) => product(amount, factors.of(lot)))), exposure);
    const chargeOn = (amount: Figure): Figure =>
      concentrationCharge(rules, capital, TABLE_5, { name, exposure: amount, baseFactor, isInvestmentGrade });
    const charge = others.length
      ? line(
          `${name}: concentration charge above the FPC books’`,
          TABLE_5,
          difference(chargeOn(whole), chargeOn(inFpcBooks)),
        )
      : chargeOn(exposure);
    return section(ISSUER, name, { exposure, inFpcBooks, charge });
  });
  const charges = capital.value ? rows.map(({ charge }) => charge) : [capital];
  return section('SpLifeConcentration', 'Single-issuer concentration', {
    issuers: new Rows(
      'The issuers that are charged',
      rows.map((row, at) => ({ id: String(at + 1), section: row })),
    ),
    total: line('Concentration charge', TABLE_5, sum(...charges)),
  });
}
