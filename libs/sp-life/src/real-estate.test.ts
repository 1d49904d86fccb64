import { describe, expect, it } from 'vitest';
import { assessed, faultsOf, filing, held } from './sp-life.test-kit';

describe('the real estate valuation', () => {
  const valued = (property, holding = {}, more = {}) =>
    filing([held({ id: 'p', assetClass: 'realEstate', ...holding })], {
      realEstate: {
        treasuryYieldPercent: 5,
        ongoingSpreadBp: 300,
        liquidationSpreadBp: 500,
        typeSpreadsBp: { hotel: 200, land: 0 },
        properties: [{ holding: 'p', type: 'office', ...property }],
        ...more,
      },
    });
  const area = { units: 10, leastDollarsPerUnit: 60, mostDollarsPerUnit: 120 };

  it.each([
    [{ netOperatingIncome: 60 }, {}, 750, 600],
    [{ netOperatingIncome: 60, type: 'hotel', market: 'veryStrong' }, {}, 720, 600],
    [{ netOperatingIncome: 60, market: 'weak' }, {}, 675, 540],
    [{ netOperatingIncome: 10, debtService: 20, monthsOwned: 6 }, { encumbrances: 500 }, 750, 600],
    [{ netOperatingIncome: -5, cost: 1200 }, {}, 400, 400],
    [{ netOperatingIncome: 105 }, {}, 1000, 1000],
    [{ netOperatingIncome: 106 }, {}, 1325, 1000],
    [{ netOperatingIncome: 200 }, {}, 1500, 1500],
    [{ netOperatingIncome: 10, ...area }, {}, 600, 480],
    [{ netOperatingIncome: 85, ...area }, {}, 1000, 850],
    [{ netOperatingIncome: 200, ...area }, {}, 1200, 960],
    [{ netOperatingIncome: 79, type: 'land' }, {}, 700, 500],
    [{ netOperatingIncome: 80, unseasoned: true }, {}, 1000, 800],
    [{ netOperatingIncome: 79, unseasoned: true }, {}, 750, 650],
    [{ netOperatingIncome: 1, monthsOwned: 11 }, { assetClass: 'foreclosedRealEstate' }, 850, 790],
    [{ netOperatingIncome: 60, monthsOwned: 12 }, { assetClass: 'foreclosedRealEstate' }, 750, 600],
  ])('values %j on %j at %d and %d', (property, holding, ongoing, liquidation) => {
    const { value } = assessed(valued(property, holding));
    expect(value('spLife.valuation.properties.1.ongoingValue')).toBeCloseTo(ongoing, 9);
    expect(value('spLife.valuation.properties.1.liquidationValue')).toBeCloseTo(liquidation, 9);
  });

  it.each([
    [{ additionalReserve: 5 }, {}, {}, 255],
    [{}, {}, { basis: 'liquidation' }, 400],
    [{ netOperatingIncome: 200 }, {}, {}, 0],
    [{ netOperatingIncome: 200, additionalReserve: 20 }, {}, {}, 20],
    [{}, { assetClass: 'homeOffice' }, {}, 180],
  ])('replaces the factor in C-1 (%#)', (property, holding, more, expected) => {
    expect(assessed(valued({ netOperatingIncome: 60, ...property }, holding, more)).value('spLife.c1.total')).toBe(
      expected,
    );
  });

  it.each([
    [{ holding: 'q' }, 'holding'],
    [{ type: 'retail' }, 'type'],
    [{ units: 5 }, 'units'],
  ])('refuses %j', (property, key) => {
    expect(faultsOf(valued({ netOperatingIncome: 1, ...property }))).toMatchObject([
      { column: `spLife.realEstate.properties.0.${key}` },
    ]);
  });
});
