import {
  holdingsNamed,
  type AssetClass,
  BOND_CLASSES,
  classOf,
  Decimal,
  type Holding,
  isBond,
  meets,
  ON_BALANCE_SHEET,
  quoted,
  refuseRepeats,
  type Report,
  type StatedHolding,
} from '@ballast/core';
import { HEDGEABLE_STOCK } from './pages/lr015-stock-hedges';
import { SCENARIO_SETS } from './pages/lr027-interest-rate-risk';
import { LOOKED_THROUGH, US_LIFE } from './pages/lr042-affiliates';
import { PERFORMING_CATEGORIES } from './pages/mortgage-factors';
import type { NaicInput } from './schema/naic.schema';

const BY_CLASS: readonly AssetClass[] = [
  'preferredStock',
  'baBond',
  'baPreferredStock',
  'surplusNote',
  'capitalNote',
  'workingCapitalNote',
  'otcDerivative',
];
const MORTGAGES: readonly AssetClass[] = ['commercialMortgage', 'farmMortgage', 'residentialMortgage', 'baMortgage'];

/** Whether the form cannot charge the holding without a designation, unless it is an exempt bond. */
export const needsDesignation = ({ assetClass = 'bond', carryingValue = '0' }: StatedHolding): boolean =>
  carryingValue !== '0' && (isBond(assetClass) || BY_CLASS.includes(assetClass));

function mortgageFault({
  assetClass,
  mortgageCategory: category,
  mortgageStatus: status = 'current',
  insured,
  writedowns = '0',
}: StatedHolding): string | undefined {
  if (category === 'CM6' || category === 'CM7') {
    return writedowns === '0'
      ? undefined
      : 'With write-downs, give the loan’s category from CM1 to CM5, and its mortgageStatus.';
  }
  if (assetClass === 'residentialMortgage' || (insured && assetClass === 'commercialMortgage')) return undefined;
  if (category && (assetClass === 'baMortgage' || (PERFORMING_CATEGORIES as readonly string[]).includes(category)))
    return undefined;
  return status === 'current' || writedowns !== '0' ? 'The mortgage needs a category from CM1 to CM5.' : undefined;
}

const onlyForMortgages = (assetClass: AssetClass): string =>
  `Only a mortgage has this, and the assetClass is ${assetClass}.`;

/** Faults in the terms of one holding, apart from a missing designation. */
export function checkHolding(holding: StatedHolding, position: number, report: Report): void {
  const { assetClass = 'bond', mortgageCategory, mortgageStatus, designation, encumbrances = '0' } = holding;
  const fault = (key: keyof StatedHolding, message: string): void =>
    report(['holdings', position, key], 'INVALID_VALUE', message);
  if (!MORTGAGES.includes(assetClass)) {
    if (mortgageCategory) fault('mortgageCategory', onlyForMortgages(assetClass));
    if (mortgageStatus && mortgageStatus !== 'current') fault('mortgageStatus', onlyForMortgages(assetClass));
  } else if (holding.carryingValue !== undefined) {
    if (holding.insured && (assetClass === 'farmMortgage' || assetClass === 'baMortgage'))
      fault('insured', 'The form has lines only for insured residential and commercial mortgages.');
    const message = mortgageFault(holding);
    if (message) fault('mortgageCategory', message);
    const implied =
      mortgageCategory === 'CM6' ? 'overdue' : mortgageCategory === 'CM7' ? 'foreclosure' : mortgageStatus;
    if (mortgageStatus && mortgageStatus !== implied)
      fault('mortgageStatus', `Category ${String(mortgageCategory)} means ${String(implied)}.`);
  }
  if (encumbrances !== '0' && !/realEstate|homeOffice/i.test(assetClass))
    fault('encumbrances', `Only real estate has these, and the assetClass is ${assetClass}.`);
  if (assetClass === 'workingCapitalNote' && designation && classOf(designation) > '2') {
    fault('designation', 'A working capital finance note must be NAIC 1 or 2. Give others the assetClass baOther.');
  }
}

