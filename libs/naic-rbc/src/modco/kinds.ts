import { type AssetClass, BOND_CLASSES, type Portfolio, TAX_CREDIT_CLASSES } from '@ballast/book';
import { collateralLoans, heldOfClass } from '../held';
import type { NaicRules } from '../rules/factor-keys';
import type { EnteredPage, NaicInput } from '../schema/naic.schema';

export type ModcoKind = Exclude<keyof NonNullable<NaicInput['modco']>, 'cededPercent' | 'flatTaxFactor'>;

interface Kind {
  readonly assets: string;
  readonly page: string;
  /** The line for what is ceded. That for what is assumed follows it. */
  readonly line: number;
  /** The entered total that replaces both. */
  readonly total: EnteredPage;
  /** None, if the page does not charge invested assets. */
  readonly classes: readonly AssetClass[];
}

/** The form's pairs of lines for modified coinsurance and funds withheld. */
// prettier-ignore
export const MODCO_KINDS: Readonly<Record<ModcoKind, Kind>> = {
  bonds: { assets: 'bonds', page: 'LR002', line: 19, total: 'bonds', classes: BOND_CLASSES },
  mortgages: {
    assets: 'mortgages', page: 'LR004', line: 29, total: 'mortgages',
    classes: ['commercialMortgage', 'farmMortgage', 'residentialMortgage'],
  },
  preferredStock: { assets: 'preferred stock', page: 'LR005', line: 8, total: 'preferredStock', classes: ['preferredStock'] },
  commonStock: {
    assets: 'common stock', page: 'LR005', line: 19, total: 'commonStock',
    classes: ['commonStock', 'privateCommonStock', 'fhlbStock', 'moneyMarketFund'],
  },
  separateAccounts: { assets: 'separate accounts', page: 'LR006', line: 5, total: 'separateAccounts', classes: [] },
  realEstate: {
    assets: 'real estate', page: 'LR007', line: 11, total: 'realEstate',
    classes: ['homeOffice', 'realEstate', 'foreclosedRealEstate'],
  },
  baRealEstate: {
    assets: 'Schedule BA real estate', page: 'LR007', line: 23, total: 'realEstate',
    classes: ['baRealEstate', ...TAX_CREDIT_CLASSES],
  },
  baBonds: { assets: 'Schedule BA bonds', page: 'LR008', line: 9, total: 'otherLongTermAssets', classes: ['baBond'] },
  baPreferredStock: {
    assets: 'Schedule BA preferred stock', page: 'LR008', line: 19, total: 'otherLongTermAssets',
    classes: ['baPreferredStock'],
  },
  baOther: {
    assets: 'other Schedule BA assets', page: 'LR008', line: 54, total: 'otherLongTermAssets',
    classes: [
      'surplusNote', 'capitalNote', 'baCommonStock', 'baAffiliatedStock', 'baAffiliatedInsurerStock',
      'collateralLoan', 'workingCapitalNote', 'residualTranche', 'baOther',
    ],
  },
  baMortgages: { assets: 'Schedule BA mortgages', page: 'LR009', line: 21, total: 'baMortgages', classes: ['baMortgage'] },
  miscellaneousAssets: {
    assets: 'miscellaneous assets', page: 'LR012', line: 19, total: 'miscellaneousAssets',
    classes: ['cash', 'policyLoan', 'premiumNote', 'securitiesReceivable', 'writeIn', 'clearedDerivative', 'otcDerivative'],
  },
  offBalanceSheet: { assets: 'off-balance-sheet items', page: 'LR017', line: 28, total: 'offBalanceSheet', classes: [] },
};

export const MODCO_KIND_NAMES = Object.keys(MODCO_KINDS) as ModcoKind[];

/** The holdings that one pair of lines covers, class by class. */
export function heldOfKind(portfolio: Portfolio, kind: ModcoKind, rules: NaicRules): Portfolio[] {
  if (!portfolio.size && !portfolio.absence) return [];
  const loans = collateralLoans(portfolio, rules);
  const held = MODCO_KINDS[kind].classes.map((assetClass) =>
    assetClass === 'collateralLoan' ? loans.plain : heldOfClass(portfolio, assetClass),
  );
  return kind === 'baMortgages' ? [...held, loans.asMortgages] : held;
}
