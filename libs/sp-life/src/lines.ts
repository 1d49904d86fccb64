import { type Figure, line, product, section, sum } from '@ballast/core';

const MEMBERS = { amount: 'The amount that is charged.', factor: 'The factor.', charge: 'The charge.' };
const FACTOR_LINE = { name: 'SpLifeFactorLine', description: 'A factor applied to an amount.', members: MEMBERS };
const LINE = { name: 'SpLifeLine', description: 'A charge on amounts whose factors differ.', members: MEMBERS };

export function factorLine(label: string, source: string, exposure: Figure, factor: Figure) {
  const amount = line(label, source, exposure);
  return section(FACTOR_LINE, label, {
    amount,
    factor,
    charge: line(`${label}: charge`, source, product(amount, factor)),
  });
}

export const mixedLine = (label: string, source: string, amount: Figure, charge: Figure) =>
  section(LINE, label, { amount: line(label, source, amount), charge: line(`${label}: charge`, source, charge) });

export const chargeOf = (lines: Readonly<Record<string, { readonly charge: Figure }>>): Figure =>
  sum(...Object.values(lines).map(({ charge }) => charge));
