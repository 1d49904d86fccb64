import { diskFiles } from '@ballast/filing';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { assess } from '../assess';
import { assessed } from '../assessed.test-kit';
import { readFiling } from '../read-filing';

const ASSETS = [
  { terms: { rating: 'BBB' }, factor: 0.0326, isFixedIncome: true },
  { terms: { rating: 'A', assetClass: 'mbs' }, factor: 0.0042, option: 0.045, isFixedIncome: true, isModeled: true },
  { terms: { rating: 'A', assetClass: 'abs' }, factor: 0.0042, option: 0.01, isFixedIncome: true },
  { terms: { assetClass: 'commonStock' }, factor: 0.15 },
  { terms: { assetClass: 'residentialMortgage' }, factor: 0.005 },
];
const LIABILITIES = [
  { kind: 'groupAmountAtRisk', factor: 0.0016, leaves: ['passes'] },
  { kind: 'gics', factor: 0.02, leaves: ['passes', 'one', 'two'] },
  { kind: 'usHealthPremiums', factor: 0.005, leaves: ['one', 'two'] },
];
const FLAT_CONVEXITY = {
  dv01: 0,
  shifts: { BBB: { upBp: 100, downBp: 100 } },
  scenarios: [
    [0, 1000],
    [100, 993],
    [-100, 1000],
  ].map(([shiftBp, assets]) => ({ shiftBp, assets })),
};

/** Capital and size are so large that every charge is linear. A block's timing charge is 10% of its asset risk. */
const company = (holdings, liabilities, more = {}) => ({
  targetRating: 'AA',
  holdings,
  spLife: { capital: { capitalAndSurplus: 1e12 }, investedAssets: 1e10, liabilities },
  fpc: { books: ['one', 'two'].map((id) => ({ id })) },
  closedBlock: {
    blocks: [true, false].map((sufficient) => ({
      id: sufficient ? 'passes' : 'fails',
      annualDividends: 1e9,
      sufficient,
    })),
  },
  ...more,
});
const lot = (terms, amount, segment) => ({
  ...terms,
  segment,
  carryingValue: amount,
  par: amount,
  defaultFactorPercent: 2,
});

it('charges each holding and liability exactly once, however it is assigned to segments', async () => {
  const placed = (kinds) =>
    fc.array(
      fc.record({
        of: fc.constantFrom(...kinds),
        amount: fc.integer({ min: 1000, max: 1e6 }),
        segment: fc.constantFrom(undefined, 'one', 'two', 'passes', 'fails', 'stray'),
      }),
      { maxLength: 10 },
    );
  const property = fc.asyncProperty(
    placed(ASSETS),
    placed(LIABILITIES),
    fc.boolean(),
    async (assets, liabilities, hasConvexity) => {
      const assetCharges = assets.map(({ of, amount, segment }) => {
        if (of.isFixedIncome && ['one', 'two'].includes(segment)) return amount * 0.02 * 0.55;
        const isCovered = hasConvexity && of.isModeled && [undefined, 'stray'].includes(segment);
        return amount * (of.factor + (isCovered ? 0 : (of.option ?? 0))) * (segment === 'passes' ? 0.1 : 1);
      });
      const liabilityCharges = liabilities.map(({ of, amount, segment }) =>
        of.leaves.includes(segment) ? 0 : amount * of.factor * 1.5,
      );
      const { value } = await assessed(
        company(
          assets.map(({ of, amount, segment }) => lot(of.terms, amount, segment)),
          liabilities.map(({ of, amount, segment }) => ({ kind: of.kind, amount, segment })),
          { convexity: hasConvexity ? FLAT_CONVEXITY : undefined },
        ),
      );
      const expected = [...assetCharges, ...liabilityCharges].reduce(
        (sum, charge) => sum + charge,
        hasConvexity ? 7 : 0,
      );
      expect(value('spLife.aa.requiredCapital')).toBeCloseTo(expected, 6);
    },
  );
  await fc.assert(property, { seed: 2001, numRuns: 60 });
});

