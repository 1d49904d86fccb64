import { Portfolio } from '@ballast/book';
import { constant, counted, type Figure, ifBelow, input, line, missing, quotient } from '@ballast/core';
import type { Context } from '../context';
import { filingPath } from '../schema/paths';

/** LR002 lines 24 and 25. `subject` are the bonds that are neither exempt nor on line 22. */
export function sizeFactorLines(
  subject: readonly Portfolio[],
  { naic, rules, warn }: Context,
): { issuers: Figure; sizeFactor: Figure } {
  const label = 'Number of issuers';
  const stated = naic.bondIssuers;
  const count =
    stated === undefined ? Portfolio.issuers(label, subject) : input(label, filingPath('bondIssuers'), stated, 'count');
  const withoutIssuer = subject
    .map((bonds) => bonds.where({ issuerKey: [null] }))
    .reduce((sum, bonds) => sum + bonds.size - bonds.tally().zeros, 0);
  const remedy = { purpose: 'To state the number of issuers', option: 'issuers' } as const;
  // The first band's weight is the maximum average weight.
  const maximum = rules.factor('naic.size.1');

  if (stated === undefined && withoutIssuer) {
    if (count.value?.isZero()) {
      warn({
        code: 'ISSUERS_UNKNOWN',
        message: 'No bond names its issuer, so the maximum size factor applies.',
        remedy,
      });
      return {
        issuers: line(
          label,
          'LR002 line 24',
          missing(
            label,
            'No bond names its issuer, and the number of issuers (naic.bondIssuers) is not given.',
            'count',
          ),
        ),
        sizeFactor: line('Size factor', 'LR002 line 25', maximum, {
          note: 'the maximum, as the number of issuers is unknown',
        }),
      };
    }
    const message = `The issuer count excludes ${counted(withoutIssuer, 'bond')} with no CUSIP or name, which can overstate the size factor.`;
    warn({ code: 'ISSUERS_UNKNOWN', message, remedy });
  }

  const shown = stated === undefined ? null : Portfolio.issuers(label, subject).value;
  // A company that combines related issuers counts somewhat fewer.
  if (stated !== undefined && shown?.times(0.8).gt(stated)) {
    const message = `The number of issuers is stated as ${stated}, and the holdings show ${String(shown)}. The stated one sets the size factor.`;
    warn({ code: 'CROSS_CHECK', message, column: filingPath('bondIssuers'), remedy });
  }

  const issuers = line(label, 'LR002 line 24', count);
  const weighted = line('Weighted issuers', 'LR002 line 25', rules.banded(issuers, 'naic.size'), { unit: 'factor' });
  return {
    issuers,
    sizeFactor: line(
      'Size factor',
      'LR002 line 25',
      ifBelow(issuers, constant(1), maximum, quotient(weighted, issuers)),
    ),
  };
}
