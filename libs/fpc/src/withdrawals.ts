import {
  constant,
  Decimal,
  difference,
  type Figure,
  type FilingPart,
  groupBy,
  line,
  max,
  mean,
  min,
  missing,
  product,
  quotient,
  Rows,
  section,
  square,
  squareRoot,
  sum,
} from '@ballast/core';
import { type BookContext, cite } from './book-context';
import { fpcFactor } from './factors';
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
  description: 'A contract that is assumed to be withdrawn. Its id is its position, the lowest priced first.',
  members: {
    bookValue: 'Its book value with accrued interest.',
    withdrawn: 'How much of its book value is assumed to be withdrawn.',
  },
};

/** The balance-weighted mean rate plus the target's sample standard deviations of the yearly rates, or the floor. */
export function withdrawalAssumption(options: FilingPart<LiabilityOptions>, { rules, deviations }: BookContext) {
  const years = options.rows('withdrawalHistory').map((row) => {
    const { year } = row.values;
    const averageBalance = line(`${year}: average balance`, TABLE_11, row.input('averageBalance', 'average balance'));
    const payments = line(`${year}: payments`, TABLE_11, row.input('payments', 'payments'));
    const rate = line(`${year}: withdrawal rate`, TABLE_11, quotient(payments, averageBalance), AS_RATIO);
    return { id: year, section: section(YEAR, year, { averageBalance, payments, rate }) };
  });
  const history = years.map((year) => year.section);
  const isShort = fpcFactor(rules, 'sp.fpc.historyYears').value?.gt(history.length);
  const defaultFloor = fpcFactor(rules, isShort ? 'sp.fpc.shortHistoryFloor' : 'sp.fpc.withdrawalFloor');
  const floor = options.optionalPercent('minimumWithdrawalPercent', 'The analyst’s floor') ?? defaultFloor;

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
    const center = line('Unweighted mean withdrawal rate', TABLE_11, mean(history.map(({ rate }) => rate)));
    const variance = quotient(
      sum(...history.map(({ rate }) => square(difference(rate, center)))),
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

/** One contract under one shift. */
type Valuation = FilingPart<NonNullable<LiabilityOptions['contracts']>[number]>;

/** A contract's price per dollar of book value at a shift, interpolated between the modeled shifts around it. */
function priceAt(shiftBp: Decimal, valuations: readonly Valuation[]): Decimal | undefined {
  const below = valuations.findLast(({ values }) => shiftBp.gte(values.shiftBp))?.values;
  const above = valuations.find(({ values }) => shiftBp.lte(values.shiftBp))?.values;
  if (!above) return undefined;
  if (!below || below === above) return new Decimal(above.marketValue).dividedBy(above.bookValue);
  const share = shiftBp.minus(below.shiftBp).dividedBy(new Decimal(above.shiftBp).minus(below.shiftBp));
  const change = new Decimal(above.marketValue).minus(below.marketValue);
  return share.times(change).plus(below.marketValue).dividedBy(above.bookValue);
}

/** The contracts that are valued as far as the shift, lowest price first. */
function byPrice(contracts: ReadonlyMap<string, readonly Valuation[]>, shiftBp: Decimal) {
  const priced = [];
  for (const [id, valuations] of contracts) {
    const price = priceAt(shiftBp, valuations);
    if (price) priced.push({ id, valuations, price });
  }
  return priced.sort((a, b) => a.price.comparedTo(b.price) || (a.id < b.id ? -1 : 1));
}

interface Chosen {
  readonly id: string;
  readonly valuations: readonly Valuation[];
  readonly bookValue: Figure;
  readonly withdrawn: Figure;
  /** The share of the contract that is withdrawn. */
  readonly share: Figure;
}

/** The market value of the parts withdrawn, under the shift with this index. */
function marketValueAt(step: number, chosen: readonly Chosen[]): Figure {
  const parts = [];
  for (const { id, valuations, share } of chosen) {
    const valuation = valuations[step];
    if (!valuation) continue;
    parts.push(product(valuation.input('marketValue', `${id}: market value at ${valuation.values.shiftBp} bp`), share));
  }
  return sum(...parts);
}

/** Takes the lowest-priced contracts at the applied shift until their book value reaches the target; the last in part. */
export function selectContracts(
  contracts: readonly Valuation[],
  target: Figure,
  appliedShift: Figure,
  { book: { values: book } }: BookContext,
) {
  const byShift = contracts.toSorted((a, b) => Number(a.values.shiftBp) - Number(b.values.shiftBp));
  const byContract = groupBy(byShift, ({ values }) => values.id);
  // Every contract is valued under the same shifts.
  const [anyContract = []] = byContract.values();
  const shifts = anyContract.map(({ values }) => values.shiftBp);
  const shiftBp = book.gamma || book.delta ? appliedShift.value : new Decimal(shifts.at(-1) ?? 0);
  const priced = shiftBp ? byPrice(byContract, shiftBp) : [];

  const chosen: Chosen[] = [];
  let left = target;
  for (const { id, valuations } of priced) {
    const [first] = valuations;
    if (!first || !left.value?.gt(0)) break;
    const bookValue = line(`${id}: book value`, cite('MR-6'), first.input('bookValue', id));
    const withdrawn = line(`${id}: withdrawn`, cite('MR-6'), min(bookValue, left));
    left = line(`Still to withdraw after ${id}`, cite('MR-6'), difference(left, withdrawn));
    chosen.push({ id, valuations, bookValue, withdrawn, share: quotient(withdrawn, bookValue) });
  }

  const lacking = (reason: string): Figure => missing('Contracts withdrawn', reason);
  let gap: Figure | undefined;
  if (!priced.length)
    gap = lacking(
      appliedShift.missing?.[0] ?? `The contracts of FPC book ${book.id} are not valued as far as the applied shift.`,
    );
  else if (!left.value) gap = left;
  else if (!left.value.isZero())
    gap = lacking(`The contracts of FPC book ${book.id} total less than the withdrawal assumption.`);
  return {
    rows: chosen.map(({ id, bookValue, withdrawn }, at) => ({
      id: String(at + 1),
      section: section(CONTRACT, id, { bookValue, withdrawn }),
    })),
    bookValue: gap ?? sum(...chosen.map(({ withdrawn }) => withdrawn)),
    scenarios: shifts.map((shift, step) => ({ shiftBp: shift, marketValue: gap ?? marketValueAt(step, chosen) })),
  };
}
