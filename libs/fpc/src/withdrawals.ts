import {
  constant,
  Decimal,
  difference,
  type Figure,
  groupBy,
  input,
  line,
  max,
  mean,
  min,
  missing,
  percentInput,
  product,
  quotient,
  Rows,
  section,
  square,
  squareRoot,
  sum,
  ZERO,
} from '@ballast/core';
import { type BookContext, cite } from './book-context';
import type { LiabilityOptions } from './fpc.schema';

const TABLE_11 = cite('Table 11');
const AS_RATIO = { unit: 'ratio' } as const;

const YEAR = {
  name: 'FpcWithdrawalYear',
  description: 'One year of benefit-responsive payments. Its id is the year.',
  members: {
    averageBalance: 'The average fund balance.',
    payments: 'The payments.',
    rate: 'The payments over the balance.',
  },
};
const CONTRACT = {
  name: 'FpcWithdrawnContract',
  description: 'A contract that is assumed to be withdrawn. Its id is its place, the lowest priced first.',
  members: {
    bookValue: 'Its book value with accrued interest.',
    withdrawn: 'The part of that which is needed to reach the assumption.',
  },
};

/** The balance-weighted mean rate plus the target's sample standard deviations of the yearly rates, or the floor. */
export function withdrawalAssumption(
  { withdrawalHistory = [], minimumWithdrawalPercent: floorPercent }: LiabilityOptions,
  { path, rules, deviations }: BookContext,
) {
  const years = withdrawalHistory.map((stated, at) => {
    const amount = (key: 'averageBalance' | 'payments', label: string): Figure =>
      line(
        `${stated.year}: ${label}`,
        TABLE_11,
        input(label, `${path}.liabilityOptions.withdrawalHistory.${at}.${key}`, stated[key]),
      );
    const [averageBalance, payments] = [amount('averageBalance', 'average balance'), amount('payments', 'payments')];
    const rate = line(`${stated.year}: withdrawal rate`, TABLE_11, quotient(payments, averageBalance), AS_RATIO);
    return { id: stated.year, section: section(YEAR, stated.year, { averageBalance, payments, rate }) };
  });
  const history = years.map((year) => year.section);
  const isShort = rules.factor('sp.fpc.historyYears').value?.gt(history.length);
  const usualFloor = rules.factor(isShort ? 'sp.fpc.shortHistoryFloor' : 'sp.fpc.withdrawalFloor');
  const floor =
    floorPercent === undefined
      ? usualFloor
      : percentInput('The analyst’s floor', `${path}.liabilityOptions.minimumWithdrawalPercent`, floorPercent);

  const stressed: Figure[] = [];
  if (history.length) {
    stressed.push(
      line(
        'Weighted mean withdrawal rate',
        TABLE_11,
        quotient(
          sum(...history.map(({ payments }) => payments)),
          sum(...history.map(({ averageBalance }) => averageBalance)),
        ),
        AS_RATIO,
      ),
    );
  }
  if (history.length > 1) {
    const centre = line('Plain mean withdrawal rate', TABLE_11, mean(history.map(({ rate }) => rate)));
    const variance = quotient(
      sum(...history.map(({ rate }) => square(difference(rate, centre)))),
      constant(history.length - 1),
    );
    stressed.push(
      product(deviations, line('Standard deviation of the withdrawal rates', TABLE_11, squareRoot(variance), AS_RATIO)),
    );
  }
  return {
    years: new Rows('Withdrawals by year', years),
    assumption: stressed.length ? max(floor, sum(...stressed)) : floor,
  };
}

type Valuation = NonNullable<LiabilityOptions['contracts']>[number] & { readonly at: number };

/** A contract's price per dollar of book value at a shift, between the modelled shifts around it. */
function priceAt(shiftBp: Decimal, values: readonly Valuation[]): Decimal | undefined {
  const [below, above] = [
    values.findLast((value) => shiftBp.gte(value.shiftBp)),
    values.find((value) => shiftBp.lte(value.shiftBp)),
  ];
  if (!above) return undefined;
  const share =
    below && below !== above
      ? shiftBp.minus(below.shiftBp).dividedBy(new Decimal(above.shiftBp).minus(below.shiftBp))
      : ZERO;
  const start = new Decimal((below ?? above).marketValue);
  return start.plus(share.times(new Decimal(above.marketValue).minus(start))).dividedBy(above.bookValue);
}

/** Takes the lowest-priced contracts at the applied shift until their book value reaches the target; the last in part. */
export function selectContracts(
  contracts: NonNullable<LiabilityOptions['contracts']>,
  target: Figure,
  appliedShift: Figure,
  { book, path }: BookContext,
) {
  const valuations = contracts
    .map((contract, at) => ({ ...contract, at }))
    .sort((a, b) => Number(a.shiftBp) - Number(b.shiftBp));
  const byContract = groupBy(valuations, ({ id }) => id);
  const shifts = [...byContract.values()][0]?.map(({ shiftBp }) => shiftBp) ?? [];
  const shiftBp = book.gamma || book.delta ? appliedShift.value : new Decimal(shifts.at(-1) ?? 0);
  const priced = [...byContract].flatMap(([id, values]) => {
    const price = shiftBp && priceAt(shiftBp, values);
    return price ? { id, values, price } : [];
  });
  priced.sort((a, b) => a.price.comparedTo(b.price) || (a.id < b.id ? -1 : 1));

  const chosen: { id: string; values: Valuation[]; share: Figure; section: ReturnType<typeof row> }[] = [];
  const row = (id: string, bookValue: Figure, withdrawn: Figure) => section(CONTRACT, id, { bookValue, withdrawn });
  let left = target;
  for (const { id, values } of priced) {
    const [first] = values;
    if (!first || !left.value?.gt(0)) break;
    const bookValue = line(
      `${id}: book value`,
      cite('MR-6'),
      input(id, `${path}.liabilityOptions.contracts.${first.at}.bookValue`, first.bookValue),
    );
    const withdrawn = line(`${id}: withdrawn`, cite('MR-6'), min(bookValue, left));
    left = line(`Still to withdraw after ${id}`, cite('MR-6'), difference(left, withdrawn));
    chosen.push({ id, values, share: quotient(withdrawn, bookValue), section: row(id, bookValue, withdrawn) });
  }

  const lacking = (reason: string): Figure => missing('Contracts withdrawn', reason);
  let gap: Figure | undefined;
  if (!priced.length)
    gap = lacking(
      appliedShift.missing?.[0] ?? `The contracts of FPC book ${book.id} are not valued as far as the applied shift.`,
    );
  else if (!left.value) gap = left;
  else if (!left.value.isZero())
    gap = lacking(`The contracts of FPC book ${book.id} come to less than the withdrawal assumption.`);
  const marketValueAt = (step: number): Figure =>
    sum(
      ...chosen.flatMap(({ id, values, share }) => {
        const value = values[step];
        return value
          ? product(
              input(
                `${id}: market value at ${value.shiftBp} bp`,
                `${path}.liabilityOptions.contracts.${value.at}.marketValue`,
                value.marketValue,
              ),
              share,
            )
          : [];
      }),
    );
  return {
    rows: chosen.map((contract, at) => ({ id: String(at + 1), section: contract.section })),
    bookValue: gap ?? sum(...chosen.map((contract) => contract.section.withdrawn)),
    scenarios: shifts.map((shift, step) => ({ shiftBp: shift, marketValue: gap ?? marketValueAt(step) })),
  };
}