describe('an FPC book', () => {
  const book = { id: 'one', liabilities: 1000, operations: [{ name: 'GICs', notional: 1000, factorPercent: 0.3 }] };

  it('adds exactly its charge at the target rating, and saves what the life model would have required', async () => {
    const { value } = await assessed(company([lot({ rating: 'BBB' }, 1000, 'one')], [], { fpc: { books: [book] } }));
    expect([value('fpc.total'), value('spLife.aa.requiredCapital'), value('spLife.bbb.requiredCapital')]).toEqual([
      14,
      14,
      11 + 2,
    ]);
    expect(['traditional', 'charge', 'saved'].map((name) => value(`spLife.replacements.fpcBooks.one.${name}`))).toEqual(
      [62.6, 14, 48.6],
    );
  });

  it('does not hide an issuer that is split with the open block', async () => {
    const holdings = [undefined, 'one'].map((segment) => lot({ issuer: 'Acme', rating: 'A' }, 200, segment));
    const { value } = await assessed(
      company(holdings, [], { spLife: { capital: { capitalAndSurplus: 1000 }, liabilities: [] } }),
    );
    expect([value('fpc.concentration.total'), value('spLife.concentration.total')]).toEqual([
      50 * 0.2,
      50 * 0.2 + 150 * 0.4,
    ]);
  });

  const small = (holdings, more) =>
    assessed(
      company(holdings, [], {
        spLife: { capital: { capitalAndSurplus: 100 }, investedAssets: 1e10, liabilities: [] },
        ...more,
      }),
    );

  it.each([
    [{ affiliated: true }, 8],
    [{ convertsTo: 'commonStock' }, 1.2],
  ])('leaves %j to the life model', async (terms, charge) => {
    expect((await small([lot({ rating: 'A', ...terms }, 8, 'one')])).value('spLife.assetRisk')).toBe(charge);
  });

  it('lowers no threshold by holding an issuer’s bonds apart from its stock', async () => {
    const { value } = await small([
      lot({ issuer: 'Acme', rating: 'A' }, 15, 'one'),
      lot({ issuer: 'Acme', assetClass: 'commonStock' }, 10),
    ]);
    expect(value('spLife.concentration.total')).toBe(15 * 0.2);
  });

  it('saves what removing it would add, whatever other books there are', async () => {
    const holdings = [lot({ issuer: 'Acme', rating: 'A' }, 60, 'one')];
    const [both, other] = [await small(holdings), await small(holdings, { fpc: { books: [{ id: 'two' }] } })];
    const rise = other.value('spLife.aa.requiredCapital') - both.value('spLife.aa.requiredCapital');
    expect(both.value('spLife.replacements.fpcBooks.one.saved')).toBeCloseTo(rise, 9);
  });

  it('is compared with the reserves that are assigned to it', async () => {
    const { warnings } = await assessed(
      company([], [{ kind: 'gics', amount: 5000, segment: 'one' }], { fpc: { books: [book] } }),
    );
    expect(warnings.map(({ message }) => message).join()).toContain('its liabilities are 1000');
  });

  it('takes its share of a modeled convexity charge with it', async () => {
    const holdings = [lot(ASSETS[1].terms, 600), lot(ASSETS[1].terms, 400, 'one')];
    const { value } = await assessed(
      company(holdings, [], { convexity: { ...FLAT_CONVEXITY, covers: { segments: ['one'] } } }),
    );
    expect([value('spLife.optionRisk.total'), value('spLife.replacements.convexity.saved')]).toEqual([4.2, 22.8]);
  });
});

it('the example uses all five models, and nothing in it is missing or inconsistent', async () => {
  const { graph, warnings } = assess((await readFiling('examples/filings/meridian-2024.yaml', diskFiles)).filing);
  const keys = ['naic.ratio', 'spLife.ratio', 'convexity.aa.charge', 'fpc.total', 'closedBlock.timingCharge'];
  expect(keys.filter((key) => Number(graph.figure(key)?.value) > 0)).toEqual(keys);
  expect(warnings.filter(({ code, column }) => code === 'MISSING_INPUT' || column)).toEqual([]);
});

it('points out what is given for the NAIC and not for the life model', async () => {
  const naic = { affiliates: [{ name: 'Sub', kind: 'otherAffiliate', carryingValue: 5 }] };
  const { warnings } = await assessed({ holdings: [], naic, spLife: {} });
  expect(warnings).toContainEqual(expect.objectContaining({ code: 'CROSS_CHECK', column: 'spLife.affiliates' }));
});
