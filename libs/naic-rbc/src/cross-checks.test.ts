import { expect, it } from 'vitest';
import { bond, fill } from './form.test-kit';

it('warns when the form’s own checks fail', () => {
  const { warnings } = fill({
    holdings: [bond('A', '1.A', 1000)],
    modco: { bonds: { agencyAssumed: 1001 } },
    statement: { longTermBonds: 1002, shortTermBonds: 0 },
  });
  expect(warnings.map(({ message }) => message.split(':')[0])).toEqual([
    'LR002 line 8',
    'LR002 line 22',
    'LR002 line 23',
  ]);
});

it('warns of inputs that an entered total supersedes, and of assumed assets without their RBC', () => {
  expect(fill({ entered: { interestRateRisk: 10, phase2InterestRateRisk: 500 } }).codes).toEqual(['INPUT_NOT_USED']);
  expect(fill({ holdings: [bond('A', '4.B', 1, { heldAs: 'assumed' })] }).warnings).toMatchObject([
    { message: expect.stringContaining('rbcAssumed') },
  ]);
});
