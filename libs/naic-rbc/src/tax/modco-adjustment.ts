import { difference, type Figure, line, product, sum, totalOf } from '@ballast/core';
import type { Context } from '../context';
import type { NaicRules } from '../rules/factor-keys';
import { filingPath } from '../schema/paths';
import { signedDollars } from '../statement-amounts';
import type { PageName, TaxLine } from './tax-line';

const netOf = (lines: readonly TaxLine[], termsOf: (line: TaxLine) => Figure[]): Figure =>
  difference(
    sum(...lines.filter(({ isDeducted }) => !isDeducted).flatMap(termsOf)),
    ...lines.filter(({ isDeducted }) => isDeducted).flatMap(termsOf),
  );

const taxOn = (rules: NaicRules, charges: readonly TaxLine[]): Figure =>
  netOf(charges, ({ number, amounts }) => [
    product(sum(...amounts.map(({ amount }) => amount)), rules.factor(`naic.tax.${number}`)),
  ]);

/**
 * The form takes one tax factor on all modco, though most charges have a lower one, and so leaves some RBC on an asset
 * that is wholly ceded. This adds to the tax effect what gives computed modco the tax factors of its own charges.
 */
export function modcoAdjustment(
  { naic, rules }: Context,
  risk: string,
  lines: readonly TaxLine[],
  entered: readonly PageName[],
): Figure {
  const termsOf = ({ number, amounts }: TaxLine): Figure[] =>
    amounts.flatMap(({ page, amount, partOf }) => {
      if (!partOf || naic.modco?.flatTaxFactor || (page && entered.includes(page))) return [];
      return difference(
        partOf((charges) => taxOn(rules, charges)),
        product(amount, rules.factor(`naic.tax.${number}`)),
      );
    });
  return line(
    `Tax effect of computed modco at its charges’ own factors, ${risk}`,
    'Not on LR030',
    netOf(lines, termsOf),
  );
}

export function warnOfAdjustment({ warn }: Context, adjustments: readonly Figure[]): void {
  const total = totalOf(adjustments.flatMap(({ value }) => value ?? []));
  if (total.abs().lt('0.5')) return;
  warn({
    code: 'MODCO_TAX_ADJUSTED',
    message: `Computed modco takes the tax factors of the charges that it offsets, so that an asset wholly ceded costs nothing. LR030 has one factor for it, which would leave ${signedDollars(total.abs())} ${total.gt(0) ? 'more' : 'less'} RBC after tax, before covariance. To match the form, set this to true.`,
    column: filingPath('modco.flatTaxFactor'),
  });
}
