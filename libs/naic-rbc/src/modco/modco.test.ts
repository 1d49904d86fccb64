import { describe, expect, it } from 'vitest';
import { asset, bond, fill } from '../form.test-kit';

const CEDED = { heldAs: 'ceded' };
const ASSUMED = { heldAs: 'assumed' };
const NO_CONCENTRATION = { entered: { concentration: 0, stockConcentration: 0 } };
const loan = (mortgageCategory, carryingValue, more) =>
  asset('commercialMortgage', carryingValue, { mortgageCategory, ...more });

describe('the first basis that is given counts', () => {
  // 9 of RBC on the one and 90 on the other, which is marked.
  const marked = [loan('CM1', 1000), loan('CM3', 3000, CEDED)];
  const unmarked = [loan('CM1', 1000), loan('CM3', 3000)];

  it.each([
    [marked, { rbcCeded: 5, cededCarryingValue: 1000, cededPercent: 10 }, 5, 3],
    [marked, { rbcCeded: 0 }, 0, 2],
    [marked, { cededCarryingValue: 1000, cededPercent: 10 }, 24.75, 2],
    [marked, { cededPercent: 10 }, 90, 1],
    [unmarked, { cededPercent: 10 }, 9.9, 0],
    [unmarked, { cededPercent: 0 }, 0, 0],
    [unmarked, {}, 19.8, 0],
  ])('case %#: %j and %j', (holdings, mortgages, credit, passedOver) => {
    const { value, codes } = fill({ holdings, modco: { cededPercent: 20, mortgages } });
    expect([value('mortgages.modcoCeded'), value('mortgages.total')]).toEqual([credit, 99 - credit]);
    expect(codes.filter((code) => code === 'INPUT_NOT_USED')).toHaveLength(passedOver);
  });

  it('for each page and side on its own', () => {
    const holdings = [
      loan('CM3', 1000, CEDED),
      loan('CM4', 1000, ASSUMED),
      asset('realEstate', 1000),
      asset('baOther', 1000, ASSUMED),
    ];
    const { value } = fill({
      holdings,
      modco: { cededPercent: 50, mortgages: { rbcCeded: 7 }, baOther: { rbcAssumed: 1 } },
    });
    expect(['mortgages', 'realEstate', 'otherLongTermAssets'].map((page) => value(`${page}.total`))).toEqual([
      30 - 7 + 50,
      55,
      1,
    ]);
  });
});

it('a ceded carrying value above what is held gives no result', () => {
  const ceding = (cededCarryingValue) =>
    fill({ holdings: [loan('CM3', 1000)], modco: { mortgages: { cededCarryingValue } } });
  expect(ceding(1010).value('mortgages.total')).toBe(0);
  expect(ceding(1011).figure('c1o.beforeTax').missing).toEqual([
    'naic.modco.mortgages.cededCarryingValue is $1,011, and the mortgages held total only $1,000.',
  ]);
});

it('the share of invested assets leaves out what is not one', () => {
  const { value } = fill({
    holdings: [asset('reinsuranceRecoverable', 10_000)],
    separateAccounts: { bookReserveRbc: 100 },
    offBalanceSheet: { otherItemsRbc: 100 },
    modco: { cededPercent: 50, offBalanceSheet: { cededPercent: 10 } },
  });
  expect(['reinsurance', 'separateAccounts', 'offBalanceSheet'].map((page) => value(`${page}.total`))).toEqual([
    78, 100, 90,
  ]);
});

