import {
  atLeastZero,
  constant,
  Decimal,
  difference,
  type Figure,
  ifBelow,
  input,
  line,
  max,
  min,
  missing,
  negative,
  NONE,
  product,
  Rows,
  section,
  sum,
} from '@ballast/core';
import { type Direction, disagree, ladderTo, rungId, rungLabel, sizeOf } from '@ballast/rates';
import { type BookContext, cite } from './book-context';
import type { Book } from './fpc.schema';
import type { DeltaRisk } from './mr1-delta';

const INCREMENT = {
  name: 'FpcGammaIncrement',
  description: 'One range of shifts. Its id is its direction and far end, such as down150.',
  members: {
    expectedChange: 'The change in value that the DV01 implies.',
    modelledChange: 'The modelled change over the range.',
    gain: 'The gain, or loss, from gamma.',
  },
};

const TABLE_10 = cite('Table 10');

/** Shifts of 1 bp only measure the DV01. */
export const gammaScenarios = ({ gamma }: Book) =>
  (gamma?.scenarios ?? []).map((scenario, at) => ({ ...scenario, at })).filter((scenario) => sizeOf(scenario).gt(1));

export function appliedShiftOf({ book, path }: BookContext, { meanVolatility }: DeltaRisk): Figure {
  const stated = book.gamma?.appliedShiftBp;
  const label = 'Applied shift';
  const unknown = missing(label, `FPC book ${book.id} has neither an appliedShiftBp nor risk points.`, 'basisPoints');
  return line(
    label,
    cite('MR-2'),
    stated === undefined
      ? (meanVolatility ?? unknown)
      : input(label, `${path}.gamma.appliedShiftBp`, stated, 'basisPoints'),
  );
}

function dv01Of({ book: { gamma, id }, path, warn }: BookContext, delta: DeltaRisk): Figure {
  const label = 'Change in value for 1 bp up';
  if (gamma?.valueChangeUp1Bp !== undefined)
    return input(label, `${path}.gamma.valueChangeUp1Bp`, gamma.valueChangeUp1Bp);
  const at = gamma?.scenarios?.findIndex(({ shiftBp }) => shiftBp === '1') ?? -1;
  const measured =
    at < 0 ? undefined : input(label, `${path}.gamma.scenarios.${at}.valueChange`, gamma?.scenarios?.[at]?.valueChange);
  const summed = delta.valueChangeUp1Bp?.value;
  if (measured?.value && summed && disagree(measured.value, summed))
    warn({
      code: 'CROSS_CHECK',
      message: `MR-2 uses this change of ${measured.value.toFixed()} for 1 bp, but the risk points add up to ${summed.toFixed()}.`,
      column: `${path}.gamma.scenarios.${at}`,
    });
  return (
    measured ??
    delta.valueChangeUp1Bp ??
    missing(label, `FPC book ${id} has neither a valueChangeUp1Bp nor risk points.`)
  );
}

export function gammaRisk(context: BookContext, delta: DeltaRisk, appliedShift: Figure) {
  const { book, path } = context;
  const dv01 = line('Change in value for 1 bp up', TABLE_10, dv01Of(context, delta));
  const scenarios = gammaScenarios(book).map((scenario) => ({
    ...scenario,
    change: input(
      `Change in value at ${scenario.shiftBp} bp`,
      `${path}.gamma.scenarios.${scenario.at}.valueChange`,
      scenario.valueChange,
    ),
  }));

  const side = (direction: Direction, limit: Figure) => {
    const rungs = book.gamma ? ladderTo(limit, scenarios, direction) : [];
    const rows = (rungs ?? []).map((rung) => {
      const { from, to, share } = rung;
      const label = rungLabel(direction, rung);
      const within = (name: string, change: Figure): Figure =>
        line(`${label}: ${name}`, TABLE_10, share ? product(change, share) : change);
      const expectedChange = within(
        'expected change',
        product(dv01, constant(new Decimal(to.shiftBp).minus(from?.shiftBp ?? 0).toFixed(), 'basisPoints')),
      );
      const modelledChange = within('modelled change', from ? difference(to.change, from.change) : sum(to.change));
      const gain = line(`${label}: gain from gamma`, TABLE_10, difference(modelledChange, expectedChange));
      return {
        id: rungId(direction, to),
        section: section(INCREMENT, label, { expectedChange, modelledChange, gain }),
      };
    });
    const reason =
      limit.missing?.[0] ??
      `No gamma scenario of FPC book ${book.id} goes as far as ${String(limit.value?.toFixed(1))} bp ${direction}.`;
    return { rows, gains: rungs ? rows.map((row) => row.section.gain) : [missing('Gain from gamma', reason)] };
  };
  const [up, down] = [side('up', appliedShift), side('down', appliedShift)];
  const losses = (label: string, gains: readonly Figure[]): Figure =>
    line(label, TABLE_10, sum(...gains.map((gain) => atLeastZero(negative(gain)))));
  const gammaUpLoss = losses('Losses to gamma as rates rise', up.gains);
  const gammaDownLoss = losses('Losses to gamma as rates fall', down.gains);

  const cap = book.gamma?.creditShiftBp;
  const limit =
    cap === undefined
      ? undefined
      : min(
          appliedShift,
          input('Largest shift that earns gamma credit', `${path}.gamma.creditShiftBp`, cap, 'basisPoints'),
        );
  const [creditedUp, creditedDown] = limit ? [side('up', limit), side('down', limit)] : [up, down];
  const [first = NONE, ...rest] = [...up.gains, ...down.gains];
  const credit = ifBelow(
    NONE,
    min(first, ...rest),
    min(sum(...creditedUp.gains), sum(...creditedDown.gains), delta.figures.mr1),
    NONE,
  );

  return {
    gammaIncrements: new Rows('Gamma by range of shifts', [...up.rows, ...down.rows]),
    gammaUpLoss,
    gammaDownLoss,
    gammaCredit: line('Gamma credit', cite('MR-2'), credit, {
      note: 'the smaller side’s gains, only if every range gains, and at most MR-1',
    }),
    mr2: line('MR-2 interest rate gamma charge', TABLE_10, max(gammaUpLoss, gammaDownLoss)),
  };
}
