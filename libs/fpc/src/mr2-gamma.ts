import {
  atLeastZero,
  constant,
  Decimal,
  type DecimalText,
  difference,
  type Figure,
  ifBelow,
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
import type { DeltaRisk } from './mr1-delta';

const INCREMENT = {
  name: 'FpcGammaIncrement',
  description: 'One range of shifts. Its id is its direction and far end, such as down150.',
  members: {
    expectedChange: 'The change in value that the DV01 implies.',
    modelledChange: 'The modeled change over the range.',
    gain: 'The gain, or loss, from gamma.',
  },
};

const TABLE_10 = cite('Table 10');

/** Shifts of 1 bp only measure the DV01. */
export const boundsRange = (scenario: { readonly shiftBp: DecimalText }): boolean => sizeOf(scenario).gt(1);

export function appliedShiftOf({ book }: BookContext, { meanVolatility }: DeltaRisk): Figure {
  const label = 'Applied shift';
  const stated = book.part('gamma')?.optionalInput('appliedShiftBp', label, 'basisPoints');
  const unknown = missing(
    label,
    `FPC book ${book.values.id} has neither an appliedShiftBp nor risk points.`,
    'basisPoints',
  );
  return line(label, cite('MR-2'), stated ?? meanVolatility ?? unknown);
}

/** As stated, or else from the 1 bp scenario, or else the sum of the risk points. */
function dv01Of({ book, warn }: BookContext, delta: DeltaRisk): Figure {
  const label = 'Change in value for 1 bp up';
  const gamma = book.partOrEmpty('gamma');
  const stated = gamma.optionalInput('valueChangeUp1Bp', label);
  if (stated) return stated;

  const up1Bp = gamma.rows('scenarios').find(({ values }) => values.shiftBp === '1');
  if (!up1Bp)
    return (
      delta.valueChangeUp1Bp ??
      missing(label, `FPC book ${book.values.id} has neither a valueChangeUp1Bp nor risk points.`)
    );

  const measured = up1Bp.input('valueChange', label);
  const summed = delta.valueChangeUp1Bp?.value;
  if (measured.value && summed && disagree(measured.value, summed))
    warn({
      code: 'CROSS_CHECK',
      message: `MR-2 uses this change of ${measured.value.toFixed()} for 1 bp, but the risk points add up to ${summed.toFixed()}.`,
      column: up1Bp.path,
    });
  return measured;
}

export function gammaRisk(context: BookContext, delta: DeltaRisk, appliedShift: Figure) {
  const { book } = context;
  const gamma = book.part('gamma');
  const dv01 = line('Change in value for 1 bp up', TABLE_10, dv01Of(context, delta));
  const scenarios = (gamma?.rows('scenarios') ?? [])
    .filter(({ values }) => boundsRange(values))
    .map((row) => {
      const { shiftBp } = row.values;
      return { shiftBp, change: row.input('valueChange', `Change in value at ${shiftBp} bp`) };
    });

  const side = (direction: Direction, limit: Figure) => {
    const rungs = gamma ? ladderTo(limit, scenarios, direction) : [];
    const rows = (rungs ?? []).map((rung) => {
      const { from, to, share } = rung;
      const label = rungLabel(direction, rung);
      const within = (name: string, change: Figure): Figure =>
        line(`${label}: ${name}`, TABLE_10, share ? product(change, share) : change);
      const expectedChange = within(
        'expected change',
        product(dv01, constant(new Decimal(to.shiftBp).minus(from?.shiftBp ?? 0).toFixed(), 'basisPoints')),
      );
      const modeledChange = within('modeled change', from ? difference(to.change, from.change) : sum(to.change));
      const gain = line(`${label}: gain from gamma`, TABLE_10, difference(modeledChange, expectedChange));
      return {
        id: rungId(direction, to),
        section: section(INCREMENT, label, { expectedChange, modelledChange: modeledChange, gain }),
      };
    });
    const reason =
      limit.missing?.[0] ??
      `No gamma scenario of FPC book ${book.values.id} goes as far as ${String(limit.value?.toFixed(1))} bp ${direction}.`;
    return { rows, gains: rungs ? rows.map((row) => row.section.gain) : [missing('Gain from gamma', reason)] };
  };
  const up = side('up', appliedShift);
  const down = side('down', appliedShift);
  const losses = (label: string, gains: readonly Figure[]): Figure =>
    line(label, TABLE_10, sum(...gains.map((gain) => atLeastZero(negative(gain)))));
  const gammaUpLoss = losses('Losses to gamma as rates rise', up.gains);
  const gammaDownLoss = losses('Losses to gamma as rates fall', down.gains);

  const cap = gamma?.optionalInput('creditShiftBp', 'Largest shift that earns gamma credit', 'basisPoints');
  const limit = cap && min(appliedShift, cap);
  const creditedUp = limit ? side('up', limit) : up;
  const creditedDown = limit ? side('down', limit) : down;
  const [first = NONE, ...rest] = [...up.gains, ...down.gains];
  const smallestGain = min(first, ...rest);
  const available = min(sum(...creditedUp.gains), sum(...creditedDown.gains), delta.figures.mr1);
  const credit = ifBelow(NONE, smallestGain, available, NONE);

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
