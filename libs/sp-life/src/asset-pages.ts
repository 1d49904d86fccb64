import { difference, type Figure, line, max, min, NONE, product, section, sum } from '@ballast/core';
import type { AssetFactors } from './asset-factors';
import { cite, inputsOf, type LifeContext, TABLE_4 } from './context';
import { factorOf } from './factors';
import { chargeOf, factorLine, mixedLine } from './lines';
import { amountOf, type Lot, lotsIn } from './lots';
import type { Reserve } from './real-estate';
import { mapValues } from './records';
import type { SpLifeInput } from './sp-life.schema';
import { ASSET_ROWS, type AssetRow, RATED_ASSETS, RATING_CLASSES } from './table-4';

export interface AssetScope {
  readonly lots: readonly Lot[];
  /** Whether it is the company's, and so has the charges that belong to no holding. */
  readonly isCompany: boolean;
  readonly factors: AssetFactors;
  /** The reserve of each property that was valued, by its holding's position. */
  readonly reserves: ReadonlyMap<number, Reserve>;
}

const page = <L extends Record<string, ReturnType<typeof mixedLine>>>(
  name: string,
  label: string,
  lines: L,
  more: Record<string, Figure> = {},
) => section(name, label, { ...lines, ...more, total: line(`${label}: total charge`, TABLE_4, chargeOf(lines)) });

/** The watch list is taken from the performing loans, so that none is charged twice. */
function commercialMortgages(context: LifeContext, lots: readonly Lot[], factors: AssetFactors) {
  const problem = factorLine(
    ASSET_ROWS.problemMortgages.label,
    TABLE_4,
    amountOf(lotsIn(lots, 'problemMortgages')),
    factors.at('problemMortgages'),
  );
  const current = amountOf(lotsIn(lots, 'watchList', 'performingMortgages'));
  const minimum = product(problem.amount, factorOf(context, 'leastWatchList'));
  const watchList = factorLine(
    'Watch list',
    cite('mortgages'),
    min(max(amountOf(lotsIn(lots, 'watchList')), minimum), current),
    factors.at('watchList'),
  );
  const performing = factorLine(
    ASSET_ROWS.performingMortgages.label,
    TABLE_4,
    difference(current, watchList.amount),
    factors.at('performingMortgages'),
  );
  return { problem, watchList, performing };
}

/** The default and loss rows of Table 4. */
export function assetPages(context: LifeContext, { lots: all, isCompany, factors, reserves }: AssetScope) {
  const valued = all.filter(({ like }) => reserves.has(like.position));
  const lots = all.filter((lot) => !valued.includes(lot));
  const row = (name: AssetRow, amount = amountOf(lotsIn(lots, name))) =>
    factorLine(ASSET_ROWS[name].label, TABLE_4, amount, factors.at(name));
  const otherAssets = inputsOf(context).partOrEmpty('otherAssets');
  const stated = (name: keyof NonNullable<SpLifeInput['otherAssets']>) =>
    row(name, isCompany ? otherAssets.input(name, ASSET_ROWS[name].label) : NONE);
  const byRating = (kind: keyof typeof RATED_ASSETS) =>
    mapValues(RATING_CLASSES, ({ label }, name) =>
      factorLine(
        `${RATED_ASSETS[kind]}, ${label}`,
        TABLE_4,
        amountOf(lotsIn(lots, `${kind}.${name}`)),
        factors.at(`${kind}.${name}`),
      ),
    );
  const mixed = (label: string, source: string, some: readonly Lot[]) =>
    mixedLine(label, source, amountOf(some), sum(...some.map((lot) => product(lot.amount, factors.of(lot)))));

  const foreclosed = lotsIn(lots, 'foreclosed');
  const encumbrances = foreclosed
    .filter(({ held }) => held.distinct('encumbrances').length)
    .map(({ held }) =>
      held.where({ encumbrances: held.distinct('encumbrances') }).total('Encumbrances', 'encumbrances'),
    );
  const reserveOf = (part: keyof Reserve): Figure =>
    sum(...valued.flatMap(({ like }) => reserves.get(like.position)?.[part] ?? []));
  const reserve = max(reserveOf('total'), reserveOf('additional'));

  return {
    bonds: page('SpLifeBonds', 'Bonds', { exempt: row('exempt'), agency: row('agency'), ...byRating('bond') }),
    preferredStock: page('SpLifePreferredStock', 'Preferred stock', byRating('preferred')),
    mortgages: page(
      'SpLifeMortgages',
      'Mortgages',
      {
        ...commercialMortgages(context, lots, factors),
        insured: row('insuredMortgages'),
        insuredOverdue: row('insuredOverdue'),
        residential: row('residentialMortgages'),
        residentialOverdue: row('residentialOverdue'),
        unpaidTaxes: stated('unpaidMortgageTaxes'),
      },
      { problemRatio: factors.problemRatio, experienceFactor: factors.experienceFactor },
    ),
    realEstate: page('SpLifeRealEstate', 'Real estate', {
      investment: row('realEstate'),
      foreclosed: row('foreclosed', sum(amountOf(foreclosed), ...encumbrances)),
      healthCare: row('healthCare'),
      valued: mixedLine('Properties valued individually', cite('real estate valuation'), amountOf(valued), reserve),
    }),
    reinsurance: page('SpLifeReinsurance', 'Reinsurance recoverable', byRating('reinsurance')),
    otherAssets: page('SpLifeOtherAssets', 'Stock and other assets', {
      commonStock: row('commonStock'),
      affiliated: row('affiliated'),
      baMortgagesAndRealEstate: row('baMortgagesAndRealEstate'),
      baOther: row('baOther'),
      cash: row('cash'),
      notesLoansAndWriteIns: row('notesLoansAndWriteIns'),
      separateAccountSurplus: stated('separateAccountSurplus'),
      expenseAllowance: stated('expenseAllowance'),
      expenseAllowanceOnContributions: stated('expenseAllowanceOnContributions'),
      noncontrolledAssets: stated('noncontrolledAssets'),
      longTermLeases: stated('longTermLeases'),
      mandatoryConvertibles: mixed(
        'Mandatory convertibles',
        cite('mandatory convertibles'),
        lots.filter(({ converted }) => converted),
      ),
      unrated: mixed('Securities without a rating', TABLE_4, lotsIn(lots, 'unrated')),
      uncharged: mixed(
        'Policy loans, receivables and derivatives, which have no factor',
        TABLE_4,
        lotsIn(lots, 'uncharged'),
      ),
    }),
  };
}
