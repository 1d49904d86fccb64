import { describe, expect, it } from 'vitest';
import { asset, bond, fill } from './form.test-kit';

it('warns when the form’s own checks fail', () => {
  const { warnings } = fill({
    holdings: [bond('A', '1.A', 1000)],
    modco: { bonds: { agencyAssumed: 1001 } },
    statement: { longTermBonds: 1011, shortTermBonds: 10 },
  });
  expect(warnings.map(({ message }) => message.split(':')[0])).toEqual([
    'LR002 line 8',
    'LR002 line 22',
    'LR002 line 23',
  ]);
});

it('warns of inputs that an entered total supersedes', () => {
  expect(fill({ entered: { interestRateRisk: 10, phase2InterestRateRisk: 500 } }).codes).toEqual(['INPUT_NOT_USED']);
});

describe('the tie-out', () => {
  const holdings = [
    bond('A', '1.A', 1000),
    bond('B', '1.A', 200, { heldAs: 'ceded' }),
    bond('C', '1.A', 5000, { heldAs: 'assumed' }),
    asset('reinsuranceRecoverable', 5000),
    asset('privateCommonStock', 30, { issuer: 'Broker', affiliated: true }),
    asset('clearedDerivative', 4),
  ];
  const affiliates = [
    { name: 'Broker', kind: 'otherAffiliate', carryingValue: 30 },
    { name: 'Insurer', kind: 'usLife', carryingValue: 700, rbc: 1 },
  ];
  const tie = (statement) => fill({ holdings, affiliates, statement });

  it.each([
    [1934, 0, false],
    [1944, 10, false],
    [1945, 11, true],
    [1923, -11, true],
  ])('of %d leaves %d unexplained', (investedAssets, unexplained, isWarnedOf) => {
    const { value, codes } = tie({ investedAssets });
    expect([value('tieOut.unexplained'), codes.includes('DOES_NOT_TIE')]).toEqual([unexplained, isWarnedOf]);
  });

  it('counts the statement’s derivatives in place of the holdings’', () => {
    expect(tie({ investedAssets: 2030, derivatives: 100 }).value('tieOut.unexplained')).toBe(0);
  });
});
