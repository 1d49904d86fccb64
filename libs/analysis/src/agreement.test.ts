// The analyses of every model's headline figures, held to what a what-if shows.
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { allocate } from './allocation';
import { attribute } from './attribution';
import { exactSum, open, valueOf } from './cases.test-kit';
import { holdingMarginals } from './marginal';
import { whatIf } from './what-if';
import { headlinesOf, security, wholeCompany } from './whole-companies.test-kit';

const moved = (base, changed, key) => valueOf(changed, key).minus(valueOf(base, key)).toNumber();

it('a holding’s marginal agrees with a small sale, and allocations add up', async () => {
  const SALE = 100;
  const property = fc.asyncProperty(wholeCompany, fc.nat(), async (filing, pick) => {
    const base = await open(filing);
    const { id } = filing.holdings[pick % filing.holdings.length];
    const changed = await whatIf(base, { sell: [{ id, amount: String(SALE) }] });
    for (const key of headlinesOf(filing)) {
      const { marginal } = holdingMarginals(base, key)
        .slice()
        .find(({ holding }) => holding.id === id);
      // Priced values are rounded to four places, and a DV01 is then multiplied by hundreds.
      const rounding = key.endsWith('ratio') ? 1e-10 : 1e-3;
      expect(Math.abs(moved(base, changed, key) / -SALE - marginal), key).toBeLessThan(
        1e-3 * Math.abs(marginal) + rounding,
      );
      if (key.endsWith('ratio')) continue;
      const rows = allocate(base, key, 'assetClass').slice();
      expect(exactSum(rows)).toBe(valueOf(base, key).toFixed());
      expect(rows.map((row) => row.id)).not.toContain('inputs:estimates');
    }
  });
  await fc.assert(property, { seed: 20, numRuns: 8 });
});

const CHANGES = [
  ['spLife.capital', { inputs: [{ path: 'spLife.capital.capitalAndSurplus', add: '-55000000' }] }],
  ['naic.capital', { inputs: [{ path: 'naic.capital.capitalAndSurplus', add: '30000000' }] }],
  ['spLife.liabilities', { inputs: [{ path: 'spLife.liabilities.1.amount', add: '30000000' }] }],
  ['holdings.bonds', { buy: [{ issuer: 'Issuer 1', designation: '3.A', carryingValue: '45000000' }] }],
  [
    'holdings.bonds',
    { downgrade: [{ id: 'closed', notches: 4, percent: '40' }], sell: [{ id: 'funded', percent: '10' }] },
  ],
  ['holdings.stock', { buy: [{ issuer: 'Issuer 2', assetClass: 'commonStock', carryingValue: '70000000' }] }],
  ['curve', { rateShiftBp: '120' }],
];

it('an input that did not change is attributed nothing', async () => {
  const property = fc.asyncProperty(wholeCompany, async (filing) => {
    const base = await open(filing);
    for (const [group, changes] of CHANGES.filter(([id]) => filing.curve ?? id !== 'curve')) {
      const changed = await whatIf(base, changes);
      for (const key of headlinesOf(filing).filter((one) => one !== 'naic.authorizedControlLevel')) {
        const { parts } = await attribute(key, base, changed);
        expect(
          parts.map(({ id }) => id).filter((id) => id !== group),
          `${key} for ${group}`,
        ).toEqual([]);
      }
    }
  });
  await fc.assert(property, { seed: 21, numRuns: 3 });
});

it('a tiny trade makes a tiny change', async () => {
  const property = fc.asyncProperty(wholeCompany, security, async (company, bought) => {
    // The size factor steps with each new issuer, as the NAIC prescribes.
    const filing = { ...company, naic: { ...company.naic, bondIssuers: 40 } };
    const base = await open(filing);
    const scaled = (amount) => amount && String(amount / bought.carryingValue);
    const tiny = {
      ...bought,
      issuer: 'New Co',
      carryingValue: '1',
      par: scaled(bought.par),
      marketValue: scaled(bought.marketValue),
    };
    const changed = await whatIf(base, {
      buy: [JSON.parse(JSON.stringify(tiny, (_, value) => (typeof value === 'number' ? String(value) : value)))],
    });
    for (const key of headlinesOf(filing))
      expect(Math.abs(moved(base, changed, key)), key).toBeLessThan(key.endsWith('ratio') ? 1e-4 : 5);
  });
  await fc.assert(property, { seed: 22, numRuns: 16 });
});
