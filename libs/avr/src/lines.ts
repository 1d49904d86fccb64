import {
  AFFILIATE_STOCK_CLASSES,
  ASSET_CLASSES,
  BOND_CLASSES,
  isBond,
  type Portfolio,
  UNAFFILIATED,
} from '@ballast/book';
import { type Figure, groupBy, line, max, min, missing, product, quotient, section, sum } from '@ballast/core';
import { PART_NAMES } from './avr.schema';
import type { AvrContext } from './context';
import { byColumn, type Column, COLUMNS } from './factors';
import { AFFILIATES, BOND_TRAITS, OTHER_TRAITS, type Place, placeOf } from './placement';

const LINE = {
  name: 'AvrLine',
  description: 'A line of the AVR pages that the company has assets on.',
  members: {
    balance: 'Book/adjusted carrying value, with a property’s encumbrances added (column 4).',
    basicContribution: 'The basic contribution (column 6).',
    objective: 'The reserve objective (column 8).',
    maximum: 'The maximum reserve (column 10).',
  },
};
const NOT_BONDS = ASSET_CLASSES.filter((assetClass) => !isBond(assetClass));
const LIFE_PREFERRED: Place = {
  ...AFFILIATES.life,
  id: 'lifeAffiliatesPreferred',
  label: 'Affiliated life insurers’ preferred stock',
  part: 'bonds',
};

interface Placed {
  readonly place: Place;
  readonly amount: Figure;
}

function balanceOf(held: Portfolio, { label }: Place): Figure {
  const carryingValue = held.total(`${label}: carrying value`);
  const debts = held.distinct('encumbrances').filter((amount) => amount !== '0');
  if (!debts.length) return carryingValue;
  return sum(carryingValue, held.where({ encumbrances: debts }).total(`${label}: encumbrances`, 'encumbrances'));
}

function placedHoldings({ portfolio, rules, affiliates }: AvrContext): Placed[] {
  const bonds = portfolio.where({ assetClass: BOND_CLASSES });
  const groups = [
    ...bonds.where({ backing: ['government'] }).splitBy(['term']),
    ...bonds.where({ backing: ['agency', 'none'] }).splitBy(BOND_TRAITS),
    ...portfolio.where({ assetClass: NOT_BONDS }).splitBy(OTHER_TRAITS),
  ];
  const ofInsurers = affiliates.flatMap(({ hasOwnAvr, positions }) => (hasOwnAvr ? positions : []));
  const switchKey = 'avr.collateralLoan.asMortgage';
  const takesLoans = rules.has(switchKey) && !rules.factor(switchKey).value?.isZero();

  return groups.flatMap((held): Placed[] => {
    const { like } = held;
    const place = like && held.hasValue ? placeOf(like, takesLoans) : undefined;
    if (!like || !place) return [];
    if (!ofInsurers.length || !like.affiliated || !AFFILIATE_STOCK_CLASSES.includes(like.assetClass))
      return [{ place, amount: balanceOf(held, place) }];
    const exempt = like.assetClass === 'preferredStock' ? LIFE_PREFERRED : AFFILIATES.life;
    return held.splitBy(['position']).map((lot) => {
      const own = ofInsurers.includes(lot.like?.position ?? -1) ? exempt : place;
      return { place: own, amount: balanceOf(lot, own) };
    });
  });
}

/** The factor times the average beta, within its limits. Without a beta, the upper limit. */
function publicStockFactor({ portfolio, rules, commonStockBeta }: AvrContext, base: Figure): Figure {
  const stocks = portfolio.where({ assetClass: ['commonStock'], ...UNAFFILIATED });
  if (!commonStockBeta && stocks.where({ beta: [null] }).size) return rules.factor('avr.publicStock.withoutBeta');
  const beta =
    commonStockBeta ??
    quotient(stocks.total('Carrying value times beta', 'carryingValue', 'beta'), stocks.total('Public common stock'));
  return min(max(product(base, beta), rules.factor('avr.publicStock.least')), rules.factor('avr.publicStock.most'));
}

function factorOf(context: AvrContext, { scale, label }: Place, column: Column): Figure {
  if (typeof scale !== 'string') return missing(`${label}: factor`, scale.lacks, 'factor');
  const factor = context.rules.factor(`avr.${scale}.${column}`);
  return scale === 'publicStock' && column !== 'basicContribution' ? publicStockFactor(context, factor) : factor;
}

const rankOf = ({ part, id }: Place): string =>
  `${PART_NAMES.indexOf(part)} ${id.startsWith('longTerm') ? 0 : 1} ${id.replace('Exempt', '0')}`;

/** The lines that have assets, part by part. */
export function avrLines(context: AvrContext) {
  const listed = context.affiliates
    .filter(({ positions }) => !positions.length)
    .map(({ hasOwnAvr, carryingValue }) => ({
      place: AFFILIATES[hasOwnAvr ? 'life' : 'other'],
      amount: carryingValue,
    }));
  const placed = [...placedHoldings(context), ...listed].sort((a, b) =>
    rankOf(a.place).localeCompare(rankOf(b.place), 'en'),
  );

  return [...groupBy(placed, ({ place }) => place.id).values()].flatMap((own) => {
    const place = own[0]?.place;
    if (!place) return [];
    const { id, label, part } = place;
    const source = `AVR ${part === 'bonds' || part === 'mortgages' ? 'default' : 'equity'} component`;
    const balance = line(`${label}: balance`, source, sum(...own.map(({ amount }) => amount)));
    const amounts = byColumn((column) =>
      line(`${label}: ${COLUMNS[column]}`, source, product(balance, factorOf(context, place, column))),
    );
    return { id, part, section: section(LINE, label, { balance, ...amounts }) };
  });
}
