import { describe, expect, it } from 'vitest';
import { whatIf } from './what-if';
import { open, valueOf } from './cases.test-kit';

describe('a what-if', () => {
  const filing = {
    naic: { bondIssuers: 1 },
    holdings: [
      { id: 'a', issuer: 'Acme', spRating: 'BBB-', carryingValue: 1000 },
      { id: 'b', issuer: 'Zenith', designation: '5.C', carryingValue: 100, callable: true },
      { id: 't', issuer: 'US Treasury', designation: '1.A', carryingValue: 5000 },
    ],
  };

  it.each([
    [{ sell: [{ issuer: 'acme' }] }, 30],
    [
      {
        sell: [
          { designation: '2', amount: '250' },
          { id: 'b', percent: '10' },
        ],
      },
      750 * 0.02168 + 27,
    ],
    [{ downgrade: [{ notches: 2 }] }, 45.37 + 30],
    [{ downgrade: [{ id: 'a', notches: -30 }] }, 1.58 + 30],
    [{ buy: [{ rating: 'Baa2', carryingValue: '1,000', callable: true }] }, 21.68 + 30 + 15.23],
    [{ factors: [{ key: 'naic.bond.2C', value: '0.03' }] }, 60],
    [{ inputs: [{ path: 'naic.modco.bonds.rbcCeded', add: '1.68' }] }, 50],
  ])('%j', async (changes, expected) => {
    const base = await open(filing);
    const before = JSON.stringify(base.filing);
    expect(valueOf(await whatIf(base, changes), 'naic.bonds.total').toNumber()).toBeCloseTo(expected * 2.4, 9);
    expect(JSON.stringify(base.filing)).toBe(before);
  });

  it.each([
    [{ sell: [{ issuer: 'Nobody' }] }, 'sell.0'],
    [{ sell: [{ id: 'a', amount: '1001' }] }, 'sell.0'],
    [{ downgrade: [{ id: 't', notches: 1 }] }, 'downgrade.0'],
    [{ buy: [{ carryingValue: '1' }] }, 'buy.0.designation'],
    [{ buy: [{ rating: 'A' }] }, 'buy.0.carryingValue'],
    [{ inputs: [{ path: 'naic.bondIssuers', value: 'many' }] }, 'naic.bondIssuers'],
    [{ inputs: [{ path: 'naic.__proto__.x', value: '1' }] }, 'naic.__proto__'],
    [{ inputs: [{ path: 'naic.affiliates.0.rbc', value: '1' }] }, 'naic.affiliates.0.rbc'],
    [{ factors: [{ key: 'naic.bond.2C', value: '3' }] }, 'factors.0.value'],
  ])('refuses %j', async (changes, column) => {
    await expect(whatIf(await open(filing), changes)).rejects.toMatchObject({ faults: [{ column }] });
  });
});
