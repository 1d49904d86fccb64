import { describe, expect, it } from 'vitest';
import { asset, bond, fill } from '../form.test-kit';

const asOf = '2026-12-31';
const CORPORATE = bond('Acme', '2.B', 1e9);
const said = ({ warnings }) => warnings.map(({ message }) => message).join('\n');

it('takes agency bonds off line 22 when a stated credit is for those marked ceded', () => {
  const holdings = [CORPORATE, bond('FNMA', '1.A', 1e9, { backing: 'agency', heldAs: 'ceded' })];
  // 1,000,000,000 × 0.01523 × 2.40
  expect(fill({ asOf, holdings, modco: { bonds: { rbcCeded: 1_580_000 } } }).value('bonds.total')).toBe(36_552_000);
});

it('says that assumed bonds do not add to the issuers', () => {
  const holdings = [bond('Acme', '1.F', 1e6, { heldAs: 'assumed' })];
  expect(said(fill({ holdings }))).toMatch(/assumed take the size factor/);
  expect(said(fill({ holdings, bondIssuers: 600 }))).not.toMatch(/assumed take the size factor/);
});

describe('concentration, when all of a kind is ceded', () => {
  it('ranks only what the company assumes', () => {
    const holdings = [CORPORATE, bond('Other', '2.B', 1000, { heldAs: 'assumed' })];
    expect(fill({ asOf, holdings, modco: { cededPercent: 100 } }).value('concentration.total')).toBe(15.23);
  });

  it.each([
    ['baMortgages', 0],
    ['baOther', 3e6],
  ])('follows a mortgage-backed collateral loan’s own kind: %s', (kind, expected) => {
    const holdings = [asset('collateralLoan', 1e8, { mortgageCategory: 'CM3' })];
    const modco = { [kind]: { cededPercent: 100 } };
    expect(fill({ asOf, holdings, modco }).value('concentration.total')).toBe(expected);
  });
});

describe('an affiliate’s stock', () => {
  const stock = (heldAs, assetClass = 'commonStock') =>
    asset(assetClass, 1e8, { issuer: 'Sub', affiliated: true, heldAs });
  const affiliates = [{ name: 'Sub', kind: 'otherAffiliate', carryingValue: 1e8 }];

  it.each([
    ['ceded', {}, 0],
    ['ceded', { cededCarryingValue: 0 }, 3e7],
    ['assumed', {}, 3e7],
    ['assumed', { rbcAssumed: 3e7 }, 3e7],
  ])('marked %s with %j counts once', (heldAs, commonStock, expected) => {
    expect(fill({ asOf, holdings: [stock(heldAs)], modco: { commonStock } }).value('c1cs.beforeTax')).toBe(expected);
  });

  it.each([
    [{ holdings: [stock('ceded')], affiliates }, /marked ceded, and is still charged/],
    [{ holdings: [stock('ceded', 'preferredStock')], modco: { preferredStock: { rbcCeded: 1 } } }, /is in C-1cs/],
    [{ holdings: [asset('baAffiliatedStock', 1e8, { issuer: 'Sub' })], affiliates }, /charged twice/],
  ])('that gets no credit, or two charges, is named: case %#', (filing, expected) => {
    expect(said(fill({ asOf, ...filing }))).toMatch(expected);
  });

  it('in a holding company includes the insurer that it owns', () => {
    const { value } = fill({
      holdings: [stock()],
      affiliates: [
        { name: 'Sub', kind: 'holdingCompany', carryingValue: 2e7 },
        { name: 'Life', kind: 'indirectUsLife', carryingValue: 8e7, rbc: 1e7 },
      ],
      statement: { investedAssets: 1e8 },
    });
    expect(value('tieOut.unexplained')).toBe(0);
  });
});

describe('a CLO', () => {
  const clo = (designation, more) => bond('Deal', designation, 1e8, { assetClass: 'clo', ...more });

  it('that is thin and NAIC 6 is charged in full, and can be explained', () => {
    const holdings = [clo('6', { broadlySyndicated: true, trancheThicknessPercent: '4' })];
    expect(fill({ asOf, holdings }).figure('bonds.total').value).toBe('100000000');
  });

  it.each([
    ['assumed', 11_770_000],
    ['ceded', 0],
  ])('marked %s could add %d by the surcharge', (heldAs, expected) => {
    expect(fill({ asOf, holdings: [clo('3.B', { heldAs })] }).value('bonds.possibleSurcharge')).toBe(expected);
  });

  it('takes an entered hedging credit that no other bond can', () => {
    expect(fill({ asOf, holdings: [clo('3.B')], entered: { bondHedges: 1e7 } }).value('bonds.total')).toBe(15_150_000);
  });
});

it('more premium never lowers the control level under the proposed correlations', () => {
  const levels = [0, 4e7, 8e7, 2e8].map((lifePremiums) =>
    fill({
      asOf,
      rules: 'naic-2026-correlation-proposal',
      holdings: [CORPORATE, asset('privateCommonStock', 1e8)],
      insuranceRisk: {},
      interestRateRisk: {},
      businessRisk: { lifePremiums },
    }).value('covariance.authorizedControlLevel'),
  );
  expect(levels).toEqual(levels.toSorted((a, b) => a - b));
});
