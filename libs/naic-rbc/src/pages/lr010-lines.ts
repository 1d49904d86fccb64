import {
  type AssetClass,
  classOf,
  type Designation,
  type Holding,
  isBond,
  type NaicClass,
  type Trait,
} from '@ballast/book';
import { type Figure, missing } from '@ballast/core';
import { chargesLoansAsMortgages } from '../held';
import { type NaicRules, slug, type TroubledStatus } from '../rules/factor-keys';
import { factorOfBond } from './bond-factors';
import { baMortgageFactor, performingFactor, troubledFactor } from './mortgage-factors';

/** The line of LR010 that a holding belongs on. */
export interface ConcentrationLine {
  readonly id: string;
  readonly label: string;
  /** As the form numbers it. A troubled mortgage or a property has its write-downs or encumbrances on the next. */
  readonly number: string;
  readonly family: 'securities' | 'mortgages' | 'realEstate';
  /** Its factor on its own page. */
  readonly factor: Figure;
  /** Low-risk lines are ignored in choosing the ten largest, and are added afterward. */
  readonly isLowRisk?: boolean;
  readonly isTroubled?: boolean;
  readonly isProperty?: boolean;
}

/** Everything that determines a holding's line and factor. */
export const LINE_TRAITS = [
  'assetClass',
  'backing',
  'designation',
  'mortgageCategory',
  'mortgageStatus',
  'insured',
  'affiliated',
  'broadlySyndicated',
  'trancheThicknessPercent',
] as const satisfies readonly Trait[];

const BOND_LINES: Readonly<Record<Designation, string>> = {
  '1.A': '6.1',
  '1.B': '6.2',
  '1.C': '6.3',
  '1.D': '6.4',
  '1.E': '6.5',
  '1.F': '6.6',
  '1.G': '6.7',
  '2.A': '1.1',
  '2.B': '1.2',
  '2.C': '1.3',
  '3.A': '2.1',
  '3.B': '2.2',
  '3.C': '2.3',
  '4.A': '3.1',
  '4.B': '3.2',
  '4.C': '3.3',
  '5.A': '4.1',
  '5.B': '4.2',
  '5.C': '4.3',
  '6': '5',
  // A class without a modifier takes the number that its categories share.
  '1': '6',
  '2': '1',
  '3': '2',
  '4': '3',
  '5': '4',
};

const PREFERRED_LINES: Readonly<Record<NaicClass, string>> = {
  '1': '12',
  '2': '7',
  '3': '8',
  '4': '9',
  '5': '10',
  '6': '11',
};

function bondLine(rules: NaicRules, holding: Holding): ConcentrationLine | undefined {
  const { designation, backing } = holding;
  if (backing === 'government') return undefined;
  const factor = factorOfBond(rules, holding);
  if (!designation)
    return { id: 'bond', label: 'Bonds without a designation', number: '1', family: 'securities', factor };
  const isLowRisk = classOf(designation) === '1';
  return {
    id: `bond${slug(designation)}`,
    label: `Bonds, NAIC ${designation}`,
    number: BOND_LINES[designation],
    family: 'securities',
    factor,
    isLowRisk,
  };
}

function classLine(rules: NaicRules, { assetClass, designation }: Holding): ConcentrationLine {
  const naicClass = designation && classOf(designation);
  const isStock = assetClass === 'preferredStock';
  const factor = naicClass
    ? rules.factor(`naic.${isStock ? 'preferred' : 'baFixedIncome'}.${naicClass}`)
    : missing('Factor', 'Some holdings have no designation.', 'factor');
  const common = { family: 'securities', factor, isLowRisk: naicClass === '1' } as const;
  if (!isStock) return { id: 'otherBa', label: 'Other Schedule BA assets', number: '61', ...common };
  return {
    id: `preferred${naicClass ?? ''}`,
    label: `Preferred stock, NAIC ${naicClass ?? '?'}`,
    number: PREFERRED_LINES[naicClass ?? '2'],
    ...common,
  };
}

const MORTGAGES = {
  farmMortgage: { id: 'farm', name: 'Farm', overdue: '31', foreclosure: '37' },
  residentialMortgage: { id: 'residential', name: 'Residential', overdue: '33', foreclosure: '39' },
  commercialMortgage: { id: 'commercial', name: 'Commercial', overdue: '35', foreclosure: '41' },
  baMortgage: { id: 'ba', name: 'Schedule BA', overdue: '51', foreclosure: '53' },
};
type MortgageClass = keyof typeof MORTGAGES;

const TROUBLED = {
  overdue: { suffix: 'Overdue', state: '90 days overdue' },
  foreclosure: { suffix: 'Foreclosure', state: 'in foreclosure' },
};

type LineByCategory = Readonly<Partial<Record<NonNullable<Holding['mortgageCategory']>, string>>>;

const PERFORMING_LINES: Readonly<
  Record<Exclude<MortgageClass, 'residentialMortgage'>, LineByCategory & { CM2: string }>
> = {
  farmMortgage: { CM2: '23', CM3: '24', CM4: '25', CM5: '26' },
  commercialMortgage: { CM2: '27', CM3: '28', CM4: '29', CM5: '30' },
  baMortgage: { CM2: '47', CM3: '48', CM4: '49', CM5: '50' },
};
const WITHOUT_COVENANTS: LineByCategory = { defeased: '44', senior: '45', other: '46' };

function troubledMortgageLine(
  rules: NaicRules,
  loan: Holding,
  kind: MortgageClass,
  status: TroubledStatus,
): ConcentrationLine {
  const mortgages = MORTGAGES[kind];
  const { suffix, state } = TROUBLED[status];
  return {
    id: mortgages.id + suffix,
    label: `${mortgages.name} mortgages ${state}`,
    number: mortgages[status],
    family: 'mortgages',
    factor:
      kind === 'baMortgage'
        ? baMortgageFactor(rules, loan)
        : troubledFactor(rules, kind === 'residentialMortgage' ? 'residential' : 'commercial', status),
    isTroubled: true,
  };
}

