import type { TargetRating } from '@ballast/book';
import {
  atLeastZero,
  difference,
  type Figure,
  finding,
  line,
  max,
  missing,
  negative,
  NONE,
  product,
  quotient,
  Rows,
  type Section,
  section,
  sum,
} from '@ballast/core';
import { type Direction, ladderTo, rungId, rungLabel, sizeOf, type YieldCurve } from '@ballast/rates';
import type { Scenario } from './convexity.schema';
import { SOURCE } from './factors';
import type { ModeledValues } from './modeled-values';

const METHODS = ['Full shift', 'Partial shift', 'Factors'] as const;

const LEVEL = {
  name: 'ConvexityLevel',
  description: 'The convexity charge at one rating level.',
  members: {
    increments: 'The working table: a row for each range of shifts.',
    method: 'Full shift, partial shift or factors. Its note says why.',
    upShift: 'The largest rise in rates.',
    downShift: 'The largest fall in rates.',
    upLoss: 'The sum of the losses to convexity as rates rise.',
    downLoss: 'The sum of the losses to convexity as rates fall.',
    modeledCharge: 'The charge on the assets that have modeled values.',
    factorCharge: 'The charge on assets that have no modeled values.',
    charge: 'The capital charge.',
    byFactorsAlone: 'What the factors would charge on all the holdings, for comparison.',
    chargeRatio: 'The charge over the market value of all that it covers.',
  },
};

const INCREMENT = {
  name: 'ConvexityIncrement',
  description: 'One range of shifts. Its id is its direction and far end, such as down160.',
  members: {
    marketValue: 'The modeled value of assets and hedges at the far end.',
    modelledChange: 'The modeled change in value over the range.',
    impliedChange: 'The change that the DV01 implies.',
    gain: 'The modeled change less the implied one.',
    loss: 'The loss, if any. Gains do not offset losses.',
  },
};

export type Shifts = Readonly<Record<Direction, Figure>>;

interface Method {
  readonly name: (typeof METHODS)[number];
  readonly reason: string;
}

type Level = Readonly<Record<'upLoss' | 'downLoss', Figure>> & {
  readonly charge?: Figure;
  readonly increments: Rows<Section<{ readonly marketValue: Figure }>>;
  readonly method: Method;
};

export function levelSection(
  rating: TargetRating,
  shifts: Shifts,
  marketValue: Figure,
  { increments, method, upLoss, downLoss, charge }: Level,
  byFactors: { readonly unmodeled: Figure; readonly all?: Figure },
) {
  const at = (label: string, paragraphs: string, figure: Figure): Figure =>
    line(`${label} at ${rating}`, `${SOURCE}, ${paragraphs}`, figure);
  const factorCharge = at('Charge by factors', '¶40', byFactors.unmodeled);
  const modeledCharge = at('Modeled charge', '¶19', charge ?? NONE);
  const total = at(
    'Convexity charge',
    charge ? '¶19' : '¶40',
    charge ? sum(modeledCharge, factorCharge) : factorCharge,
  );
  return section(LEVEL, `Convexity at ${rating}`, {
    increments,
    method: finding(`Method at ${rating}`, `${SOURCE}, ¶11, ¶12 and ¶28`, METHODS, method.name, method.reason),
    upShift: at('Upward shift', '¶13', shifts.up),
    downShift: at('Downward shift', '¶13', shifts.down),
    upLoss,
    downLoss,
    modeledCharge,
    factorCharge,
    charge: total,
    byFactorsAlone: at('Charge by factors alone', '¶40', byFactors.all ?? factorCharge),
    chargeRatio: { ...at('Charge over market value', 'Table 3', quotient(total, marketValue)), unit: 'ratio' as const },
  });
}

function methodOf(values: ModeledValues, curve: YieldCurve | undefined, fall: Figure): Method {
  if (curve && fall.value && curve.canFall(fall.value))
    return { name: 'Full shift', reason: 'no rate on the curve would fall below zero' };
  if (!values.hasPartials)
    return {
      name: 'Full shift',
      reason: 'there are no partial DV01s, so it applies even if a rate would fall below zero',
    };
  if (curve) return { name: 'Partial shift', reason: 'the full fall would take part of the curve below zero' };
  return { name: 'Partial shift', reason: 'there are partial DV01s, and no curve to show that they are not needed' };
}

export function modeledLevel(
  rating: TargetRating,
  shifts: Shifts,
  values: ModeledValues,
  scenarios: readonly Scenario[],
  curve: YieldCurve | undefined,
): Level & { readonly charge: Figure } {
  const method = methodOf(values, curve, shifts.down);
  const side = (direction: Direction) => {
    const limit = shifts[direction];
    const rungs = ladderTo(limit, scenarios, direction);
    const rows = (rungs ?? []).map((rung) => {
      const { from, to, share } = rung;
      const label = rungLabel(direction, rung);
      const column = (name: string, paragraph: number, figure: Figure): Figure =>
        line(`${label}, ${rating}: ${name}`, `${SOURCE}, ¶${paragraph}`, figure);
      // A range that is used in part was modeled to its far end, where rates may have been floored.
      const isFloored = direction === 'down' && values.hasPartials && curve?.canFall(sizeOf(to)) === false;
      const within = (change: Figure): Figure => (share ? product(change, share) : change);
      const modeledChange = column('modeled change', 32, within(values.modeledChange(from, to)));
      const impliedChange = column(
        'implied change',
        18,
        within(values.impliedChange(from, to, method.name === 'Partial shift' || isFloored)),
      );
      const gain = column('gain from convexity', 18, difference(modeledChange, impliedChange));
      const columns = {
        marketValue: column('market value', 32, values.combinedAt(to)),
        modelledChange: modeledChange,
        impliedChange,
        gain,
        loss: column('loss', 20, atLeastZero(negative(gain))),
      };
      return { id: rungId(direction, to), position: Number(to.shiftBp), section: section(INCREMENT, label, columns) };
    });
    const reason = limit.missing?.[0] ?? `No convexity scenario goes as far as ${String(limit.value)} bp ${direction}.`;
    return { rows, loss: rungs ? sum(...rows.map((row) => row.section.loss)) : missing('Losses', reason) };
  };
  const up = side('up');
  const down = side('down');
  const upLoss = line(`Losses as rates rise at ${rating}`, `${SOURCE}, ¶19`, up.loss);
  const downLoss = line(`Losses as rates fall at ${rating}`, `${SOURCE}, ¶19`, down.loss);
  return {
    method,
    increments: new Rows('The ranges of shifts', [...up.rows, ...down.rows]),
    upLoss,
    downLoss,
    charge: max(upLoss, downLoss),
  };
}
