import {
  atLeastZero,
  Decimal,
  difference,
  type Figure,
  FilingPart,
  line,
  max,
  missing,
  type ModelContext,
  negative,
  NONE,
  product,
  Rows,
  section,
  sum,
} from '@ballast/core';
import { ladderTo, outward } from '@ballast/rates';
import { type BookContext, cite } from './book-context';
import { fpcFactor } from './factors';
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
    loss: 'The loss net of hedges, if any.',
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

/** The contracts that the company itself selected. */
function alreadySelected(
  withdrawn: FilingPart<NonNullable<LiabilityOptions['withdrawn']>>,
  target: Figure,
  appliedShift: Figure,
  { warn }: ModelContext,
) {
  const stated = withdrawn.values;
  if (target.value?.minus(stated.bookValue).abs().gt(target.value.times('0.01'))) {
    const message = `The withdrawal assumption is ${target.value.toFixed(0)}, but the contracts selected total ${stated.bookValue}. They were used as given.`;
    warn({ code: 'CROSS_CHECK', message, column: withdrawn.pathOf('bookValue') });
  }
  const farthest = outward(stated.scenarios, 'up').at(-1)?.shiftBp ?? '0';
  if (stated.scenarios.length && appliedShift.value?.minus(farthest).abs().gt(1)) {
    const message = `The withdrawn contracts are valued up to ${farthest} bp, and MR-6 is charged on that, but the applied shift is ${appliedShift.value.toFixed(0)} bp.`;
    warn({ code: 'CROSS_CHECK', message, column: withdrawn.pathOf('scenarios') });
  }
  const scenarios = withdrawn.rows('scenarios').map((row) => ({
    shiftBp: row.values.shiftBp,
    marketValue: row.input('marketValue', 'Market value'),
    hedgeChange: row.input('hedgeChange', 'Hedges'),
  }));
  return { rows: [], scenarios, bookValue: withdrawn.input('bookValue', 'Book value withdrawn') };
}

function withdrawnContracts(
  options: FilingPart<LiabilityOptions>,
  target: Figure,
  appliedShift: Figure,
  context: BookContext,
) {
  if (options.values.contracts) {
    const selected = selectContracts(options.rows('contracts'), target, appliedShift, context);
    const hedges = options.rows('hedges');
    const hedgeAt = (shiftBp: string): Figure =>
      hedges.find(({ values }) => values.shiftBp === shiftBp)?.input('valueChange', 'Hedges') ?? NONE;
    const scenarios = selected.scenarios.map((scenario) => ({ ...scenario, hedgeChange: hedgeAt(scenario.shiftBp) }));
    return { ...selected, scenarios: upTo(appliedShift, scenarios) };
  }
  const withdrawn = options.part('withdrawn');
  if (withdrawn) return alreadySelected(withdrawn, target, appliedShift, context);
  const reason = `FPC book ${context.book.values.id} has neither withdrawn nor contracts under liabilityOptions.`;
  return { rows: [], scenarios: [], bookValue: missing('Contracts withdrawn', reason) };
}

const NO_OPTIONS: LiabilityOptions = { bookValue: '0', withdrawn: { bookValue: '0', scenarios: [] } };

export function liabilityOptionRisk(context: BookContext, appliedShift: Figure) {
  const { book, rules } = context;
  const options = book.part('liabilityOptions') ?? new FilingPart(book.pathOf('liabilityOptions'), NO_OPTIONS);
  const bookValue = book
    .partOrEmpty('liabilityOptions')
    .input('bookValue', 'Book value of benefit-responsive contracts');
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
  const mr6Minimum = line(
    'Minimum MR-6 charge',
    cite('MR-6'),
    product(bookValue, fpcFactor(rules, 'sp.fpc.optionMinimum')),
  );
  const losses = withdrawnBookValue.value ? scenarios.map((scenario) => scenario.section.loss) : [withdrawnBookValue];

  return {
    withdrawalYears: years,
    withdrawnContracts: new Rows('The contracts selected, where they are given one by one', selected.rows),
    withdrawalScenarios: new Rows('Withdrawals by rise in rates', scenarios),
    withdrawalAssumption: book.values.liabilityOptions
      ? assumption
      : line('Withdrawal assumption', cite('Table 11'), missing('', 'The book has no liabilityOptions.', 'ratio')),
    withdrawnBookValue,
    mr6Minimum,
    mr6: line('MR-6 liability option charge', TABLE_12, max(mr6Minimum, ...losses)),
  };
}
