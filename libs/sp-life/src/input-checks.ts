import { type AssetClass, AT_OWN_RISK, type Holding, type Portfolio } from '@ballast/book';
import { Decimal, quoted, refuseRepeats, type Report } from '@ballast/core';
import { HEALTH_RISKS, riskOf } from './liability-kinds';
import { guaranteeOf, netOfModco } from './liability-risk';
import { convertedPlaceOf, isDirectMortgage, PLACEMENT_TRAITS, placeOf } from './placement';
import { isLeftOut } from './property-value';
import type { Property, RealEstateInput } from './real-estate.schema';
import type { Affiliate, SpLifeInput, StatedLiability, TestedPortfolio } from './sp-life.schema';

type Fault<Row> = (key: keyof Row & string, message: string) => void;

/** The ways of holding an asset that the life model charges. A subsidiary's assets count only once some insurer is consolidated. */
export const chargedHeldAs = ({ affiliates }: SpLifeInput) =>
  AT_OWN_RISK.heldAs.filter(
    (heldAs) => heldAs !== 'subsidiary' || affiliates?.some(({ status }) => status === 'consolidated'),
  );

function checkHolding(holding: Holding, fault: Fault<Holding>): void {
  const { assetClass, carryingValue } = holding;
  const place = placeOf(holding);
  // In a book or block another model may charge it. If not, the figure says what is missing.
  if ([place, convertedPlaceOf(holding)].includes('unrated') && carryingValue !== '0' && !holding.segment)
    fault('rating', 'S&P’s life model needs the holding’s rating or designation.');
  if (
    holding.mortgageConcern &&
    (holding.insured || !isDirectMortgage(assetClass) || assetClass === 'residentialMortgage')
  )
    fault('mortgageConcern', 'Only an uninsured commercialMortgage or farmMortgage has this.');
  if (holding.regulatoryControl && assetClass !== 'reinsuranceRecoverable')
    fault('regulatoryControl', `Only a reinsuranceRecoverable has this, and the assetClass is ${assetClass}.`);
  if (holding.deliversHealthCare && place !== 'healthCare')
    fault('deliversHealthCare', `Only realEstate or a homeOffice has this, and the assetClass is ${assetClass}.`);
}

/** The holdings whose traits are at fault, unless they are carried at zero. Traits are tested once for all that share them. */
function suspects(holdings: Portfolio): Holding[] {
  const found = holdings.splitBy([...PLACEMENT_TRAITS, 'segment']).filter(({ like }) => {
    const faults: string[] = [];
    if (like) checkHolding({ ...like, carryingValue: undefined }, (key) => faults.push(key));
    return faults.length;
  });
  return found.flatMap((alike) => alike.holdings).sort((a, b) => a.position - b.position);
}

function checkLiability(row: StatedLiability, all: readonly StatedLiability[], fault: Fault<StatedLiability>): void {
  const { kind, basis = 'direct', segment } = row;
  if (basis !== 'direct' && riskOf(kind) === 'c4') fault('basis', 'C-4 is charged on direct business only.');
  if (row.surchargePercent !== undefined && (basis !== 'assumed' || riskOf(kind) !== 'c2'))
    fault('surchargePercent', 'Only assumed C-2 business bears a surcharge.');
  if (row.rateGuaranteeMonths !== undefined && !(kind in HEALTH_RISKS))
    fault('rateGuaranteeMonths', 'Only health business bears a load for guaranteed rates.');
  if (basis !== 'modcoCeded') return;
  const alike = all.filter(
    (other) =>
      other.kind === kind &&
      other.segment === segment &&
      guaranteeOf(other.rateGuaranteeMonths) === guaranteeOf(row.rateGuaranteeMonths),
  );
  if (netOfModco(alike).lt(0))
    fault(
      'amount',
      `More ${kind} is ceded than the other rows with the same segment and rate guarantee hold. Give the amount before modco as a row of its own.`,
    );
}

function checkAffiliate(row: Affiliate, fault: Fault<Affiliate>): void {
  const { status, marketValue } = row;
  const unused = (key: keyof Affiliate, when: boolean, message: string): void => {
    if (when && row[key] !== undefined) fault(key, message);
  };
  for (const key of ['assetValuationReserve', 'dividendLiability'] as const)
    unused(key, status !== 'consolidated', 'Only a consolidated insurer’s reserves count as capital.');
  unused(
    'requiredCapital',
    status === 'parent' || status === 'consolidated',
    `This has no effect on a ${status} affiliate.`,
  );
  unused(
    'requiredCapital',
    status === 'nonstrategic' && marketValue !== undefined,
    'A listed nonstrategic affiliate is charged as common stock. Give this or marketValue.',
  );
  unused('marketValue', status === 'parent', 'A parent’s stock earns no credit for its market value.');
  unused(
    'regulatoryCredit',
    marketValue === undefined || status === 'nonstrategic',
    'Only a listed strategic or consolidated affiliate has this.',
  );
}

