import { BOND_CLASSES, type Holding, HoldingIndex, holdingsNamed, meets, ON_BALANCE_SHEET } from '@ballast/book';
import { Decimal, quoted, refuseRepeats, type Report } from '@ballast/core';
import { HEDGEABLE_STOCK } from './pages/lr015-stock-hedges';
import { SCENARIO_SETS } from './pages/lr027-interest-rate-risk';
import { LOOKED_THROUGH, US_LIFE } from './pages/lr042-affiliates';
import type { NaicInput } from './schema/naic.schema';

function checkHedges(naic: NaicInput, holdings: readonly Holding[], report: Report): void {
  for (const [table, classes, kind] of [
    ['bondHedges', BOND_CLASSES, 'bond'],
    ['stockHedges', HEDGEABLE_STOCK, 'common stock'],
  ] as const) {
    const hedgeable = new HoldingIndex(
      holdings.filter((holding) => meets(holding, { ...ON_BALANCE_SHEET, assetClass: classes })),
    );
    const groupOfLot = new Map<number, string>();
    naic[table]?.forEach(({ holding, index }, at) => {
      const fault = (message: string): void => report(['naic', table, at, 'holding'], 'INVALID_REFERENCE', message);
      if (holding === undefined) {
        if (index === undefined) fault('Name the hedged holding, or the index that this name is part of.');
        return;
      }
      const lots = hedgeable.named(holding);
      const kinds = new Set(lots.map((lot) => [lot.assetClass, lot.backing, lot.designation, lot.maturity].join()));
      const group = lots.map(({ position }) => position).join();
      if (!lots.length) fault(`No ${kind} on the balance sheet has the id or CUSIP ${quoted(holding)}.`);
      else if (kinds.size > 1)
        fault(`The lots of ${quoted(holding)} differ in kind, designation or maturity. Give each its own id.`);
      else if (table === 'bondHedges' && !lots[0]?.maturity)
        fault(`The credit depends on the maturity of ${quoted(holding)}, which is not given.`);
      else if (lots.some(({ position }) => (groupOfLot.get(position) ?? group) !== group))
        fault('Another hedge names some of the same lots in another way. Name them all by id, or all by CUSIP.');
      for (const { position } of lots) groupOfLot.set(position, group);
    });
  }
}

function checkInterestRateRisk({ interestRateRisk: risk }: NaicInput, report: Report): void {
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
  checkInterestRateRisk(naic, report);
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
