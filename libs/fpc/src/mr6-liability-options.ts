import {
  atLeastZero,
  Decimal,
  difference,
  type Figure,
  input,
  line,
  max,
  missing,
  negative,
  NONE,
  product,
  Rows,
  section,
  sum,
} from '@ballast/core';
import { ladderTo, outward } from '@ballast/rates';
import { type BookContext, cite } from './book-context';
import type { LiabilityOptions } from './fpc.schema';
import { selectContracts, withdrawalAssumption } from './withdrawals';

const TABLE_12 = cite('Table 12');
const SCENARIO = {
  name: 'FpcWithdrawalScenario',
  description: 'The withdrawn contracts under one rise in rates. Its id is the rise, such as up200.',
  members: {
    marketValue: 'The market value of the withdrawn contracts.',
    gain: 'Their market value less their book value.',
    hedgeChange: 'The change in value of the designated hedges.',
    loss: 'The loss net of hedges, if it is one.',
  },
};

interface Valued {
  readonly shiftBp: string;
  readonly marketValue: Figure;
  readonly hedgeChange: Figure;
}

/** The scenarios within the applied shift, the last one interpolated where the shift falls between two. */
function upTo(appliedShift: Figure, scenarios: readonly Valued[]): readonly Valued[] {
  const unshifted = scenarios.filter(({ shiftBp }) => shiftBp === '0');
  const within = ladderTo(appliedShift, scenarios, 'up')?.map(({ from = unshifted[0], to, share }) => {
    if (!share || !from) return to;
    const between = (key: 'marketValue' | 'hedgeChange'): Figure =>
      sum(from[key], product(difference(to[key], from[key]), share));
    const shiftBp = appliedShift.value?.toDecimalPlaces(3, Decimal.ROUND_UP).toFixed() ?? to.shiftBp;
    return { shiftBp, marketValue: between('marketValue'), hedgeChange: between('hedgeChange') };
  });
  return within ? [...unshifted, ...within] : scenarios;
}

function withdrawnContracts(
  { withdrawn, contracts, hedges = [] }: LiabilityOptions,
  target: Figure,
  appliedShift: Figure,
  context: BookContext,
) {
  const { book, warn } = context;
  const path = `${context.path}.liabilityOptions`;
  if (contracts) {
    const selected = selectContracts(contracts, target, appliedShift, context);
    const hedgeAt = (shiftBp: string): Figure => {
      const at = hedges.findIndex((hedge) => hedge.shiftBp === shiftBp);
      return at < 0 ? NONE : input('Hedges', `${path}.hedges.${at}.valueChange`, hedges[at]?.valueChange);
    };
    const scenarios = selected.scenarios.map((scenario) => ({ ...scenario, hedgeChange: hedgeAt(scenario.shiftBp) }));
    return { ...selected, scenarios: upTo(appliedShift, scenarios) };
  }
  if (!withdrawn)
    return {
      rows: [],
      scenarios: [],
      bookValue: missing(
        'Contracts withdrawn',
        `FPC book ${book.id} has neither withdrawn nor contracts under liabilityOptions.`,
      ),
    };

  if (target.value?.minus(withdrawn.bookValue).abs().gt(target.value.times('0.01'))) {
    const message = `The withdrawal assumption comes to ${target.value.toFixed(0)}, but the contracts selected come to ${withdrawn.bookValue}. They were used as given.`;
    warn({ code: 'CROSS_CHECK', message, column: `${path}.withdrawn.bookValue` });
  }
  const farthest = outward(withdrawn.scenarios, 'up').at(-1)?.shiftBp ?? '0';
  if (withdrawn.scenarios.length && appliedShift.value?.minus(farthest).abs().gt(1)) {
    const message = `The withdrawn contracts are valued up to ${farthest} bp, and MR-6 is charged on that, but the applied shift is ${appliedShift.value.toFixed(0)} bp.`;
    warn({ code: 'CROSS_CHECK', message, column: `${path}.withdrawn.scenarios` });
  }
  const scenarios = withdrawn.scenarios.map(({ shiftBp, marketValue, hedgeChange }, at) => ({
    shiftBp,
    marketValue: input('Market value', `${path}.withdrawn.scenarios.${at}.marketValue`, marketValue),
    hedgeChange: input('Hedges', `${path}.withdrawn.scenarios.${at}.hedgeChange`, hedgeChange),
  }));
  return {
    rows: [],
    scenarios,
    bookValue: input('Book value withdrawn', `${path}.withdrawn.bookValue`, withdrawn.bookValue),
  };
}

const NO_OPTIONS: LiabilityOptions = { bookValue: '0', withdrawn: { bookValue: '0', scenarios: [] } };

export function liabilityOptionRisk(context: BookContext, appliedShift: Figure) {
  const { book, path, rules } = context;
  const options = book.liabilityOptions ?? NO_OPTIONS;
  const bookValue = input(
    'Book value of benefit-responsive contracts',
    `${path}.liabilityOptions.bookValue`,
    book.liabilityOptions?.bookValue,
  );
  const { years, assumption: rate } = withdrawalAssumption(options, context);
  const assumption = line('Withdrawal assumption', cite('Table 11'), rate, { unit: 'ratio' });
  const selected = withdrawnContracts(options, product(bookValue, assumption), appliedShift, context);
  const withdrawnBookValue = line('Book value of the contracts withdrawn', TABLE_12, selected.bookValue);

  const scenarios = selected.scenarios.map(({ shiftBp, ...stated }) => {
    const label = `Up ${shiftBp} bp`;
    const marketValue = line(`${label}: market value withdrawn`, TABLE_12, stated.marketValue);
    const gain = line(`${label}: gain on withdrawals`, TABLE_12, difference(marketValue, withdrawnBookValue));
    const hedgeChange = line(`${label}: change in hedges`, TABLE_12, stated.hedgeChange);
    const loss = line(`${label}: loss net of hedges`, TABLE_12, atLeastZero(negative(sum(gain, hedgeChange))));
    return {
      id: `up${shiftBp.replace('.', '_')}`,
      section: section(SCENARIO, label, { marketValue, gain, hedgeChange, loss }),
    };
  });
  const mr6Minimum = line('Least MR-6 charge', cite('MR-6'), product(bookValue, rules.factor('sp.fpc.optionMinimum')));
  const losses = withdrawnBookValue.value ? scenarios.map((scenario) => scenario.section.loss) : [withdrawnBookValue];

  return {
    withdrawalYears: years,
    withdrawnContracts: new Rows('The contracts selected, where they are given one by one', selected.rows),
    withdrawalScenarios: new Rows('Withdrawals by rise in rates', scenarios),
    withdrawalAssumption: book.liabilityOptions
      ? assumption
      : line('Withdrawal assumption', cite('Table 11'), missing('', 'The book has no liabilityOptions.', 'ratio')),
    withdrawnBookValue,
    mr6Minimum,
    mr6: line('MR-6 liability option charge', TABLE_12, max(mr6Minimum, ...losses)),
  };
}