function checkTest(row: TestedPortfolio, fault: Fault<TestedPortfolio>): void {
  if (row.benchmarkUpPercent !== undefined && row.benchmarkDownPercent !== undefined) return;
  const { durationYears, benchmarkYieldPercent } = row;
  if (durationYears === undefined || benchmarkYieldPercent === undefined || benchmarkYieldPercent === '0')
    fault(
      'name',
      'Give benchmarkUpPercent and benchmarkDownPercent, or else durationYears and a benchmarkYieldPercent above 0.',
    );
  else if (new Decimal(durationYears).times(benchmarkYieldPercent).gte(100))
    fault('durationYears', 'No par bond at that yield has a duration that long.');
}

const PROPERTIES: readonly AssetClass[] = ['realEstate', 'foreclosedRealEstate', 'baRealEstate'];

function checkProperties(stated: RealEstateInput, holdings: Portfolio, faultAt: (at: number) => Fault<Property>): void {
  const seen = new Set<Holding>();
  stated.properties.forEach((property, at) => {
    const fault = faultAt(at);
    const { type, units, leastDollarsPerUnit: minimum, mostDollarsPerUnit: maximum } = property;
    const [holding, ...others] = holdings.named(property.holding);
    if (!holding || others.length)
      fault(
        'holding',
        `${holding ? 'Several holdings have' : 'No holding that the model charges has'} the id ${quoted(property.holding)}.`,
      );
    else if (seen.has(holding)) fault('holding', `${quoted(property.holding)} is given twice.`);
    else if (!PROPERTIES.includes(holding.assetClass) && !isLeftOut(holding))
      fault('holding', `It is not real estate: its assetClass is ${holding.assetClass}.`);
    else if (holding.carryingValue === '0')
      fault('holding', 'It is carried at zero, so there is nothing to reserve against. Leave it out.');
    if (holding) seen.add(holding);
    if (holding && isLeftOut(holding) && property.additionalReserve)
      fault('additionalReserve', 'This property is not valued. Add the reserve under adjustments.');
    if (units && property.cost) fault('cost', 'With units, the values per unit set the bounds, so cost has no effect.');

    const spread = type === 'office' ? '0' : stated.typeSpreadsBp?.[type];
    const lowestBp = Decimal.min(stated.ongoingSpreadBp, stated.liquidationSpreadBp).plus(
      new Decimal(stated.treasuryYieldPercent).times(100),
    );
    if (spread === undefined) fault('type', `There is no typeSpreadsBp.${type}. Write 0 to use the office yield.`);
    else if (lowestBp.plus(spread).lte(0)) fault('type', 'Its target yield must be above zero.');
    if (property.unseasoned && type !== 'office') fault('unseasoned', 'Only an office can be unseasoned.');
    const bounds = [units, minimum, maximum];
    const given = bounds.filter((value) => value !== undefined);
    if (given.length > 0 && given.length < bounds.length)
      fault('units', 'Give units, leastDollarsPerUnit and mostDollarsPerUnit together.');
    else if (minimum && maximum && new Decimal(minimum).gt(maximum))
      fault('leastDollarsPerUnit', 'This must not exceed mostDollarsPerUnit.');
  });
}

export function checkSpLife(spLife: SpLifeInput, all: Portfolio, report: Report): void {
  const within =
    (...path: (string | number)[]) =>
    (key: string, message: string): void =>
      report([...path, key], 'INVALID_VALUE', message);
  const holdings = all.where({ heldAs: chargedHeldAs(spLife) });
  for (const holding of suspects(holdings)) checkHolding(holding, within('holdings', holding.position));
  spLife.liabilities?.forEach((row, at, all) => checkLiability(row, all, within('spLife', 'liabilities', at)));
  spLife.affiliates?.forEach((row, at) => checkAffiliate(row, within('spLife', 'affiliates', at)));
  spLife.optionTest?.forEach((row, at) => checkTest(row, within('spLife', 'optionTest', at)));
  refuseRepeats(spLife.affiliates, 'name', ['spLife', 'affiliates'], report);
  if (spLife.realEstate)
    checkProperties(spLife.realEstate, holdings, (at) => within('spLife', 'realEstate', 'properties', at));
}
