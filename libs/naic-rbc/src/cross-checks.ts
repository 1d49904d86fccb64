import { Portfolio } from '@ballast/book';
import { type Figure, NONE, sum } from '@ballast/core';
import type { Context } from './context';
import type { totalAdjustedCapitalPage } from './pages/lr033-total-adjusted-capital';
import type { Risks } from './risk-pages';
import { ROUNDING } from './statement-amounts';

// A share is a quotient, which rounds in its 50th digit.
const exceeds = (figure: Figure, limit: Figure): boolean =>
  figure.value !== null && limit.value !== null && figure.value.minus(limit.value).gt('1e-20');
const isNegative = (figure: Figure): boolean => exceeds(NONE, figure);

/** The form's own checks, and others that catch likely mistakes. They depend on the rule set, so they are warnings, not errors. */
export function crossCheck(
  { naic, consolidated, warn }: Context,
  { pages }: Risks,
  capital: ReturnType<typeof totalAdjustedCapitalPage>,
  components: readonly Record<'beforeTax' | 'taxEffect', Figure>[],
): void {
  const { bonds, collateral, health, businessRisk, concentration } = pages;
  const check = (isBroken: boolean, message: string): void => {
    if (isBroken) warn({ code: 'CROSS_CHECK', message });
  };
  const tie = ({ value, source }: Figure, stated: string | undefined): void => {
    if (stated === undefined || value === null) return;
    check(
      value.minus(stated).abs().gt(ROUNDING),
      `${String(source)}: the holdings total ${String(value)}, and the statement says ${stated}.`,
    );
  };

  tie(bonds.longTerm.total.carryingValue, naic.statement?.longTermBonds);
  tie(bonds.shortTerm.total.carryingValue, naic.statement?.shortTermBonds);
  tie(collateral.carryingValue, naic.statement?.collateral);

  const naic1 = sum(bonds.longTerm.naic1.carryingValue, bonds.shortTerm.naic1.carryingValue);
  check(
    exceeds(bonds.agencyCarryingValue, naic1),
    'LR002 line 22: agency bonds are more than all the NAIC 1 bonds on lines 2.8 and 10.8.',
  );
  check(isNegative(bonds.agencyCarryingValue), 'LR002 line 22: more agency bonds are ceded than are held.');
  check(
    exceeds(sum(bonds.agency, bonds.cloRbc), bonds.beforeSizeFactor),
    'LR002 line 23: the RBC subject to the size factor is negative, and was set to zero.',
  );
  for (const page of Object.values(pages))
    if ('total' in page)
      check(isNegative(page.total), `${String(page.total.source)}: credits exceed charges, so the total is negative.`);
  for (const { beforeTax, taxEffect } of components)
    check(
      exceeds(taxEffect, beforeTax),
      `LR031: ${String(beforeTax.label)}, is less than its tax effect, so the component was set to zero.`,
    );
  check(
    exceeds(capital.surplusNotes, NONE) && (capital.capitalNotesLimit.value?.isZero() ?? false),
    'LR033 line 11.2: surplus notes use the entire limit on notes. They stay in capital and surplus, and capital notes earn no credit.',
  );

  const healthRbc = sum(health.disabilityIncome, health.longTermCare, health.other, health.claimReserves);
  check(
    exceeds(businessRisk.healthPremiums.amount, NONE) && !exceeds(healthRbc, NONE) && !health.other.isEntered,
    'LR019: there are health premiums, but no health RBC is entered under naic.entered.',
  );
  if (naic.bondIssuers !== undefined && !concentration.total.isEntered && exceeds(concentration.total, NONE)) {
    const named = Portfolio.issuers('Issuers', [consolidated]).value;
    check(
      named !== null && named.times(2).lt(naic.bondIssuers),
      `LR010: the holdings name ${String(named)} issuers of the ${naic.bondIssuers} stated. If rows are totals, concentration is overstated: enter naic.entered.concentration.`,
    );
  }
}
