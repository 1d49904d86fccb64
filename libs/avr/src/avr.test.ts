import { ASSET_CLASSES } from '@ballast/book';
import { describe, expect, it } from 'vitest';
import { assessed } from './avr.test-kit';

const amountsOn = (terms) => {
  const { value } = assessed({ holdings: [{ carryingValue: 10_000, ...terms }] });
  return ['basicContribution', 'objective', 'maximum'].map((column) => value(`avr.${column}`));
};

it.each([
  [{ assetClass: 'clo', designation: '3.B' }, [99, 264, 377]],
  [{ backing: 'agency', designation: '1.A' }, [2, 7, 13]],
  [{ designation: '2.B', heldAs: 'ceded' }, [25, 76, 127]],
  [{ designation: '2.B', heldAs: 'assumed' }, [0, 0, 0]],
  [{ designation: '2' }, [null, null, null]],
  [{ assetClass: 'clearedDerivative' }, [5, 16, 33]],
  [{ assetClass: 'otcDerivative', designation: '4.A' }, [245, 572, 817]],
  [{ assetClass: 'surplusNote', designation: '5' }, [630, 1128, 1880]],
  [{ assetClass: 'workingCapitalNote', designation: '2.A' }, [0, 137, 137]],
  [{ assetClass: 'farmMortgage', mortgageCategory: 'CM6' }, [480, 868, 1371]],
  [{ assetClass: 'commercialMortgage' }, [null, null, null]],
  [{ assetClass: 'commercialMortgage', insured: true, mortgageStatus: 'overdue' }, [6, 14, 23]],
  [{ assetClass: 'residentialMortgage', insured: true, mortgageStatus: 'foreclosure' }, [0, 46, 46]],
  [{ assetClass: 'baMortgage', insured: true, affiliated: true }, [3, 7, 11]],
  [{ assetClass: 'baMortgage', insured: true }, [40, 114, 149]],
  [{ assetClass: 'baMortgage', mortgageCategory: 'defeased' }, [11, 57, 74]],
  [{ assetClass: 'baMortgage', mortgageCategory: 'residential' }, [40, 114, 149]],
  [{ assetClass: 'commonStock', beta: 0.76 }, [0, 1215, 1215]],
  [{ assetClass: 'commonStock', beta: 0.77 }, [0, 1216.6, 1216.6]],
  [{ assetClass: 'commonStock', beta: 1.53 }, [0, 2417.4, 2417.4]],
  [{ assetClass: 'commonStock', beta: 1.54 }, [0, 2431, 2431]],
  [{ assetClass: 'commonStock' }, [0, 2431, 2431]],
  [{ assetClass: 'homeOffice', encumbrances: 10_000 }, [0, 1824, 1824]],
  [{ assetClass: 'guaranteedStateTaxCredit' }, [3, 6, 10]],
  [{ assetClass: 'otherTaxCredit' }, [273, 600, 975]],
])('10,000 of %j gives %j', (terms, expected) => expect(amountsOn(terms)).toEqual(expected));

it('leaves out only the classes that the form has no line for', () => {
  const terms = { designation: '2.A', mortgageCategory: 'CM2' };
  const withoutLine = ASSET_CLASSES.filter(
    (assetClass) =>
      !assessed({ holdings: [{ assetClass, carryingValue: 1, ...terms }] }).graph.document.rows['avr.lines'].length,
  );
  // prettier-ignore
  expect(withoutLine).toEqual([
    'moneyMarketFund', 'cash', 'policyLoan', 'premiumNote', 'securitiesReceivable', 'writeIn', 'reinsuranceRecoverable',
  ]);
});

describe('the roll-forward', () => {
  // With an objective of 100, a prior reserve of r gives 20 + 0.8 r before transfers.
  const part = (terms) => ({ priorReserve: 0, otherAssets: { objective: 100, maximum: 180 }, ...terms });

  it.each([
    ['stops at the maximum', { priorReserve: 200 }, {}, [180, 20]],
    ['passes on an excess', { priorReserve: 250 }, {}, [180, 60]],
    ['releases what the sister has no room for', { priorReserve: 250 }, { priorReserve: 190 }, [180, 180]],
    ['raises a negative balance to zero', { realizedGains: -100 }, { priorReserve: 100 }, [0, 100]],
    ['takes stated transfers', { realizedGains: -100, transfers: 50 }, { priorReserve: 100, transfers: -50 }, [0, 50]],
    ['passes on nothing beside them', { priorReserve: 250, transfers: 0 }, {}, [180, 20]],
    ['deducts credited gains', { unrealizedGains: 70, creditedGains: 20, voluntaryContribution: 5 }, {}, [65, 20]],
  ])('%s', (_, bonds, mortgages, expected) => {
    const { value } = assessed({ holdings: [], avr: { bonds: part(bonds), mortgages: part(mortgages) } });
    expect([value('avr.bonds.rollForward.reserve'), value('avr.mortgages.rollForward.reserve')]).toEqual(expected);
  });

  it('warns of a part that has assets and no prior reserve, and of a date within the year', () => {
    const holdings = [{ assetClass: 'baOther', carryingValue: 1 }];
    const { warnings } = assessed({ asOf: '2025-06-30', holdings, avr: { bonds: part() } });
    expect(warnings).toMatchObject([{ message: expect.stringContaining('full year') }, { column: 'avr.realEstate' }]);
  });

  it('gives no reserve without a prior one, or without holdings', () => {
    expect(
      [assessed({ holdings: [] }), assessed({ avr: { bonds: part() } })].map(({ value }) => value('avr.reserve')),
    ).toEqual([null, null]);
  });
});