function mortgageLine(rules: NaicRules, holding: Holding, kind: MortgageClass): ConcentrationLine | undefined {
  const { mortgageStatus: status = 'current', mortgageCategory: category, insured, affiliated } = holding;
  if (insured && kind !== 'farmMortgage') return undefined;
  if (status !== 'current') return troubledMortgageLine(rules, holding, kind, status);
  if (kind === 'residentialMortgage' || category === 'CM1') return undefined;

  const common = { family: 'mortgages', factor: performingFactor(rules, holding) } as const;
  if (category === 'residential') {
    // The page leaves out residential mortgages, and so a vehicle that takes their factor.
    const { value } = rules.factor('naic.mortgage.residential');
    if (value && common.factor.value?.lte(value)) return undefined;
    return { id: 'residentialBa', label: 'Schedule BA residential mortgages', number: '45', ...common };
  }
  const withoutCovenants = category && WITHOUT_COVENANTS[category];
  if (withoutCovenants)
    return {
      id: `${category}Ba`,
      label: `Schedule BA mortgages, ${category}`,
      number: withoutCovenants,
      isLowRisk: category === 'defeased',
      ...common,
    };
  if (kind === 'baMortgage' && !affiliated)
    return {
      id: 'baWithCovenants',
      label: 'Unaffiliated Schedule BA mortgages with covenants',
      number: '43',
      ...common,
    };

  const { id, name } = MORTGAGES[kind];
  const lines = PERFORMING_LINES[kind];
  // A loan without a category has no factor. Its missing charge is shown on the first line for its kind.
  if (!category) return { id, label: `${name} mortgages without a category`, number: lines.CM2, ...common };
  return {
    id: id + category,
    label: `${name} mortgages, ${category}`,
    number: lines[category] ?? lines.CM2,
    ...common,
  };
}

type PlainLine = Omit<ConcentrationLine, 'id' | 'factor'>;
const security = (number: number, label: string): PlainLine => ({
  number: String(number),
  label,
  family: 'securities',
});
const taxCredit = (number: number, label: string, isLowRisk = false): PlainLine => ({
  number: String(number),
  label,
  family: 'realEstate',
  isLowRisk,
});

const PLAIN_LINES: Partial<Record<AssetClass, PlainLine>> = {
  collateralLoan: security(13, 'Collateral loans'),
  securitiesReceivable: security(14, 'Receivable for securities'),
  writeIn: security(15, 'Write-ins for invested assets'),
  premiumNote: security(16, 'Premium notes'),
  foreclosedRealEstate: { number: '17', label: 'Foreclosed real estate', family: 'realEstate', isProperty: true },
  realEstate: { number: '19', label: 'Investment real estate', family: 'realEstate', isProperty: true },
  // A joint venture and the company's mortgage on it are one exposure.
  baRealEstate: { number: '21', label: 'Schedule BA real estate', family: 'mortgages', isProperty: true },
  federalGuaranteedLihtc: taxCredit(55, 'Federal housing tax credits, guaranteed', true),
  federalLihtc: taxCredit(56, 'Federal housing tax credits, not guaranteed'),
  stateGuaranteedLihtc: taxCredit(57, 'State housing tax credits, guaranteed', true),
  stateLihtc: taxCredit(58, 'State housing tax credits, not guaranteed'),
  otherLihtc: taxCredit(59, 'Other housing tax credits'),
  guaranteedStateTaxCredit: taxCredit(57, 'Yield-guaranteed state tax credits', true),
  federalTaxCredit: taxCredit(56, 'Qualifying federal tax credits'),
  stateTaxCredit: taxCredit(58, 'Qualifying state tax credits'),
  otherTaxCredit: taxCredit(59, 'Other tax credits'),
};

/** Undefined for what the page excludes: common stock, affiliates' preferred, home offices, policy loans, exempt bonds, cash and low-risk mortgages. */
export function concentrationLineOf(rules: NaicRules, holding: Holding): ConcentrationLine | undefined {
  const { assetClass, designation, affiliated, mortgageCategory } = holding;
  if (isBond(assetClass)) return bondLine(rules, holding);
  if (assetClass === 'preferredStock' && affiliated) return undefined;
  if (assetClass === 'collateralLoan' && mortgageCategory && chargesLoansAsMortgages(rules))
    return mortgageLine(rules, holding, 'baMortgage');
  switch (assetClass) {
    case 'preferredStock':
    case 'baBond':
    case 'baPreferredStock':
    case 'surplusNote':
    case 'capitalNote':
      return classLine(rules, holding);
    case 'farmMortgage':
    case 'residentialMortgage':
    case 'commercialMortgage':
    case 'baMortgage':
      return mortgageLine(rules, holding, assetClass);
    case 'workingCapitalNote':
      if (!designation || classOf(designation) !== '2') return undefined;
      return {
        id: assetClass,
        ...security(60, 'Working capital finance notes, NAIC 2'),
        factor: rules.factor('naic.workingCapitalNote.2'),
      };
    case 'baOther':
    case 'residualTranche':
      return {
        id: 'otherBa',
        ...security(61, 'Other Schedule BA assets'),
        factor: rules.factor(`naic.asset.${assetClass}`),
      };
    default: {
      const plain = PLAIN_LINES[assetClass];
      return plain && { id: assetClass, ...plain, factor: rules.factor(`naic.asset.${assetClass}`) };
    }
  }
}
