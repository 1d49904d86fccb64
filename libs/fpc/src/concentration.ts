import { chanceOfAny, type Holding, HoldingIndex, isInvestmentGrade, nameOf, type Portfolio } from '@ballast/book';
import {
  constant,
  Decimal,
  difference,
  type Figure,
  line,
  missing,
  NONE,
  product,
  quotient,
  Rows,
  type RuleSet,
  section,
  sum,
  totalOf,
  ZERO,
} from '@ballast/core';
import {
  type BookConcentration,
  concentrationCharge,
  isConcentrated,
  type Uncharged,
  whileUnconcentrated,
} from '@ballast/credit';
import { cite } from './book-context';
import type { ChargedExposure } from './credit-charge';

const SOURCE = cite('Analysis of Credit Risk');
const ISSUER = {
  name: 'FpcConcentratedIssuer',
  description: 'An issuer above its threshold, across all books. Its id is its rank.',
  members: {
    exposure: 'Holdings, protection sold and counterparty exposure, less protection bought for their whole life.',
    charge: 'The concentration charge.',
  },
};

interface Share {
  readonly charged: ChargedExposure;
  /** The issuer's own, where the exposure pools several issuers' holdings. */
  readonly lots?: Holding[];
}

interface Issuer {
  readonly name: string;
  readonly shares: Share[];
}

function byIssuer(exposures: readonly ChargedExposure[], holdings: Portfolio): Map<string, Issuer> {
  const issuers = new Map<string, Issuer>();
  const sharesOf = (key: string, name: string): Share[] => {
    const issuer = issuers.get(key) ?? { name, shares: [] };
    issuers.set(key, issuer);
    return issuer.shares;
  };
  const keyOf = (holding: Holding): string => holding.issuerKey ?? `holding ${holding.position}`;
  const index = new HoldingIndex(holdings.holdings);
  for (const charged of exposures) {
    const { owed, protection } = charged.source;
    if (typeof owed === 'string') {
      const held = index.ofIssuer(owed)[0];
      sharesOf(held ? keyOf(held) : `name ${owed.toUpperCase()}`, owed).push({ charged });
      continue;
    }
    const sharesOfLot = (lot: Holding): Share[] => sharesOf(keyOf(lot), lot.issuerName ?? nameOf(lot));
    // Protected lots are all of one security, so the whole exposure is one issuer's.
    if (protection.length) {
      if (owed[0]) sharesOfLot(owed[0]).push({ charged });
      continue;
    }
    for (const lot of owed) {
      const shares = sharesOfLot(lot);
      const last = shares.at(-1);
      if (last?.charged === charged) last.lots?.push(lot);
      else shares.push({ charged, lots: [lot] });
    }
  }
  return issuers;
}

const sizeOf = ({ charged: { section: row }, lots }: Share): Decimal =>
  lots ? totalOf(lots.map(({ par = '0' }) => par)) : (row.exposure.value?.minus(row.protected.value ?? 0) ?? ZERO);

const isSpeculative = ({ charged: { source } }: Share): boolean => !(source.rating && isInvestmentGrade(source.rating));

function speculativeChanceOf(shares: readonly Share[]): Decimal {
  const owed = shares
    .filter(isSpeculative)
    .flatMap<Holding | string>(({ lots, charged }) => lots ?? charged.source.owed);
  const held = owed.filter((one) => typeof one !== 'string');
  return held.length < owed.length ? new Decimal(1) : chanceOfAny(held);
}

/** Single issuers across all the books, against the capital base. */
export function concentrationRisk(
  exposures: readonly ChargedExposure[],
  holdings: Portfolio,
  capitalBase: Figure,
  rules: RuleSet,
) {
  const capital = line('Capital base', SOURCE, capitalBase);
  const all = byIssuer(exposures, holdings);
  const figuresOf = ({ name, shares }: Issuer) => {
    const parts = shares.map(({ charged: { section: row }, lots }) => {
      const amount = lots ? holdings.pick(lots).total(name, 'par') : difference(row.exposure, row.protected);
      return { amount, base: product(amount, row.defaultFactor, difference(constant(1), row.salvage)) };
    });
    const exposure = line(`${name}: exposure`, SOURCE, sum(...parts.map(({ amount }) => amount)));
    const baseFactor = quotient(sum(...parts.map(({ base }) => base)), exposure);
    return { name, exposure, baseFactor, speculativeChance: speculativeChanceOf(shares) };
  };

  const sized = [...all].map(([key, issuer]) => ({
    ...issuer,
    key,
    size: totalOf(issuer.shares.map(sizeOf)),
    isInvestmentGrade: !issuer.shares.some(isSpeculative),
  }));
  const isLarge = ({ size, isInvestmentGrade }: Uncharged): boolean =>
    capital.value !== null && isConcentrated(rules, size, capital.value, isInvestmentGrade);
  const issuers = sized
    .filter(isLarge)
    .sort((a, b) => b.size.comparedTo(a.size) || (a.name < b.name ? -1 : 1))
    .map((issuer, rank) => {
      const figures = figuresOf(issuer);
      const charge = concentrationCharge(rules, capital, SOURCE, figures);
      return {
        id: String(rank + 1),
        key: issuer.key,
        section: section(ISSUER, issuer.name, { exposure: figures.exposure, charge }),
      };
    });
  const gaps = new Set(
    [capital, ...exposures.map(({ section: row }) => row.exposure)].flatMap((figure) => figure.missing ?? []),
  );
  const total = line(
    'Credit concentration charge',
    SOURCE,
    whileUnconcentrated(
      rules,
      capital,
      sized.filter((issuer) => !isLarge(issuer)),
      sum(
        ...issuers.map((issuer) => issuer.section.charge),
        ...[...gaps].map((reason) => missing('Concentration', reason)),
      ),
    ),
  );
  const of: BookConcentration['of'] = (issuerKey) => {
    const issuer = all.get(issuerKey);
    if (!issuer) return undefined;
    const charged = issuers.find(({ key }) => key === issuerKey);
    return { ...figuresOf(issuer), charge: charged?.section.charge ?? NONE };
  };
  return {
    total,
    issuerKeys: [...all.keys()],
    of,
    section: section(
      { name: 'FpcConcentration', isOptional: true },
      'Single-issuer concentration, if there is a capital base',
      { issuers: new Rows('The issuers that are charged', issuers), capitalBase: capital, total },
    ),
  };
}
