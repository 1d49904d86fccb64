import {
  constant,
  type Decimal,
  type Figure,
  ifBelow,
  line,
  missing,
  negative,
  NONE,
  product,
  quotient,
  section,
  sum,
  totalOf,
} from '@ballast/core';
import type { Adjustments } from './adjustments';
import { cite, inputsOf, type LifeContext } from './context';
import { applyScale, factorOf } from './factors';
import {
  BUSINESS_RISKS,
  type BusinessKind,
  HEALTH_RISKS,
  type InsuranceKind,
  labelOf,
  type LiabilityKind,
  LIFE_RISKS,
  type ReserveKind,
  RESERVES,
  riskOf,
} from './liability-kinds';
import { chargeOf, factorLine } from './lines';
import { mapValues } from './records';
import type { StatedLiability } from './sp-life.schema';

const INSURANCE_LINE = {
  name: 'SpLifeInsuranceLine',
  description: 'A line of Table 1 or Table 6.',
  members: {
    amount: 'The amount at risk, reserve or earned premium, net of modco ceded.',
    baseCharge: 'The charge by the table’s bands.',
    rateGuaranteeLoad: 'The load for guaranteed health rates.',
    assumedSurcharge: 'The surcharge on assumed business.',
    charge: 'All three together.',
  },
};

export interface Liability {
  readonly kind: LiabilityKind;
  /** Negative if it is ceded under modco. */
  readonly amount: Figure;
  readonly segment?: string;
  readonly load?: Figure;
  readonly surcharge?: Figure;
}

/** An FPC book's own statement of its funding. */
export interface BookFunding {
  readonly segment: string;
  readonly amount?: Figure;
}

export function guaranteeOf(months = '0'): 'medium' | 'long' | undefined {
  if (Number(months) > 36) return 'long';
  return Number(months) < 15 ? undefined : 'medium';
}

export const netOfModco = (rows: readonly StatedLiability[]): Decimal =>
  totalOf(rows.map(({ basis, amount }) => (basis === 'modcoCeded' ? `-${amount}` : amount)));

/** The filing's liabilities. A book with no reserves among them counts its funding as GICs, so that it is entered once. */
export function liabilitiesOf(context: LifeContext, books: readonly BookFunding[]): Liability[] {
  const stated = inputsOf(context)
    .rows('liabilities')
    .map((row): Liability => {
      const { kind, name, segment, basis, rateGuaranteeMonths } = row.values;
      const amount = row.input('amount', name ?? labelOf(kind));
      const guarantee = guaranteeOf(rateGuaranteeMonths);
      const surcharge = row.optionalPercent('surchargePercent', 'Surcharge') ?? factorOf(context, 'assumedSurcharge');
      return {
        kind,
        segment,
        amount: basis === 'modcoCeded' ? negative(amount) : amount,
        load: guarantee && factorOf(context, `rateGuarantee.${guarantee}`),
        surcharge: basis === 'assumed' ? surcharge : undefined,
      };
    });
  const implied = books.filter(
    (book) => !stated.some(({ kind, segment }) => segment === book.segment && riskOf(kind) === 'c3'),
  );
  return [
    ...stated,
    ...implied.flatMap(({ segment, amount }) => (amount ? { segment, amount, kind: 'gics' as const } : [])),
  ];
}

function insuranceLine(context: LifeContext, kind: InsuranceKind, source: string, rows: readonly Liability[]) {
  const label = labelOf(kind);
  const column = (name: string, figure: Figure): Figure => line(`${label}: ${name}`, source, figure);
  const amount = line(label, source, sum(...rows.map((row) => row.amount)));
  const baseCharge = column('base charge', applyScale(context, kind, amount));
  // The bands are the company's, so assumed business bears its line's average factor.
  const average = ifBelow(NONE, amount, quotient(baseCharge, amount), constant(0));
  const rateGuaranteeLoad = column(
    'rate guarantee load',
    sum(...rows.flatMap((row) => (row.load ? product(row.amount, row.load) : []))),
  );
  const surcharges: Figure[] = [];
  for (const row of rows) {
    if (!row.surcharge) continue;
    const factor = row.load ? sum(average, row.load) : average;
    surcharges.push(product(row.amount, factor, row.surcharge));
  }
  const assumedSurcharge = column('surcharge on assumed business', sum(...surcharges));
  return section(INSURANCE_LINE, label, {
    amount,
    baseCharge,
    rateGuaranteeLoad,
    assumedSurcharge,
    charge: column('charge', sum(baseCharge, rateGuaranteeLoad, assumedSurcharge)),
  });
}

/** C-2, C-3 and C-4. */
export function liabilityRisk(context: LifeContext, liabilities: readonly Liability[], adjust: Adjustments['to']) {
  const { spLife } = context;
  const rowsOf = (kind: LiabilityKind): Liability[] => liabilities.filter((row) => row.kind === kind);
  const flat = <K extends ReserveKind | BusinessKind>(table: Record<K, { label: string }>, source: string) =>
    mapValues(table, ({ label }, kind) =>
      factorLine(label, source, sum(...rowsOf(kind).map(({ amount }) => amount)), factorOf(context, kind)),
    );
  const absent = spLife.liabilities ? [] : [missing('Liabilities', 'The filing has no spLife.liabilities.')];
  const total = (label: string, source: string, ...parts: Figure[]): Figure =>
    line(label, cite(source), sum(...parts, ...absent));

  const insurance = {
    ...mapValues(LIFE_RISKS, (_, kind) => insuranceLine(context, kind, cite('Table 1'), rowsOf(kind))),
    ...mapValues(HEALTH_RISKS, (_, kind) => insuranceLine(context, kind, cite('Table 6'), rowsOf(kind))),
  };
  const reserves = flat(RESERVES, cite('Table 2'));
  const withheld = spLife.cashFlowTestWithheld ? sum(...Object.values(reserves).map(({ amount }) => amount)) : NONE;
  const interest = {
    ...reserves,
    cashFlowTestWithheld: factorLine(
      'Reserves without the cash flow test',
      cite('C-3 revisions'),
      withheld,
      factorOf(context, 'cashFlowTestWithheld'),
    ),
  };
  const business = flat(BUSINESS_RISKS, cite('Table 3'));
  const c2 = adjust('c2');
  const c3 = adjust('c3');
  const c4 = adjust('c4');
  return {
    c2: section('SpLifeInsuranceRisk', 'C-2 insurance risk', {
      ...insurance,
      adjustments: c2,
      total: total('C-2 insurance risk', 'Tables 1 and 6', chargeOf(insurance), c2),
    }),
    c3: section('SpLifeInterestRateRisk', 'C-3 interest rate risk', {
      ...interest,
      adjustments: c3,
      total: total('C-3 interest rate risk', 'Table 2', chargeOf(interest), c3),
    }),
    c4: section('SpLifeBusinessRisk', 'C-4 business risk', {
      ...business,
      adjustments: c4,
      total: total('C-4 business risk', 'Table 3', chargeOf(business), c4),
    }),
  };
}
