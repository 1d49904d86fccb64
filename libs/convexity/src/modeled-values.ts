import {
  absolute,
  atLeastZero,
  constant,
  type DecimalText,
  derived,
  difference,
  type Figure,
  type FilingPart,
  input,
  line,
  min,
  missing,
  NONE,
  product,
  quotient,
  sum,
} from '@ballast/core';
import { sizeOf, type YieldCurve } from '@ballast/rates';
import type { ConvexityInput, Scenario } from './convexity.schema';
import { SOURCE } from './factors';
import { measuringPair } from './scenarios';

/** How far the yield at a term can fall before it is negative. */
function roomAt(termMonths: DecimalText, curve: YieldCurve | undefined): Figure {
  if (!curve) return missing('Yield', 'The filing has no curve.', 'basisPoints');
  const roomBp = curve.roomBpAt(termMonths).toFixed();
  return derived(input(`Yield at ${termMonths} months`, `curve.${termMonths}`, roomBp, 'basisPoints'));
}

/** The company's modeled values and sensitivities, as figures. */
export function modeledValues(stated: FilingPart<ConvexityInput>, curve: YieldCurve | undefined) {
  const values = new Map(
    stated.rows('scenarios').map((scenario) => {
      const { shiftBp } = scenario.values;
      const assets = scenario.input('assets', `Assets at ${shiftBp} bp`);
      const hedges = scenario.input('hedges', `Hedges at ${shiftBp} bp`);
      return [shiftBp, { assets, hedges }];
    }),
  );
  const unknown = missing('Modeled value', 'The convexity scenarios have no unshifted row.');
  const valuesAt = (scenario?: Scenario) =>
    values.get(scenario?.shiftBp ?? '0') ?? { assets: unknown, hedges: unknown };

  const partials = stated.rows('partialDv01s').map((row) => ({
    dv01: row.input('dv01', `Partial DV01 at ${row.values.termMonths} months`),
    room: roomAt(row.values.termMonths, curve),
  }));
  const partialTotal = line('Sum of the partial DV01s', `${SOURCE}, ¶26`, sum(...partials.map(({ dv01 }) => dv01)));

  function parallelDv01(): Figure {
    const given = stated.optionalInput('dv01', 'DV01');
    if (given) return given;
    if (partials.length) return partialTotal;
    const pair = measuringPair(stated.values);
    if (!pair) return missing('DV01', 'The convexity DV01 is neither given nor measurable.');
    const moves = pair.map((scenario) => absolute(difference(valuesAt(scenario).assets, valuesAt().assets)));
    return quotient(sum(...moves), constant(sizeOf(pair[0]).plus(sizeOf(pair[1])).toFixed(), 'basisPoints'));
  }
  const dv01 = line('Parallel DV01 of the assets', `${SOURCE}, ¶16 and ¶45`, parallelDv01());
  const credited = stated.optionalPercent('hedgeCreditPercent', 'Share of hedge gains credited');

  return {
    dv01,
    hasPartials: partials.length > 0,
    marketValue: line(
      'Market value of the assets and hedges',
      `${SOURCE}, ¶14`,
      sum(valuesAt().assets, valuesAt().hedges),
    ),
    combinedAt: (scenario: Scenario): Figure => sum(valuesAt(scenario).assets, valuesAt(scenario).hedges),

    /** Withholding credit takes away a hedge's gains, and leaves its losses. */
    modeledChange(from: Scenario | undefined, to: Scenario): Figure {
      const hedges = difference(valuesAt(to).hedges, valuesAt(from).hedges);
      return sum(
        difference(valuesAt(to).assets, valuesAt(from).assets),
        credited ? sum(product(atLeastZero(hedges), credited), min(hedges, NONE)) : hedges,
      );
    },

    /** What an option-free portfolio would gain. Under the partial shift, no rate falls below zero. */
    impliedChange(from: Scenario | undefined, to: Scenario, isPartial: boolean): Figure {
      const size = (scenario?: Scenario): Figure => constant(sizeOf(scenario).toFixed(), 'basisPoints');
      const isFall = to.shiftBp.startsWith('-');
      if (!isPartial || !isFall) {
        const width = sizeOf(to).minus(sizeOf(from));
        return product(
          isPartial ? partialTotal : dv01,
          constant((isFall ? width : width.negated()).toFixed(), 'basisPoints'),
        );
      }
      return sum(
        ...partials.map(({ dv01: partial, room }) =>
          product(partial, difference(min(size(to), room), min(size(from), room))),
        ),
      );
    },
  };
}

export type ModeledValues = ReturnType<typeof modeledValues>;