describe('a credit on Schedule BA goes to the component of its charge', () => {
  it.each([
    ['marked', [asset('baCommonStock', 1000, CEDED), asset('baOther', 3000)], {}, [900, 0]],
    ['by share', [asset('baCommonStock', 1000), asset('baOther', 3000)], { cededPercent: 10 }, [810, 270]],
    ['stated', [asset('baCommonStock', 1000), asset('baOther', 3000)], { rbcCeded: 120 }, [810, 270]],
    [
      'stated, beside marks',
      [asset('baCommonStock', 1000, CEDED), asset('baOther', 3000)],
      { rbcCeded: 120 },
      [900, 180],
    ],
    ['assumed', [asset('baCommonStock', 1000, ASSUMED)], {}, [0, 300]],
    ['assumed and stated', [asset('baCommonStock', 1000)], { rbcAssumed: 50 }, [50, 300]],
  ])('%s', (_, holdings, baOther, expected) => {
    const { value } = fill({ holdings, modco: { baOther }, ...NO_CONCENTRATION });
    expect([value('c1o.beforeTax'), value('c1cs.beforeTax')]).toEqual(expected);
  });
});

describe('on bonds', () => {
  const total = (holdings, more) =>
    fill({ holdings, rules: 'naic-2026', bondIssuers: 50, ...more }).value('bonds.total');
  const agency = (more) => bond('Agency', '1.A', 100_000, { backing: 'agency', ...more });
  const clo = (more) => asset('clo', 1000, { designation: '3.B', ...more });
  const company = (more) => bond('A', '2.B', 10_000, { id: 'A', maturity: '2030-01-01', ...more });
  const [onAgency, onClo, onCompany] = [158, 251.5, 152.3 * 2.4];

  it.each([
    [[agency(CEDED), clo(), company()], {}, onClo + onCompany],
    [[agency(), clo(CEDED), company()], {}, onAgency + onCompany],
    [[agency(ASSUMED), clo(ASSUMED), company(ASSUMED)], {}, onAgency + onClo + onCompany],
    [[agency(), clo(), company()], { cededPercent: 25 }, (onAgency + onClo + onCompany) * 0.75],
    [[clo(), company()], { bonds: { rbcCeded: (251.5 + 152.3) / 2 } }, (onClo + onCompany) / 2],
  ])('agency bonds and CLOs stay outside the size factor: case %#', (holdings, modco, expected) => {
    expect(total(holdings, { modco })).toBeCloseTo(expected, 9);
  });

  it('a hedge and modco do not both take the same charge', () => {
    const bondHedges = [{ holding: 'A', notional: 10_000, maturity: '2030-01-01' }];
    expect(total([company(CEDED), bond('B', '2.B', 10_000)], { bondHedges })).toBeCloseTo(onCompany, 9);
    expect(total([company()], { bondHedges, modco: { cededPercent: 50 } })).toBeCloseTo(onCompany * 0.06 * 0.5, 9);
  });
});

describe('the tax effect', () => {
  const afterTax = (modco) => fill({ holdings: [loan('CM3', 100_000)], modco, ...NO_CONCENTRATION });

  it('of a computed credit is that of its charges, and a warning gives the form’s', () => {
    const { value, warnings } = afterTax({ cededPercent: 40 });
    expect([value('c1o.afterTax'), value('taxEffect.line036.taxEffect')]).toEqual([1516.5, 252]); // 1,800 × 0.8425; 1,200 × 0.21
    expect(warnings).toMatchObject([{ code: 'MODCO_TAX_ADJUSTED', message: expect.stringContaining('$63 more') }]);
  });

  it.each([{ cededPercent: 40, flatTaxFactor: true }, { mortgages: { rbcCeded: 1200 } }])(
    'is the form’s under %j',
    (modco) => {
      const { value, codes } = afterTax(modco);
      expect([value('c1o.afterTax'), codes]).toEqual([3000 * 0.8425 - 1200 * 0.79, []]);
    },
  );
});

it('a share below all leaves concentration as it is, and over half is warned of', () => {
  const at = (cededPercent) => fill({ holdings: [loan('CM3', 1000)], modco: { cededPercent } });
  expect(
    [50, 51, 100].map((share) => [at(share).value('concentration.total'), at(share).codes.includes('CROSS_CHECK')]),
  ).toEqual([
    [30, false],
    [30, true],
    [0, false],
  ]);
});