function checkHedges(naic: NaicInput, holdings: readonly Holding[], report: Report): void {
  for (const [table, classes, kind] of [
    ['bondHedges', BOND_CLASSES, 'bond'],
    ['stockHedges', HEDGEABLE_STOCK, 'common stock'],
  ] as const) {
    const hedgeable = holdings.filter((holding) => meets(holding, { ...ON_BALANCE_SHEET, assetClass: classes }));
    const referents = new Map<number, string>();
    naic[table]?.forEach(({ holding, index }, at) => {
      const fault = (message: string): void => report(['naic', table, at, 'holding'], 'INVALID_REFERENCE', message);
      if (holding === undefined)
        return index === undefined
          ? fault('Name the hedged holding, or the index that this name is part of.')
          : undefined;
      const lots = holdingsNamed(hedgeable, holding);
      const kinds = new Set(lots.map((lot) => [lot.assetClass, lot.backing, lot.designation, lot.maturity].join()));
      const group = lots.map(({ position }) => position).join();
      if (!lots.length) fault(`No ${kind} on the balance sheet has the id or CUSIP ${quoted(holding)}.`);
      else if (kinds.size > 1)
        fault(`The lots of ${quoted(holding)} differ in kind, designation or maturity. Give each its own id.`);
      else if (table === 'bondHedges' && !lots[0]?.maturity)
        fault(`The credit depends on the maturity of ${quoted(holding)}, which is not given.`);
      else if (lots.some(({ position }) => (referents.get(position) ?? group) !== group))
        fault('Another hedge names some of the same lots in another way. Name them all by id, or all by CUSIP.');
      for (const { position } of lots) referents.set(position, group);
    });
  }
}

function checkLiabilities({ interestRateRisk: risk }: NaicInput, report: Report): void {
  const path = ['naic', 'interestRateRisk'];
  if (risk?.scenarios && !SCENARIO_SETS.includes(risk.scenarios.length)) {
    report(
      [...path, 'scenarios'],
      'INVALID_VALUE',
      `C-3 Phase I takes 12 or 50 scenarios, and there are ${risk.scenarios.length}.`,
    );
  }
  refuseRepeats(risk?.scenarios, 'scenario', [...path, 'scenarios'], report);
  if (risk?.testedReserves && !risk.scenarios)
    report([...path, 'testedReserves'], 'INVALID_VALUE', 'There are no scenarios to test these reserves.');
  for (const riskClass of ['low', 'medium', 'high'] as const) {
    if (new Decimal(risk?.testedReserves?.[riskClass] ?? 0).gt(risk?.reserves?.[riskClass] ?? 0)) {
      report(
        [...path, 'testedReserves', riskClass],
        'INVALID_VALUE',
        'This is more than all the reserves of its class.',
      );
    }
  }
}

function checkAffiliates({ affiliates = [] }: NaicInput, report: Report): void {
  affiliates.forEach((affiliate, at) => {
    const { kind } = affiliate;
    const fault = (key: string, message: string): void =>
      report(['naic', 'affiliates', at, key], 'INVALID_VALUE', message);
    if (LOOKED_THROUGH.includes(kind) !== (affiliate.rbc !== undefined)) {
      fault(
        'rbc',
        `An affiliate of kind ${kind} is charged ${affiliate.rbc === undefined ? 'with its own RBC, which is not given' : 'by a factor, so this would not be used'}.`,
      );
    }
    if (affiliate.marketValue !== undefined && (!LOOKED_THROUGH.includes(kind) || kind === 'investmentAffiliate'))
      fault('marketValue', 'This counts only for an insurer that is subject to RBC.');
    for (const key of ['c4a', 'assetValuationReserve', 'dividendLiability'] as const) {
      if ((affiliate[key] ?? '0') !== '0' && !US_LIFE.includes(kind))
        fault(key, 'This counts only for a US life insurer.');
    }
  });
}

/** Faults between the parts of a filing. `classified` is called only if something refers to the holdings. */
export function checkNaic(naic: NaicInput, classified: () => readonly Holding[], report: Report): void {
  const holdings =
    naic.bondHedges?.length || naic.stockHedges?.length || naic.subsidiaryConcentration?.length ? classified() : [];
  checkHedges(naic, holdings, report);
  checkLiabilities(naic, report);
  checkAffiliates(naic, report);
  naic.subsidiaryConcentration?.forEach(({ issuer }, at) => {
    if (!holdingsNamed(holdings, issuer, true).length)
      report(
        ['naic', 'subsidiaryConcentration', at, 'issuer'],
        'INVALID_REFERENCE',
        `No holding has the issuer, id or CUSIP ${quoted(issuer)}.`,
      );
  });
  refuseRepeats(naic.priorYears, 'year', ['naic', 'priorYears'], report);
}
