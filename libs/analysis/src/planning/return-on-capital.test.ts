import { expect, it } from 'vitest';
import { open, valueOf } from '../cases.test-kit';
import { bondCompany } from './planning.test-kit';
import { returnOnCapital } from './return-on-capital';

/** The factor for 2.B, the size factor for 500 issuers, after tax, with operational risk, and halved. */
const CONTROL_LEVEL = 0.01523 * ((50 * 2.4 + 50 * 1.53 + 100 * 0.85 + 300 * 0.85) / 500) * (1 - 0.168) * 1.03 * 0.5;
const DEFAULT_LOSS_PERCENT = (60 * 0.17) / 93.79;

it('is yield less default loss, over marginal capital at the target ratio', async () => {
  const filing = bondCompany({ '2.B': 1e9, exempt: 1e9 });
  filing.holdings[0].yieldPercent = 5.5;
  const base = await open(filing);
  const candidates = [{ designation: '2.B', yieldPercent: '6' }];
  const result = await returnOnCapital(base, {
    targetRatio: '8',
    by: 'designation',
    candidates,
    costOfCapitalPercent: '12',
  });

  expect(valueOf(base, 'naic.authorizedControlLevel').toNumber()).toBeCloseTo(CONTROL_LEVEL * 1e9, 2);
  expect(Number(result.excessCapital)).toBeCloseTo(1e8 - 8 * CONTROL_LEVEL * 1e9, 1);
  expect(Number(result.rows[0].returnOnCapitalPercent)).toBeCloseTo(
    (5.5 - DEFAULT_LOSS_PERCENT) / (8 * CONTROL_LEVEL),
    3,
  );
  expect(Number(result.candidates[0].returnOnCapitalPercent)).toBeCloseTo(
    (6 - DEFAULT_LOSS_PERCENT) / (8 * CONTROL_LEVEL),
    3,
  );
  expect(result.rows[1]).toMatchObject({ label: 'Exempt', capital: '0', returnOnCapitalPercent: null });
  const { spreadBp } = result.breakEvens.find(({ designation }) => designation === '2.B');
  expect(Number(spreadBp)).toBeCloseTo(100 * (DEFAULT_LOSS_PERCENT + 12 * 8 * CONTROL_LEVEL), 1);
  expect(result.warnings[0].code).toBe('NO_YIELD');
});

it('counts no income from what is ceded, or from the coupon of a bond that was written off', async () => {
  const filing = bondCompany({ '2.B': 1e9 });
  filing.holdings[0].yieldPercent = 5;
  filing.holdings.push(
    { designation: '2.B', carryingValue: 1e9, yieldPercent: 9, heldAs: 'ceded' },
    { designation: '2.B', carryingValue: 32, par: 3e9, couponPercent: 7 },
  );
  expect((await returnOnCapital(await open(filing))).rows[0].yieldPercent).toBe('5');
});
