import {
  absolute,
  atLeastZero,
  constant,
  derived,
  difference,
  type Figure,
  input,
  line,
  min,
  missing,
  NONE,
  percentInput,
  product,
  quotient,
  sum,
} from '@ballast/core';
import { sizeOf, type YieldCurve } from '@ballast/rates';
import { type ConvexityInput, measuringPair, type Scenario } from './convexity.schema';
import { SOURCE } from './factors';

/** The company's modelled values and sensitivities, as figures. */
export function modelledValues(stated: ConvexityInput, curve: YieldCurve | undefined) {
  const { scenarios = [], partialDv01s = [], hedgeCreditPercent } = stated;
  const values = new Map(
    scenarios.map((scenario, at) => {
      const value = (key: 'assets' | 'hedges', label: string): Figure =>
        input(`${label} at ${scenario.shiftBp} bp`, `convexity.scenarios.${at}.${key}`, scenario[key]);
      return [scenario.shiftBp, { assets: value('assets', 'Assets'), hedges: value('hedges', 'Hedges') }];
    }),
  );
  const unknown = missing('Modelled value', 'The convexity scenarios have no unshifted row.');
  const valuesAt = (scenario?: Scenario) =>
    values.get(scenario?.shiftBp ?? '0') ?? { assets: unknown, hedges: unknown };

  const partials = partialDv01s.map(({ termMonths, dv01 }, at) => ({
    dv01: input(`Partial DV01 at ${termMonths} months`, `convexity.partialDv01s.${at}.dv01`, dv01),
    room: curve
      ? derived(
          input(
            `Yield at ${termMonths} months`,
            `curve.${termMonths}`,
            curve.roomBpAt(termMonths).toFixed(),
            'basisPoints',
          ),
        )
      : missing('Yield', 'The filing has no curve.', 'basisPoints'),
  }));
  const partialTotal = line('Sum of the partial DV01s', `${SOURCE}, ¶26`, sum(...partials.map(({ dv01 }) => dv01)));

  function parallelDv01(): Figure {
    if (stated.dv01 !== undefined) return input('DV01', 'convexity.dv01', stated.dv01);
    if (partials.length) return partialTotal;
    const pair = measuringPair(stated);
    if (!pair) return missing('DV01', 'The convexity DV01 is neither given nor measurable.');
    const moves = pair.map((scenario) => absolute(difference(valuesAt(scenario).assets, valuesAt().assets)));
    return quotient(sum(...moves), constant(sizeOf(pair[0]).plus(sizeOf(pair[1])).toFixed(), 'basisPoints'));
  }
  const dv01 = line('Parallel DV01 of the assets', `${SOURCE}, ¶16 and ¶45`, parallelDv01());
  const credited =
    hedgeCreditPercent === undefined
      ? undefined
      : percentInput('Share of hedge gains credited', 'convexity.hedgeCreditPercent', hedgeCreditPercent);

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
    modelledChange(from: Scenario | undefined, to: Scenario): Figure {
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

export type ModelledValues = ReturnType<typeof modelledValues>;
