import { BOND_CLASSES, type Holding, ON_BALANCE_SHEET, type Portfolio } from '@ballast/book';
import { Decimal, quoted, refuseRepeats, type Report } from '@ballast/core';
import { HEDGEABLE_STOCK } from './pages/lr015-stock-hedges';
import { RISK_CLASSES, SCENARIO_SETS } from './pages/lr027-interest-rate-risk';
import { LOOKED_THROUGH } from './pages/lr042-affiliates';
import { US_LIFE } from './schema/assets.schema';
import type { Affiliate, NaicInput } from './schema/naic.schema';
import { filingSteps } from './schema/paths';

const HEDGEABLE = {
  bondHedges: { classes: BOND_CLASSES, asset: 'bond' },
  stockHedges: { classes: HEDGEABLE_STOCK, asset: 'common stock' },
};

function checkHedges(table: keyof typeof HEDGEABLE, naic: NaicInput, holdings: () => Portfolio, report: Report): void {
  const { classes, asset } = HEDGEABLE[table];
  const groupOfLot = new Map<number, string>();
  naic[table]?.forEach(({ holding, index }, row) => {
    const fault = (message: string): void => report(filingSteps(table, row, 'holding'), 'INVALID_REFERENCE', message);
    if (holding === undefined) {
      if (index === undefined) fault('Name the hedged holding, or the index that this name is part of.');
      return;
    }
    const lots = holdings()
      .where({ ...ON_BALANCE_SHEET, assetClass: classes })
      .named(holding);
    const kinds = new Set(lots.map((lot) => [lot.assetClass, lot.backing, lot.designation, lot.maturity].join()));
    const group = lots.map(({ position }) => position).join();
    const isInOtherGroup = ({ position }: Holding): boolean =>
      groupOfLot.has(position) && groupOfLot.get(position) !== group;
    if (!lots.length) fault(`No ${asset} on the balance sheet has the id or CUSIP ${quoted(holding)}.`);
    else if (kinds.size > 1)
      fault(`The lots of ${quoted(holding)} differ in kind, designation or maturity. Give each its own id.`);
    else if (table === 'bondHedges' && !lots[0]?.maturity)
      fault(`The credit depends on the maturity of ${quoted(holding)}, which is not given.`);
    else if (lots.some(isInOtherGroup))
      fault('Another hedge refers to some of the same lots differently. Refer to them all by id, or all by CUSIP.');
    for (const { position } of lots) groupOfLot.set(position, group);
  });
}

function checkInterestRateRisk({ interestRateRisk = {}, entered }: NaicInput, report: Report): void {
  const { scenarios, reserves, testedReserves } = interestRateRisk;
  const scenariosPath = filingSteps('interestRateRisk', 'scenarios');
  if (scenarios && !SCENARIO_SETS.includes(scenarios.length))
    report(scenariosPath, 'INVALID_VALUE', `C-3 Phase I takes 12 or 50 scenarios, and there are ${scenarios.length}.`);
  refuseRepeats(scenarios, 'scenario', scenariosPath, report);
  if (testedReserves && !scenarios && entered?.phase1InterestRateRisk === undefined)
    report(
      filingSteps('interestRateRisk', 'testedReserves'),
      'INVALID_VALUE',
      'There are no scenarios to test these reserves.',
    );
  for (const riskClass of RISK_CLASSES) {
    const tested = new Decimal(testedReserves?.[riskClass] ?? 0);
    if (tested.gt(reserves?.[riskClass] ?? 0))
      report(
        filingSteps('interestRateRisk', 'testedReserves', riskClass),
        'INVALID_VALUE',
        'This exceeds the total reserves in its risk class.',
      );
  }
}

function checkAffiliate(affiliate: Affiliate, row: number, report: Report): void {
  const { kind, rbc, marketValue, company } = affiliate;
  const fault = (key: keyof Affiliate, message: string): void =>
    report(filingSteps('affiliates', row, key), 'INVALID_VALUE', message);
  const isLookedThrough = LOOKED_THROUGH.includes(kind);
  if (company !== undefined && !US_LIFE.includes(kind)) fault('company', 'This applies only to a US life insurer.');
  if (isLookedThrough && rbc === undefined && company === undefined)
    fault('rbc', `An affiliate of kind ${kind} is charged with its own RBC, which is not given.`);
  if (!isLookedThrough && rbc !== undefined)
    fault('rbc', `An affiliate of kind ${kind} is charged by a factor, so this would not be used.`);
  const isInsurerWithRbc = isLookedThrough && kind !== 'investmentAffiliate';
  if (marketValue !== undefined && !isInsurerWithRbc)
    fault('marketValue', 'This applies only to an insurer that is subject to RBC.');
  if (US_LIFE.includes(kind)) return;
  for (const key of ['c4a', 'assetValuationReserve', 'dividendLiability'] as const) {
    if ((affiliate[key] ?? '0') !== '0') fault(key, 'This applies only to a US life insurer.');
  }
}

/** Reports inconsistencies between the parts of a filing. `holdings` is called only if something refers to the holdings. */
export function checkNaic(naic: NaicInput, holdings: () => Portfolio, report: Report): void {
  checkHedges('bondHedges', naic, holdings, report);
  checkHedges('stockHedges', naic, holdings, report);
  checkInterestRateRisk(naic, report);
  const { deferredTaxAssets = '0', deferredTaxAssets11a = '0' } = naic.offBalanceSheet ?? {};
  if (new Decimal(deferredTaxAssets11a).gt(deferredTaxAssets))
    report(
      filingSteps('offBalanceSheet', 'deferredTaxAssets11a'),
      'INVALID_VALUE',
      'This is a part of deferredTaxAssets, and exceeds it.',
    );
  naic.affiliates?.forEach((affiliate, row) => checkAffiliate(affiliate, row, report));
  naic.subsidiaryConcentration?.forEach(({ issuer }, row) => {
    if (
      !holdings()
        .named(issuer)
        .some(({ id }) => id === issuer) &&
      !holdings().ofIssuer(issuer).length
    )
      report(
        filingSteps('subsidiaryConcentration', row, 'issuer'),
        'INVALID_REFERENCE',
        `No holding has the issuer, id or CUSIP ${quoted(issuer)}.`,
      );
  });
  refuseRepeats(naic.priorYears, 'year', filingSteps('priorYears'), report);
}
