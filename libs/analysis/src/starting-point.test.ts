import { expect, it } from 'vitest';
import { open, valueOf } from './cases.test-kit';
import { holdingMarginals } from './marginal';
import { whatIf } from './what-if';

const FILING = {
  holdings: [{ issuer: 'Acme', designation: '2.B', carryingValue: 1e9 }],
  naic: { capital: { capitalAndSurplus: 1e8 } },
  avr: { bonds: { priorReserve: 8e6 } },
};

it('a downgrade raises a computed AVR, and not capital', async () => {
  const after = await whatIf(await open(FILING), { downgrade: [{ notches: 6 }] });
  // The reserve was 10.5 million, less a fifth of its excess over the objective of 7.6.
  expect(valueOf(after, 'naic.capital.total').toFixed()).toBe('109920000');
  // 31.8 million, plus a fifth of the way to 55.5
  expect(valueOf(after, 'avr.reserve').toFixed()).toBe('36540000');
});

it('one more dollar of a bond adds nothing to capital through the AVR', async () => {
  const base = await open(FILING);
  const marginalOn = (key) => holdingMarginals(base, key).slice(0, 1)[0]?.marginal ?? '0';
  // 0.8 × 0.0025 + 0.2 × 0.0076
  expect([marginalOn('naic.capital.total'), marginalOn('avr.reserve')]).toEqual(['0', '0.00352']);
});
